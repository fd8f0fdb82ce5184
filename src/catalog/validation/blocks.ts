import type { Language } from '../../i18n/language.ts';
import { VALIDATION } from '../../i18n/messages/validation.ts';
import { formatNumber, formatPlain } from '../../i18n/numbers.ts';
import { displayUnit, formatValue } from '../../i18n/quantities.ts';
import { heading, paragraph, type Block, type Table, type TableRow } from '../../report/document.ts';
import { rich } from '../../report/rich.ts';
import { numberColumn, textColumn } from '../../report/tables.ts';
import { figuresOf, type ClassicTable } from './classic.ts';
import { halfDigit, outcomeOf, type Comparison, type Outcome, type Study } from './comparison.ts';

function figure(value: number, { quantity, decimals }: Comparison, language: Language): string {
  return formatValue(value, quantity, { language }, { decimals });
}

/** Ours less the published figure, as a percentage of it. None where both print alike. */
function gap(comparison: Comparison): number {
  const { ours, published } = comparison;
  const alike = figure(ours, comparison, 'en') === figure(published, comparison, 'en');
  return alike || published === 0 ? 0 : (100 * (ours - published)) / Math.abs(published);
}

function gapText(percent: number, language: Language): string {
  const text = formatNumber(percent, language, { decimals: 1 });
  return `${percent >= 0.05 ? '+' : ''}${text}%`;
}

/** Blank where it is the last printed digit. */
function toleranceText(comparison: Comparison, language: Language): string {
  const { tolerance, decimals } = comparison;
  return decimals !== undefined && tolerance === halfDigit(decimals)
    ? ''
    : `±${figure(tolerance, comparison, language)}`;
}

/** Each cause once, in the order in which it first shows. */
function causesOf(comparisons: readonly Comparison[], language: Language): string[] {
  return [...new Set(comparisons.flatMap(({ cause }) => cause?.text[language] ?? []))];
}

function causeList(comparisons: readonly Comparison[], language: Language): Block[] {
  const words = VALIDATION[language];
  const items = causesOf(comparisons, language).map((text) => {
    const own = comparisons.filter(({ cause }) => cause?.text[language] === text);
    const [least, most] = [Math.min(...own.map(gap)), Math.max(...own.map(gap))].map((value) =>
      gapText(value, language),
    );
    const spread =
      own.length > 5
        ? ` ${words.spread(own.length, least === most ? words.of(`${least}`) : words.range(`${least}`, `${most}`))}`
        : '';
    return rich(`${own[0]?.cause?.sourceError ? `**${words.sourceError}.** ` : ''}${text}${spread}`);
  });
  return items.length > 0 ? [{ type: 'list', ordered: true, items }] : [];
}

function causeMark(comparison: Comparison, causes: readonly string[], language: Language): string {
  const words = VALIDATION[language];
  const outcome = outcomeOf(comparison);
  if (outcome === 'unexplained') return words.unexplained;
  return comparison.cause ? `(${causes.indexOf(comparison.cause.text[language]) + 1})` : words.agrees;
}

/** The credit, each figure beside ours, and the causes of those that differ. */
export function studyBlocks(study: Study, language: Language): Block[] {
  const words = VALIDATION[language];
  const comparisons = study.compare();
  const causes = causesOf(comparisons, language);
  const loose = comparisons.some((comparison) => toleranceText(comparison, language));
  const rows = comparisons.map((comparison): TableRow => {
    const label = comparison.label[language];
    const { symbol } = displayUnit(comparison.quantity);
    return {
      cells: [
        rich(label.charAt(0).toUpperCase() + label.slice(1)),
        symbol,
        figure(comparison.published, comparison, language),
        figure(comparison.ours, comparison, language),
        gapText(gap(comparison), language),
        ...(loose ? [toleranceText(comparison, language)] : []),
        causeMark(comparison, causes, language),
      ],
      tone: comparison.cause?.sourceError ? 'strong' : undefined,
    };
  });
  const columns = [
    textColumn(words.figure),
    textColumn(words.unit),
    ...[words.published, words.ours, words.difference, ...(loose ? [words.tolerance] : [])].map((header) =>
      numberColumn(header),
    ),
    textColumn(words.cause),
  ];
  return [
    heading(study.title[language], 3),
    paragraph([{ emphasis: study.source[language] }]),
    { type: 'table', columns, rows },
    ...causeList(comparisons, language),
  ];
}

/** One row for each footing, with each published figure beside ours. */
export function classicBlocks(table: ClassicTable, language: Language): Block[] {
  const words = VALIDATION[language];
  const footings = table.footings();
  const [first] = footings;
  if (!first) return [];
  const groups = [
    '$N$',
    ...(first.moment ? ['$M$'] : []),
    ...(first.steel.length > 1 ? ['$A_{s,A}$', '$A_{s,B}$'] : ['$A_s$']),
  ];
  const columns = [
    numberColumn(rich('$σ_{adm}$'), 'kPa'),
    numberColumn(rich('$A$'), 'cm'),
    ...figuresOf(first).flatMap(({ quantity }, index) => {
      const group = rich(`${groups[index]} (${displayUnit(quantity).symbol})`);
      return [words.publishedShort, words.ours].map((header) => ({ ...numberColumn(header), group }));
    }),
  ];
  const rows = footings.map((footing): TableRow => ({
    cells: [
      formatPlain(footing.stress, language),
      formatPlain(footing.side, language),
      ...figuresOf(footing).flatMap((comparison) => {
        const ours = figure(comparison.ours, comparison, language);
        return [
          figure(comparison.published, comparison, language),
          comparison.cause ? [{ strong: ours }] : ours,
        ];
      }),
    ],
  }));
  const causes = causeList(footings.flatMap(figuresOf), language);
  return [
    heading(table.title[language], 3),
    ...(causes.length > 0 ? causes : [paragraph(words.allAgree)]),
    { type: 'table', columns, rows },
  ];
}

const TALLIES: readonly (readonly Outcome[])[] = [
  ['agrees', 'needless-cause'],
  ['convention'],
  ['source-error'],
  ['unexplained'],
];

/** How the figures of each study came out, and of them all. */
export function summaryTable(studies: readonly Study[], language: Language): Table {
  const words = VALIDATION[language];
  const outcomes = studies.map((study) => study.compare().map(outcomeOf));
  const counts = (found: readonly Outcome[]): string[] =>
    [found.length, ...TALLIES.map((tally) => found.filter((outcome) => tally.includes(outcome)).length)].map(
      (count) => formatPlain(count, language),
    );
  return {
    type: 'table',
    columns: [textColumn(words.study), ...words.tallies.map((header) => numberColumn(header))],
    rows: [
      ...studies.map((study, index) => ({
        cells: [study.title[language], ...counts(outcomes[index] ?? [])],
      })),
      { cells: [words.total, ...counts(outcomes.flat())], tone: 'strong' },
    ],
  };
}
