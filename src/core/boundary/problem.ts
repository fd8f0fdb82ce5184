import type { BeamSection } from '../beam/bars.ts';
import type { LoadCase } from '../loads/load-case.ts';
import type { Setting } from '../setting.ts';
import type { Column, DesignOptions, Footing } from '../single/problem.ts';

export const DEFAULT_GAP = 2.5;
/** NBR 6122 7.7.2 */
export const BOUNDARY_DEPTH = 150;

export interface LoadedColumn {
  readonly column: Column;
  readonly loads: readonly LoadCase[];
}

/** Side a is perpendicular to the boundary, and +a points away from it, toward the inner column. */
interface Common extends Setting, LoadedColumn {
  /** What is given is kept. A check needs the sides and the height. */
  readonly footing: Partial<Footing>;
  readonly design: DesignOptions;
}

/** The column and a tie in the floor above take the moment of the offset. */
export interface Restraint {
  /** From the top of the footing to the tie. */
  readonly storeyHeight?: number;
  /** The most that the column may take. */
  readonly moment?: number;
}

export interface BoundaryProblem extends Common {
  readonly kind: 'boundary';
  /** From the boundary to the column's face. */
  readonly gap: number;
  readonly restraint?: Restraint;
}

/** A beam levers the boundary column against an inner one. */
export interface LeverProblem extends Common {
  readonly kind: 'strap' | 'transfer';
  readonly gap: number;
  /** Between the columns' axes. */
  readonly span: number;
  readonly inner: LoadedColumn & { readonly footing: Partial<Footing> };
  readonly beam: Partial<BeamSection>;
  /** From the boundary to the footing's edge. Zero for a strap. */
  readonly setback: number;
}

export interface CombinedFooting extends Footing {
  /** From the end of the base to the first column's face. */
  readonly overhang: number;
  /** A trapezoid narrows from b to this, at the inner column's end. */
  readonly endB?: number;
}

export interface CombinedProblem extends Common {
  readonly kind: 'combined';
  /** Absent where there is no boundary. */
  readonly gap?: number;
  readonly span: number;
  readonly inner: LoadedColumn;
  readonly footing: Partial<CombinedFooting>;
}

export type SharedProblem = BoundaryProblem | LeverProblem | CombinedProblem;

/** From the boundary to the column's axis. */
export function columnAxis({ gap, column }: BoundaryProblem | LeverProblem): number {
  return gap + column.a / 2;
}
