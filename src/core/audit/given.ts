import type { Direction, Plan } from '../single/problem.ts';

/** The bottom steel in one direction, as another program's output gives it. */
export type GivenSteel =
  | { readonly area: number; readonly perMetre: boolean }
  | { readonly diameter: number; readonly count: number }
  | { readonly diameter: number; readonly spacing: number };

/** Another program's footing. */
export interface GivenFooting extends Plan {
  readonly height?: number;
  readonly edgeHeight?: number;
  /** Absent when the table has no place for steel; a direction is absent when its cell is blank. */
  readonly steel?: Readonly<Record<Direction, GivenSteel | undefined>>;
}
