import type { TopLevelSpec } from 'vega-lite';
import type { Point } from '../../report/chart.ts';
import type { Layer, Path } from '../drawing.ts';
import type { ShownAxis } from './axes.ts';
import { fromPixel } from './frame.ts';
import { offset, type Line } from './geometry.ts';
import { LINE_HEIGHT, type Placed } from './labels.ts';
import type { Plot } from './plot.ts';

/** A datum says how it is drawn in the terms of a `Drawing`, so that the theme and the PDF colour it. */
export type Look = Pick<Path, 'layer' | 'stroke' | 'fill' | 'closed'>;

/** In ems. */
export const AXIS = { tick: 0.35, labelPadding: 0.25, titlePadding: 0.55 } as const;
/** From the middle of a line of figures to its baseline, in ems. */
export const HALF_CAPITAL = 0.33;

const REGION_LOOKS = {
  forbidden: { layer: 'alert', fill: 0.06, stroke: 'fine', closed: true },
  marked: { layer: 'axis', fill: 0.14, stroke: 'solid', closed: true },
} as const satisfies Record<string, Look>;

const degrees = ([cos, sin]: Point): number => (Math.atan2(sin, cos) * 180) / Math.PI;

/** The rows of the spec's named data sets, in the units shown. */
export function chartData(plot: Plot, x: ShownAxis, y: ShownAxis, em: number): Record<string, object[]> {
  const at = ([across, down]: Point): { x: number; y: number } => ({
    x: fromPixel(x, across),
    y: fromPixel(y, down),
  });
  const rows = (lines: readonly (readonly [Line, Look])[]): object[] =>
    lines.flatMap(([points, look], line) =>
      points.map((point, order) => ({
        line,
        order,
        look,
        x: fromPixel(x, point[0]),
        y: fromPixel(y, point[1]),
      })),
    );
  const texts = (label: Placed | undefined, layer: Layer): object[] =>
    label?.lines.map((text, index, { length }) => ({
      ...at(offset(label.box, 0, ((index - (length - 1) / 2) * LINE_HEIGHT + HALF_CAPITAL) * em)),
      text,
      angle: degrees(label.box.along),
      look: { layer },
    })) ?? [];
  const [[left, right], [bottom, top]] = [x.domain, y.domain];
  const look: Look = { layer: 'grid', stroke: 'fine' };
  return {
    grid: [
      ...x.minor.map((value) => ({ x: value, x2: value, y: bottom, y2: top, look })),
      ...y.minor.map((value) => ({ x: left, x2: right, y: value, y2: value, look })),
    ],
    lines: rows([
      ...plot.regions.map(({ region, outline }) => [outline, REGION_LOOKS[region.tone]] as const),
      ...plot.curves.flatMap(({ curve, pieces }) =>
        pieces.map((piece) => [piece, { layer: 'diagram', stroke: curve.stroke }] as const),
      ),
    ]),
    labels: [
      ...plot.curves.flatMap(({ label }) => texts(label, 'diagram')),
      ...plot.regions.flatMap(({ label, region }) =>
        texts(label, region.tone === 'forbidden' ? 'alert' : 'text'),
      ),
    ],
  };
}

/**
 * Every abacus is this one spec. All but the kinds of scale comes as parameters and data, so that a build
 * compiles it four times and not five hundred.
 */
export function chartSpec(scales: Readonly<Record<'x' | 'y', ShownAxis['scale']>>): TopLevelSpec {
  const ems = (count: number): { expr: string } => ({ expr: `${count} * em` });
  const position = (name: 'x' | 'y'): object => ({
    field: name,
    type: 'quantitative',
    scale: {
      type: scales[name],
      domain: { expr: `${name}Axis.domain` },
      nice: false,
      ...(scales[name] === 'linear' && { zero: false }),
    },
    axis: {
      title: { expr: `${name}Axis.title` },
      values: { expr: `${name}Axis.major` },
      labelExpr: `${name}Axis.labels[indexof(${name}Axis.major, datum.value)]`,
    },
  });
  return {
    width: 100,
    height: 100,
    autosize: 'none',
    params: [{ name: 'em' }, { name: 'xAxis' }, { name: 'yAxis' }],
    config: {
      aria: false,
      axis: {
        domain: false,
        tickCount: 1000,
        tickRound: false,
        translate: 0,
        tickSize: ems(AXIS.tick),
        labelFontSize: ems(1),
        labelPadding: ems(AXIS.labelPadding),
        labelFlush: false,
        labelOverlap: false,
        labelLimit: 0,
        titleFontSize: ems(1),
        titlePadding: ems(AXIS.titlePadding),
      },
    },
    encoding: { x: position('x'), y: position('y') },
    layer: [
      { data: { name: 'grid' }, mark: 'rule', encoding: { x2: { field: 'x2' }, y2: { field: 'y2' } } },
      {
        data: { name: 'lines' },
        mark: 'line',
        encoding: { detail: { field: 'line' }, order: { field: 'order' } },
      },
      {
        data: { name: 'labels' },
        mark: { type: 'text', fontSize: ems(1), fontWeight: 'bold', baseline: 'alphabetic' },
        encoding: { text: { field: 'text' }, angle: { field: 'angle', type: 'quantitative', scale: null } },
      },
    ],
  };
}
