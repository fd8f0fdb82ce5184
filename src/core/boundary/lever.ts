import { Checklist, governing, statusOf, type Check } from '../checks/checklist.ts';
import type { Note } from '../checks/notes.ts';
import { heightRange } from '../design/height.ts';
import { leastArea } from '../design/search.ts';
import type { LoadCase } from '../loads/load-case.ts';
import { totalQuantities } from '../quantities/quantities.ts';
import type { NoSolution } from '../result.ts';
import { soilAccepts } from '../single/analysis.ts';
import { bodyOf } from '../single/body.ts';
import { LEAST_SIDE, type Plan, type SingleProblem } from '../single/problem.ts';
import { analyseBase, baseProblem, baseSize, STRAP_RATIO } from './lever-base.ts';
import { leastBeamWidth, leverBeam, PEDESTAL_HEIGHT, type LeverBeam } from './lever-beam.ts';
import { pairingNotes, pairsOf } from './pairs.ts';
import { centredPart, isolated, ofInner, type Part, type Whole } from './part.ts';
import { columnAxis, type LeverProblem } from './problem.ts';
import { checkDepth, INNER, lapNotes, SHARED_RULES } from './rules.ts';
import { firstSound, isSound, sidesFor, stretchedPlans } from './search.ts';
import { largestCase, leverOf, type Lever } from './statics.ts';

/** The share of the relief that the inner footing's bearing may count on. Practice. */
export const RELIEF_SHARE = 0.5;
/** b/a, in the order tried: a shorter side a eases both the span and the inner column. */
const AIMS = { strap: [2, STRAP_RATIO], transfer: [1, 2] } as const;

export interface LeverSolution extends Whole {
  readonly kind: LeverProblem['kind'];
  readonly lever: Lever;
  readonly eccentricity: number;
  readonly setback: number;
  /** Characteristic, each the largest over the cases. */
  readonly reaction: number;
  readonly relief: number;
  readonly base: Part;
  readonly beam: LeverBeam;
  readonly inner: Part;
}

/** Each case twice: heavy, with half the relief and the beam's weight, and light, with the whole relief. */
function innerLoads(problem: LeverProblem, lever: Lever, beamWeight: number): LoadCase[] {
  const reliefs = new Map(lever.cases.map(({ load, relief }) => [load, relief]));
  return pairsOf(problem).flatMap(({ name, first, second }) => {
    const relief = reliefs.get(first) ?? 0;
    return [
      { ...second, name, axial: second.axial + beamWeight - Math.min(relief, RELIEF_SHARE * relief) },
      { ...second, name: `${name} (min)`, axial: second.axial - Math.max(relief, RELIEF_SHARE * relief) },
    ];
  });
}

export function leastInnerLoad({ inner }: LeverProblem): number {
  return inner.loads.reduce((least, { axial }) => Math.min(least, axial), Infinity);
}

/** The span at which the two footings touch. */
function neededSpan(problem: LeverProblem, side: number, innerSide: number): number {
  return problem.setback + side - columnAxis(problem) + innerSide / 2;
}

function analyseLever(problem: LeverProblem, plan: Plan, height: number): LeverSolution {
  const { kind, setback, criteria, soil } = problem;
  const lever = leverOf(problem, plan.a, height);
  const beam = leverBeam(problem, lever, plan, height);
  const single = baseProblem(problem, lever, plan, height, beam.width);
  const base = analyseBase(problem, single, baseSize(problem, single, plan, height), beam.weightOnBase);
  const loads = innerLoads(problem, lever, beam.weightOnInner);
  const inner = centredPart(
    isolated(problem, { column: problem.inner.column, loads }, problem.inner.footing),
  );

  const checklist = new Checklist();
  checklist.require(SHARED_RULES.span, neededSpan(problem, plan.a, inner.solution.footing.a), problem.span);
  // The largest relief meets the least inner load, paired or not: a live load may stand on one column alone.
  const { relief, load } = largestCase(lever, 'relief');
  if (relief > 0) {
    const least = leastInnerLoad(problem);
    checklist.require(SHARED_RULES.lift, relief, least, load.name);
    checklist.require(
      SHARED_RULES.hold,
      criteria.upliftFactor * relief,
      least + inner.solution.weight.total,
      load.name,
    );
  }
  const twisting = problem.loads.find(({ momentB, shearB }) => momentB !== 0 || shearB !== 0);
  if (kind === 'transfer' && twisting) checklist.skip(SHARED_RULES.torsion, twisting.name);

  const notes: Note[] = [
    ...checkDepth(problem, checklist),
    ...pairingNotes(problem),
    ...lapNotes(beam),
    { id: 'free-span' },
  ];
  const top = beam.height + (kind === 'strap' ? 0 : height + PEDESTAL_HEIGHT);
  if (soil.depth !== undefined && height <= soil.depth && top > soil.depth)
    notes.push({ id: 'above-ground', value: top, limit: soil.depth });

  const [own, other] = [base.solution, inner.solution];
  const checks = [...own.checks, ...checklist.checks, ...beam.checks, ...ofInner(other.checks)];
  const { footing, pressure, bending, topBending } = own;
  return {
    kind,
    footing,
    pressure,
    bending,
    topBending,
    checks,
    lever,
    setback,
    relief,
    base,
    beam,
    inner,
    status: statusOf(checks),
    notes: [...notes, ...own.notes, ...ofInner(other.notes)],
    schedule: [
      ...own.schedule,
      ...beam.schedule,
      ...other.schedule.map((bars) => ({ ...bars, role: INNER + bars.role })),
    ],
    quantities: totalQuantities([own.quantities, beam.quantities, other.quantities]),
    eccentricity: lever.eccentricity,
    reaction: largestCase(lever, 'reaction').reaction,
  };
}

function isApart({ id }: Check): boolean {
  return id.startsWith(INNER) || id.startsWith('beam-');
}

export function searchLever(problem: LeverProblem): LeverSolution | NoSolution {
  const { kind, column, inner, gap, span, criteria } = problem;
  const width = leastBeamWidth(problem);
  const rangeA = sidesFor(
    problem,
    'a',
    (kind === 'strap' ? gap : criteria.collar) + column.a + criteria.collar,
  );
  const rangeB = sidesFor(problem, 'b', width + 2 * criteria.collar);
  const ratio = kind === 'strap' ? STRAP_RATIO : criteria.maxSideRatio;
  const sketch = (plan: Plan, height: number): SingleProblem =>
    baseProblem(problem, leverOf(problem, plan.a, height), plan, height, Math.min(width, plan.b));

  let nearest: LeverSolution | undefined;
  for (const aim of AIMS[kind]) {
    // A footing that reaches the inner column is no lever at all.
    const plans = stretchedPlans(rangeA, rangeB, Math.min(aim, ratio), ratio, criteria.maxSideRatio).filter(
      ({ a }) => neededSpan(problem, a, inner.column.a) < span,
    );
    if (plans.length === 0) break;
    const solution = firstSound({
      plans,
      // The reaction only grows with side a.
      leastArea: leastArea(sketch({ a: rangeA.least, b: rangeB.least }, 0)),
      heights: (plan) => heightRange(sketch(plan, 0), plan),
      bears: (plan, height) => {
        const single = sketch(plan, height);
        return soilAccepts(single, bodyOf(single, baseSize(problem, single, plan, height)));
      },
      analyse: (plan, height) => analyseLever(problem, plan, height),
      isApart,
    });
    if (isSound(solution) || plans.length === 1) return solution;
    nearest = solution;
  }
  if (nearest) return nearest;
  const checklist = new Checklist();
  const innerSide = inner.footing.a ?? Math.max(LEAST_SIDE, inner.column.a + 2 * criteria.collar + 1);
  checklist.require(SHARED_RULES.span, neededSpan(problem, rangeA.least, innerSide), span);
  return { status: 'fail', blocker: governing(checklist.checks), checks: checklist.checks };
}
