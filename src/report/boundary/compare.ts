import type { Alternative, BoundaryComparison } from '../../core/boundary/compare.ts';
import { DEFAULT_PRICES } from '../../core/quantities/quantities.ts';
import { SHARED } from '../../i18n/messages/boundary.ts';
import { MEMO } from '../../i18n/messages/memo.ts';
import { RESULT } from '../../i18n/messages/result.ts';
import { formatQuantity, type Locale } from '../../i18n/quantities.ts';
import { heading, paragraph, type Block, type Document, type TableRow } from '../document.ts';
import { TAKEOFF_QUANTITIES, textColumn } from '../tables.ts';
import { checkText, sizeText, utilisationText } from '../verdict.ts';
import { checkName, checkRemedy } from '../vocabulary.ts';
import { sectionText } from './beam.ts';
import { sharedData } from './report.ts';

/** The three solutions side by side, the cheapest that passes, and why any of them does not. */
export function comparisonBlocks({ alternatives, cheapest }: BoundaryComparison, locale: Locale): Block[] {
  const { language } = locale;
  const [shared, result] = [SHARED[language], RESULT[language]];
  const words = shared.comparison;
  const nameOf = ({ problem }: Alternative): string => words.names[problem.kind];
  const costOf = ({ quantities }: Alternative): string | undefined =>
    quantities && formatQuantity(quantities.cost, 'money', locale, { decimals: 0 });
  const row = (label: string, cell: (alternative: Alternative) => string | undefined | false): TableRow => ({
    cells: [label, ...alternatives.map((alternative) => cell(alternative) || '–')],
  });
  const isDefault = alternatives.some(
    ({ problem }) =>
      problem.prices.concrete === DEFAULT_PRICES.concrete || problem.prices.steel === DEFAULT_PRICES.steel,
  );

  const tied = alternatives.some(({ result: solved }) => 'tie' in solved && solved.tie);
  const tieRow = (label: string, key: 'force' | 'moment'): TableRow =>
    row(
      label,
      ({ result: solved }) => 'tie' in solved && solved.tie && formatQuantity(solved.tie[key], key, locale),
    );

  const rows = [
    row(result.verdict, ({ status }) => result.status[status]),
    row(shared.baseFooting, ({ result: { footing } }) => footing && sizeText(footing, 'isolated', language)),
    row(shared.beam, ({ result: solved }) => 'beam' in solved && sectionText(solved.beam, language)),
    ...(tied ? [tieRow(shared.tieForce, 'force'), tieRow(shared.tieMoment, 'moment')] : []),
    row(
      shared.innerFooting,
      ({ innerFooting }) => innerFooting && sizeText(innerFooting, 'isolated', language),
    ),
    ...(['concrete', 'steel', 'formwork'] as const).map((item) =>
      row(
        result.items[item],
        ({ quantities }) =>
          quantities &&
          formatQuantity(quantities[item], TAKEOFF_QUANTITIES[item], locale, { rounding: 'up' }),
      ),
    ),
    { ...row(result.cost + (isDefault ? ' *' : ''), costOf), tone: 'strong' } as const,
    row(words.governing, ({ governing }) => checkName(governing.id, language)),
    row(
      result.utilisation,
      ({ governing }) =>
        governing.status !== 'not-checked' && utilisationText(governing.utilisation, language),
    ),
  ];
  const shortfalls = alternatives
    .filter(({ status }) => status !== 'pass')
    .map((alternative): Block => {
      const { governing } = alternative;
      const text = [
        { strong: `${nameOf(alternative)}.` },
        ` ${result.blocks(checkText(governing, locale))} ${checkRemedy(governing.id, language)}`,
      ];
      return { type: 'note', tone: 'warning', text };
    });
  return [
    {
      type: 'note',
      tone: cheapest ? 'pass' : 'fail',
      text: cheapest ? words.cheapest(nameOf(cheapest), costOf(cheapest) ?? '') : words.none,
    },
    { type: 'table', columns: [result.item, ...alternatives.map(nameOf)].map(textColumn), rows },
    ...shortfalls,
    paragraph(
      [words.scope, tied && words.leftOut, isDefault && result.illustrative].filter(Boolean).join(' '),
    ),
  ];
}

export function comparisonDocument(comparison: BoundaryComparison, locale: Locale, name?: string): Document {
  const { language } = locale;
  const { title } = SHARED[language].comparison;
  const data = comparison.alternatives.slice(-1).flatMap(({ problem }) => sharedData(problem, locale));
  return {
    language,
    title: name ? `${name}: ${title}` : title,
    footer: RESULT[language].disclaimer,
    blocks: [...comparisonBlocks(comparison, locale), heading(MEMO[language].data), ...data],
  };
}
