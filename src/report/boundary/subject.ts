import type {
  BoundaryProblem,
  CombinedProblem,
  LeverProblem,
  SharedProblem,
} from '../../core/boundary/problem.ts';
import type { LeverSolution } from '../../core/boundary/lever.ts';
import type { BoundarySolution } from '../../core/boundary/no-beam.ts';
import type { SharedSolution } from '../../core/boundary/solve.ts';
import type { CombinedSolution } from '../../core/combined/combined.ts';
import type { Locale } from '../../i18n/quantities.ts';

interface Job<Family, P, S> {
  readonly family: Family;
  readonly problem: P;
  readonly solution: S;
  readonly locale: Locale;
}

export type NoBeamJob = Job<'no-beam', BoundaryProblem, BoundarySolution>;
export type LeverJob = Job<'lever', LeverProblem, LeverSolution>;
export type CombinedJob = Job<'combined', CombinedProblem, CombinedSolution>;
/** A problem with its solution, so that one test narrows both. */
export type SharedJob = NoBeamJob | LeverJob | CombinedJob;

export function jobOf(problem: SharedProblem, solution: SharedSolution, locale: Locale): SharedJob {
  if (problem.kind !== solution.kind)
    throw new TypeError('The result is of another kind of footing than the problem.');
  const family = problem.kind === 'boundary' ? 'no-beam' : problem.kind === 'combined' ? 'combined' : 'lever';
  return { family, problem, solution, locale } as SharedJob;
}

/** `sheet` sets everything to build from together. */
export type BoundaryView = 'plan' | 'elevation' | 'section' | 'diagrams' | 'inner' | 'sheet';

export interface BoundarySubject {
  readonly kind: 'boundary';
  readonly view: BoundaryView;
  readonly job: SharedJob;
}
