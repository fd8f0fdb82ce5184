import { NOISE } from '../../core/rounding.ts';
import type { Quantity } from '../../core/units.ts';
import type { Localised } from '../../i18n/language.ts';

/** Why a published figure is not ours. A cause must be shown, not just told. */
export interface Cause {
  readonly text: Localised<string>;
  /** The source is wrong, rather than working by another convention. */
  readonly sourceError: boolean;
  /** What comes out when we do as the source did. It must meet the published figure within the tolerance. */
  readonly reproduced: number;
}

/** One published figure beside ours, in core units. A difference past the tolerance with no cause fails the tests. */
export interface Comparison {
  readonly label: Localised<string>;
  readonly quantity: Quantity;
  readonly decimals?: number;
  readonly published: number;
  readonly ours: number;
  /** Absolute: half the last printed digit, or what the source's own rounding allows. */
  readonly tolerance: number;
  readonly cause?: Cause;
}

export interface Study {
  readonly id: string;
  readonly title: Localised<string>;
  /** The credit. */
  readonly source: Localised<string>;
  readonly compare: () => readonly Comparison[];
}

/** Half a unit of that decimal place. */
export function halfDigit(decimals: number): number {
  return 0.5 * 10 ** -decimals;
}

export function meets(
  value: number,
  { published, tolerance }: Pick<Comparison, 'published' | 'tolerance'>,
): boolean {
  return Math.abs(value - published) <= tolerance + NOISE * Math.max(1, Math.abs(published));
}

/** A figure printed with those decimals, to be met to its last digit. */
export function compared(
  label: Localised<string>,
  quantity: Quantity,
  decimals: number,
  published: number,
  ours: number,
  cause?: Cause,
): Comparison {
  return { label, quantity, decimals, published, ours, tolerance: halfDigit(decimals), cause };
}

export type Outcome = 'agrees' | 'convention' | 'source-error' | 'unexplained' | 'needless-cause';

/** A cause that does not give the published figure explains nothing. */
export function outcomeOf(comparison: Comparison): Outcome {
  const { ours, cause } = comparison;
  if (meets(ours, comparison)) return cause ? 'needless-cause' : 'agrees';
  if (!cause || !meets(cause.reproduced, comparison)) return 'unexplained';
  return cause.sourceError ? 'source-error' : 'convention';
}
