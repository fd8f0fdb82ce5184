import { localise, type Language, type Localised } from '../../i18n/language.ts';
import { CLASS_TITLES } from '../../i18n/messages/class-titles.ts';
import { HANDOUT } from '../../i18n/messages/handouts.ts';
import type { LessonTopic } from '../../i18n/messages/lessons.ts';
import { MEMO } from '../../i18n/messages/memo.ts';
import { RESULT } from '../../i18n/messages/result.ts';
import type { Edition } from '../../input/edition.ts';
import type { ProblemFile } from '../../input/problem.ts';
import { heading, paragraph, type Block, type Document } from '../../report/document.ts';
import { kindReport } from '../../report/kinds.ts';
import { verdictNote } from '../../report/verdict.ts';
import { catalogOf } from '../catalog.ts';
import { CASES } from '../chapters/cases.ts';
import { lessonBlocks } from '../chapters/lessons.ts';
import { inEdition, work } from '../chapters/worked.ts';
import type { AbacusEntry } from '../entry.ts';
import type { Example } from '../example.ts';
import { statement } from './statement.ts';
import { CLASS_TOPICS, TOPIC_SLUGS } from './topics.ts';

export interface Handout {
  /** In English and in Portuguese. */
  readonly id: string;
  readonly slug: string;
  readonly title: Localised<string>;
  document(language: Language, edition: Edition): Document;
}

interface Contents {
  readonly example: Example;
  /** An edition that lacks this abacus has another whose id starts alike. */
  readonly abacus: string;
  /** Of an abacus in several sheets, the one that has this curve. */
  readonly curve?: number;
}

/** Anchorage and bond belong to a lesson on detailing, and would not fit. */
const DETAILING = /^(f_\{bd\}|l_b|l_\{b,nec\}|τ_\{bd\}) =/;

function footingExample(file: ProblemFile, view?: 'pressure'): Example {
  return (language, edition) => {
    const locale = { language };
    const { problem, result } = work(inEdition(file, edition));
    const opening = [paragraph(statement(problem, language)), verdictNote(result, problem.kind, locale)];
    if (!result.footing) return opening;
    const report = kindReport(problem, result, locale);
    const isDetailing = (block?: Block): boolean => block?.type === 'step' && DETAILING.test(block.formula);
    const steps = report
      .steps()
      .filter(
        (block, index, all) =>
          !isDetailing(block) && !(block.type === 'paragraph' && isDetailing(all[index - 1])),
      )
      .flatMap((block, index, all): Block[] => {
        if (block.type !== 'heading') return [block];
        return all[index + 1]?.type === 'heading' ? [] : [heading(block.text, 3)];
      });
    const figures = report.figures.filter((subject) => subject.kind === 'single' && subject.view === view);
    return [
      ...opening,
      ...figures.map((subject): Block => ({ type: 'figure', subject })),
      paragraph(MEMO[language].arithmetic),
      ...steps,
    ];
  };
}

const CONTENTS: Readonly<Record<LessonTopic, Contents>> = {
  centred: { example: footingExample(CASES.centred), abacus: 'centred', curve: 190 },
  struts: { example: footingExample(CASES.struts), abacus: 'steel' },
  'one-moment': { example: footingExample(CASES['one-moment']), abacus: 'load-moment-250', curve: 200 },
  'two-moments': { example: footingExample(CASES['two-moments'], 'pressure'), abacus: 'peak-pressure' },
  flexible: { example: footingExample(CASES.flexible), abacus: 'flexible' },
  uplift: { example: footingExample(CASES.uplift), abacus: 'uplift', curve: 180 },
  block: { example: footingExample(CASES.block), abacus: 'block', curve: 100 },
  strip: { example: footingExample(CASES.strip), abacus: 'strip', curve: 140 },
};

function abacusBlocks({ abacus, curve = 0 }: Contents, language: Language, edition: Edition): Block[] {
  const entries = catalogOf(edition).filter((entry): entry is AbacusEntry => entry.kind === 'abacus');
  const family = abacus.replace(/\d+$/, '');
  const entry = entries.find(({ id }) => id === abacus) ?? entries.find(({ id }) => id.startsWith(family));
  if (!entry)
    throw new RangeError(`A handout asks for the abacus "${abacus}", which the catalog does not have.`);
  const { charts, notes, assumptions } = entry.build(edition, language);
  const chart = charts.find(({ curves }) => curves.some(({ value }) => value === curve)) ?? charts[0];
  if (!chart) return [];
  return [
    { type: 'page-break' },
    heading(HANDOUT[language].abacus(entry.title[language])),
    ...notes.slice(0, 1).map(paragraph),
    { type: 'chart', chart, caption: assumptions },
  ];
}

export const HANDOUTS: readonly Handout[] = CLASS_TOPICS.map((topic) => ({
  id: topic,
  slug: TOPIC_SLUGS[topic],
  title: localise((language) => CLASS_TITLES[language][topic]),
  document(language, edition) {
    const words = HANDOUT[language];
    return {
      language,
      title: CLASS_TITLES[language][topic],
      subtitle: [words.subtitle, edition.name || 'Sapatas'].join(' · '),
      footer: RESULT[language].disclaimer,
      blocks: [
        heading(words.idea),
        ...lessonBlocks(topic, language, 'inline'),
        heading(words.example),
        ...CONTENTS[topic].example(language, edition),
        ...abacusBlocks(CONTENTS[topic], language, edition),
      ],
    };
  },
}));

/** Without its extension. */
export function handoutFileName({ id, slug }: Handout, language: Language): string {
  return `${HANDOUT[language].fileName}-${language === 'pt' ? slug : id}`;
}
