import { designSingle } from '../design/design.ts';
import type { Mode } from '../footing.ts';
import type { NoSolution } from '../result.ts';
import { solveOnBoring, type OnBoring } from '../soil/on-boring.ts';
import { checkSingle, type SingleSolution } from './analysis.ts';
import type { SingleProblem } from './problem.ts';

/** The shorter side of the base, which sets the depth of its stress bulb. */
function baseWidth({ footing: { a, b }, body }: SingleSolution): number[] {
  return [body.continuous ? a : Math.min(a, b)];
}

/** Designs or checks the footing of one column or wall. */
export function solveSingle(problem: SingleProblem, mode: Mode): (SingleSolution | NoSolution) & OnBoring {
  return solveOnBoring(problem, mode === 'check' ? checkSingle : designSingle, baseWidth);
}
