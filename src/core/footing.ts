import type { SharedProblem } from './boundary/problem.ts';
import { baseWidths, checkShared, designShared, type SharedSolution } from './boundary/solve.ts';
import type { NoSolution } from './result.ts';
import type { SingleSolution } from './single/analysis.ts';
import { SINGLE_KINDS, type SingleProblem } from './single/problem.ts';
import { solveSingle } from './single/solve.ts';
import { solveOnBoring, type OnBoring } from './soil/on-boring.ts';

export type Problem = SingleProblem | SharedProblem;
export type Solved = SingleSolution | SharedSolution;
export type Result<S extends Solved = Solved> = (S | NoSolution) & OnBoring;

export const MODES = ['design', 'check'] as const;
export type Mode = (typeof MODES)[number];

export function isSingle(problem: Problem): problem is SingleProblem {
  return SINGLE_KINDS.some((kind) => kind === problem.kind);
}

export function isSingleSolution(solved: Solved): solved is SingleSolution {
  return 'body' in solved;
}

/** Designs or checks a footing of any kind. */
export function solve(problem: SingleProblem, mode: Mode): Result<SingleSolution>;
export function solve(problem: SharedProblem, mode: Mode): Result<SharedSolution>;
export function solve(problem: Problem, mode: Mode): Result;
export function solve(problem: Problem, mode: Mode): Result {
  if (isSingle(problem)) return solveSingle(problem, mode);
  return solveOnBoring(problem, mode === 'check' ? checkShared : designShared, baseWidths);
}
