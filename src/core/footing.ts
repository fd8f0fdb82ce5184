import { designSingle } from './design/design.ts';
import type { NoSolution } from './result.ts';
import { checkSingle, type SingleSolution } from './single/analysis.ts';
import { SINGLE_KINDS, type SingleProblem } from './single/problem.ts';

export type Problem = SingleProblem;
export type Solved = SingleSolution;
export type Result = Solved | NoSolution;

export const MODES = ['design', 'check'] as const;
export type Mode = (typeof MODES)[number];

/** Designs or checks a footing of any kind. */
export function solve(problem: Problem, mode: Mode): Result {
  return mode === 'check' ? checkSingle(problem) : designSingle(problem);
}

export function isSingle(problem: Problem): problem is SingleProblem {
  return SINGLE_KINDS.some((kind) => kind === problem.kind);
}

export function isSingleSolution(solved: Solved): solved is SingleSolution {
  return 'body' in solved;
}
