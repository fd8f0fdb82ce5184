import type { Pair } from '../boundary/pairs.ts';
import type { CombinedProblem } from '../boundary/problem.ts';
import { floorTo } from '../rounding.ts';
import type { Column, Plan } from '../single/problem.ts';
import { CM_PER_M } from '../units.ts';

/** A trapezoid narrows to no less than this share of b, so that the same bars fit at both ends. */
export const NARROWEST_END = 1 / 3;
const OVERHANG_STEP = 0.5;

/** A rectangle has endB = b. */
export interface Outline extends Plan {
  readonly endB: number;
}

/** A column on the base, with x from the first column's end. */
export interface Seat {
  readonly key: 'first' | 'second';
  readonly column: Column;
  readonly x: number;
  /** From its outer face to the nearer end. */
  readonly overhang: number;
}

export interface Shape extends Outline {
  readonly meanWidth: number;
  readonly centroid: number;
  /** For bending along a, in cm⁴. */
  readonly inertia: number;
  /** What each moment is multiplied by, for a rectangle of the same area to have the trapezoid's corner stress. */
  readonly gainA: number;
  readonly gainB: number;
  readonly seats: readonly [Seat, Seat];
}

export function widthAt({ a, b, endB }: Outline, x: number): number {
  return b + ((endB - b) * x) / a;
}

/** From the first column's axis, with every case counted by its load, so that opposite winds cancel. */
export function resultantOf(pairs: readonly Pair[], span: number): number {
  let [force, moment] = [0, 0];
  for (const { first, second } of pairs) {
    if (first.axial + second.axial <= 0) continue;
    force += first.axial + second.axial;
    moment += second.axial * span + (first.momentA + second.momentA) * CM_PER_M;
  }
  return force > 0 ? moment / force : span / 2;
}

/** From outer face to outer face. */
export function columnsLength({
  column,
  inner,
  span,
}: Pick<CombinedProblem, 'column' | 'inner' | 'span'>): number {
  return span + (column.a + inner.column.a) / 2;
}

/** Sets the centroid under the resultant, as far as the boundary and the columns allow. */
export function shapeOf(problem: CombinedProblem, { a, b, endB }: Outline, resultant: number): Shape {
  const { column, inner, span, gap = Infinity } = problem;
  const meanWidth = (b + endB) / 2;
  const centroid = (a * (b + 2 * endB)) / (6 * meanWidth);
  const inertia = (a ** 3 * (b * b + 4 * b * endB + endB * endB)) / (72 * meanWidth);
  const spare = a - columnsLength(problem);
  const centring = floorTo(centroid - resultant - column.a / 2 + OVERHANG_STEP / 2, OVERHANG_STEP);
  const overhang = problem.footing.overhang ?? Math.max(0, Math.min(centring, gap, spare));
  const x = overhang + column.a / 2;
  return {
    a,
    b,
    endB,
    meanWidth,
    centroid,
    inertia,
    gainA: b === endB ? 1 : ((a - centroid) * a * a * meanWidth) / (6 * inertia),
    gainB: (2 * b * meanWidth) / (b * b + endB * endB),
    seats: [
      { key: 'first', column, x, overhang },
      { key: 'second', column: inner.column, x: x + span, overhang: spare - overhang },
    ],
  };
}
