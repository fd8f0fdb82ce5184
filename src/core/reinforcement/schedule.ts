/** One line of a bar schedule: identical bars. Lengths are outer dimensions. */
export interface ScheduledBars {
  /** What they do, such as `bottom-a`. */
  readonly role: string;
  /** `hooked` has a leg at each end; a `stirrup` is `straight` tall and `leg` wide. */
  readonly shape: 'straight' | 'hooked' | 'stirrup';
  /** Not whole for a strip, where it is per metre. */
  readonly count: number;
  readonly diameter: number;
  readonly spacing: number;
  readonly straight: number;
  readonly leg: number;
  /** The cut length of one bar. */
  readonly length: number;
  /** Of them all. */
  readonly mass: number;
}

export function totalMass(schedule: readonly ScheduledBars[]): number {
  return schedule.reduce((sum, bars) => sum + bars.mass, 0);
}
