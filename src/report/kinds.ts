import { isSingle, isSingleSolution, type Problem, type Solved } from '../core/footing.ts';
import { asSolved, type OnBoring } from '../core/soil/on-boring.ts';
import type { Locale } from '../i18n/quantities.ts';
import { sharedData, sharedReport } from './boundary/report.ts';
import type { Block } from './document.ts';
import type { KindReport } from './kind-report.ts';
import { singleData, singleReport } from './single/report.ts';

/** The data of a problem of any kind. */
export function dataBlocks(problem: Problem, locale: Locale): Block[] {
  return isSingle(problem) ? singleData(problem, locale) : sharedData(problem, locale);
}

export function kindReport(given: Problem, solved: Solved & OnBoring, locale: Locale): KindReport {
  const problem = asSolved(given, solved);
  if (isSingle(problem) && isSingleSolution(solved)) return singleReport(problem, solved, locale);
  if (!isSingle(problem) && !isSingleSolution(solved)) return sharedReport(problem, solved, locale);
  throw new TypeError('The result is of another kind of footing than the problem.');
}
