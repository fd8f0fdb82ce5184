import type { NoSolution } from '../result.ts';
import type { SingleSolution } from '../single/analysis.ts';
import type { SingleProblem } from '../single/problem.ts';

/** Of a column's axis on the plan, in cm. */
export interface Position {
  readonly x: number;
  readonly y: number;
}

/** In a schedule, side a lies along X and side b along Y. */
export interface ScheduleColumn {
  readonly name: string;
  readonly position: Position | undefined;
  readonly problem: SingleProblem;
}

export interface ScheduledFooting extends ScheduleColumn {
  /** Its `cases` are left empty, since thousands are kept: check the footing again to have them. */
  readonly result: SingleSolution | NoSolution;
}

export function withoutCases(result: SingleSolution | NoSolution): SingleSolution | NoSolution {
  return result.footing ? { ...result, cases: [] } : result;
}
