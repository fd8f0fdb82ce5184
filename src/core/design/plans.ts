import { ceilTo, floorTo } from '../rounding.ts';
import { LEAST_SIDE, SIZE_STEP, type Direction, type Plan, type SingleProblem } from '../single/problem.ts';

/** The sides that a search may use in one direction. */
export interface Range {
  readonly least: number;
  readonly most: number;
}

export function sideRange({ column, criteria, footing, design }: SingleProblem, direction: Direction): Range {
  const given = footing[direction];
  if (given !== undefined) return { least: given, most: given };
  const offset = Math.abs(direction === 'a' ? column.offsetA : column.offsetB);
  const least = ceilTo(Math.max(LEAST_SIDE, column[direction] + 2 * (offset + criteria.collar)), SIZE_STEP);
  return { least, most: floorTo(direction === 'a' ? design.maxA : design.maxB, SIZE_STEP) };
}

function within(side: number, { least, most }: Range): number {
  return Math.max(least, Math.min(most, side));
}

/** a − b, to the nearest step, and the same whichever side is the longer. */
function sideDifference({ column, design }: SingleProblem): number {
  if (design.plan === 'square') return 0;
  const difference = column.a - column.b;
  return Math.sign(difference) * Math.round(Math.abs(difference) / SIZE_STEP) * SIZE_STEP;
}

/**
 * Plans that only grow, with equal overhangs or square as far as the limits allow. They do not depend on the
 * soil, so a stronger soil can only stop earlier in the list. The first is offered even if it breaks a limit.
 */
export function* growingPlans(problem: SingleProblem): Generator<Plan> {
  const rangeA = sideRange(problem, 'a');
  const rangeB = sideRange(problem, 'b');
  const difference = sideDifference(problem);
  const ratio = problem.kind === 'strip' ? Infinity : problem.criteria.maxSideRatio;
  const square = problem.design.plan === 'square' && problem.kind !== 'strip';

  let last: Plan | undefined;
  const start = square ? Math.max(rangeA.least, rangeB.least) : Math.min(rangeA.least, rangeB.least);
  const end = Math.max(start, rangeA.most, rangeB.most) + Math.abs(difference) + SIZE_STEP;
  for (let longer = floorTo(start, SIZE_STEP); longer <= end; longer += SIZE_STEP) {
    const freeA = within(longer + Math.min(0, difference), rangeA);
    const freeB = within(longer - Math.max(0, difference), rangeB);
    const a = within(Math.max(freeA, ceilTo(freeB / ratio, SIZE_STEP)), rangeA);
    const b = within(Math.max(freeB, ceilTo(freeA / ratio, SIZE_STEP)), rangeB);
    if (last && ((last.a === a && last.b === b) || Math.max(a / b, b / a) > ratio || (square && a !== b)))
      continue;
    last = { a, b };
    yield last;
  }
}

export function fitsLimits(problem: SingleProblem): boolean {
  return [sideRange(problem, 'a'), sideRange(problem, 'b')].every(({ least, most }) => least <= most);
}
