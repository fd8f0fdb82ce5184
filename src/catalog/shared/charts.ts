import { ceilTo, NOISE } from '../../core/rounding.ts';
import type { Axis, Chart } from '../../report/chart.ts';

/** From, from + step, … up to `to`, free of binary noise. */
export function steps(from: number, to: number, step: number): number[] {
  const count = Math.floor((to - from) / step + NOISE) + 1;
  return Array.from({ length: Math.max(0, count) }, (_, index) => Number((from + index * step).toFixed(9)));
}

/** The 1, 2 or 5 × 10ⁿ that cuts a span into at most that many parts. */
export function roundStep(span: number, parts = 12): number {
  const power = 10 ** Math.floor(Math.log10(span / parts));
  return power * ([1, 2, 5].find((digit) => digit * power * parts >= span * (1 - NOISE)) ?? 10);
}

/** From zero to a round number that holds the values. */
export function roundDomain(values: readonly number[]): [number, number] {
  const most = values.reduce((one, other) => Math.max(one, other), 0) || 1;
  return [0, Number(ceilTo(most, roundStep(most)).toPrecision(12))];
}

/** Of a list that is not empty. */
export function nearest<T>(items: readonly T[], target: number, valueOf: (item: T) => number): T {
  const distance = (item: T): number => Math.abs(valueOf(item) - target);
  return items.reduce((best, item) => (distance(item) < distance(best) ? item : best));
}

/** An axis whose domain, unless given, follows from the curves. */
export type OpenAxis = Omit<Axis, 'domain'> & Partial<Pick<Axis, 'domain'>>;

/** A chart with round domains from zero. Curves of fewer than two points are dropped. */
export function chartOf(
  draft: Omit<Chart, 'x' | 'y'> & { readonly x: OpenAxis; readonly y: OpenAxis },
): Chart {
  const curves = draft.curves.filter((curve) => curve.points.length > 1);
  const points = curves.flatMap((curve) => curve.points);
  if (draft.reading) points.push(draft.reading.point);
  const close = (axis: OpenAxis, index: 0 | 1): Axis => ({
    ...axis,
    domain: axis.domain ?? roundDomain(points.map((point) => point[index])),
  });
  return { ...draft, curves, x: close(draft.x, 0), y: close(draft.y, 1) };
}

/** Ascending sides in runs that each span a ratio of 2 at most, so that the small read as well as the large. */
export function sideRanges(sides: readonly number[]): number[][] {
  const ranges: number[][] = [];
  for (const side of sides) {
    const range = ranges.at(-1);
    if (range?.[0] !== undefined && side <= 2 * range[0] && range.length < 14) range.push(side);
    else ranges.push([side]);
  }
  return ranges;
}
