import type { LoadCase } from '../loads/load-case.ts';
import type { Setting } from '../setting.ts';

export const SINGLE_KINDS = ['isolated', 'block', 'strip'] as const;
export const PLAN_RULES = ['equal-overhangs', 'square', 'cheapest'] as const;
export const DIRECTIONS = ['a', 'b'] as const;
export type Direction = (typeof DIRECTIONS)[number];

export const DEFAULT_COLUMN_BAR = 10;
/** A strip is calculated as one metre of its length: this is its `b`, and its wall's. */
export const STRIP_LENGTH = 100;
/** NBR 6122 7.7.1 */
export const LEAST_SIDE = 60;
export const LARGEST_SIDE = 2000;
export const SIZE_STEP = 5;
/** Keeps the arithmetic finite where the cover takes up a section that is far too thin to pass. */
export const LEAST_DEPTH = 1;

export interface Column {
  readonly a: number;
  readonly b: number;
  readonly barDiameter: number;
  /** From the middle of the base to the column's axis. */
  readonly offsetA: number;
  readonly offsetB: number;
}

export interface Plan {
  readonly a: number;
  readonly b: number;
}

export interface Size extends Plan {
  readonly height: number;
  readonly edgeHeight: number;
}

export interface Footing extends Size {
  readonly effectiveDepth: number;
}

export interface GivenBars {
  readonly count: number;
  readonly diameter: number;
}

export interface DesignOptions {
  readonly plan: (typeof PLAN_RULES)[number];
  readonly maxA: number;
  readonly maxB: number;
}

export const DEFAULT_DESIGN: DesignOptions = {
  plan: 'equal-overhangs',
  maxA: LARGEST_SIDE,
  maxB: LARGEST_SIDE,
};

/** One column or wall on its own footing, with every default filled in. */
export interface SingleProblem extends Setting {
  readonly kind: (typeof SINGLE_KINDS)[number];
  readonly column: Column;
  readonly loads: readonly LoadCase[];
  /** What is given is kept. A check needs the sides and the height. */
  readonly footing: Partial<Footing>;
  /** Bottom bars to check; where none are given, they are chosen. */
  readonly bars: Partial<Record<Direction, GivenBars>>;
  readonly design: DesignOptions;
}
