/** The package's whole surface (docs/library.md). Each function takes a problem as a problem file states it. */
import { capacityOf } from './core/design/capacity.ts';
import { solve, type Mode } from './core/footing.ts';
import type { Language } from './i18n/language.ts';
import { parseProblemFile, problemOf, type ProblemFile } from './input/problem.ts';
import { parseSingleProblem, type SingleFile } from './input/single.ts';
import { resultFile, type ResultFile } from './output/result-file.ts';

export { InputError, type InputIssue } from './input/error.ts';
export type { ProblemFile as Problem, ResultFile as Result };

export interface Options {
  /** Of errors, warnings and `reason`. English by default. */
  readonly lang?: Language;
}

export interface Capacity {
  /** The largest multiple of all the loads that passes every check; 0 when none does. */
  readonly factor: number;
  /** The id of the check that stops it there. */
  readonly governing: string;
}

function run(given: ProblemFile, mode: Mode, { lang = 'en' }: Options): ResultFile {
  const file = parseProblemFile(given, lang);
  const problem = problemOf(file, mode, lang);
  return resultFile(problem, solve(problem, mode), lang, file.name);
}

/** Finds the footing, keeping any part that is given. Throws an `InputError` for bad input. */
export function design(problem: ProblemFile, options: Options = {}): ResultFile {
  return run(problem, 'design', options);
}

/** Checks the given footing. Throws an `InputError` for bad input. */
export function check(problem: ProblemFile, options: Options = {}): ResultFile {
  return run(problem, 'check', options);
}

/** How far the loads on a given isolated footing, block or strip can grow. */
export function capacity(problem: SingleFile, { lang = 'en' }: Options = {}): Capacity {
  const { factor, governing } = capacityOf(parseSingleProblem(problem, 'check', lang));
  return { factor, governing: governing.id };
}
