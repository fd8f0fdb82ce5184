import { localise, type Language, type Localised } from '../../i18n/language.ts';
import { CLASS_TITLES } from '../../i18n/messages/class-titles.ts';
import { HANDOUT } from '../../i18n/messages/handouts.ts';
import { RESULT } from '../../i18n/messages/result.ts';
import type { Edition } from '../../input/edition.ts';
import { heading, paragraph, type Block, type Document } from '../../report/document.ts';
import { catalogOf } from '../catalog.ts';
import { lessonBlocks } from '../chapters/lessons.ts';
import type { AbacusEntry } from '../entry.ts';
import { CONTENTS, type Contents } from './handout-contents.ts';
import { CLASS_TOPICS, TOPIC_SLUGS } from './topics.ts';

export interface Handout {
  /** In English and in Portuguese. */
  readonly id: string;
  readonly slug: string;
  readonly title: Localised<string>;
  document(language: Language, edition: Edition): Document;
}

function abacusBlocks({ abacus, sheet }: Contents, language: Language, edition: Edition): Block[] {
  const entries = catalogOf(edition).filter((entry): entry is AbacusEntry => entry.kind === 'abacus');
  const family = abacus.replace(/\d+$/, '');
  const entry = entries.find(({ id }) => id === abacus) ?? entries.find(({ id }) => id.startsWith(family));
  if (!entry)
    throw new RangeError(`A handout asks for the abacus "${abacus}", which the catalog does not have.`);
  const { charts, notes, assumptions } = entry.build(edition, language);
  const chart = charts.find(({ title }) => title.split(/\s/).includes(String(sheet))) ?? charts[0];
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
