import { formatNumber } from '../../i18n/numbers.ts';
import { displayUnit, type Locale } from '../../i18n/quantities.ts';
import type { Axis } from '../../report/chart.ts';
import type { FrameAxis } from './frame.ts';
import { ticksOf, type Ticks } from './ticks.ts';

/** An axis as the reader sees it: in their units, on the pixels of the plot. */
export interface ShownAxis extends FrameAxis, Ticks {
  readonly title: string;
  /** One for each major tick. */
  readonly labels: readonly string[];
}

/** In ems: the least spacing of the coarse grid and of the fine one. */
const COARSE = { linear: 3, log: 1.7 } as const;
const FINE = 0.5;

/** The axis in core units. One that holds a single value, as in an edition of one side, is opened around it. */
export function frameAxis(
  { domain: [from, to], scale = 'linear', title }: Axis,
  range: FrameAxis['range'],
): FrameAxis {
  if (![from, to].every((end) => Number.isFinite(end) && (scale === 'linear' || end > 0)))
    throw new RangeError(`The axis "${title}" cannot run from ${from} to ${to}.`);
  const margin = from === to ? 0.1 * Math.abs(from) || 1 : 0;
  return { domain: [from - margin, to + margin], range, scale };
}

export function changesWithUnits({ quantity, unit }: Axis): boolean {
  return unit === undefined && displayUnit(quantity, 'tf').size !== 1;
}

/** `extent` is how much of the axis a label takes. */
export function shownAxis(
  axis: Axis,
  range: FrameAxis['range'],
  locale: Locale,
  em: number,
  extent: (label: string) => number,
): ShownAxis {
  const { symbol, size } =
    axis.unit === undefined ? displayUnit(axis.quantity, locale.units) : { symbol: axis.unit, size: 1 };
  const { domain, scale } = frameAxis(axis, range);
  const shown: FrameAxis = { domain: [domain[0] / size, domain[1] / size], range, scale };
  const plain = (value: number): string => formatNumber(value, locale.language, { decimals: 8, trim: true });
  const ticks = ticksOf(shown, {
    major: (value) => Math.max(COARSE[scale] * em, extent(plain(value)) + 0.7 * em),
    minor: FINE * em,
    whole: axis.quantity === 'count',
  });
  const decimals = Math.max(0, ...ticks.major.map((value) => plain(value).split(/[.,]/)[1]?.length ?? 0));
  const label = (value: number): string =>
    scale === 'log' || value === 0 ? plain(value) : formatNumber(value, locale.language, { decimals });
  return {
    ...shown,
    ...ticks,
    title: symbol ? `${axis.title} (${symbol})` : axis.title,
    labels: ticks.major.map(label),
  };
}
