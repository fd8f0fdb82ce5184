import { NOISE } from '../../core/rounding.ts';
import type { Chart, Curve, Point, Reading, Region } from '../../report/chart.ts';
import { frameAxis } from './axes.ts';
import { framePoint, toPixel } from './frame.ts';
import {
  clipLine,
  clipPolygon,
  distance,
  grown,
  LEVEL,
  simplified,
  type Line,
  type Rectangle,
} from './geometry.ts';
import { Labeller, type Placed } from './labels.ts';
import type { TextMeasure } from './measure.ts';

/** What lies inside a chart's axes, clipped, in pixels from their top left corner. */
export interface Plot {
  readonly curves: readonly {
    readonly curve: Curve;
    readonly pieces: readonly Line[];
    readonly label?: Placed;
  }[];
  readonly regions: readonly { readonly region: Region; readonly outline: Line; readonly label?: Placed }[];
  /** The worked reading, each arrow from its tail to its head. */
  readonly arrows: readonly Line[];
  readonly point?: Point;
}

/** Where along a curve its label goes, at the end where the family spreads. */
const HOME = 0.86;
/** In ems: a tenth of a curve's thickness. */
const TOLERANCE = 0.01;
/** Stands for zero on a log scale: far enough below the axis to be clipped. */
const LOG_FLOOR = 1e-9;

/** How far apart the curves lie at one end. */
function spread(ends: readonly (Point | undefined)[]): number {
  return ends.reduce((sum, end, index) => {
    const previous = ends[index - 1];
    return sum + (end && previous ? Math.sqrt(distance(end, previous)) : 0);
  }, 0);
}

/** A reading chosen for our edition may fall off the axes of another, which then goes without it. */
export function shownReading({ reading, x, y }: Chart): Reading | undefined {
  const isOnAxes = [x, y].every((axis, index) => {
    const share = toPixel(frameAxis(axis, [0, 1]), reading?.point[index] ?? NaN);
    return share > -NOISE && share < 1 + NOISE;
  });
  return isOnAxes ? reading : undefined;
}

export function plotOf(chart: Chart, width: number, height: number, em: number, measure: TextMeasure): Plot {
  const frame = { x: frameAxis(chart.x, [0, width]), y: frameAxis(chart.y, [height, 0]) };
  const box: Rectangle = {
    centre: [width / 2, height / 2],
    halfWidth: width / 2,
    halfHeight: height / 2,
    along: LEVEL,
  };
  // A curve that runs along an axis is still inside.
  const reach = grown(box, 1e-3);
  const pixel = ([x, y]: Point): Point => {
    if (!Number.isFinite(x + y)) throw new RangeError(`"${chart.title}" has a point at ${x}, ${y}.`);
    const floored = (value: number, { scale, domain }: typeof frame.x): number =>
      scale === 'log' ? Math.max(value, LOG_FLOOR * domain[0]) : value;
    return framePoint(frame, [floored(x, frame.x), floored(y, frame.y)]);
  };

  const curves = chart.curves
    .map((curve) => ({
      curve,
      pieces: clipLine(simplified(curve.points.map(pixel), TOLERANCE * em), reach, 'inside'),
    }))
    .filter(({ pieces }) => pieces.length > 0);
  const regions = (chart.regions ?? [])
    .map((region) => ({ region, outline: clipPolygon(region.outline.map(pixel), box) }))
    .filter(({ outline }) => outline.length > 2);

  const reading = shownReading(chart);
  const point = reading && pixel(reading.point);
  const arrows: Line[] = [];
  if (point && reading) {
    const [onX, onY]: [Point, Point] = [
      [point[0], height],
      [0, point[1]],
    ];
    const { from } = reading;
    arrows.push(from === 'y' ? [point, onX] : [onX, point], from === 'x' ? [point, onY] : [onY, point]);
  }

  const labeller = new Labeller(box, [...curves.flatMap(({ pieces }) => pieces), ...arrows], em, measure);
  const starts = spread(curves.map(({ pieces }) => pieces[0]?.[0]));
  const ends = spread(curves.map(({ pieces }) => pieces.at(-1)?.at(-1)));
  const home = starts > 1.15 * ends ? 1 - HOME : HOME;
  return {
    curves: curves.map((own) => ({
      ...own,
      label: own.curve.label ? labeller.onCurve(own.curve.label, own.pieces, home) : undefined,
    })),
    regions: regions.map((own) => ({
      ...own,
      label: own.region.label ? labeller.inRegion(own.region.label, own.outline) : undefined,
    })),
    arrows,
    point,
  };
}
