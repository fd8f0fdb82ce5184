import { governing } from '../../core/checks/checklist.ts';
import type { Result } from '../../core/footing.ts';
import type { Mesh } from '../../core/isolated/mesh.ts';
import type { Prices } from '../../core/quantities/quantities.ts';
import type { ScheduledBars } from '../../core/reinforcement/schedule.ts';
import { roundDecimals, type Rounding } from '../../core/rounding.ts';
import type { PlacedFooting } from '../../core/schedule/schedule.ts';
import { UNITS, type Quantity } from '../../core/units.ts';
import { CRITERIA_WORDS } from '../../i18n/messages/criteria.ts';
import { RESULT } from '../../i18n/messages/result.ts';
import { SCHEDULE } from '../../i18n/messages/schedule.ts';
import { UNDERSTANDING } from '../../i18n/messages/understanding.ts';
import { formatPlain } from '../../i18n/numbers.ts';
import { displayUnit, type Locale } from '../../i18n/quantities.ts';
import type { Schedule, TableOutcome } from '../../input/schedule/schedule.ts';
import { barMark, TAKEOFF_QUANTITIES } from '../tables.ts';
import { barsText, reasonText } from '../verdict.ts';
import { checkName, kindName, noteText, roleName } from '../vocabulary.ts';
import { bareSize, heaviest } from './parts.ts';
import type { DataSheet } from './table-report.ts';
import { conventionData, fieldCells } from './understanding.ts';

type Value = string | number | undefined;

/** One column of an export. */
export type DataColumn<T> = readonly [header: string, value: (item: T) => Value];

export function measured<T>(
  header: string,
  quantity: Quantity,
  locale: Locale,
  value: (item: T) => number | undefined,
  rounding: Rounding = 'nearest',
): DataColumn<T> {
  const { symbol, size } = displayUnit(quantity, locale.units);
  const decimals = quantity === 'volume' ? 3 : quantity === 'percent' ? 1 : 2;
  return [
    `${header} (${symbol})`,
    (item) => {
      const number = value(item);
      return number === undefined ? undefined : roundDecimals(number / size, decimals, rounding);
    },
  ];
}

/** Columns that no row fills are left out. */
export function sheetOf<T>(name: string, columns: readonly DataColumn<T>[], items: readonly T[]): DataSheet {
  const used = columns.filter(
    ([, value], index) => index === 0 || items.some((item) => (value(item) ?? '') !== ''),
  );
  return {
    name,
    rows: [used.map(([header]) => header), ...items.map((item) => used.map(([, value]) => value(item)))],
  };
}

const ITEMS = Object.keys(TAKEOFF_QUANTITIES) as (keyof Prices)[];

/** The size, the governing check and the quantities of any result. */
export function resultColumns<T>(
  resultOf: (item: T) => Result,
  locale: Locale,
): Record<'size' | 'check' | 'takeoff', DataColumn<T>[]> {
  const { language } = locale;
  const [words, shared] = [SCHEDULE[language], RESULT[language]];
  const sides = [
    ['A', 'a'],
    ['B', 'b'],
    ['h', 'height'],
    ['h0', 'edgeHeight'],
  ] as const;
  const amount = (item: T, key: keyof Prices | 'cost'): number | undefined => {
    const result = resultOf(item);
    return result.footing && result.quantities[key];
  };
  const worst = (item: T): ReturnType<typeof governing> => governing(resultOf(item).checks);
  return {
    size: sides.map(([header, key]) =>
      measured(header, 'length', locale, (item: T) => resultOf(item).footing?.[key]),
    ),
    check: [
      [words.governing, (item) => checkName(worst(item).id, language)],
      measured(
        shared.utilisation,
        'percent',
        locale,
        (item: T) => worst(item).utilisation && 100 * (worst(item).utilisation ?? 0),
        'up',
      ),
      [shared.load, (item) => worst(item).load],
    ],
    takeoff: [
      ...ITEMS.map((key) =>
        measured(shared.items[key], TAKEOFF_QUANTITIES[key], locale, (item: T) => amount(item, key), 'up'),
      ),
      measured(shared.cost, 'money', locale, (item: T) => amount(item, 'cost')),
    ],
  };
}

export function readingSheet({ table: { understanding } }: TableOutcome, { language }: Locale): DataSheet {
  const { column, header, role, unit } = UNDERSTANDING[language];
  const rows = [
    [column, header, role, unit],
    ...understanding.fields.map((field) => fieldCells(field, language)),
    [],
    ...conventionData(understanding, language),
    ...understanding.remarks.map(({ text }) => [text]),
    [],
    [RESULT[language].disclaimer],
  ];
  return { name: SCHEDULE[language].reading, rows };
}

function footingsSheet({ footings, loaded, plan }: Schedule, locale: Locale): DataSheet {
  const { language } = locale;
  const words = SCHEDULE[language];
  const { size, check, takeoff } = resultColumns((footing: PlacedFooting) => footing.result, locale);
  const bars = (mesh: Mesh | undefined, direction: 'a' | 'b'): Value =>
    mesh && barsText(mesh[direction].bars, language);
  const overlapping = new Set(
    plan?.overlaps.flatMap(({ first, second }) => [footings[first.owner], footings[second.owner]]),
  );
  const notes = (footing: PlacedFooting): string => {
    const { result, problem } = footing;
    if (!result.footing) return reasonText(result, problem.kind, locale);
    return [
      ...(overlapping.has(footing) ? [words.overlapping] : []),
      ...result.notes.map((note) => noteText(note, locale)),
    ].join(' ');
  };
  const columns: DataColumn<PlacedFooting>[] = [
    [words.name, ({ name }) => name],
    [words.status, ({ result }) => RESULT[language].status[result.status]],
    [words.kind, ({ problem }) => kindName(problem.kind, language)],
    [words.standard, ({ standard }) => standard && words.standardMark(standard)],
    measured('X', 'length', locale, ({ columns: [first] }) => first.position?.x),
    measured('Y', 'length', locale, ({ columns: [first] }) => first.position?.y),
    measured('ap', 'length', locale, ({ problem }) => problem.column.a),
    measured('bp', 'length', locale, ({ problem }) => problem.column.b),
    [
      words.assumed,
      ({ columns: own }) =>
        own.some(({ name }) => loaded.get(name)?.assumed) ? CRITERIA_WORDS[language].yes : '',
    ],
    measured('N', 'force', locale, ({ problem }) => heaviest(problem)),
    measured(
      words.stress,
      'soilStress',
      locale,
      ({ problem, result }) => result.bearing?.stress ?? problem.soil.allowableStress,
      'down',
    ),
    ...size,
    [words.barsA, ({ result }) => result.footing && bars(result.bending, 'a')],
    [words.barsB, ({ result }) => result.footing && bars(result.bending, 'b')],
    [`${words.topBars} A`, ({ result }) => result.footing && bars(result.topBending, 'a')],
    [`${words.topBars} B`, ({ result }) => result.footing && bars(result.topBending, 'b')],
    [
      `${words.footing} ${words.inner} (${UNITS.length})`,
      ({ result }) => ('inner' in result ? bareSize(result.inner.solution.footing, language) : ''),
    ],
    [
      `${words.beam} (${UNITS.length})`,
      ({ result }) => ('beam' in result ? `${result.beam.width} × ${result.beam.height}` : ''),
    ],
    ...check,
    ...takeoff,
    [words.notes, notes],
  ];
  return sheetOf(words.footings, columns, footings);
}

function barsSheet({ footings }: Schedule, locale: Locale): DataSheet {
  const { language } = locale;
  const words = RESULT[language];
  type Line = ScheduledBars & { readonly name: string; readonly mark: string };
  const lines = footings.flatMap(({ name, result }): Line[] =>
    result.footing ? result.schedule.map((bars, index) => ({ ...bars, name, mark: barMark(index) })) : [],
  );
  const columns: DataColumn<Line>[] = [
    [SCHEDULE[language].name, ({ name }) => name],
    [words.mark, ({ mark }) => mark],
    [words.role, ({ role }) => roleName(role, language)],
    [words.count, ({ count }) => count],
    measured('Ø', 'diameter', locale, ({ diameter }) => diameter),
    measured(words.spacing, 'length', locale, ({ spacing }) => spacing, 'down'),
    ...(
      [
        [words.straight, 'straight'],
        [words.leg, 'leg'],
        [words.cut, 'length'],
      ] as const
    ).map(([header, key]) => measured(header, 'length', locale, (line: Line) => line[key])),
    measured(words.mass, 'mass', locale, ({ mass }) => mass, 'up'),
  ];
  return sheetOf(SCHEDULE[language].bars, columns, lines);
}

function totalsSheet({ totals }: Schedule, { language }: Locale): DataSheet {
  const words = RESULT[language];
  const line = (name: string, value: number, quantity: Quantity): Value[] => [
    name,
    roundDecimals(value, 2, 'up'),
    UNITS[quantity],
  ];
  return {
    name: SCHEDULE[language].totals,
    rows: [
      [words.item, words.amount, UNDERSTANDING[language].unit],
      ...ITEMS.map((key) => line(words.items[key], totals[key], TAKEOFF_QUANTITIES[key])),
      ...totals.steelByDiameter.map(({ diameter, mass }) =>
        line(`${words.items.steel} Ø${formatPlain(diameter, language)}`, mass, 'mass'),
      ),
      [words.cost, roundDecimals(totals.cost, 2), UNITS.money],
    ],
  };
}

/** The rows that were left out end the first sheet, so that a CSV never loses a column in silence. */
export function withProblems({ name, rows }: DataSheet, { problems }: TableOutcome): DataSheet {
  return { name, rows: [...rows, ...problems.map((problem) => [problem.name, problem.message])] };
}

export function scheduleSheets(schedule: Schedule, locale: Locale): [DataSheet, ...DataSheet[]] {
  return [
    withProblems(footingsSheet(schedule, locale), schedule),
    barsSheet(schedule, locale),
    totalsSheet(schedule, locale),
    readingSheet(schedule, locale),
  ];
}
