import { CONCRETE_UNIT_WEIGHT } from '../materials/concrete.ts';
import { BLINDING_THICKNESS, type Takeoff } from '../quantities/quantities.ts';
import type { Setting } from '../setting.ts';
import { CM2_PER_M2, CM3_PER_M3 } from '../units.ts';
import type { Column, Direction, SingleProblem, Size } from './problem.ts';

/** The footing seen along one side. Every rule is written for a span, so the two directions cannot be crossed. */
export interface Span {
  readonly direction: Direction;
  readonly side: number;
  readonly columnSide: number;
  readonly offset: number;
  /** The overhangs, which differ for a column off centre. */
  readonly longOverhang: number;
  readonly shortOverhang: number;
  /** The side of the flat top: the column and its collar. */
  readonly top: number;
}

/** The concrete solid: a prism up to the edge height, and a prismoid from there to the collar. */
export interface Body {
  readonly a: Span;
  readonly b: Span;
  readonly height: number;
  readonly edgeHeight: number;
  readonly collar: number;
  /** One metre of a strip: it has no faces at the ends of b. */
  readonly continuous: boolean;
  readonly volume: number;
}

/** Toward +a or +b, and away from it. */
export const SENSES = [1, -1] as const;
export type Sense = (typeof SENSES)[number];

export function spanOf(direction: Direction, side: number, column: Column, collar: number): Span {
  const columnSide = direction === 'a' ? column.a : column.b;
  const offset = direction === 'a' ? column.offsetA : column.offsetB;
  const longOverhang = (side - columnSide) / 2 + Math.abs(offset);
  const shortOverhang = (side - columnSide) / 2 - Math.abs(offset);
  const top = columnSide + Math.min(collar, longOverhang) + Math.min(collar, shortOverhang);
  return { direction, side, columnSide, offset, longOverhang, shortOverhang, top };
}

export function overhang(span: Span, sense: Sense): number {
  return (span.side - span.columnSide) / 2 - sense * span.offset;
}

export function crossSpan(body: Body, span: Span): Span {
  return span.direction === 'a' ? body.b : body.a;
}

/** The spans that cantilever. */
export function spansOf(body: Body): Span[] {
  return body.continuous ? [body.a] : [body.a, body.b];
}

/** The concrete below a level, in cm³. The prismoid formula is exact; the √ one only for similar rectangles. */
function volumeBelow(a: Span, b: Span, height: number, edgeHeight: number, level: number): number {
  const base = a.side * b.side;
  if (level <= edgeHeight) return base * level;
  const reach = (level - edgeHeight) / (height - edgeHeight);
  const topA = a.side + (a.top - a.side) * reach;
  const topB = b.side + (b.top - b.side) * reach;
  return (
    base * edgeHeight + ((level - edgeHeight) / 6) * (base + (a.side + topA) * (b.side + topB) + topA * topB)
  );
}

export function bodyOf(problem: SingleProblem, size: Size): Body {
  const { collar } = problem.criteria;
  const { height, edgeHeight } = size;
  const a = spanOf('a', size.a, problem.column, collar);
  const b = spanOf('b', size.b, problem.column, collar);
  const volume = volumeBelow(a, b, height, edgeHeight, height) / CM3_PER_M3;
  return { a, b, height, edgeHeight, collar, continuous: problem.kind === 'strip', volume };
}

/** In m². */
export function baseArea(body: Body): number {
  return (body.a.side * body.b.side) / CM2_PER_M2;
}

/** The height at a distance from the column's face, on an overhang of that length. */
export function heightAt(body: Body, overhangLength: number, distance: number): number {
  if (distance <= body.collar) return body.height;
  if (distance >= overhangLength) return body.edgeHeight;
  return (
    body.height -
    ((body.height - body.edgeHeight) * (distance - body.collar)) / (overhangLength - body.collar)
  );
}

/** The area, in cm², that the bars along `span` cross, where the footing is `height` tall. */
export function sectionArea(body: Body, span: Span, height = body.height): number {
  const { side, top } = crossSpan(body, span);
  const rise = height - body.edgeHeight;
  if (rise <= 0) return side * height;
  const topWidth = side + ((top - side) * rise) / (body.height - body.edgeHeight);
  return side * body.edgeHeight + ((side + topWidth) / 2) * rise;
}

/** A column face this near the edge has no concrete to bear on, and is formed along with the edge. */
export const EDGE_DISTANCE = 5;

export function isAtEdge(span: Span): boolean {
  return span.offset !== 0 && span.shortOverhang <= EDGE_DISTANCE;
}

/** The shortest of the top's slopes, in plan. */
export function slopeRun(a: Span, b: Span, collar: number, continuous: boolean): number {
  const sloped = (span: Span): number => (isAtEdge(span) ? span.longOverhang : span.shortOverhang);
  return Math.max(0, (continuous ? sloped(a) : Math.min(sloped(a), sloped(b))) - collar);
}

export interface Weight {
  readonly concrete: number;
  readonly backfill: number;
  readonly total: number;
}

/** The computed weight. The column's stub displaces backfill, and its own weight is taken to be in the load. */
export function weightOf(body: Body, { soil, criteria }: Setting): Weight {
  const concrete = body.volume * CONCRETE_UNIT_WEIGHT;
  if (soil.depth === undefined || criteria.selfWeight === 'concrete')
    return { concrete, backfill: 0, total: concrete };
  const { a, b, height, edgeHeight } = body;
  const buried = volumeBelow(a, b, height, edgeHeight, Math.min(height, soil.depth));
  const stub = a.columnSide * b.columnSide * Math.max(0, soil.depth - height);
  const backfill = ((a.side * b.side * soil.depth - buried - stub) / CM3_PER_M3) * soil.unitWeight;
  return { concrete, backfill, total: concrete + backfill };
}

/** Excavation is the neat pit, down to the underside of the blinding. */
export function takeoffOf(body: Body, depth: number | undefined, steel: number): Takeoff {
  const base = body.a.side * body.b.side;
  const perimeter = 2 * (body.b.side + (body.continuous ? 0 : body.a.side));
  return {
    concrete: body.volume,
    steel,
    formwork: (perimeter * body.edgeHeight) / CM2_PER_M2,
    blinding: (base * BLINDING_THICKNESS) / CM3_PER_M3,
    excavation: (base * ((depth ?? body.height) + BLINDING_THICKNESS)) / CM3_PER_M3,
  };
}
