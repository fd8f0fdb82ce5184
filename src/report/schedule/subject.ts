import type { Corner } from '../../core/schedule/neighbours.ts';

export interface PlanBase {
  readonly corners: readonly Corner[];
  readonly name: string;
  readonly size: string;
  /** Words that flag it; empty for none. */
  readonly alert: string;
}

export interface PlanSubject {
  readonly kind: 'schedule';
  readonly view: 'plan';
  readonly title: string;
  readonly bases: readonly PlanBase[];
  readonly columns: readonly (readonly Corner[])[];
  readonly beams: readonly (readonly Corner[])[];
}

/** A bar from one level to another, each a percentage over our own design. */
export interface WalkBar {
  readonly label: string;
  readonly figure: string;
  readonly from: number;
  readonly to: number;
  readonly tone: 'step' | 'total' | 'remainder';
}

export interface WalkSubject {
  readonly kind: 'schedule';
  readonly view: 'walk';
  readonly title: string;
  /** What the zero line stands for. */
  readonly origin: string;
  readonly bars: readonly WalkBar[];
}

export type ScheduleSubject = PlanSubject | WalkSubject;
