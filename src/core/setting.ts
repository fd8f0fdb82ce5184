import type { Criteria } from './criteria/criteria.ts';
import type { Materials } from './materials/concrete.ts';
import type { Prices } from './quantities/quantities.ts';
import type { BearingGround } from './soil/bearing.ts';

export interface Soil {
  /** With a boring it is provisional, and low, until `solveOnBoring` finds the one for the footing's size. */
  readonly allowableStress: number;
  readonly boring?: BearingGround;
  /** From the ground to the base. Without it there is no backfill. */
  readonly depth?: number;
  readonly unitWeight: number;
  /** μ */
  readonly friction: number;
  readonly adhesion: number;
}

export const DEFAULT_SOIL = { unitWeight: 18, friction: 0.4, adhesion: 0 } as const;

/** What every kind of footing is calculated under. */
export interface Setting {
  readonly soil: Soil;
  readonly materials: Materials;
  readonly criteria: Criteria;
  readonly prices: Prices;
}
