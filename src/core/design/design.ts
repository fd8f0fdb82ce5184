import { Checklist, governing, type Check } from '../checks/checklist.ts';
import { RULES } from '../checks/rules.ts';
import type { NoSolution } from '../result.ts';
import type { SingleSolution } from '../single/analysis.ts';
import { DEFAULT_DESIGN, DIRECTIONS, type SingleProblem } from '../single/problem.ts';
import { cheapest } from './cheapest.ts';
import { fitsLimits, growingPlans, sideRange } from './plans.ts';
import { firstPassing, heavierFooting } from './search.ts';

/** The largest side allowed is under the least that the code and the column need. */
function limitChecks(problem: SingleProblem): Check[] {
  const checklist = new Checklist();
  for (const direction of DIRECTIONS) {
    const { least, most } = sideRange(problem, direction);
    checklist.require(RULES.leastSide, least, most);
  }
  return checklist.checks;
}

function search(problem: SingleProblem): SingleSolution {
  const lowest = firstPassing(problem, growingPlans(problem));
  const usual = (lowest.status === 'fail' && heavierFooting(problem, lowest.footing)) || lowest;
  return problem.design.plan === 'cheapest' ? cheapest(problem, usual) : usual;
}

function noSolution(problem: SingleProblem, checks: readonly Check[]): NoSolution {
  const footing = problem.kind === 'strip' ? { b: problem.footing.b } : {};
  const free = search({ ...problem, footing, bars: {}, design: DEFAULT_DESIGN });
  const unconstrained = free.status === 'pass' ? free.footing : undefined;
  return { status: 'fail', blocker: governing(checks), checks, unconstrained };
}

/** Finds the footing, keeping any part of it that is given. */
export function designSingle(problem: SingleProblem): SingleSolution | NoSolution {
  if (!fitsLimits(problem)) return noSolution(problem, limitChecks(problem));
  const solution = search(problem);
  return solution.status === 'fail' ? noSolution(problem, solution.checks) : solution;
}
