import { diagramOf, pointLoad, spreadLoad, type Action, type Diagram } from '../beam/diagram.ts';
import type { LoadCase } from '../loads/load-case.ts';
import { CM_PER_M } from '../units.ts';
import { columnAxis, type LeverProblem } from './problem.ts';

/** One load case of the boundary column on the lever. The beam is pinned at the inner column. */
export interface LeverCase {
  readonly load: LoadCase;
  /** M + H·h along a: the beam takes it all, so the pressure is even along that side. */
  readonly moment: number;
  /** R1 */
  readonly reaction: number;
  /** ΔP = R1 − N1 */
  readonly relief: number;
}

/** Positions from the boundary. */
export interface Lever {
  readonly columnAxis: number;
  readonly footingAxis: number;
  readonly footingEnd: number;
  readonly innerAxis: number;
  readonly eccentricity: number;
  readonly cases: readonly LeverCase[];
}

/** R1/N1 = z/(z − e) */
export function reactionFactor(eccentricity: number, span: number): number {
  return span / (span - eccentricity);
}

export function leverOf(problem: LeverProblem, side: number, height: number): Lever {
  const { span, setback } = problem;
  const axis = columnAxis(problem);
  const footingAxis = setback + side / 2;
  const eccentricity = footingAxis - axis;
  const cases = problem.loads.map((load): LeverCase => {
    const moment = load.momentA + (load.shearA * height) / CM_PER_M;
    const reaction = (load.axial - (moment * CM_PER_M) / span) * reactionFactor(eccentricity, span);
    return { load, moment, reaction, relief: reaction - load.axial };
  });
  return {
    columnAxis: axis,
    footingAxis,
    footingEnd: setback + side,
    innerAxis: axis + span,
    eccentricity,
    cases,
  };
}

/** A strap beam takes the column over its side and the soil over the footing's; a transfer beam takes both at their axes. */
export function leverActions(
  { kind, gap, column }: LeverProblem,
  lever: Lever,
  { load, moment, reaction, relief }: LeverCase,
): Action[] {
  const forces =
    kind === 'strap'
      ? [spreadLoad(gap, gap + column.a, -load.axial), spreadLoad(0, lever.footingEnd, reaction)]
      : [pointLoad(lever.columnAxis, -load.axial), pointLoad(lever.footingAxis, reaction)];
  return [...forces, pointLoad(lever.columnAxis, 0, moment), pointLoad(lever.innerAxis, -relief)];
}

export function leverDiagrams(problem: LeverProblem, lever: Lever): Diagram[] {
  return lever.cases.map((one) => diagramOf(one.load.name, leverActions(problem, lever, one)));
}

export function largestCase({ cases }: Lever, key: 'reaction' | 'relief'): LeverCase {
  return cases.reduce((most, one) => (one[key] > most[key] ? one : most));
}
