import { NOISE } from '../../core/rounding.ts';
import type { Axis, Chart, Curve, Point } from '../../report/chart.ts';

/** What reading a chart takes of it. */
export type Readable = Pick<Chart, 'x' | 'y' | 'curves' | 'regions' | 'safe'>;

export interface Crossing {
  /** The index of the chart in its family. */
  readonly chart: number;
  readonly curve: Curve;
  readonly at: Point;
}

export type Verdict =
  | ({ readonly found: 'curve' } & Crossing)
  /** `nothing`: no curve lies on the safe side. `point`: the chart has no safe side. */
  | { readonly found: 'outside' | 'forbidden' | 'nothing' | 'point' };

/** The coordinate that changes on the way to the safe curve, and whether it grows. */
export const SAFE_WAYS = {
  above: { along: 1, sign: 1 },
  below: { along: 1, sign: -1 },
  right: { along: 0, sign: 1 },
  left: { along: 0, sign: -1 },
} as const;

function reaches(value: number, wanted: number): boolean {
  return value >= wanted - NOISE * Math.abs(wanted);
}

/** The first row that reaches the reader's value, or −1. A row that offers no footing has no value. */
export function markedRow(values: readonly (number | undefined)[], wanted: number): number {
  return values.findIndex((value) => value !== undefined && reaches(value, wanted));
}

/** A chord is straight as drawn, so on a logarithmic axis it is straight in the logarithms. */
function onChord(from: Point, to: Point, [fixed, free]: readonly [Axis, Axis], at: number): number {
  const scaled = fixed.scale === 'log' ? Math.log : Number;
  const share = (scaled(at) - scaled(from[0])) / (scaled(to[0]) - scaled(from[0]));
  return free.scale === 'log' ? from[1] * (to[1] / from[1]) ** share : from[1] + share * (to[1] - from[1]);
}

/** Where a line through the point, along that coordinate, meets a curve. */
function meetings(chart: Readable, points: readonly Point[], point: Point, along: 0 | 1): number[] {
  const turned = along ? points : points.map(([x, y]): Point => [y, x]);
  const at = point[along ? 0 : 1];
  return turned.flatMap((to, index) => {
    const from = turned[index - 1];
    if (to[0] === at) return to[1];
    if (!from || (from[0] - at) * (to[0] - at) >= 0) return [];
    return onChord(from, to, along ? [chart.x, chart.y] : [chart.y, chart.x], at);
  });
}

function isForbidden(chart: Readable, [x, y]: Point): boolean {
  const encloses = (outline: readonly Point[]): boolean =>
    outline.filter((to, index) => {
      const from = outline.at(index - 1) ?? to;
      return from[0] > x !== to[0] > x && onChord(from, to, [chart.x, chart.y], x) > y;
    }).length %
      2 ===
    1;
  return (chart.regions ?? []).some(({ tone, outline }) => tone === 'forbidden' && encloses(outline));
}

export function within({ domain }: Pick<Axis, 'domain'>, value: number): boolean {
  return reaches(value, Math.min(...domain)) && reaches(Math.max(...domain), value);
}

function safeCrossings(chart: Readable, index: number, point: Point): Crossing[] {
  if (!chart.safe || isForbidden(chart, point)) return [];
  const { along, sign } = SAFE_WAYS[chart.safe];
  return chart.curves.flatMap((curve) => {
    // Where a curve steps, the least favourable end of the step counts.
    const met = meetings(chart, curve.points, point, along).map((value) => sign * value);
    const least = Math.min(...met);
    if (curve.value === undefined || met.length === 0 || !reaches(least, sign * point[along])) return [];
    return { chart: index, curve, at: along ? [point[0], sign * least] : [sign * least, point[1]] };
  });
}

/** The nearest curve on the safe side of a point, among charts that split one range of curves. */
export function readPoint(family: readonly Readable[], point: Point): Verdict {
  const holding = family.filter((chart) => within(chart.x, point[0]) && within(chart.y, point[1]));
  if (holding.length === 0) return { found: 'outside' };
  if (holding.every((chart) => isForbidden(chart, point))) return { found: 'forbidden' };
  const safe = holding[0]?.safe;
  if (!safe) return { found: 'point' };
  const { along, sign } = SAFE_WAYS[safe];
  const [nearest] = family
    .flatMap((chart, index) => safeCrossings(chart, index, point))
    .sort((one, other) => sign * (one.at[along] - other.at[along]));
  return nearest ? { found: 'curve', ...nearest } : { found: 'nothing' };
}

/** Each curve's height at that x, where it has one only, and inside the chart. */
export function readAcross(family: readonly Readable[], x: number): Crossing[] {
  return family.flatMap((chart, index) =>
    chart.curves.flatMap((curve) => {
      const [y, ...others] = new Set(meetings(chart, curve.points, [x, 0], 1));
      if (y === undefined || others.length > 0 || !within(chart.x, x) || !within(chart.y, y)) return [];
      return isForbidden(chart, [x, y]) ? [] : { chart: index, curve, at: [x, y] as const };
    }),
  );
}

/** The indexes of the charts that are read together: the same axes and legend, and no curve in common. */
export function familiesOf(charts: readonly Chart[]): number[][] {
  const meaning = ({ x, y, legend, safe }: Chart): string => [x.title, y.title, legend, safe].join('\n');
  const families: { indexes: number[]; meaning: string; values: Set<number> }[] = [];
  for (const [index, chart] of charts.entries()) {
    const values = chart.curves.flatMap((curve) => curve.value ?? []);
    const last = families.at(-1);
    const continues = last?.meaning === meaning(chart) && !values.some((value) => last.values.has(value));
    if (continues && values.length > 0) {
      last.indexes.push(index);
      for (const value of values) last.values.add(value);
    } else families.push({ indexes: [index], meaning: meaning(chart), values: new Set(values) });
  }
  return families.map(({ indexes }) => indexes);
}
