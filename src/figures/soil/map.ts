import { roundStep, steps } from '../../catalog/shared/charts.ts';
import { DISTORTION_LIMITS } from '../../core/interaction/survey.ts';
import { ceilTo } from '../../core/rounding.ts';
import { CM_PER_M, UNITS } from '../../core/units.ts';
import { INTERACTION } from '../../i18n/messages/interaction.ts';
import { formatPlain } from '../../i18n/numbers.ts';
import type { Point } from '../../report/chart.ts';
import { changeText } from '../../report/interaction/changes.ts';
import { settlementText } from '../../report/soil/settlement.ts';
import type { MapMark, MapSubject } from '../../report/soil/subject.ts';
import type { Drawing } from '../drawing.ts';
import { Pen, textWidth } from '../pen.ts';
import { bandsOver } from './surface.ts';

type Bounds = Drawing['bounds'];

const BAND_TONE = 0.075;
const MOST_BANDS = 7;
const GRADE_STROKES = ['dotted', 'dashed', 'bold'] as const;
const NAME_LENGTH = 10;
/** The plan is between these many text sizes wide, however close its columns. */
const WIDTHS = [26, 70] as const;

function extentOf(marks: readonly MapMark[], margin: number): Bounds {
  return {
    left: Math.min(...marks.map(({ x, a }) => x - a / 2)) - margin,
    right: Math.max(...marks.map(({ x, a }) => x + a / 2)) + margin,
    bottom: Math.min(...marks.map(({ y, b }) => y - b / 2)) - margin,
    top: Math.max(...marks.map(({ y, b }) => y + b / 2)) + margin,
  };
}

function textSize(marks: readonly MapMark[]): number {
  const { left, right, bottom, top } = extentOf(marks, 0);
  const extent = Math.max(right - left, top - bottom);
  const gaps = marks
    .map((one) =>
      Math.min(
        ...marks.map((other) => (one === other ? Infinity : Math.hypot(one.x - other.x, one.y - other.y))),
      ),
    )
    .sort((one, other) => one - other);
  const usualGap = gaps[gaps.length >> 2] ?? extent;
  return Math.max(extent / WIDTHS[1], Math.min(extent / WIDTHS[0], usualGap / 7));
}

type Box = Pick<MapMark, 'x' | 'y' | 'a' | 'b'>;

/** How far a point is from the nearest box and from the edge of the map. */
function clearance([x, y]: Point, boxes: readonly Box[], { left, right, bottom, top }: Bounds): number {
  return boxes.reduce(
    (room, box) => Math.min(room, Math.max(Math.abs(x - box.x) - box.a / 2, Math.abs(y - box.y) - box.b / 2)),
    Math.min(x - left, right - x, y - bottom, top - y),
  );
}

/** Darker is deeper. Each contour is labelled where it has most room, and is broken wherever it meets a label. */
function drawContours(pen: Pen, { marks, range, locale }: MapSubject, bounds: Bounds): void {
  const { size } = pen;
  const values = marks.map(({ value }) => value);
  const [least, most] = range ?? [Math.min(...values), Math.max(...values)];
  const step = roundStep(Math.max(most - least, 0.5), MOST_BANDS);
  const labels = marks.flatMap(({ x, y, b }) =>
    [1, -1].map((side): Box => ({ x, y: y + side * (b / 2 + 0.65 * size), a: 2.3 * size, b: 1.1 * size })),
  );
  const stretches = (line: readonly Point[], boxes: readonly Box[]): Point[][] => {
    const runs: Point[][] = [[]];
    for (const point of line) {
      if (clearance(point, boxes, bounds) < size / 100) runs.push([]);
      else runs.at(-1)?.push(point);
    }
    return runs.filter((run) => run.length > 1);
  };

  const lines: Point[][] = [];
  for (const { level, polygons } of bandsOver(marks, bounds, steps(ceilTo(least, step), most, step))) {
    for (const rings of polygons) {
      // Holes run the other way round, so one path through all the rings leaves them empty.
      const anchor = rings[0]?.slice(0, 1) ?? [];
      pen.polygon(
        'diagram',
        rings.flatMap((ring) => [...ring, ...anchor]),
        { fill: BAND_TONE, stroke: 'none' },
      );
    }
    for (const line of polygons.flat().flatMap((ring) => stretches(ring, []))) {
      lines.push(line);
      const boxes = [...marks, ...labels];
      const rooms = line.map((point) => clearance(point, boxes, bounds));
      const room = Math.max(...rooms);
      const [x = 0, y = 0] = line[rooms.indexOf(room)] ?? [];
      if (room < 0.7 * size) continue;
      const text = formatPlain(level, locale.language);
      pen.text([x, y - 0.3 * size], text, { layer: 'diagram', size: 0.85 * size });
      labels.push({ x, y, a: textWidth(text, size), b: 0.9 * size });
    }
  }
  for (const run of lines.flatMap((line) => stretches(line, labels)))
    pen.line('diagram', run, { stroke: 'fine' });
}

/** A scale bar, then a sample and its meaning for each entry. */
function drawLegend(pen: Pen, subject: MapSubject, bounds: Bounds): void {
  const { language } = subject.locale;
  const { size } = pen;
  const length = roundStep(bounds.right - bounds.left, 8);
  let [x, y] = [bounds.left, bounds.bottom - 1.8 * size];
  pen.across(x, x + length, y, `${formatPlain(length / CM_PER_M, language)} m`);
  x += length + 1.5 * size;
  const entry = (text: string, sample: (from: Point, to: Point) => void): void => {
    const width = 3.5 * size + textWidth(text, size);
    if (x + width > bounds.right + 2 * size) [x, y] = [bounds.left, y - 1.6 * size];
    sample([x, y + 0.3 * size], [x + 2 * size, y + 0.3 * size]);
    pen.text([x + 2.4 * size, y], text, { anchor: 'start' });
    x += width;
  };
  if (subject.view === 'loads') {
    const words = INTERACTION[language];
    entry(words.gains, (_, [at, level]) => pen.circle('alert', [at - size / 2, level], size / 2, 0.5));
    entry(words.loses, (_, [at, level]) => pen.circle('diagram', [at - size / 2, level], size / 2));
  }
  DISTORTION_LIMITS.forEach((limit, index) => {
    if (subject.links.some(({ grade }) => grade === index + 1))
      entry(`> 1/${limit}`, (from, to) => pen.line('alert', [from, to], { stroke: GRADE_STROKES[index] }));
  });
}

/** The plan to scale, with contours of settlement or with circles whose areas are the changes of load. */
export function drawMap(subject: MapSubject): Drawing {
  const { view, marks, links, locale } = subject;
  const pen = new Pen(textSize(marks));
  const { size } = pen;
  const bounds = extentOf(marks, 2.2 * size);
  const isLoads = view === 'loads';
  if (!isLoads) drawContours(pen, subject, bounds);
  pen.rectangle('grid', [bounds.left, bounds.bottom], [bounds.right, bounds.top]);

  for (const { ends, grade } of links) {
    const points = ends.map((index): Point => [marks[index]?.x ?? 0, marks[index]?.y ?? 0]);
    if (grade > 0) pen.line('alert', points, { stroke: GRADE_STROKES[grade - 1] });
    else if (isLoads) pen.line('grid', points);
  }
  const largest = Math.max(5, ...marks.map(({ value }) => Math.abs(value)));
  for (const { name, x, y, a, b, value } of marks) {
    const radius = isLoads ? 1.3 * size * Math.sqrt(Math.abs(value) / largest) : 0;
    const reach = Math.max(b / 2, radius);
    pen.rectangle('concrete', [x - a / 2, y - b / 2], [x + a / 2, y + b / 2], { stroke: 'fine' });
    if (isLoads) pen.circle(value > 0 ? 'alert' : 'diagram', [x, y], radius, value > 0 ? 0.5 : 0);
    else pen.circle('concrete', [x, y], 0.12 * size, 1);
    pen.text([x, y + reach + 0.3 * size], name.slice(0, NAME_LENGTH));
    const figure = isLoads ? changeText(value, locale.language) : settlementText(value, locale);
    pen.text([x, y - reach - size], figure, { bold: true });
  }
  const title = isLoads ? subject.title : `${subject.title} (${UNITS.settlement})`;
  pen.text([bounds.left, bounds.top + 0.6 * size], title, { anchor: 'start', bold: true });
  drawLegend(pen, subject, bounds);
  return pen.drawing(title);
}
