import { Checklist, statusOf } from '../checks/checklist.ts';
import { RULES } from '../checks/rules.ts';
import { heightRange } from '../design/height.ts';
import { solve } from '../footing.ts';
import { providedSteel } from '../isolated/mesh.ts';
import { priced } from '../quantities/quantities.ts';
import type { NoSolution } from '../result.ts';
import { floorTo } from '../rounding.ts';
import { withoutCases, type ScheduleColumn } from '../schedule/schedule.ts';
import type { SingleSolution } from '../single/analysis.ts';
import { DIRECTIONS, type Direction, type GivenBars, type SingleProblem } from '../single/problem.ts';
import { CM_PER_M, MM_PER_CM } from '../units.ts';
import type { GivenFooting } from './given.ts';

export const VERDICTS = ['unsafe', 'incomplete', 'oversized', 'sound'] as const;
export type AuditVerdict = (typeof VERDICTS)[number];

/** What the table does not give, and so was not checked. */
export type Omission = 'height' | 'steel' | 'top-steel';

/** A share, and the least m³ and kg worth telling: one step of 5 cm can add that share to a small footing. */
export const OVERSIZE = { share: 0.15, concrete: 0.1, steel: 10 } as const;

/** A column, with `problem` as we would design it, and the footing that another program gave it. */
export interface AuditJob extends ScheduleColumn {
  readonly given: GivenFooting;
}

export interface Checked {
  /** The given footing, as a problem to check. */
  readonly problem: SingleProblem;
  readonly result: SingleSolution;
}

export interface AuditedFooting {
  readonly job: AuditJob;
  readonly theirs: Checked;
  readonly ours: SingleSolution | NoSolution;
  readonly verdict: AuditVerdict;
  readonly omissions: readonly Omission[];
  /** Theirs less ours. Absent when we have no footing, or they have no height. */
  readonly excess: { readonly concrete: number; readonly share: number; readonly cost: number } | undefined;
}

/** The width that the bars along one direction are spread over. */
function widthFor(given: GivenFooting, direction: Direction): number {
  return direction === 'a' ? given.b : given.a;
}

function barsOf(given: GivenFooting, direction: Direction, cover: number): GivenBars | undefined {
  const steel = given.steel?.[direction];
  if (!steel || 'area' in steel) return undefined;
  if ('count' in steel) return steel;
  // As many as fit at that spacing.
  const spread = widthFor(given, direction) - 2 * cover - steel.diameter / MM_PER_CM;
  return { diameter: steel.diameter, count: Math.max(2, floorTo(spread / steel.spacing, 1) + 1) };
}

/** Where no height is given, the lowest that passes on their plan stands in for it. */
export function givenProblem(problem: SingleProblem, given: GivenFooting): SingleProblem {
  const { a, b, edgeHeight } = given;
  const { cover } = problem.materials;
  const onPlan = { ...problem, footing: { a, b, edgeHeight } };
  const height = given.height ?? solve(onPlan, 'design').footing?.height ?? heightRange(onPlan, given).least;
  const bars = { a: barsOf(given, 'a', cover), b: barsOf(given, 'b', cover) };
  return { ...problem, footing: { a, b, height, edgeHeight }, bars };
}

/** A steel area with no bars is checked as an area, and weighs in proportion to the bars that we would lay. */
function withGivenAreas(
  solution: SingleSolution,
  problem: SingleProblem,
  given: GivenFooting,
): SingleSolution {
  const checklist = new Checklist();
  let { steel } = solution.quantities;
  for (const direction of DIRECTIONS) {
    const [stated, bending] = [given.steel?.[direction], solution.bending?.[direction]];
    if (!stated || !('area' in stated) || !bending) continue;
    const area = stated.area * (stated.perMetre ? widthFor(given, direction) / CM_PER_M : 1);
    checklist.require(RULES.steel[direction], bending.steel, area, bending.working?.demand.load);
    steel += bending.bars.mass * (area / providedSteel(bending) - 1);
  }
  const checks = [...solution.checks, ...checklist.checks];
  return {
    ...solution,
    checks,
    status: statusOf(checks),
    quantities: priced({ ...solution.quantities, steel }, problem.prices),
  };
}

export function checkGiven(ownProblem: SingleProblem, given: GivenFooting): Checked {
  const problem = givenProblem(ownProblem, given);
  const result = solve(problem, 'check');
  if (!result.footing) throw new TypeError('A check always has its footing.');
  return { problem, result: withGivenAreas(withoutCases(result), problem, given) };
}

export function hasSteel({ steel }: GivenFooting): boolean {
  return steel?.a !== undefined && steel.b !== undefined;
}

export function auditFooting(job: AuditJob): AuditedFooting {
  const { given } = job;
  const checked = checkGiven(job.problem, given);
  const { result } = checked;
  const ours = withoutCases(solve(job.problem, 'design'));
  const omissions: Omission[] = [];
  if (given.height === undefined) omissions.push('height');
  if (!hasSteel(given)) omissions.push('steel');
  if (result.topBending) omissions.push('top-steel');

  const own = ours.footing && given.height !== undefined ? ours.quantities : undefined;
  const concrete = own && result.quantities.concrete - own.concrete;
  const excess = own && {
    concrete: concrete ?? 0,
    share: (concrete ?? 0) / own.concrete,
    cost: result.quantities.cost - own.cost,
  };
  const oversized =
    own &&
    excess &&
    ((excess.share > OVERSIZE.share && excess.concrete > OVERSIZE.concrete) ||
      (hasSteel(given) &&
        result.quantities.steel > own.steel + OVERSIZE.steel &&
        excess.cost > own.cost * OVERSIZE.share));
  // A table with no place for steel asks for an audit of sizes. A blank in one that has, is a gap.
  const incomplete =
    result.status === 'incomplete' || omissions.some((omission) => omission !== 'steel' || given.steel);
  const verdict =
    result.status === 'fail' ? 'unsafe' : incomplete ? 'incomplete' : oversized ? 'oversized' : 'sound';
  const theirs: Checked =
    verdict === 'incomplete' ? { ...checked, result: { ...result, status: 'incomplete' } } : checked;
  return { job, theirs, ours, verdict, omissions, excess };
}
