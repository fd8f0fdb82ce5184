import { designSingle } from './design/design.ts';
import type { NoSolution } from './result.ts';
import { checkSingle, type SingleSolution } from './single/analysis.ts';
import type { SingleProblem } from './single/problem.ts';

export type Problem = SingleProblem;
export type Solved = SingleSolution;
export type Result = Solved | NoSolution;

export const MODES = ['design', 'check'] as const;
export type Mode = (typeof MODES)[number];

/** Designs or checks a footing of any kind. */
export function solve(problem: Problem, mode: Mode): Result {
  return mode === 'check' ? checkSingle(problem) : designSingle(problem);
}
