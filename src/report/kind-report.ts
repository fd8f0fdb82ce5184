import type { Block } from './document.ts';
import type { FootingSubject } from './subjects.ts';

/** What is particular to one kind of footing in a report. `report.ts` sets the common parts round it. */
export interface KindReport {
  /** The main results in a few lines, under the verdict. */
  readonly summary: () => Block[];
  /** The memória de cálculo proper, under level 2 headings. */
  readonly steps: () => Block[];
  readonly figures: readonly FootingSubject[];
  /** Everything to build from, on one drawing. */
  readonly sheet: FootingSubject;
}
