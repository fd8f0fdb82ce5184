import { LOAD_FACTOR } from '../criteria/criteria.ts';
import { PROFILE_NAMES, PROFILES } from '../criteria/profiles.ts';
import { solve } from '../footing.ts';
import { scaleLoad, type LoadCase } from '../loads/load-case.ts';
import { LEAST_SIDE, type Plan, type SingleProblem } from '../single/problem.ts';
import { checkGiven, type AuditedFooting } from './audit.ts';

export const SLIPS = [
  'tenfold-over',
  'tenfold-under',
  'swapped-axes',
  'factored-twice',
  'factored-table',
] as const;
export type Slip = (typeof SLIPS)[number];

/** What the loads would have been multiplied by, and how near the base must then come, as a ratio of areas. */
const SCALINGS = [
  { slip: 'tenfold-over', factor: 10, nearness: 1.35 },
  { slip: 'tenfold-under', factor: 0.1, nearness: 1.35 },
  { slip: 'factored-twice', factor: LOAD_FACTOR, nearness: 1.12 },
  { slip: 'factored-table', factor: 1 / LOAD_FACTOR, nearness: 1.12 },
] as const;

/** A base within this ratio of one that some profile gives needs no other explanation. */
const EXPLAINED = 1.1;

function area({ a, b }: Plan): number {
  return a * b;
}

function apart(one: number, other: number): number {
  return Math.max(one / other, other / one);
}

function designedArea(problem: SingleProblem): number {
  const { footing } = solve(problem, 'design');
  return footing ? area(footing) : Infinity;
}

function swapped(load: LoadCase): LoadCase {
  return { ...load, momentA: load.momentB, momentB: load.momentA, shearA: load.shearB, shearB: load.shearA };
}

/** Its base fails as it lies, and passes with the moments the other way round. */
function isSwapped({ job, theirs }: AuditedFooting): boolean {
  const soilFails = ({ checks }: typeof theirs.result): boolean =>
    checks.some(({ group, status }) => group === 'soil' && status === 'fail');
  if (!soilFails(theirs.result) || job.given.a === job.given.b) return false;
  return !soilFails(checkGiven({ ...job.problem, loads: job.problem.loads.map(swapped) }, job.given).result);
}

/** A sign, never a proof: the mistake that would have led to this base, when no criterion does. */
export function slipOf(audited: AuditedFooting): Slip | undefined {
  if (isSwapped(audited)) return 'swapped-axes';
  const { job, ours } = audited;
  const { problem } = job;
  const theirs = area(job.given);
  if (!ours.footing || apart(theirs, area(ours.footing)) < EXPLAINED ** 2) return undefined;

  const larger = theirs > area(ours.footing);
  const under = (factor: number): number[] =>
    [problem.criteria, ...PROFILE_NAMES.map((name) => PROFILES[name])].map((criteria) =>
      designedArea({ ...problem, criteria, loads: problem.loads.map((load) => scaleLoad(load, factor)) }),
    );
  const usual = under(1);
  if (usual.some((own) => apart(theirs, own) < EXPLAINED || own > theirs === larger)) return undefined;
  // A small footing is as often a least size that the office adopts.
  const isSmall = theirs <= (2 * LEAST_SIDE) ** 2;
  return SCALINGS.filter(({ factor }) => factor > 1 === larger && !(isSmall && factor === LOAD_FACTOR))
    .toReversed()
    .find(({ factor, nearness }) => under(factor).some((own) => apart(theirs, own) < nearness))?.slip;
}
