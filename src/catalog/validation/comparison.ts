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
