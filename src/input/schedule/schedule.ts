import { isSingle, isSingleSolution } from '../../core/footing.ts';
import { planFindings, type PlanFindings } from '../../core/schedule/neighbours.ts';
import { basesOf } from '../../core/schedule/outline.ts';
import {
  designed,
  totalsOf,
  type PlacedFooting,
  type Placement,
  type ScheduledFooting,
  type Totals,
} from '../../core/schedule/schedule.ts';
import { standardSizes, type StandardSize } from '../../core/schedule/standard-sizes.ts';
import type { Language } from '../../i18n/language.ts';
import { LOAD_TABLE } from '../../i18n/messages/load-table.ts';
import { refuse } from '../error.ts';
import { measure } from '../schema.ts';
import { quoted } from '../table/grid.ts';
import { validate } from '../validate.ts';
import { CellFault, type RowProblem } from './cells.ts';
import type { LoadedColumn, LoadTable } from './load-table.ts';
import { finder } from './names.ts';
import { Placer, type Stand } from './placements.ts';
import { scheduleColumns, type ScheduleSettings } from './problems.ts';

export const MOST_STANDARD_SIZES = 50;
const GROUPS = measure('count', 1, MOST_STANDARD_SIZES);
/** More overlaps than this call for another foundation, not for pairs. */
const MOST_OFFERS = 40;

export interface ScheduleOptions {
  /** At most this many standard sizes. */
  readonly group?: number;
  /** Pairs such as `P1+P2`, or `all` for every overlap that a combined footing mends. */
  readonly combine?: readonly string[];
}

/** Hears how far a long job has come, from 0 to 1. */
export type Progress = (share: number) => void;

export interface Grouping {
  readonly sizes: readonly StandardSize[];
  /** With every footing at its own size. */
  readonly ungrouped: Totals;
  /** How many sizes the isolated footings had. */
  readonly ownSizes: number;
}

/** What a schedule and an audit have in common. */
export interface TableOutcome {
  readonly table: LoadTable;
  readonly settings: ScheduleSettings;
  readonly problems: readonly RowProblem[];
  /** The table's columns, by name. */
  readonly loaded: ReadonlyMap<string, LoadedColumn>;
}

export interface Schedule extends TableOutcome {
  readonly footings: readonly PlacedFooting[];
  readonly totals: Totals;
  readonly grouping: Grouping | undefined;
  /** Present when the table has coordinates. */
  readonly plan: PlanFindings | undefined;
  /** Combined footings that would replace two that overlap. */
  readonly offers: readonly PlacedFooting[];
}

export function byName({ columns }: LoadTable): Map<string, LoadedColumn> {
  return new Map(columns.map((column) => [column.name, column]));
}

function askedPairs(
  texts: readonly string[],
  stands: readonly Stand[],
  placer: Placer,
  language: Language,
): Placement[] {
  const find = finder(stands);
  const taken = new Set<Stand>();
  return texts.map((text) => {
    // A name may itself hold a plus sign.
    const [one, other] =
      [...text.matchAll(/\+/g)]
        .map(({ index }) => [find(text.slice(0, index).trim()), find(text.slice(index + 1).trim())])
        .find((pair) => pair.every(Boolean)) ?? [];
    if (!one || !other || one === other || taken.has(one) || taken.has(other))
      refuse(['--combine'], LOAD_TABLE[language].notAPair(quoted(text)), language);
    taken.add(one).add(other);
    try {
      return placer.combined(one, other);
    } catch (fault) {
      if (!(fault instanceof CellFault)) throw fault;
      return refuse(['--combine'], `${text}: ${fault.text}`, language);
    }
  });
}

/** The deepest overlaps first, and each footing in one offer alone. */
function offersFor(
  footings: readonly PlacedFooting[],
  { overlaps }: PlanFindings,
  placer: Placer,
): PlacedFooting[] {
  const taken = new Set<number>();
  const offers: PlacedFooting[] = [];
  for (const { first, second } of overlaps
    .toSorted((one, other) => one.gap - other.gap)
    .slice(0, MOST_OFFERS)) {
    const columns = [first, second].flatMap(({ owner }) =>
      taken.has(owner) ? [] : (footings[owner]?.columns ?? []),
    );
    if (columns.length !== 2 || taken.has(first.owner) || taken.has(second.owner)) continue;
    try {
      const offer = designed(placer.combined(...(columns as [Stand, Stand])));
      if (!offer.result.footing) continue;
      offers.push(offer);
      taken.add(first.owner).add(second.owner);
    } catch (fault) {
      if (!(fault instanceof CellFault)) throw fault;
    }
  }
  return offers;
}

function withOffers(footings: readonly PlacedFooting[], offers: readonly PlacedFooting[]): PlacedFooting[] {
  const offerFor = new Map(offers.flatMap((offer) => offer.columns.map((column) => [column, offer])));
  return [...new Set(footings.map((footing) => offerFor.get(footing.columns[0]) ?? footing))];
}

function singlesIn(footings: readonly PlacedFooting[]): ScheduledFooting[] {
  return footings.flatMap(({ name, columns, problem, result }) =>
    isSingle(problem) && result.footing && isSingleSolution(result)
      ? [{ name, position: columns[0].position, problem, result }]
      : [],
  );
}

function groupingOf(footings: readonly PlacedFooting[], count: number, onProgress: Progress): Grouping {
  const singles = singlesIn(footings);
  const own = singles.map(
    ({ result: { footing } }) =>
      footing && [Math.max(footing.a, footing.b), Math.min(footing.a, footing.b), footing.height].join(),
  );
  return {
    sizes: standardSizes(singles, count, onProgress),
    ungrouped: totalsOf(footings.map(({ result }) => result)),
    ownSizes: new Set(own).size,
  };
}

function grouped(footings: readonly PlacedFooting[], sizes: readonly StandardSize[]): PlacedFooting[] {
  const standards = new Map(
    sizes.flatMap(({ members }, index) =>
      members.map(({ name, problem, result }) => [name, { problem, result, standard: index + 1 }]),
    ),
  );
  return footings.map((footing) => ({
    ...footing,
    ...(isSingle(footing.problem) && standards.get(footing.name)),
  }));
}

function findingsOf(footings: readonly PlacedFooting[]): PlanFindings | undefined {
  const bases = basesOf(footings);
  return bases.length > 0 ? planFindings(bases) : undefined;
}

/** Designs every footing of a load table. */
export function scheduleOf(
  table: LoadTable,
  settings: ScheduleSettings,
  { group, combine = [] }: ScheduleOptions,
  language: Language,
  onProgress?: Progress,
): Schedule {
  if (group !== undefined) validate(GROUPS, group, language, ['--group']);
  const stands = scheduleColumns(table, settings, language).map((column, index) => ({
    ...column,
    loaded: table.columns[index] as LoadedColumn,
  }));
  const placer = new Placer(table, language);
  const pairs = askedPairs(
    combine.filter((text) => text !== 'all'),
    stands,
    placer,
    language,
  );
  const { placements, problems } = placer.all(stands, pairs);

  let footings = placements.map((placement, index) => {
    onProgress?.((index / placements.length) * (group ? 0.3 : 1));
    return designed(placement);
  });
  const own = combine.includes('all') ? findingsOf(footings) : undefined;
  if (own) footings = withOffers(footings, offersFor(footings, own, placer));

  const grouping = group
    ? groupingOf(footings, group, (share) => onProgress?.(0.3 + 0.7 * share))
    : undefined;
  if (grouping) footings = grouped(footings, grouping.sizes);
  const plan = findingsOf(footings);
  return {
    table,
    settings,
    loaded: byName(table),
    problems: [...table.problems, ...problems].sort((one, other) => one.row - other.row),
    footings,
    totals: totalsOf(footings.map(({ result }) => result)),
    grouping,
    plan,
    offers: plan ? offersFor(footings, plan, placer) : [],
  };
}
