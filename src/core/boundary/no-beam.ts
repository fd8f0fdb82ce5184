import { Checklist, statusOf } from '../checks/checklist.ts';
import { heightRange } from '../design/height.ts';
import { columnCarries } from '../design/least-column.ts';
import { leastArea } from '../design/search.ts';
import type { LoadCase } from '../loads/load-case.ts';
import { analyse, sizeOf, soilAccepts } from '../single/analysis.ts';
import { bodyOf } from '../single/body.ts';
import type { Plan, SingleProblem } from '../single/problem.ts';
import { CM_PER_M } from '../units.ts';
import { isolated, type Part, type Whole } from './part.ts';
import { columnAxis, type BoundaryProblem } from './problem.ts';
import { checkDepth, SHARED_RULES } from './rules.ts';
import { firstSound, sensible, sidesFor, stretchedPlans } from './search.ts';

/** The largest b/a. Practice. */
export const NO_BEAM_RATIO = 2;
/** Taken when only a restraining moment is given: a low storey asks the most of the tie. */
export const LOW_STOREY = 250;

/** What holds the column in one load case. */
export interface Tie {
  readonly load: LoadCase;
  readonly storeyHeight: number;
  readonly force: number;
  /** In the column, at the top of the footing. */
  readonly moment: number;
}

export interface BoundarySolution extends Whole {
  readonly kind: 'boundary';
  readonly base: Part;
  readonly eccentricity: number;
  /** The largest. */
  readonly tie: Tie | undefined;
}

/** The tie and the friction under the base form a couple against N·e. The column's own moments still go to the soil. */
function tieOf(
  { restraint = {} }: BoundaryProblem,
  load: LoadCase,
  eccentricity: number,
  height: number,
): Tie {
  const { storeyHeight = LOW_STOREY, moment = Infinity } = restraint;
  const centring = (load.axial * eccentricity) / (storeyHeight + height);
  const force = Math.sign(centring) * Math.min(Math.abs(centring), (moment * CM_PER_M) / storeyHeight);
  // T·L, in the form that leaves no binary noise of a moment at the base.
  const atFoot = force === centring ? load.axial * eccentricity - force * height : force * storeyHeight;
  return { load, storeyHeight, force, moment: atFoot / CM_PER_M };
}

function offCentre(problem: BoundaryProblem, plan: Plan, height: number): readonly [SingleProblem, Tie[]] {
  const eccentricity = plan.a / 2 - columnAxis(problem);
  const ties = problem.restraint
    ? problem.loads.map((load) => tieOf(problem, load, eccentricity, height))
    : [];
  const loads = problem.restraint
    ? ties.map(({ load, force, moment }) => ({
        ...load,
        momentA: load.momentA + moment,
        shearA: load.shearA + force,
      }))
    : problem.loads;
  const column = { ...problem.column, offsetA: 0 - eccentricity };
  return [isolated(problem, { column, loads }, problem.footing), ties];
}

function analyseBoundary(problem: BoundaryProblem, plan: Plan, height: number): BoundarySolution {
  const [single, ties] = offCentre(problem, plan, height);
  const solution = analyse(single, sizeOf(single, plan, height));
  const checklist = new Checklist();
  checklist.require(SHARED_RULES.ratio, plan.b / plan.a, NO_BEAM_RATIO);
  const notes = checkDepth(problem, checklist);
  const tie = ties.toSorted((one, other) => Math.abs(other.force) - Math.abs(one.force))[0];
  if (tie) notes.push({ id: 'tie', value: Math.abs(tie.force), limit: Math.abs(tie.moment) });
  if (solution.checks.some(({ status, group }) => status === 'fail' && group === 'soil'))
    notes.push({ id: 'needs-beam' });

  const overloaded = tie && single.loads.find((load) => !columnCarries(problem.column, load, problem));
  if (overloaded) checklist.skip(SHARED_RULES.tiedColumn, overloaded.name);

  const checks = [...solution.checks, ...checklist.checks];
  const { footing, pressure, bending, topBending, schedule, quantities } = solution;
  return {
    kind: 'boundary',
    status: statusOf(checks),
    footing,
    pressure,
    bending,
    topBending,
    schedule,
    quantities,
    checks,
    tie,
    notes: [...notes, ...solution.notes],
    base: { problem: single, solution },
    eccentricity: 0 - single.column.offsetA,
  };
}

export function searchBoundary(problem: BoundaryProblem): BoundarySolution {
  const { column, gap, criteria } = problem;
  const ratio = Math.min(NO_BEAM_RATIO, criteria.maxSideRatio);
  const plans = stretchedPlans(
    sidesFor(problem, 'a', gap + column.a + criteria.collar),
    sidesFor(problem, 'b', column.b + 2 * criteria.collar),
    ratio,
    ratio,
    criteria.maxSideRatio,
  );
  return firstSound({
    plans: sensible(plans, problem, [problem]),
    leastArea: leastArea(isolated(problem, problem)),
    heights: (plan) => heightRange(offCentre(problem, plan, 0)[0], plan),
    bears: (plan, height) => {
      const [single] = offCentre(problem, plan, height);
      return soilAccepts(single, bodyOf(single, sizeOf(single, plan, height)));
    },
    analyse: (plan, height) => analyseBoundary(problem, plan, height),
  });
}
