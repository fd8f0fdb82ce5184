import type { Check } from '../checks/checklist.ts';
import { RULES } from '../checks/rules.ts';
import { SPLITTING_DIAMETER } from '../reinforcement/bars.ts';
import { ceilTo } from '../rounding.ts';
import { analyse, MODELS, sizeOf, type SingleSolution } from '../single/analysis.ts';
import { spanOf } from '../single/body.ts';
import { SIZE_STEP, type Plan, type SingleProblem } from '../single/problem.ts';
import { MM_PER_CM } from '../units.ts';
import type { Range } from './plans.ts';

/** A footing is made no taller than this, unless its own proportions ask for it. */
export const TALLEST = 300;
const HEADROOM = 1.5;

export function heightRange(problem: SingleProblem, { a, b }: Plan): Range {
  const { column, criteria, materials, footing } = problem;
  if (footing.height !== undefined) return { least: footing.height, most: footing.height };
  const spanA = spanOf('a', a, column, criteria.collar);
  const spanB = spanOf('b', b, column, criteria.collar);
  const forDepth = (footing.effectiveDepth ?? 0) + materials.cover + criteria.leastBar / MM_PER_CM;
  const lowest = Math.max(
    MODELS[problem.kind].leastHeight(problem, spanA, spanB),
    footing.edgeHeight ?? 0,
    forDepth,
  );
  const least = ceilTo(lowest, SIZE_STEP);
  return { least, most: Math.max(TALLEST, least * HEADROOM) };
}

export function wantsHeight(check: Check): boolean {
  return check.status !== 'pass' && check.group === 'structure';
}

/** τSd goes with 1/d, so the heights that cannot mend it are stepped over. */
function nextHeight({ footing, checks }: SingleSolution): number {
  const crushing = checks.find((check) => check.id === RULES.diagonalCompression.id)?.utilisation ?? 0;
  return Math.max(footing.height + SIZE_STEP, ceilTo(footing.effectiveDepth * crushing, SIZE_STEP));
}

/** The minimum steel grows with the height, so where it alone overfills the mesh a taller footing is no better. */
function isCrowdedByMinimum({ bending, checks }: SingleSolution): boolean {
  if (
    !bending ||
    !checks.filter(wantsHeight).every(({ id }) => id === RULES.splitting.id || id === RULES.barCrowding.id)
  )
    return false;
  return [bending.a, bending.b].some(
    ({ bars, steelMinimum, steelRequired }) =>
      bars.diameter >= SPLITTING_DIAMETER && steelMinimum > 2 * steelRequired,
  );
}

/** The lowest footing on a plan whose structure passes. Failing that, the first that is merely incomplete, or the lowest. */
export function lowestFooting(problem: SingleProblem, plan: Plan): SingleSolution {
  const { least, most } = heightRange(problem, plan);
  let solution = analyse(problem, sizeOf(problem, plan, least));
  let fallback = solution;
  while (solution.checks.some(wantsHeight)) {
    if (fallback.status === 'fail' && solution.status === 'incomplete') fallback = solution;
    const height = nextHeight(solution);
    if (height > most || isCrowdedByMinimum(solution)) return fallback;
    solution = analyse(problem, sizeOf(problem, plan, height));
  }
  return solution;
}
