import type { Plan } from '../../core/single/problem.ts';
import type { Boring, Ground } from '../../core/soil/boring.ts';
import type { Schmertmann } from '../../core/soil/schmertmann.ts';
import type { Locale } from '../../i18n/quantities.ts';

interface Common {
  readonly kind: 'soil';
  readonly locale: Locale;
}

export interface ProfileSubject extends Common {
  readonly view: 'profile';
  readonly boring: Boring;
  /** The depths of a base and of the bottom of its bulb. */
  readonly bulb?: readonly [number, number];
}

export interface InfluenceSubject extends Common {
  readonly view: 'influence';
  readonly ground: Ground;
  readonly result: Schmertmann;
}

/** A footing on the plan, with the figure that a map shows for it. */
export interface MapMark extends Plan {
  readonly name: string;
  readonly x: number;
  readonly y: number;
  readonly value: number;
}

export interface MapLink {
  /** Indices of marks. */
  readonly ends: readonly [number, number];
  /** How many of the limits of distortion it passes. */
  readonly grade: number;
}

/** `settlements` are in mm, with contours; `loads` are changes, in percent. */
export interface MapSubject extends Common {
  readonly view: 'settlements' | 'loads';
  readonly title: string;
  readonly marks: readonly MapMark[];
  readonly links: readonly MapLink[];
  /** Of the contours, so that two maps may share their tones. */
  readonly range?: readonly [number, number];
}

export type SoilSubject = ProfileSubject | InfluenceSubject | MapSubject;
