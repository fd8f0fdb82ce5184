import { solve } from '../footing.ts';
import type { Bending } from '../isolated/mesh.ts';
import { barArea, barMass } from '../materials/steel.ts';
import { priced } from '../quantities/quantities.ts';
import { totalMass, type ScheduledBars } from '../reinforcement/schedule.ts';
import { sizeOf, type SingleSolution } from '../single/analysis.ts';
import {
  SIZE_STEP,
  type Direction,
  type GivenBars,
  type Plan,
  type SingleProblem,
  type Size,
} from '../single/problem.ts';
import { withoutCases, type ScheduledFooting } from './schedule.ts';

/** One drawing for several columns. Side a is the longer; a member may lie either way. */
export interface StandardSize {
  readonly size: Size;
  readonly bars: Readonly<Record<Direction, ScheduledBars>>;
  /** Each as checked with the group's size and bars. */
  readonly members: readonly ScheduledFooting[];
}

interface Member extends ScheduledFooting {
  readonly result: SingleSolution;
}

/** Distinct sizes are merged down to this many before the partition, whose work grows with their square. */
const MOST_BINS = 200;
const PLAN_TRIES = 12;
const BAR_TRIES = 4;

function isTurned({ result: { footing } }: Member): boolean {
  return footing.b > footing.a;
}

function facing<T>(member: Member, { a, b }: { readonly a: T; readonly b: T }): { a: T; b: T } {
  return isTurned(member) ? { a: b, b: a } : { a, b };
}

function largest<T>(items: readonly T[], measure: (item: T) => number): number {
  return items.reduce((most, item) => Math.max(most, measure(item)), 0);
}

interface Bin extends Plan {
  readonly height: number;
  readonly members: readonly Member[];
}

function binOf(members: readonly Member[]): Bin {
  const side = (direction: Direction): number =>
    largest(members, (member) => facing(member, member.result.footing)[direction]);
  return {
    a: side('a'),
    b: side('b'),
    height: largest(members, ({ result }) => result.footing.height),
    members,
  };
}

function binsOf(members: readonly Member[]): Bin[] {
  const bySize = new Map<string, Member[]>();
  for (const member of members) {
    const { a, b, height } = binOf([member]);
    const key = `${a} ${b} ${height}`;
    if (!bySize.get(key)?.push(member)) bySize.set(key, [member]);
  }
  const bulk = ({ a, b, height }: Bin): number => a * b * height;
  const bins = [...bySize.values()].map(binOf).sort((one, other) => bulk(one) - bulk(other));
  const stride = Math.ceil(bins.length / MOST_BINS);
  return Array.from({ length: Math.ceil(bins.length / stride) }, (_, index) =>
    binOf(bins.slice(index * stride, (index + 1) * stride).flatMap((bin) => bin.members)),
  );
}

/** Cuts the sizes, in ascending order, into at most `count` runs whose enclosing boxes hold the least concrete. */
function partition(bins: readonly Bin[], count: number): Bin[] {
  type Cutting = { readonly bulk: number; readonly starts: readonly number[] };
  let best: Cutting[] = [{ bulk: 0, starts: [] }];
  for (let runs = 0; runs < Math.min(count, bins.length); runs++) {
    const earlier = best;
    best = [{ bulk: 0, starts: [] }];
    bins.forEach((_, last) => {
      let [a, b, height, members] = [0, 0, 0, 0];
      for (let start = last, bin = bins[start]; bin; bin = bins[--start]) {
        [a, b, height] = [Math.max(a, bin.a), Math.max(b, bin.b), Math.max(height, bin.height)];
        members += bin.members.length;
        const before = earlier[start];
        const bulk = (before?.bulk ?? Infinity) + members * a * b * height;
        if (before && bulk < (best[last + 1]?.bulk ?? Infinity))
          best[last + 1] = { bulk, starts: [...before.starts, start] };
      }
    });
  }
  const starts = best.at(-1)?.starts ?? [];
  return starts.map((start, index) =>
    binOf(bins.slice(start, starts[index + 1]).flatMap((bin) => bin.members)),
  );
}

function problemWith(
  member: Member,
  size: Plan & Partial<Size>,
  bars?: Record<Direction, GivenBars>,
): SingleProblem {
  return {
    ...member.problem,
    footing: { ...size, ...facing(member, size) },
    bars: bars ? facing(member, bars) : {},
  };
}

function passing(member: Member, problem: SingleProblem, mode: 'design' | 'check'): Member[] {
  const result = solve(problem, mode);
  // Top steel would make it another drawing.
  return result.status === 'pass' && !result.topBending
    ? [{ ...member, problem, result: withoutCases(result) }]
    : [];
}

/** The bars of one direction of the group, over its members. */
function barsAlong(members: readonly Member[], direction: Direction): ScheduledBars[] {
  return members.flatMap((member) =>
    member.result.bending ? facing(member, member.result.bending)[direction].bars : [],
  );
}

function strongest(bars: readonly ScheduledBars[], spare: number): GivenBars {
  const area = ({ count, diameter }: GivenBars): number => count * barArea(diameter);
  const { count, diameter } = bars.reduce((most, each) => (area(each) > area(most) ? each : most));
  return { count: count + spare, diameter };
}

/** Every member takes the longest hooks, so that one bar schedule serves them all. */
function withCommonBars(size: Size, members: readonly Member[]): StandardSize {
  const longest = (direction: Direction): ScheduledBars =>
    barsAlong(members, direction).reduce((most, each) => (each.length > most.length ? each : most));
  const bars = { a: longest('a'), b: longest('b') };
  const shared = members.map((member): Member => {
    const { result, problem } = member;
    const { bending } = result;
    if (!bending) return member;
    const hooked = (direction: Direction): Bending => {
      const { leg, length, count, diameter } = facing(member, bars)[direction];
      return {
        ...bending[direction],
        bars: { ...bending[direction].bars, leg, length, mass: count * barMass(diameter, length) },
      };
    };
    const mesh = { a: hooked('a'), b: hooked('b') };
    const schedule = [mesh.a.bars, mesh.b.bars];
    const quantities = priced({ ...result.quantities, steel: totalMass(schedule) }, problem.prices);
    return { ...member, result: { ...result, bending: mesh, schedule, quantities } };
  });
  return { size, bars, members: shared };
}

/** The members that pass on one plan, with the height and the bars that the neediest asks for. */
function standardOn(plan: Plan, members: readonly Member[]): StandardSize | undefined {
  const raised = members.flatMap((member) => passing(member, problemWith(member, plan), 'design'));
  const height = largest(raised, ({ result }) => result.footing.height);
  const edgeHeight = largest(
    raised,
    ({ problem, result }) => sizeOf(problem, result.footing, height).edgeHeight,
  );
  const size = { a: plan.a, b: plan.b, height, edgeHeight };
  const sized = raised.flatMap((member) => passing(member, problemWith(member, size), 'check'));
  let checked: Member[] = [];
  for (let spare = 0; spare < BAR_TRIES && checked.length < sized.length; spare++) {
    const bars = { a: strongest(barsAlong(sized, 'a'), spare), b: strongest(barsAlong(sized, 'b'), spare) };
    const passed = sized.flatMap((member) => passing(member, problemWith(member, size, bars), 'check'));
    if (passed.length > checked.length) checked = passed;
  }
  return checked.length > 0 ? withCommonBars(size, checked) : undefined;
}

/** A taller footing weighs more and lengthens the shear's arm, so the enclosing plan may have to grow. */
function standardOf({ a, b, members }: Bin): StandardSize | undefined {
  const widest = members.reduce((least, { problem }) => Math.min(least, problem.design.maxA), Infinity);
  let best: StandardSize | undefined;
  for (let growth = 0; growth < PLAN_TRIES * SIZE_STEP && a + growth <= widest; growth += SIZE_STEP) {
    const standard = standardOn({ a: a + growth, b: b + growth }, members);
    if ((standard?.members.length ?? 0) > (best?.members.length ?? 0)) best = standard;
    if (best?.members.length === members.length) break;
  }
  return best;
}

/** At most `count` sizes, smallest first. A footing that does not pass, or passes in none, is in none. */
export function standardSizes(
  footings: readonly ScheduledFooting[],
  count: number,
  onProgress?: (share: number) => void,
): StandardSize[] {
  const members = footings.filter(
    (footing): footing is Member => footing.result.status === 'pass' && !footing.result.topBending,
  );
  if (members.length === 0) return [];
  let done = 0;
  return partition(binsOf(members), count).flatMap((bin) => {
    onProgress?.(done / members.length);
    done += bin.members.length;
    return standardOf(bin) ?? [];
  });
}
