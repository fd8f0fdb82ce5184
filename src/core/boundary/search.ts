import type { Check } from '../checks/checklist.ts';
import { RULES } from '../checks/rules.ts';
import type { Range } from '../design/plans.ts';
import type { Solution } from '../result.ts';
import { ceilTo, floorTo } from '../rounding.ts';
import { LEAST_SIDE, SIZE_STEP, type Direction, type Plan } from '../single/problem.ts';
import { centredPart, isolated } from './part.ts';
import type { LoadedColumn, SharedProblem } from './problem.ts';

/** What one kind of footing gives the search. */
export interface Search<P extends Plan, S extends Solution> {
  readonly plans: readonly P[];
  /** In cm²: no base with a smaller a·b is worth a look. */
  readonly leastArea: number;
  readonly heights: (plan: P) => Range;
  /** A quick look at the soil alone. */
  readonly bears: (plan: P, height: number) => boolean;
  readonly analyse: (plan: P, height: number) => S;
  /** A check of another part, which this footing's size does not mend. */
  readonly isApart?: (check: Check) => boolean;
}

/** Plans on which the soil passes and something else does not, before the search gives up. */
const PATIENCE = 30;
/** At the 2/3 limit the peak is three times the mean. A base past that works only as a counterweight. */
export const LARGEST_GROWTH = 3;

function openChecks({ checks }: Solution): Check[] {
  return checks.filter((check) => check.status !== 'pass' && check.group !== 'scope');
}

export function isSound(solution: Solution): boolean {
  return openChecks(solution).length === 0;
}

/** The lowest footing on a plan whose structure passes; failing that, the lowest. */
function lowestOn<P extends Plan, S extends Solution>(search: Search<P, S>, plan: P): S {
  const { least, most } = search.heights(plan);
  const lowest = search.analyse(plan, least);
  for (let [solution, height] = [lowest, least]; ; solution = search.analyse(plan, height)) {
    const open = openChecks(solution);
    if (open.some((check) => search.isApart?.(check)) || open.every(({ group }) => group !== 'structure'))
      return solution;
    height += ceilTo(Math.max(1, height / 20), SIZE_STEP);
    if (height > most) return lowest;
  }
}

/** The first plan that passes, or else the footing that best shows what blocks. */
export function firstSound<P extends Plan, S extends Solution>(search: Search<P, S>): S {
  const { plans, heights, bears, analyse, isApart } = search;
  let nearest: S | undefined;
  let [failures, leastArea] = [0, search.leastArea];
  for (const plan of plans) {
    if (plan.a * plan.b < leastArea || !bears(plan, heights(plan).least)) continue;
    const solution = lowestOn(search, plan);
    if (isSound(solution)) return solution;
    if (openChecks(solution).some((check) => check.group === 'plan' || isApart?.(check))) return solution;
    nearest ??= solution;
    // The quick look leaves out weight that a larger base will not shed.
    const mean = solution.checks.find(({ id }) => id === RULES.meanPressure.id);
    leastArea = plan.a * plan.b * (mean?.utilisation ?? 0);
    // What no height mended, a slightly larger plan seldom will.
    failures += openChecks(solution).some(({ group }) => group === 'structure') ? PATIENCE / 3 : 1;
    if (failures >= PATIENCE) break;
  }
  if (nearest) return nearest;

  // The soil takes none: show the smallest that would do under an even pressure.
  let [low, high] = [0, plans.length - 1];
  while (low < high) {
    const middle = (low + high) >> 1;
    const plan = plans[middle] as P;
    const open = openChecks(analyse(plan, heights(plan).least));
    if (open.some(({ id }) => id === RULES.meanPressure.id)) low = middle + 1;
    else high = middle;
  }
  return lowestOn(search, plans[low] as P);
}

/** The sides on offer in one direction. `needed` is what the column takes up. */
export function sidesFor({ footing, design }: SharedProblem, direction: Direction, needed: number): Range {
  const given = footing[direction];
  if (given !== undefined) return { least: given, most: given };
  const least = ceilTo(Math.max(LEAST_SIDE, needed), SIZE_STEP);
  return { least, most: Math.max(least, floorTo(direction === 'a' ? design.maxA : design.maxB, SIZE_STEP)) };
}

/** Plans that only grow, with b as near `aim`·a as the limits allow, and never past `ratio`·a. There is always one. */
export function stretchedPlans(
  rangeA: Range,
  rangeB: Range,
  aim: number,
  ratio: number,
  slimmest: number,
): Plan[] {
  const plans: Plan[] = [];
  let a = Math.min(rangeA.most, Math.max(rangeA.least, ceilTo(rangeB.least / ratio, SIZE_STEP)));
  let b = Math.min(rangeB.most, Math.max(rangeB.least, ceilTo(a / slimmest, SIZE_STEP)));
  for (;;) {
    plans.push({ a, b });
    const longer = a + SIZE_STEP <= Math.min(rangeA.most, slimmest * b);
    if (b + SIZE_STEP <= Math.min(rangeB.most, (longer ? aim : ratio) * a)) b += SIZE_STEP;
    else if (longer) a += SIZE_STEP;
    else return plans;
  }
}

/** Drops the plans that have outgrown the footings that the columns would have if they stood free. */
export function sensible<P extends Plan>(
  plans: readonly P[],
  problem: SharedProblem,
  columns: readonly LoadedColumn[],
): readonly P[] {
  const [first] = plans;
  if (!first || plans.length === 1) return plans;
  const free = columns.reduce((area, column) => {
    const { a, b } = centredPart(isolated(problem, column)).solution.footing;
    return area + a * b;
  }, 0);
  return plans.filter(({ a, b }) => a * b <= LARGEST_GROWTH * Math.max(free, first.a * first.b));
}
