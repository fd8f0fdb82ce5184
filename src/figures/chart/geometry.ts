import type { Point } from '../../report/chart.ts';

export type Line = readonly Point[];

/** In pixels, with y pointing down. */
export interface Rectangle {
  readonly centre: Point;
  readonly halfWidth: number;
  readonly halfHeight: number;
  /** The direction of its width, as a unit vector. */
  readonly along: Point;
}

export const LEVEL: Point = [1, 0];

export function distance([x1, y1]: Point, [x2, y2]: Point): number {
  return Math.sqrt((x2 - x1) ** 2 + (y2 - y1) ** 2);
}

export function between([x1, y1]: Point, [x2, y2]: Point, share: number): Point {
  return [x1 + share * (x2 - x1), y1 + share * (y2 - y1)];
}

export function segmentsOf(line: Line): (readonly [Point, Point])[] {
  return line.slice(1).map((point, index) => [line[index] as Point, point]);
}

export function closed(outline: Line): Line {
  return [...outline, ...outline.slice(0, 1)];
}

/** A point given along and across a rectangle, from its centre. */
export function offset({ centre: [x, y], along: [cos, sin] }: Rectangle, u: number, v: number): Point {
  return [x + u * cos - v * sin, y + u * sin + v * cos];
}

export function cornersOf(box: Rectangle): Line {
  const { halfWidth: u, halfHeight: v } = box;
  return [offset(box, -u, -v), offset(box, u, -v), offset(box, u, v), offset(box, -u, v)];
}

export function grown(box: Rectangle, margin: number): Rectangle {
  return { ...box, halfWidth: box.halfWidth + margin, halfHeight: box.halfHeight + margin };
}

/** The part of a segment inside a rectangle, as shares of its length (Liang–Barsky). */
function partInside(from: Point, to: Point, box: Rectangle): readonly [number, number] | undefined {
  const x = from[0] - box.centre[0];
  const y = from[1] - box.centre[1];
  const dx = to[0] - from[0];
  const dy = to[1] - from[1];
  let enter = 0;
  let leave = 1;
  for (let axis = 0; axis < 2; axis++) {
    const cos = axis ? -box.along[1] : box.along[0];
    const sin = axis ? box.along[0] : box.along[1];
    const half = axis ? box.halfHeight : box.halfWidth;
    const start = x * cos + y * sin;
    const step = dx * cos + dy * sin;
    if (step === 0) {
      if (Math.abs(start) > half) return undefined;
      continue;
    }
    enter = Math.max(enter, (-Math.sign(step) * half - start) / step);
    leave = Math.min(leave, (Math.sign(step) * half - start) / step);
    if (enter > leave) return undefined;
  }
  return [enter, leave];
}

export function contains(box: Rectangle, point: Point): boolean {
  return partInside(point, point, box) !== undefined;
}

/** Most of a chart's time goes here, so segments that are plainly far away are passed over first. */
export function crosses(line: Line, box: Rectangle): boolean {
  const cos = Math.abs(box.along[0]);
  const sin = Math.abs(box.along[1]);
  const across = box.halfWidth * cos + box.halfHeight * sin;
  const down = box.halfWidth * sin + box.halfHeight * cos;
  const x = box.centre[0];
  const y = box.centre[1];
  for (let index = line.length > 1 ? 1 : 0; index < line.length; index++) {
    const from = line[Math.max(0, index - 1)] as Point;
    const to = line[index] as Point;
    if (Math.min(from[0], to[0]) > x + across || Math.max(from[0], to[0]) < x - across) continue;
    if (Math.min(from[1], to[1]) > y + down || Math.max(from[1], to[1]) < y - down) continue;
    if (partInside(from, to, box)) return true;
  }
  return false;
}

export function overlap(one: Rectangle, other: Rectangle): boolean {
  const reach = one.halfWidth + one.halfHeight + other.halfWidth + other.halfHeight;
  if (distance(one.centre, other.centre) > reach) return false;
  return contains(one, other.centre) || crosses(closed(cornersOf(one)), other);
}

/** The pieces of a line on one side of a rectangle's edge. */
export function clipLine(line: Line, box: Rectangle, keep: 'inside' | 'outside'): Line[] {
  if (!crosses(line, box)) return keep === 'outside' ? [line] : [];
  if (line.length === 1) return keep === 'inside' ? [line] : [];
  const pieces: Point[][] = [];
  let joined = false;
  for (const [from, to] of segmentsOf(line)) {
    const [enter, leave] = partInside(from, to, box) ?? [1, 1];
    const kept = keep === 'inside' ? [enter, leave] : [0, enter, leave, 1];
    let reached = 0;
    for (let index = 0; index < kept.length; index += 2) {
      const [start = 0, end = 0] = kept.slice(index);
      if (start === end) continue;
      if (!joined || start > 0) pieces.push([between(from, to, start)]);
      pieces.at(-1)?.push(between(from, to, end));
      reached = end;
    }
    joined = reached === 1;
  }
  return pieces;
}

/** The part of a polygon inside a level rectangle (Sutherland–Hodgman). */
export function clipPolygon(outline: Line, box: Rectangle): Line {
  let points = outline;
  for (const axis of [0, 1] as const) {
    for (const side of [-1, 1]) {
      const beyond = (point: Point): number =>
        side * (point[axis] - box.centre[axis]) - (axis ? box.halfHeight : box.halfWidth);
      points = segmentsOf(closed(points)).flatMap(([from, to]) => {
        const [start, end] = [beyond(from), beyond(to)];
        return [
          ...(start <= 0 ? [from] : []),
          ...(start * end < 0 ? [between(from, to, start / (start - end))] : []),
        ];
      });
    }
  }
  return points;
}

/** The stretches of the line x·slope + y = level that lie inside a polygon. */
export function chords(outline: Line, slope: number, level: number): (readonly [Point, Point])[] {
  const hits: Point[] = [];
  outline.forEach((to, index) => {
    const from = outline.at(index - 1) as Point;
    const start = from[0] * slope + from[1] - level;
    const end = to[0] * slope + to[1] - level;
    if (start > 0 !== end > 0) hits.push(between(from, to, start / (start - end)));
  });
  return segmentsOf(hits.sort((one, other) => one[0] - other[0])).filter((_, index) => index % 2 === 0);
}

/** Without the points that lie within `tolerance` of where the line runs anyway (Douglas–Peucker). */
export function simplified(line: Line, tolerance: number): Line {
  const [from, to] = [line[0], line.at(-1)];
  if (!from || !to || line.length < 3) return line;
  const [dx, dy] = [to[0] - from[0], to[1] - from[1]];
  let [farthest, most] = [0, tolerance];
  line.forEach((point, index) => {
    const share = ((point[0] - from[0]) * dx + (point[1] - from[1]) * dy) / (dx ** 2 + dy ** 2 || 1);
    const away = distance(point, between(from, to, Math.min(1, Math.max(0, share))));
    if (away > most) [farthest, most] = [index, away];
  });
  if (farthest === 0) return [from, to];
  return [
    ...simplified(line.slice(0, farthest + 1), tolerance),
    ...simplified(line.slice(farthest), tolerance).slice(1),
  ];
}

/** Points at even steps along a line, from end to end. */
export function resampled(line: Line, step: number): Point[] {
  const segments = segmentsOf(line);
  const length = segments.reduce((sum, [from, to]) => sum + distance(from, to), 0);
  if (length === 0) return line.slice(0, 1);
  const even = length / Math.ceil(length / step);
  const points: Point[] = [];
  let walked = 0;
  for (const [from, to] of segments) {
    const own = distance(from, to);
    while (own > 0 && points.length * even <= walked + own + 1e-6)
      points.push(between(from, to, (points.length * even - walked) / own));
    walked += own;
  }
  return points;
}
