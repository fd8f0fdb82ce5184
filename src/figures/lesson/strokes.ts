import type { Point } from '../../report/chart.ts';
import type { Layer, Path } from '../drawing.ts';
import type { Pen } from '../pen.ts';

export const FORCE = { layer: 'load', bold: true } as const;

/** Through x1, y1, x2, y2 and so on. */
export function points(...coordinates: number[]): Point[] {
  return coordinates.flatMap((x, index): Point[] => (index % 2 ? [] : [[x, coordinates[index + 1] ?? 0]]));
}

export function segment(pen: Pen, layer: Layer, stroke: Path['stroke'], ...coordinates: number[]): void {
  pen.line(layer, points(...coordinates), { stroke });
}

export function soilPush(pen: Pen, from: number, to: number, fill = 0.15): void {
  pen.rectangle('pressure', [from, -2], [to, -20], { fill });
  const arrows = Math.round((to - from) / 18);
  for (let index = 0.5; index < arrows; index++) {
    const x = from + ((to - from) * index) / arrows;
    pen.arrow('pressure', points(x, -20, x, -2));
  }
}
