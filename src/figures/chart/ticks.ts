import { NOISE } from '../../core/rounding.ts';
import { toPixel, type FrameAxis } from './frame.ts';

export interface Ticks {
  /** Labelled, on the coarse grid. */
  readonly major: readonly number[];
  readonly minor: readonly number[];
}

/** In pixels: how near two labelled values may be, and two lines of the fine grid. */
export interface Spacing {
  readonly major: (value: number) => number;
  readonly minor: number;
  /** For a count, which has no fractions. */
  readonly whole?: boolean;
}

const MOST_LABELS = 40;
/** What a decade of a log scale may label, densest first. */
const DECADES = [
  [1, 1.2, 1.4, 1.6, 1.8, 2, 2.5, 3, 3.5, 4, 4.5, 5, 6, 7, 8, 9],
  [1, 1.5, 2, 2.5, 3, 4, 5, 6, 7, 8, 9],
  [1, 1.5, 2, 3, 4, 5, 6, 8],
  [1, 2, 3, 5],
  [1, 2, 5],
  [1],
];

/** Without binary noise: 0.3 and not 0.30000000000000004. */
const clean = (value: number): number => Math.round(value * 1e9) / 1e9 + 0;

function range(from: number, to: number): number[] {
  return Array.from({ length: to - from + 1 }, (_, index) => from + index);
}

/** 1, 2, 5, 10, 20…, from a hundredth of the span to past it. */
function roundSteps(span: number, whole = false): number[] {
  const power = Math.floor(Math.log10(span));
  return range(power - 2, power + 1)
    .flatMap((exponent) => [1, 2, 5].map((digit) => clean(digit * 10 ** exponent)))
    .filter((step) => !whole || step >= 1);
}

function multiples(step: number, low: number, high: number): number[] {
  return range(Math.floor(low / step + NOISE), Math.ceil(high / step - NOISE)).map((count) =>
    clean(count * step),
  );
}

/** Round values at the densest spacing that can be read. */
export function ticksOf(axis: FrameAxis, spacing: Spacing): Ticks {
  const [low, high] = [Math.min(...axis.domain), Math.max(...axis.domain)];
  const slack = NOISE * (high - low);
  const shown = (values: readonly number[]): number[] =>
    values.filter((value) => value >= low - slack && value <= high + slack);
  const apart = (one: number, other: number): number => Math.abs(toPixel(axis, one) - toPixel(axis, other));
  const legible = (values: readonly number[]): boolean =>
    shown(values).every(
      (value, index, all) =>
        index === 0 ||
        apart(all[index - 1] ?? 0, value) >=
          Math.max(spacing.major(value), spacing.major(all[index - 1] ?? 0)),
    );

  // Each choice runs past both ends, so that the fine grid fills the plot.
  const even = roundSteps(high - low, spacing.whole)
    .filter((step) => (high - low) / step <= MOST_LABELS)
    .map((step) => multiples(step, low, high));
  const powers = axis.scale === 'log' ? range(Math.floor(Math.log10(low)), Math.ceil(Math.log10(high))) : [];
  const byDecade = DECADES.map((digits) =>
    powers.flatMap((power) => digits.map((digit) => clean(digit * 10 ** power))),
  );
  const coarse = (axis.scale === 'log' && high / low > 3 ? byDecade : even).find(legible) ?? [low, high];

  const fine = coarse.slice(1).flatMap((to, index) => {
    const from = coarse[index] ?? to;
    const divides = (step: number): boolean =>
      [from, to].every((end) => Math.abs(end / step - Math.round(end / step)) < 1e-6);
    const step = roundSteps(to - from, spacing.whole).find(
      (own) => divides(own) && apart(to - own, to) >= spacing.minor,
    );
    return step ? multiples(step, from, to).slice(1, -1) : [];
  });
  return { major: shown(coarse), minor: shown(fine) };
}
