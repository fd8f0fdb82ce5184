import type { Language } from '../../i18n/language.ts';
import { CLASS_LIST } from '../../i18n/messages/class-list.ts';
import type { LessonTopic } from '../../i18n/messages/lessons.ts';
import { refuse, type Path } from '../../input/error.ts';

/** The topics of the handouts and the exercises, in the order of a course, with their Portuguese names. */
export const TOPIC_SLUGS: Readonly<Record<LessonTopic, string>> = {
  centred: 'centrada',
  struts: 'bielas',
  'one-moment': 'um-momento',
  'two-moments': 'dois-momentos',
  flexible: 'flexivel',
  uplift: 'tracao',
  block: 'bloco',
  strip: 'corrida',
  strap: 'alavanca',
  combined: 'associada',
  spt: 'spt',
  settlement: 'recalque',
};

export const CLASS_TOPICS = Object.keys(TOPIC_SLUGS) as LessonTopic[];

export function topicName(topic: LessonTopic, language: Language): string {
  return language === 'pt' ? TOPIC_SLUGS[topic] : topic;
}

/** A typed list of topics, in either language, with or without accents. */
export function readTopics(typed: string, language: Language, path: Path = []): LessonTopic[] {
  const words = CLASS_LIST[language];
  const names = typed.split(/[\s,;]+/).filter(Boolean);
  if (names.length === 0) refuse(path, words.noTopic, language);
  return names.flatMap((name) => {
    const plain = name.toLowerCase().normalize('NFD').replace(/\p{M}/gu, '').replace('centered', 'centred');
    if (plain === 'all' || plain === 'todos') return CLASS_TOPICS;
    const known = CLASS_TOPICS.map((topic) => topicName(topic, language)).join(', ');
    return (
      CLASS_TOPICS.find((topic) => topic === plain || TOPIC_SLUGS[topic] === plain) ??
      refuse(path, words.unknownTopic(name, known), language)
    );
  });
}
