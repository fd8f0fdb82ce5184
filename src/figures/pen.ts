import type { Point } from '../report/chart.ts';
import type { Drawing, Label, Layer, Path, Shape } from './drawing.ts';

type PathStyle = Pick<Path, 'fill' | 'stroke' | 'closed'>;
type LabelStyle = Partial<Pick<Label, 'anchor' | 'angle' | 'bold' | 'size' | 'layer'>>;

/** A generous mean advance, in ems, to keep labels inside the bounds without loading a font. */
const CHARACTER_WIDTH = 0.53;

export function textWidth(text: string, size: number): number {
  return text.length * size * CHARACTER_WIDTH;
}

/** The text size that stays legible on a phone for a subject of this width. */
export function textSizeFor(extent: number): number {
  return extent / 22;
}

function extremes(shape: Shape): readonly Point[] {
  if (shape.type === 'path') return shape.points;
  if (shape.type === 'circle') {
    const [x, y] = shape.centre;
    return [
      [x - shape.radius, y - shape.radius],
      [x + shape.radius, y + shape.radius],
    ];
  }
  const width = textWidth(shape.text, shape.size);
  const start = -width * { start: 0, middle: 0.5, end: 1 }[shape.anchor ?? 'start'];
  const radians = ((shape.angle ?? 0) * Math.PI) / 180;
  const [cos, sin] = [Math.cos(radians), Math.sin(radians)];
  return [start, start + width].flatMap((along) =>
    [-0.25 * shape.size, 0.8 * shape.size].map((up): Point => [
      shape.at[0] + along * cos - up * sin,
      shape.at[1] + along * sin + up * cos,
    ]),
  );
}

export function boundsOf(shapes: readonly Shape[], margin = 0): Drawing['bounds'] {
  let [left, bottom, right, top] = [Infinity, Infinity, -Infinity, -Infinity];
  for (const [x, y] of shapes.flatMap(extremes)) {
    [left, right] = [Math.min(left, x), Math.max(right, x)];
    [bottom, top] = [Math.min(bottom, y), Math.max(top, y)];
  }
  return { left: left - margin, bottom: bottom - margin, right: right + margin, top: top + margin };
}

/** Collects shapes. Ticks, arrowheads and gaps are in proportion to the text size. */
export class Pen {
  readonly shapes: Shape[] = [];
  readonly size: number;

  constructor(textSize: number) {
    this.size = textSize;
  }

  line(layer: Layer, points: readonly Point[], style?: PathStyle): void {
    this.shapes.push({ type: 'path', layer, points, ...style });
  }

  polygon(layer: Layer, points: readonly Point[], style?: PathStyle): void {
    this.line(layer, points, { ...style, closed: true });
  }

  /** Between two opposite corners. */
  rectangle(layer: Layer, [x1, y1]: Point, [x2, y2]: Point, style?: PathStyle): void {
    this.polygon(
      layer,
      [
        [x1, y1],
        [x2, y1],
        [x2, y2],
        [x1, y2],
      ],
      style,
    );
  }

  circle(layer: Layer, centre: Point, radius: number, fill = 0): void {
    this.shapes.push({ type: 'circle', layer, centre, radius, fill });
  }

  text(at: Point, text: string, style?: LabelStyle): void {
    if (text)
      this.shapes.push({
        type: 'text',
        layer: 'text',
        at,
        text,
        size: this.size,
        anchor: 'middle',
        ...style,
      });
  }

  /** A line with a head at its last point. */
  arrow(layer: Layer, points: readonly Point[]): void {
    const [from, tip] = points.slice(-2);
    if (!from || !tip) return;
    const heading = Math.atan2(tip[1] - from[1], tip[0] - from[0]);
    const barb = (turn: number): Point => [
      tip[0] - 0.6 * this.size * Math.cos(heading + turn),
      tip[1] - 0.6 * this.size * Math.sin(heading + turn),
    ];
    this.line(layer, points);
    this.polygon(layer, [tip, barb(0.33), barb(-0.33)], { fill: 1, stroke: 'none' });
  }

  /** A curved arrow between two angles in degrees, for a moment. */
  turn(layer: Layer, [x, y]: Point, radius: number, from: number, to: number): void {
    const points = Array.from({ length: 13 }, (_, index): Point => {
      const radians = ((from + ((to - from) * index) / 12) * Math.PI) / 180;
      return [x + radius * Math.cos(radians), y + radius * Math.sin(radians)];
    });
    this.arrow(layer, points);
  }

  /** A horizontal dimension, at level `y`. */
  across(from: number, to: number, y: number, label: string): void {
    this.ticked([from, y], [to, y]);
    this.text([(from + to) / 2, y + 0.35 * this.size], label, { layer: 'dimension' });
  }

  /** A vertical dimension, at `x`. */
  upright(from: number, to: number, x: number, label: string): void {
    this.ticked([x, from], [x, to]);
    this.text([x - 0.35 * this.size, (from + to) / 2], label, { layer: 'dimension', angle: 90 });
  }

  private ticked(from: Point, to: Point): void {
    const tick = 0.22 * this.size;
    this.line('dimension', [from, to]);
    for (const [x, y] of [from, to])
      this.line(
        'dimension',
        [
          [x - tick, y - tick],
          [x + tick, y + tick],
        ],
        { stroke: 'bold' },
      );
  }

  /** Copies shapes in, moved. */
  place(shapes: readonly Shape[], [dx, dy]: Point): void {
    const move = ([x, y]: Point): Point => [x + dx, y + dy];
    for (const shape of shapes) {
      if (shape.type === 'path') this.shapes.push({ ...shape, points: shape.points.map(move) });
      else if (shape.type === 'circle') this.shapes.push({ ...shape, centre: move(shape.centre) });
      else this.shapes.push({ ...shape, at: move(shape.at) });
    }
  }

  drawing(title: string): Drawing {
    return { title, bounds: boundsOf(this.shapes, this.size / 2), shapes: this.shapes };
  }
}

/** The size of a drawing's usual text, from which a page works out how large to show it. */
export function usualTextSize({ shapes, bounds }: Drawing): number {
  const sizes = shapes
    .flatMap((shape) => (shape.type === 'text' ? [shape.size] : []))
    .sort((one, other) => one - other);
  return sizes[sizes.length >> 1] ?? textSizeFor(bounds.right - bounds.left);
}

/** Drawings in rows of `perRow`, at their own size, with their tops in line. */
export function sideBySide(title: string, drawings: readonly Drawing[], perRow = drawings.length): Drawing {
  const pen = new Pen(drawings.reduce((largest, drawing) => Math.max(largest, usualTextSize(drawing)), 0));
  let [x, y, rowHeight] = [0, 0, 0];
  drawings.forEach(({ shapes, bounds }, index) => {
    if (index > 0 && index % perRow === 0) [x, y, rowHeight] = [0, y - rowHeight - 2 * pen.size, 0];
    pen.place(shapes, [x - bounds.left, y - bounds.top]);
    x += bounds.right - bounds.left + 2 * pen.size;
    rowHeight = Math.max(rowHeight, bounds.top - bounds.bottom);
  });
  return pen.drawing(title);
}
