import type { Point } from '../../report/chart.ts';
import type { Shape } from '../drawing.ts';
import { Pen } from '../pen.ts';
import { between, chords, clipLine, closed, distance, type Line } from './geometry.ts';
import type { Plot } from './plot.ts';

/** In ems. */
const HATCH_SPACING = 0.9;
const DOT = 0.16;

/** Dashed, with a solid head. */
export function readingArrow(pen: Pen, [from, to]: Line): void {
  if (!from || !to || distance(from, to) < pen.size) return;
  const neck = between(to, from, (0.5 * pen.size) / distance(from, to));
  pen.line('load', [from, neck], { stroke: 'dashed' });
  const head = new Pen(1.3 * pen.size);
  head.arrow('load', [neck, to]);
  pen.place(head.shapes.slice(1), [0, 0]);
}

function hatch(pen: Pen, outline: Line): void {
  const levels = outline.map(([x, y]) => x + y);
  const step = HATCH_SPACING * pen.size;
  for (let level = Math.ceil(Math.min(...levels) / step) * step; level < Math.max(...levels); level += step)
    for (const chord of chords(outline, 1, level)) pen.line('alert', chord, { stroke: 'fine' });
}

/**
 * Adds what Vega has no mark for, and opens a gap in every line under a label. A gap needs no background
 * colour, so it works on a dark page as on paper.
 */
export function finishPlot(scene: readonly Shape[], plot: Plot, [width, height]: Point, em: number): Shape[] {
  const labels = [...plot.curves, ...plot.regions].flatMap(({ label }) => label ?? []);
  const under = new Pen(em);
  for (const { region, outline } of plot.regions) if (region.tone === 'forbidden') hatch(under, outline);

  const over = new Pen(em);
  over.rectangle('text', [0, 0], [width, height]);
  for (const { box, target } of labels) {
    if (!target) continue;
    over.line('dimension', [box.centre, target]);
    over.circle('dimension', target, 0.7 * DOT * em, 1);
  }
  for (const [only, next] of plot.curves.flatMap(({ pieces }) => pieces))
    if (only && !next) over.circle('diagram', only, DOT * em, 1);
  for (const arrow of plot.arrows) readingArrow(over, arrow);
  if (plot.point) over.circle('load', plot.point, DOT * em, 1);

  const opened = (shape: Shape): Shape[] => {
    if (shape.type !== 'path' || shape.stroke === 'none') return [shape];
    const whole = shape.closed ? closed(shape.points) : shape.points;
    const pieces = labels.reduce<Line[]>(
      (lines, { box }) => lines.flatMap((line) => clipLine(line, box, 'outside')),
      [whole],
    );
    if (pieces[0] === whole) return [shape];
    const { layer, stroke } = shape;
    const lines = pieces.map((points): Shape => ({ type: 'path', layer, stroke, points }));
    return shape.fill ? [{ ...shape, stroke: 'none' }, ...lines] : lines;
  };
  const isFineGrid = (shape: Shape): boolean => shape.layer === 'grid';
  return [
    ...scene.filter(isFineGrid),
    ...under.shapes,
    ...scene.filter((shape) => !isFineGrid(shape)),
    ...over.shapes,
  ].flatMap(opened);
}
