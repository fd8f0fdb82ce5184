import type { Check, Status } from './checks/checklist.ts';
import type { Note } from './checks/notes.ts';
import type { Quantities } from './quantities/quantities.ts';
import type { ScheduledBars } from './reinforcement/schedule.ts';
import type { Footing } from './single/problem.ts';

/** The worst of each over the load cases. */
export interface Pressure {
  /** Absent when some case has no equilibrium. */
  readonly max?: number;
  readonly mean: number;
  readonly contactRatio: number;
}

/** What the result of every kind of footing holds. */
export interface Solution {
  readonly status: Status;
  readonly footing: Footing;
  readonly pressure: Pressure;
  readonly checks: readonly Check[];
  readonly notes: readonly Note[];
  readonly schedule: readonly ScheduledBars[];
  readonly quantities: Quantities;
}

export interface NoSolution {
  readonly status: 'fail';
  readonly footing?: undefined;
  /** The check that stopped the search. */
  readonly blocker: Check;
  /** Those of the footing that came nearest. */
  readonly checks: readonly Check[];
  /** What passes once the user's fixed sizes and limits are lifted, if anything does. */
  readonly unconstrained?: Footing;
}
