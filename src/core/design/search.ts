import { analyse, sizeOf, soilAccepts, type SingleSolution } from '../single/analysis.ts';
import { WIND_INCREASE } from '../single/base.ts';
import { bodyOf } from '../single/body.ts';
import { LARGEST_SIDE, SIZE_STEP, type Plan, type SingleProblem, type Size } from '../single/problem.ts';
import { CM2_PER_M2 } from '../units.ts';
import { heightRange, lowestFooting, wantsHeight } from './height.ts';

/** Nothing is left that another size could mend. */
export function isSettled({ checks }: SingleSolution): boolean {
  return checks.every(
    (check) => check.status === 'pass' || (check.status === 'not-checked' && check.group === 'scope'),
  );
}

/** In cm²: no smaller base bears the load, whatever it weighs. */
export function leastArea({ loads, soil }: SingleProblem): number {
  const heaviest = loads.reduce(
    (most, load) => Math.max(most, load.axial / (load.wind ? WIND_INCREASE : 1)),
    0,
  );
  return (heaviest / soil.allowableStress) * CM2_PER_M2 * 0.999;
}

function lowestSize(problem: SingleProblem, plan: Plan): Size {
  return sizeOf(problem, plan, heightRange(problem, plan).least);
}

/** A larger base seldom mends what height could not, so a search gives up after this many such plans. */
const PATIENCE = 8;

/**
 * The first plan that passes. Failing that, the first that is merely incomplete, or else the footing that
 * best shows what blocks: the first that the soil accepts, or the last one.
 */
export function firstPassing(
  problem: SingleProblem,
  plans: Iterable<Plan>,
  patience = PATIENCE,
): SingleSolution {
  const area = leastArea(problem);
  let nearest: SingleSolution | undefined;
  let last: Plan | undefined;
  let failures = 0;
  for (const plan of plans) {
    last = plan;
    if (plan.a * plan.b < area || !soilAccepts(problem, bodyOf(problem, lowestSize(problem, plan)))) continue;
    const solution = lowestFooting(problem, plan);
    if (isSettled(solution)) return solution;
    if (!nearest || (nearest.status === 'fail' && solution.status === 'incomplete')) nearest = solution;
    if (solution.checks.some(wantsHeight) && ++failures > patience) break;
  }
  if (!last) throw new RangeError('A search needs a plan to try.');
  return nearest ?? lowestFooting(problem, last);
}

/** Where the user's limits stop the base from growing, height can still give the weight that stability needs. */
export function heavierFooting(problem: SingleProblem, { a, b }: Plan): SingleSolution | undefined {
  if (Math.max(a, b) >= LARGEST_SIDE) return undefined;
  const { least, most } = heightRange(problem, { a, b });
  for (let height = least + SIZE_STEP; height <= most; height += SIZE_STEP) {
    const size = sizeOf(problem, { a, b }, height);
    const solution = soilAccepts(problem, bodyOf(problem, size)) ? analyse(problem, size) : undefined;
    if (solution && isSettled(solution)) return solution;
  }
  return undefined;
}
