import type { DecimalMark } from '../table/numbers.ts';
import type { Role } from './roles.ts';

/** Mx turns `about` the X axis and goes with Fy, or acts `along` X and goes with Fx. */
export const AXES = ['about', 'along'] as const;
/** While signs are `unconfirmed`, each moment and its shear add up. */
export const SIGNS = ['unconfirmed', 'actions', 'reactions'] as const;
export const COMPRESSIONS = ['positive', 'negative'] as const;
/** The first side of 19x50 lies along X, or along Y, or the long side follows the larger moment. */
export const ORIENTATIONS = ['auto', 'xy', 'yx'] as const;

export interface ColumnCorrection {
  readonly role?: Role;
  readonly unit?: string;
}

/** The user's corrections to how a load table is understood. Each is a flag, and a control on the page. */
export interface ReadingOptions {
  readonly sheet?: string;
  readonly decimal?: DecimalMark;
  /** By a column's letter or its header. */
  readonly columns?: Readonly<Record<string, ColumnCorrection>>;
  /** These two replace what the headers say. */
  readonly forceUnit?: string;
  readonly momentUnit?: string;
  /** For the lengths that state none. */
  readonly lengthUnit?: string;
  readonly axes?: (typeof AXES)[number];
  readonly signs?: (typeof SIGNS)[number];
  readonly compression?: (typeof COMPRESSIONS)[number];
  /** The loads already carry γf. */
  readonly factored?: boolean;
  readonly orientation?: (typeof ORIENTATIONS)[number];
  /** Columns to turn a quarter from where they were placed. */
  readonly turn?: readonly string[];
  /** Such as `20x40`, in cm, for the columns that have none. */
  readonly section?: string;
}
