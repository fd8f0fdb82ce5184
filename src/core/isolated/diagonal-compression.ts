import type { Checker } from '../checks/checklist.ts';
import { RULES } from '../checks/rules.ts';
import { designFactor, type Criteria } from '../criteria/criteria.ts';
import { interpolate } from '../interpolation.ts';
import type { Forces } from '../loads/load-case.ts';
import { strutStrength } from '../materials/concrete.ts';
import { isAtEdge, type Body } from '../single/body.ts';
import type { SingleProblem } from '../single/problem.ts';
import { CM_PER_M, MPA_PER_KN_CM2 } from '../units.ts';

// NBR 6118 table 19.2: K by C1/C2.
const MOMENT_SHARES = [
  [0.5, 0.45],
  [1, 0.6],
  [2, 0.7],
  [3, 0.8],
] as const;

/** A contour round the column, in cm. K/Wp is what each moment adds to the force per length. */
export interface Contour {
  readonly perimeter: number;
  readonly shareA: number;
  readonly shareB: number;
  readonly modulusA: number;
  readonly modulusB: number;
}

/** Wp at a distance from the column, with C1 along the eccentricity. */
function plasticModulus(c1: number, c2: number, distance: number): number {
  return (c1 * c1) / 2 + c1 * c2 + 2 * c2 * distance + 4 * distance * distance + Math.PI * distance * c1;
}

export function contourAt(columnA: number, columnB: number, distance: number): Contour {
  return {
    perimeter: 2 * (columnA + columnB) + 2 * Math.PI * distance,
    shareA: interpolate(MOMENT_SHARES, columnA / columnB),
    shareB: interpolate(MOMENT_SHARES, columnB / columnA),
    modulusA: plasticModulus(columnA, columnB, distance),
    modulusB: plasticModulus(columnB, columnA, distance),
  };
}

/** The column's own faces, less any at an edge. Wp shrinks with the perimeter. */
export function columnContour({ a, b, continuous }: Body): Contour {
  const whole = contourAt(a.columnSide, b.columnSide, 0);
  const lost = (isAtEdge(a) ? b.columnSide : 0) + (continuous ? 2 : isAtEdge(b) ? 1 : 0) * a.columnSide;
  if (lost === 0) return whole;
  const kept = 1 - lost / whole.perimeter;
  return {
    ...whole,
    perimeter: whole.perimeter - lost,
    modulusA: whole.modulusA * kept,
    modulusB: whole.modulusB * kept,
  };
}

/** τSd on a contour that `force` crosses (NBR 6118 19.5). */
export function contourStress(
  contour: Contour,
  depth: number,
  force: number,
  load: Forces,
  criteria: Criteria,
): number {
  const fromMoments = criteria.momentInShear
    ? (contour.shareA * Math.abs(load.momentA)) / contour.modulusA +
      (contour.shareB * Math.abs(load.momentB)) / contour.modulusB
    : 0;
  const perLength = Math.abs(force) / contour.perimeter + fromMoments * CM_PER_M;
  return (designFactor(criteria) * perLength * MPA_PER_KN_CM2) / depth;
}

export function checkDiagonalCompression(
  problem: SingleProblem,
  body: Body,
  depth: number,
  checker: Checker,
): void {
  const contour = columnContour(body);
  const strength = strutStrength(problem.materials.fck);
  for (const load of problem.loads) {
    const stress = contourStress(contour, depth, load.axial, load, problem.criteria);
    checker.require(RULES.diagonalCompression, stress, strength, load.name);
  }
}
