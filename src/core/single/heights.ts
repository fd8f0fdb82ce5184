import { basicAnchorage, fbd } from '../materials/anchorage.ts';
import { MM_PER_CM } from '../units.ts';
import type { Span } from './body.ts';
import { LEAST_DEPTH, type SingleProblem } from './problem.ts';

export const LEAST_EDGE_HEIGHT = 15;
/** In degrees: a flatter top needs no formwork. */
export const STEEPEST_TOP = 30;
export const STEEPEST_GRADIENT = Math.tan((STEEPEST_TOP * Math.PI) / 180);

export function longestOverhang(a: Span, b: Span): number {
  return Math.max(a.longOverhang, b.longOverhang);
}

/** h ≥ (A − ap)/3 (NBR 6118 22.6.1), written as 2c/3 so that it holds for a column off centre. */
export function rigidHeight(a: Span, b: Span): number {
  return (2 * longestOverhang(a, b)) / 3;
}

/** The depth that the column's starter bars need (NBR 6118 22.6.4.1.2). */
export function starterDepth({ column, materials, criteria }: SingleProblem): number {
  return criteria.anchorageFactor * basicAnchorage(column.barDiameter, fbd(materials.fck));
}

/** To the mean of the two layers. */
export function effectiveDepth(height: number, cover: number, diameter: number): number {
  return Math.max(LEAST_DEPTH, height - cover - diameter / MM_PER_CM);
}

/** Practice. */
export function usualEdgeHeight(height: number): number {
  return Math.min(height, Math.max(height / 3, LEAST_EDGE_HEIGHT));
}
