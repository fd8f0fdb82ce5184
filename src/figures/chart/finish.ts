import type { Point } from '../../report/chart.ts';
import type { Shape } from '../drawing.ts';
import { Pen } from '../pen.ts';
import {
  between,
  chords,
  clipLine,
  closed,
  crosses,
  distance,
  grown,
  LEVEL,
  resampled,
  segmentsOf,
  type Line,
} from './geometry.ts';
import type { Plot } from './plot.ts';

/** In ems. */
const HATCH_SPACING = 1.2;
const DASH = 0.9;
const DOT = 0.16;

/** Dashed by hand, since a drawing's dashed stroke is too light to stand out from the grid. */
export function readingArrow(pen: Pen, [from, to]: Line): void {
  if (!from || !to || distance(from, to) < pen.size) return;
  const neck = between(to, from, (0.9 * pen.size) / distance(from, to));
  const stations = resampled([from, neck], DASH * pen.size);
  segmentsOf(stations).forEach(([start, end]) =>
    pen.line('load', [start, between(start, end, 0.62)], { stroke: 'bold' }),
  );
  const head = new Pen(1.6 * pen.size);
  head.arrow('load', [neck, to]);
  pen.place(head.shapes.slice(1), [0, 0]);
}

/** A line of the grid that runs under an arrow would fill its dashes in. */
function clearedFor(arrows: readonly Line[], shape: Shape, em: number): Shape[] {
  if (shape.type !== 'path' || shape.stroke !== 'fine' || shape.closed) return [shape];
  const [[x1, y1] = [0, 0], [x2, y2] = [0, 0]] = shape.points;
  for (const [from, to] of arrows.flatMap(segmentsOf)) {
    const isParallel = from[0] === to[0] ? x1 === x2 : y1 === y2;
    if (!isParallel) continue;
    const span = {
      centre: between(from, to, 0.5),
      halfWidth: Math.abs(to[0] - from[0]) / 2,
      halfHeight: Math.abs(to[1] - from[1]) / 2,
      along: LEVEL,
    };
    return clipLine(shape.points, grown(span, 0.12 * em), 'outside').map((points) => ({ ...shape, points }));
  }
  return [shape];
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

  const gaps = labels.map(({ box }) => box);
  const wideGaps = gaps.map((box) => grown(box, 0.15 * em));
  const opened = (shape: Shape): Shape[] => {
    if (shape.type !== 'path' || shape.stroke === 'none') return [shape];
    const whole = shape.closed ? closed(shape.points) : shape.points;
    const crossed = (shape.stroke === 'fine' ? wideGaps : gaps).filter((box) => crosses(whole, box));
    if (crossed.length === 0) return [shape];
    const pieces = crossed.reduce<Line[]>(
      (lines, box) => lines.flatMap((line) => clipLine(line, box, 'outside')),
      [whole],
    );
    const { layer, stroke } = shape;
    const lines = pieces.map((points): Shape => ({ type: 'path', layer, stroke, points }));
    return shape.fill ? [{ ...shape, stroke: 'none' }, ...lines] : lines;
  };
  const cleared = scene.flatMap((shape) => clearedFor(plot.arrows, shape, em));
  return [...under.shapes, ...cleared, ...over.shapes].flatMap(opened);
}
