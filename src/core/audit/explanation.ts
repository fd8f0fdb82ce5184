import type { Criteria } from '../criteria/criteria.ts';
import { PROFILE_NAMES, PROFILES, type ProfileName } from '../criteria/profiles.ts';
import { solve } from '../footing.ts';
import { totalQuantities, type Quantities } from '../quantities/quantities.ts';
import type { NoSolution } from '../result.ts';
import type { SingleSolution } from '../single/analysis.ts';
import type { Size } from '../single/problem.ts';
import { checkGiven, hasSteel, type AuditJob } from './audit.ts';

export interface Fit {
  readonly profile: ProfileName;
  /** The mean relative difference in sides, height and steel between its designs and the given footings. */
  readonly distance: number;
}

export interface ProgramOptions {
  /** The profile to explain the footings by; without it, the one that fits best. */
  readonly program?: ProfileName;
  /** Criteria that the program's user set as ours are, in place of its defaults. */
  readonly keep?: readonly (keyof Criteria)[];
}

export interface Stage {
  readonly criterion: keyof Criteria;
  /** Of all the footings, with this criterion and every earlier one changed. */
  readonly quantities: Quantities;
}

/** The way from our designs to the given footings, one criterion at a time. */
export interface Explanation {
  /** Best first. */
  readonly fits: readonly Fit[];
  readonly program: ProfileName;
  readonly from: Criteria;
  readonly to: Criteria;
  /** The footings that the totals cover. */
  readonly count: number;
  readonly ours: Quantities;
  readonly stages: readonly Stage[];
  readonly theirs: Quantities;
  /** Otherwise `theirs` holds the steel that the program's profile gives for those sizes. */
  readonly steelGiven: boolean;
  /** For each footing covered, the criteria that changed it. */
  readonly causes: ReadonlyMap<AuditJob, readonly (keyof Criteria)[]>;
}

/** Each footing is designed some twenty times, so a long table is explained on an even sample. */
export const MOST_EXPLAINED = 300;

function designUnder({ problem }: AuditJob, criteria: Criteria): SingleSolution | NoSolution {
  return solve({ ...problem, criteria }, 'design');
}

function sameSize(one: Size, other: Size): boolean {
  return one.a === other.a && one.b === other.b && one.height === other.height;
}

function distanceOf(job: AuditJob, criteria: Criteria): number {
  const { given } = job;
  const own = designUnder(job, criteria);
  if (!own.footing) return 1;
  const { a, b, height } = own.footing;
  const pairs = [
    [Math.max(a, b), Math.max(given.a, given.b)],
    [Math.min(a, b), Math.min(given.a, given.b)],
  ];
  if (given.height !== undefined) pairs.push([height, given.height]);
  if (hasSteel(given))
    pairs.push([
      own.quantities.steel,
      checkGiven({ ...job.problem, criteria }, given).result.quantities.steel,
    ]);
  return (
    pairs.reduce((sum, [ours = 0, theirs = 0]) => sum + Math.abs(ours - theirs) / Math.max(ours, theirs), 0) /
    pairs.length
  );
}

function fitsOf(jobs: readonly AuditJob[], criteriaOf: (profile: ProfileName) => Criteria): Fit[] {
  return PROFILE_NAMES.map((profile) => ({
    profile,
    distance: jobs.reduce((sum, job) => sum + distanceOf(job, criteriaOf(profile)), 0) / jobs.length,
  })).sort((one, other) => one.distance - other.distance);
}

/** Undefined when no footing can be designed at every stage. */
export function explain(
  all: readonly AuditJob[],
  { program: asked, keep = [] }: ProgramOptions,
): Explanation | undefined {
  const jobs =
    all.length <= MOST_EXPLAINED
      ? all
      : Array.from(
          { length: MOST_EXPLAINED },
          (_, index) => all[Math.floor((index * all.length) / MOST_EXPLAINED)] as AuditJob,
        );
  const from = jobs[0]?.problem.criteria;
  if (!from) return undefined;
  const kept = Object.fromEntries(keep.map((name) => [name, from[name]]));
  const criteriaOf = (profile: ProfileName): Criteria => ({ ...PROFILES[profile], ...kept });
  const fits = fitsOf(jobs, criteriaOf);
  const program = asked ?? fits[0]?.profile ?? 'nbr';
  const target = criteriaOf(program);
  const changed = (Object.keys(target) as (keyof Criteria)[]).filter((name) => from[name] !== target[name]);
  const way = [from];
  for (const name of changed) way.push({ ...(way.at(-1) as Criteria), [name]: target[name] });

  const walks = jobs.flatMap((job) => {
    const designs = way.map((criteria) => designUnder(job, criteria));
    return designs.every((design) => design.footing !== undefined) ? [{ job, designs }] : [];
  });
  if (walks.length === 0) return undefined;
  const totalAt = (stage: number): Quantities =>
    totalQuantities(walks.flatMap(({ designs }) => designs[stage]?.quantities ?? []));
  const causes = walks.map(({ job, designs }) => {
    const names = changed.filter((_, stage) => {
      const [before, after] = designs.slice(stage) as [SingleSolution, SingleSolution];
      return (
        !sameSize(before.footing, after.footing) ||
        (hasSteel(job.given) && before.quantities.steel !== after.quantities.steel)
      );
    });
    return [job, names] as const;
  });
  return {
    fits,
    program,
    from,
    to: target,
    count: walks.length,
    ours: totalAt(0),
    stages: changed.map((criterion, index) => ({ criterion, quantities: totalAt(index + 1) })),
    theirs: totalQuantities(
      walks.map(({ job }) => checkGiven({ ...job.problem, criteria: target }, job.given).result.quantities),
    ),
    steelGiven: walks.every(({ job }) => hasSteel(job.given)),
    causes: new Map(causes),
  };
}
