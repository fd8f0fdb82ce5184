import { solve, type Problem, type Result } from '../footing.ts';
import { totalQuantities, type Quantities } from '../quantities/quantities.ts';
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
  readonly result: Result<SingleSolution>;
}

export function withoutCases<R extends Result>(result: R): R {
  return 'cases' in result ? { ...result, cases: [] } : result;
}

/** A unit vector on the plan. */
export type Heading = readonly [x: number, y: number];
export const ALONG_X: Heading = [1, 0];

/** A footing of any kind, under one column or two. */
export interface Placement {
  readonly name: string;
  readonly columns: readonly [ScheduleColumn, ...ScheduleColumn[]];
  /** Where its +a points. */
  readonly heading: Heading;
  readonly problem: Problem;
}

export interface PlacedFooting extends Placement {
  readonly result: Result;
  /** Its standard size, counted from 1, when sizes are grouped. */
  readonly standard?: number;
}

export function placementOf(column: ScheduleColumn): Placement {
  return { name: column.name, columns: [column], heading: ALONG_X, problem: column.problem };
}

export function designed(placement: Placement): PlacedFooting {
  return { ...placement, result: withoutCases(solve(placement.problem, 'design')) };
}

export interface Totals extends Quantities {
  /** Those that have a footing. */
  readonly count: number;
  readonly steelByDiameter: readonly {
    readonly diameter: number;
    readonly length: number;
    readonly mass: number;
  }[];
}

export function totalsOf(results: readonly Result[]): Totals {
  const solved = results.filter((result) => result.footing !== undefined);
  const byDiameter = new Map<number, { diameter: number; length: number; mass: number }>();
  for (const { diameter, count, length, mass } of solved.flatMap((result) => result.schedule)) {
    const sum = byDiameter.get(diameter) ?? { diameter, length: 0, mass: 0 };
    byDiameter.set(diameter, { diameter, length: sum.length + count * length, mass: sum.mass + mass });
  }
  return {
    count: solved.length,
    ...totalQuantities(solved.map((result) => result.quantities)),
    steelByDiameter: [...byDiameter.values()].sort((one, other) => one.diameter - other.diameter),
  };
}
