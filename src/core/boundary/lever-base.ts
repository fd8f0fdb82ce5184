import { Checklist, statusOf } from '../checks/checklist.ts';
import { RULES } from '../checks/rules.ts';
import { reinforce, type Bending, type Mesh, type Need } from '../isolated/mesh.ts';
import { ISOLATED, reinforcedModel } from '../isolated/reinforced.ts';
import { priced } from '../quantities/quantities.ts';
import { totalMass } from '../reinforcement/schedule.ts';
import { sizeOf } from '../single/analysis.ts';
import { baseCase, checkBearing, checkStability, worstPressure } from '../single/base.ts';
import { bodyOf, takeoffOf, weightOf, type Body } from '../single/body.ts';
import { notesOf } from '../single/notes.ts';
import { LEAST_SIDE, type Plan, type SingleProblem, type Size } from '../single/problem.ts';
import type { Setting } from '../setting.ts';
import { distributionSteel, LEAST_DISTRIBUTION } from '../strip/strip.ts';
import { CM_PER_M } from '../units.ts';
import { isolated, type Part } from './part.ts';
import type { LeverProblem } from './problem.ts';
import { SHARED_RULES } from './rules.ts';
import type { Lever } from './statics.ts';

/** The largest b/a under a strap beam. Practice. */
export const STRAP_RATIO = 3;

/** Distribution bars under `mainSteel` per metre, with their areas for the whole `width`. */
export function distributionAcross(
  setting: Setting,
  role: string,
  mainSteel: number,
  width: number,
  side: number,
): Bending {
  const perMetre = distributionSteel(setting, role, mainSteel, width, side - 2 * setting.materials.cover);
  const steel = (perMetre.steel * width) / CM_PER_M;
  return { ...perMetre, steelMinimum: steel, steel };
}

function crosswiseMesh(problem: SingleProblem, body: Body, _along: Need, across: Need): Mesh {
  const b = reinforce(problem, body, across, (LEAST_DISTRIBUTION * body.b.side) / CM_PER_M);
  const perMetre = (b.steel * CM_PER_M) / body.a.side;
  return {
    a: distributionAcross(problem, `${across.face}-distribution`, perMetre, body.b.side, body.a.side),
    b,
  };
}

const UNDER_A_BEAM = reinforcedModel(crosswiseMesh);

/**
 * The footing under the reaction. Its "column" is the strap beam, from end to end, or the transfer beam's pedestal.
 * It keeps the horizontal forces and the moment along b; along a the beam cancels the moment at the base.
 */
export function baseProblem(
  problem: LeverProblem,
  lever: Lever,
  plan: Plan,
  height: number,
  beamWidth: number,
): SingleProblem {
  const strap = problem.kind === 'strap';
  const column = { ...problem.column, a: strap ? plan.a : problem.column.a, b: beamWidth };
  const loads = lever.cases.map(({ load, reaction }) => ({
    ...load,
    axial: reaction,
    momentA: 0 - (load.shearA * height) / CM_PER_M,
  }));
  const criteria = strap
    ? ({ ...problem.criteria, method: 'ceb70', flexible: false, anchorageFactor: 0 } as const)
    : problem.criteria;
  return isolated({ ...problem, criteria }, { column, loads }, problem.footing);
}

/** Under a strap beam the top slopes along b alone, as a strip's does. */
export function baseSize(
  { kind }: LeverProblem,
  single: SingleProblem,
  { a, b }: Plan,
  height: number,
): Size {
  if (kind !== 'strap') return sizeOf(single, { a, b }, height);
  const wall = { ...single.column, a: single.column.b, b: a };
  return { ...sizeOf({ ...single, kind: 'strip', column: wall }, { a: b, b: a }, height), a, b };
}

/** As `analyse`, with the beam's weight counted as the footing's own, which a percentage then covers. */
export function analyseBase(
  problem: LeverProblem,
  single: SingleProblem,
  size: Size,
  beamWeight: number,
): Part {
  const { column, criteria } = problem;
  const strap = problem.kind === 'strap';
  const body = bodyOf(single, size);
  // Only the real column displaces backfill.
  const own = weightOf(
    { ...body, a: { ...body.a, columnSide: column.a }, b: { ...body.b, columnSide: column.b } },
    single,
  );
  const weight = { ...own, total: own.total + beamWeight };
  const cases = single.loads.map((load) => baseCase(single, body, weight.total, load));

  const checklist = new Checklist();
  for (const base of cases) {
    checkBearing(single, base, checklist);
    checkStability(single, body, base, checklist);
  }
  const { a, b } = size;
  checklist.require(RULES.leastSide, LEAST_SIDE, Math.min(a, b));
  if (strap && b >= a) checklist.require(SHARED_RULES.ratio, b / a, STRAP_RATIO);
  else checklist.require(RULES.sideRatio, Math.max(a / b, b / a), criteria.maxSideRatio);
  const structure = (strap ? UNDER_A_BEAM : ISOLATED).check(single, body, cases, checklist);

  const { bottom, top, effectiveDepth, flexible } = structure;
  const schedule = [bottom, top].flatMap((mesh) => (mesh ? [mesh.a.bars, mesh.b.bars] : []));
  const takeoff = takeoffOf(body, problem.soil.depth, totalMass(schedule));
  // The two gable ends are formed too.
  const gables = strap ? ((b + body.b.top) * (size.height - size.edgeHeight)) / CM_PER_M ** 2 : 0;
  const cantilevering = strap ? { ...body, a: body.b, b: body.a, continuous: true } : body;
  const solution = {
    status: statusOf(checklist.checks),
    footing: { a, b, height: size.height, edgeHeight: size.edgeHeight, effectiveDepth },
    pressure: worstPressure(cases),
    bending: bottom,
    topBending: top,
    checks: checklist.checks,
    notes: notesOf({ ...single, column, loads: problem.loads }, cantilevering, cases, structure),
    quantities: priced({ ...takeoff, formwork: takeoff.formwork + gables }, problem.prices),
    schedule,
    flexible,
    body,
    weight,
    cases,
  };
  return { problem: single, solution };
}
