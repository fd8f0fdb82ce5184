import { peakOf, type Diagram } from '../../core/beam/diagram.ts';
import { SHARED } from '../../i18n/messages/boundary.ts';
import { displayUnit, formatValue, type Locale } from '../../i18n/quantities.ts';
import type { Point } from '../../report/chart.ts';
import type { Pen } from '../pen.ts';

/** In text sizes. */
const PLOT_HEIGHT = 7;
/** A peak under this share of the range has no room for its figure. */
const VISIBLE = 0.02;

/** Shear over moment, times `factor`, for the cases that govern. Moments are drawn on the side in tension. */
export function drawDiagrams(
  pen: Pen,
  diagrams: readonly Diagram[],
  factor: number,
  columns: readonly number[],
  locale: Locale,
): void {
  const gap = pen.size;
  const stations = diagrams[0]?.stations ?? [];
  const [start, end] = [stations[0]?.x ?? 0, stations.at(-1)?.x ?? 0];
  pen.text([(start + end) / 2, 3.4 * gap], SHARED[locale.language].drawings.diagrams, { bold: true });

  let top = 0;
  for (const [key, symbol, quantity, up] of [
    ['shear', 'Vd', 'force', 1],
    ['moment', 'Md', 'moment', -1],
  ] as const) {
    const [above, below] = [peakOf(diagrams, (at) => up * at[key]), peakOf(diagrams, (at) => -up * at[key])];
    const range = above.value + below.value || 1;
    const scale = (PLOT_HEIGHT * gap) / range;
    const zero = top - gap - above.value * scale;
    for (const { load, stations: all } of diagrams) {
      if (load !== above.load && load !== below.load) continue;
      const points = all.map((at): Point => [at.x, zero + up * at[key] * scale]);
      pen.polygon('diagram', [[start, zero], ...points, [end, zero]], { fill: 0.15 });
    }
    pen.line(
      'axis',
      [
        [start, zero],
        [end, zero],
      ],
      { stroke: 'bold' },
    );
    pen.text(
      [start - 1.6 * gap, top - (1 + PLOT_HEIGHT / 2) * gap],
      `${symbol} (${displayUnit(quantity, locale.units).symbol})`,
      { angle: 90 },
    );
    for (const [{ value, x }, side] of [
      [above, 1],
      [below, -1],
    ] as const) {
      if (value < VISIBLE * range) continue;
      const text = formatValue(up * side * factor * value, quantity, locale, { decimals: 1 });
      const anchor = x < start + 2 * gap ? 'start' : x > end - 2 * gap ? 'end' : 'middle';
      pen.text([x, zero + side * value * scale + (side > 0 ? 0.4 : -1.1) * gap], text, {
        layer: 'diagram',
        anchor,
      });
    }
    top -= (PLOT_HEIGHT + 3.2) * gap;
  }
  columns.forEach((x, index) => {
    pen.line(
      'grid',
      [
        [x, top + 1.5 * gap],
        [x, gap],
      ],
      { stroke: 'dotted' },
    );
    pen.text([x, 1.4 * gap], `P${index + 1}`);
  });
}
