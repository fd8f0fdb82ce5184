import type { GivenFooting } from '../../core/audit/given.ts';
import type { LoadCase } from '../../core/loads/load-case.ts';
import type { Position } from '../../core/schedule/schedule.ts';
import type { Plan } from '../../core/single/problem.ts';
import type { DecimalMark } from '../table/numbers.ts';
import type { RowProblem } from './cells.ts';
import type { Convention } from './forces.ts';
import type { TableField } from './layout.ts';
import type { ReadingOptions } from './options.ts';
import type { BoundarySide } from './sizes.ts';

/** One column of a building, in the core's units, with side a along X and b along Y. */
export interface LoadedColumn {
  readonly name: string;
  /** What the load table calls it, which may be B1 or 1 where the table of sections says P1. */
  readonly element: string;
  readonly line: number;
  readonly section: Plan;
  /** Its orientation is our guess. */
  readonly assumed: boolean;
  readonly barDiameter: number | undefined;
  /** Characteristic. */
  readonly loads: readonly LoadCase[];
  /** Otherwise its moments and shears are magnitudes. */
  readonly signed: boolean;
  readonly position: Position | undefined;
  readonly stress: number | undefined;
  readonly given: GivenFooting | undefined;
  readonly boundary: BoundarySide | undefined;
  readonly inner: string | undefined;
  readonly span: number | undefined;
}

export interface Remark {
  readonly tone: 'info' | 'warning';
  readonly text: string;
}

/** How a table was read. It is always shown, and `ReadingOptions` corrects it. */
export interface Understanding extends Convention {
  readonly sheet: string | undefined;
  readonly decimal: DecimalMark | undefined;
  readonly shape: 'rows' | 'envelope' | 'cases' | 'blocks' | 'side-by-side';
  readonly fields: readonly TableField[];
  /** `given` when no column's had to be assumed. */
  readonly orientation: NonNullable<ReadingOptions['orientation']> | 'given';
  readonly remarks: readonly Remark[];
}

export interface LoadTable {
  readonly columns: readonly LoadedColumn[];
  readonly problems: readonly RowProblem[];
  readonly understanding: Understanding;
}
