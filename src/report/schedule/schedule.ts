import { governing } from '../../core/checks/checklist.ts';
import { isSingle, type Solved } from '../../core/footing.ts';
import type { PlacedFooting } from '../../core/schedule/schedule.ts';
import { UNITS } from '../../core/units.ts';
import { RESULT } from '../../i18n/messages/result.ts';
import { SCHEDULE } from '../../i18n/messages/schedule.ts';
import { formatNumber, formatPlain } from '../../i18n/numbers.ts';
import { displayUnit, formatQuantity, formatValue, type Locale } from '../../i18n/quantities.ts';
import type { LoadedColumn } from '../../input/schedule/load-table.ts';
import type { Schedule } from '../../input/schedule/schedule.ts';
import { paragraph, type Block, type TableColumn, type TableRow } from '../document.ts';
import { numberColumn, textColumn } from '../tables.ts';
import { barsText, reasonText, sizeText, utilisationText } from '../verdict.ts';
import { checkName, kindName } from '../vocabulary.ts';
import { bareSize, gatheredNotes, heaviest, noteOn, sectionText, settingBlocks } from './parts.ts';
import { pairNames, planBlocks } from './plan.ts';
import { scheduleSheets } from './sheets.ts';
import type { TableReport } from './table-report.ts';
import { groupingBlocks, totalsBlocks } from './totals.ts';
import { problemBlocks, remarkBlocks } from './understanding.ts';

function summaryOf({ footings, totals, problems, plan, table }: Schedule, locale: Locale): Block[] {
  const { language } = locale;
  const words = SCHEDULE[language];
  const count = (items: readonly unknown[]): string => formatNumber(items.length, language);
  const passed = footings.filter(({ result }) => result.status === 'pass');
  const whole = passed.length === footings.length;
  const sum = words.sum(
    formatQuantity(totals.concrete, 'volume', locale, { rounding: 'up' }),
    formatQuantity(totals.steel, 'mass', locale, { rounding: 'up' }),
    formatQuantity(totals.cost, 'money', locale),
  );
  const verdict: Block = {
    type: 'note',
    tone: whole && !plan?.overlaps.length ? 'pass' : 'warning',
    text: [
      {
        strong: whole
          ? words.allPass(count(footings), footings.length === 1)
          : words.somePass(count(passed), count(footings)),
      },
      ` ${sum}`,
    ],
  };
  return [
    ...(footings.length > 0 ? [verdict] : []),
    ...noteOn(
      footings.filter(({ result }) => !result.footing),
      'fail',
      words.noFooting,
      language,
    ),
    ...noteOn(
      footings.filter(({ result }) => result.status === 'incomplete'),
      'warning',
      words.incomplete,
      language,
    ),
    ...noteOn(pairNames(plan?.overlaps ?? []), 'fail', words.overlaps, language),
    ...problemBlocks(problems, language),
    ...remarkBlocks(table.understanding.remarks, 'warning'),
  ];
}

/** A column of the table, with its cell for a footing that has a solution. */
type Reader = readonly [TableColumn, (solved: Solved, footing: PlacedFooting) => string];

function readersOf({ footings, grouping }: Schedule, locale: Locale): Reader[] {
  const { language } = locale;
  const [words, shared] = [SCHEDULE[language], RESULT[language]];
  const bars = (direction: 'a' | 'b') => (solved: Solved) =>
    [solved.bending, solved.topBending]
      .flatMap((mesh, face) =>
        mesh
          ? `${face ? `${words.top} ` : ''}${barsText(mesh[direction].bars, language).replaceAll(' ', '\u00a0')}`
          : [],
      )
      .join('; ');
  const optional = (shown: unknown, reader: Reader): Reader[] => (shown ? [reader] : []);
  return [
    ...optional(grouping, [
      textColumn(words.standard),
      (_, { standard }) => (standard ? words.standardMark(standard) : ''),
    ]),
    ...optional(
      footings.some(({ result }) => result.bearing),
      [
        numberColumn([{ math: 'σ_{adm}' }], displayUnit('soilStress', locale.units).symbol),
        (_, { result, problem }) =>
          formatValue(result.bearing?.stress ?? problem.soil.allowableStress, 'soilStress', locale, {
            decimals: 0,
            rounding: 'down',
          }),
      ],
    ),
    [numberColumn(words.footing, UNITS.length), ({ footing }) => bareSize(footing, language)],
    [textColumn(words.barsA), bars('a')],
    [textColumn(words.barsB), bars('b')],
    [
      numberColumn(shared.items.concrete, UNITS.volume),
      ({ quantities }) => formatValue(quantities.concrete, 'volume', locale, { rounding: 'up' }),
    ],
    [
      numberColumn(words.steel, UNITS.mass),
      ({ quantities }) => formatValue(quantities.steel, 'mass', locale, { rounding: 'up' }),
    ],
    [textColumn(words.governing), ({ checks }) => checkName(governing(checks).id, language)],
    [
      numberColumn(shared.utilisation),
      ({ checks }) => {
        const { utilisation } = governing(checks);
        return utilisation === undefined
          ? shared.verdicts['not-checked']
          : utilisationText(utilisation, language);
      },
    ],
  ];
}

/** What a line has no room for: the kind of a footing that is not isolated, and its other parts. */
function sharedBlocks({ footings }: Schedule, { language }: Locale): Block[] {
  const words = SCHEDULE[language];
  const items = footings.flatMap(({ name, problem, result }) => {
    if (isSingle(problem)) return [];
    const parts = [`${name}: ${kindName(problem.kind, language)}`];
    if ('inner' in result) {
      const { inner, beam } = result;
      parts.push(
        `${words.footing} ${words.inner}: ${sizeText(inner.solution.footing, 'isolated', language)}`,
        `${words.beam}: ${formatPlain(beam.width, language)} × ${formatPlain(beam.height, language)}\u00a0${UNITS.length}`,
      );
    }
    return `${parts.join('. ')}.`;
  });
  return items.length > 0 ? [{ type: 'list', items }, paragraph(words.sharedLegend)] : [];
}

export function scheduleReport(schedule: Schedule, locale: Locale): TableReport {
  const { footings, totals, loaded, plan } = schedule;
  const { language } = locale;
  const words = SCHEDULE[language];
  const readers = readersOf(schedule, locale);
  const columnsOf = (footing: PlacedFooting): LoadedColumn[] =>
    footing.columns.flatMap(({ name }) => loaded.get(name) ?? []);
  const overlapping = new Set(plan?.overlaps.flatMap(({ first, second }) => [first.owner, second.owner]));
  const rowOf = (footing: PlacedFooting): TableRow => {
    const { name, problem, result } = footing;
    const columns = columnsOf(footing);
    return {
      cells: [
        name,
        columns.map((column) => sectionText(column, language)).join('; '),
        columns.map((column) => formatValue(heaviest(column), 'force', locale)).join('; '),
        ...(result.footing
          ? readers.map(([, read]) => read(result, footing))
          : [reasonText(result, problem.kind, locale)]),
      ],
      tone: result.status === 'pass' ? undefined : 'fail',
    };
  };
  const problems = footings.map(({ problem }) => problem);
  const [first] = problems;

  return {
    title: schedule.settings.name ? `${words.title}: ${schedule.settings.name}` : words.title,
    fileName: words.fileName,
    outcome: schedule,
    locale,
    summary: summaryOf(schedule, locale),
    columns: [
      textColumn(words.name),
      numberColumn(words.section, UNITS.length),
      numberColumn([{ math: 'N' }], displayUnit('force', locale.units).symbol),
      ...readers.map(([column]) => column),
    ],
    lines: footings.map((footing, index) => ({
      name: footing.name,
      row: () => rowOf(footing),
      problem: footing.problem,
      mode: footing.standard ? 'check' : 'design',
      assumed: columnsOf(footing).flatMap(({ name, assumed }) => (assumed ? name : [])),
      flagged: footing.result.status !== 'pass' || overlapping.has(index),
    })),
    details: first
      ? [
          ...sharedBlocks(schedule, locale),
          paragraph(words.legend),
          ...(schedule.table.columns.some(({ assumed }) => assumed) ? [paragraph(words.assumedLegend)] : []),
          ...groupingBlocks(schedule, locale),
          ...planBlocks(schedule, locale),
          ...totalsBlocks(totals, first.prices, locale),
          ...gatheredNotes(footings, locale),
          ...settingBlocks(problems, locale),
        ]
      : [],
    sheets: () => scheduleSheets(schedule, locale),
  };
}
