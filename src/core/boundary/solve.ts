import { governing } from '../checks/checklist.ts';
import type { CombinedSolution } from '../combined/combined.ts';
import { searchCombined } from '../combined/design.ts';
import type { NoSolution } from '../result.ts';
import { RULES } from '../checks/rules.ts';
import { DEFAULT_DESIGN } from '../single/problem.ts';
import { searchLever, type LeverSolution } from './lever.ts';
import { searchBoundary, type BoundarySolution } from './no-beam.ts';
import type { SharedProblem } from './problem.ts';
import { NO_BEAM, SHARED_RULES } from './rules.ts';

export type SharedSolution = BoundarySolution | LeverSolution | CombinedSolution;

/** With the sides and the height given there is one footing to try, so a check is the same search. */
export function checkShared(problem: SharedProblem): SharedSolution | NoSolution {
  if (problem.kind === 'boundary') return searchBoundary(problem);
  return problem.kind === 'combined' ? searchCombined(problem) : searchLever(problem);
}

function freed(problem: SharedProblem): SharedProblem {
  const free = { ...problem, footing: {}, design: DEFAULT_DESIGN };
  return 'beam' in free ? { ...free, beam: {}, inner: { ...free.inner, footing: {} } } : free;
}

/** Finds every part, keeping whatever is given. */
export function designShared(problem: SharedProblem): SharedSolution | NoSolution {
  const result = checkShared(problem);
  if (result.status !== 'fail') return result;
  const free = freed(problem);
  const other = JSON.stringify(free) === JSON.stringify(problem) ? result : checkShared(free);
  const unconstrained = other.status === 'pass' ? other.footing : undefined;

  // What the site forbids comes before what a size could mend.
  const failed = result.checks.filter(({ status }) => status === 'fail');
  const forbidden = failed.filter(({ group }) => group === 'plan');
  const worst =
    forbidden.find(({ id }) => id === SHARED_RULES.span.id) ??
    governing(forbidden.length > 0 ? forbidden : failed);
  const offCentre = !('beam' in problem) && problem.gap !== undefined && !unconstrained;
  const blocker =
    offCentre && worst.group === 'soil' && worst.id !== RULES.meanPressure.id
      ? { ...worst, id: NO_BEAM + worst.id }
      : worst;
  return {
    status: 'fail',
    blocker,
    checks: result.checks.map((check) => (check === worst ? blocker : check)),
    unconstrained,
  };
}

/** The shorter side of each base, which sets the depth of its stress bulb. */
export function baseWidths(solved: SharedSolution): number[] {
  const bases = 'inner' in solved ? [solved, solved.inner.solution] : [solved];
  return bases.map(({ footing }) => Math.min(footing.a, footing.b));
}
