import type { Problem, Solved } from '../core/footing.ts';
import type { Locale } from '../i18n/quantities.ts';
import type { Block } from './document.ts';
import type { KindReport } from './kind-report.ts';
import { singleData, singleReport } from './single/report.ts';

/** The data of a problem of any kind. */
export function dataBlocks(problem: Problem, locale: Locale): Block[] {
  return singleData(problem, locale);
}

export function kindReport(problem: Problem, solved: Solved, locale: Locale): KindReport {
  return singleReport(problem, solved, locale);
}
