import { priced } from '../quantities/quantities.ts';
import { analyse, sizeOf, soilAccepts, type SingleSolution } from '../single/analysis.ts';
import { bodyOf, takeoffOf, type Body } from '../single/body.ts';
import { usualEdgeHeight } from '../single/heights.ts';
import { SIZE_STEP, type Plan, type SingleProblem } from '../single/problem.ts';
import { heightRange } from './height.ts';
import { sideRange } from './plans.ts';
import { firstPassing, isSettled, leastArea } from './search.ts';

/** Where equal overhangs fail, other proportions may not: this many are tried for a first footing. */
const OTHER_PLANS = 400;

function bareCost(problem: SingleProblem, body: Body): number {
  return priced(takeoffOf(body, problem.soil.depth, 0), problem.prices).cost;
}

/** No footing this large or larger costs less: it has no steel, and the lowest edge allowed. */
function costFloor(problem: SingleProblem, { a, b }: Plan, height: number): number {
  const edgeHeight = problem.footing.edgeHeight ?? usualEdgeHeight(height);
  return bareCost(problem, bodyOf(problem, { a, b, height, edgeHeight }));
}

/** Every plan within the limits, row by row. A row ends at the first plan that is not `worthTrying`. */
function* allPlans(problem: SingleProblem, worthTrying: (plan: Plan) => boolean): Generator<Plan> {
  const rangeA = sideRange(problem, 'a');
  const rangeB = sideRange(problem, 'b');
  const ratio = problem.kind === 'strip' ? Infinity : problem.criteria.maxSideRatio;
  const area = leastArea(problem);
  for (let a = rangeA.least; a <= rangeA.most; a += SIZE_STEP) {
    for (let b = rangeB.least; b <= rangeB.most && b / a <= ratio; b += SIZE_STEP) {
      if (a / b > ratio || a * b < area) continue;
      if (!worthTrying({ a, b })) break;
      yield { a, b };
    }
  }
}

/** Branch and bound over sides and height, starting from the footing with equal overhangs. */
export function cheapest(problem: SingleProblem, usual: SingleSolution): SingleSolution {
  let best = usual;
  if (!isSettled(best)) {
    const other = firstPassing(problem, [usual.footing, ...allPlans(problem, () => true)], OTHER_PLANS);
    if (!isSettled(other)) return usual;
    best = other;
  }

  const mayBeat = (plan: Plan, height: number): boolean =>
    costFloor(problem, plan, height) < best.quantities.cost;
  for (const plan of allPlans(problem, (plan) => mayBeat(plan, heightRange(problem, plan).least))) {
    const { least, most } = heightRange(problem, plan);
    for (let height = least; height <= most && mayBeat(plan, height); height += SIZE_STEP) {
      const size = sizeOf(problem, plan, height);
      const body = bodyOf(problem, size);
      if (bareCost(problem, body) >= best.quantities.cost || !soilAccepts(problem, body)) continue;
      const solution = analyse(problem, size);
      if (isSettled(solution) && solution.quantities.cost < best.quantities.cost) best = solution;
    }
  }
  return best;
}
