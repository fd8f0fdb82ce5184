import type { SingleSolution } from '../../core/single/analysis.ts';
import type { SingleProblem } from '../../core/single/problem.ts';
import type { Locale } from '../../i18n/quantities.ts';

/** `sheet` sets the plan and the sections together, for a DXF or an SVG. */
export type SingleView = 'plan' | 'section-a' | 'section-b' | 'pressure' | 'sheet';

export interface SingleSubject {
  readonly kind: 'single';
  readonly view: SingleView;
  readonly problem: SingleProblem;
  readonly solution: SingleSolution;
  readonly locale: Locale;
}

/** With symbols in place of numbers: which way each force acts, or the names of the dimensions. */
export interface SketchSubject {
  readonly kind: 'sketch';
  readonly view: 'forces' | 'notation';
  readonly locale: Locale;
}
