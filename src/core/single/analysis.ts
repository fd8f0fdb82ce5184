import { BLOCK } from '../block/block.ts';
import { Checklist, Screen, statusOf, type Checker } from '../checks/checklist.ts';
import { RULES } from '../checks/rules.ts';
import type { Mesh } from '../isolated/mesh.ts';
import { ISOLATED } from '../isolated/reinforced.ts';
import { priced } from '../quantities/quantities.ts';
import { totalMass, type ScheduledBars } from '../reinforcement/schedule.ts';
import type { Solution } from '../result.ts';
import { ceilTo } from '../rounding.ts';
import { STRIP } from '../strip/strip.ts';
import { baseCase, checkBearing, checkStability, worstPressure, type BaseCase } from './base.ts';
import { bodyOf, slopeRun, spanOf, takeoffOf, weightOf, type Body, type Weight } from './body.ts';
import { STEEPEST_GRADIENT, usualEdgeHeight } from './heights.ts';
import { notesOf } from './notes.ts';
import { LEAST_SIDE, SIZE_STEP, type Plan, type SingleProblem, type Size } from './problem.ts';
import type { StructuralModel } from './structure.ts';

export const MODELS: Readonly<Record<SingleProblem['kind'], StructuralModel>> = {
  isolated: ISOLATED,
  block: BLOCK,
  strip: STRIP,
};

export interface SingleSolution extends Solution {
  /** The bottom bars. Absent for a plain block, and when some case has no equilibrium. */
  readonly bending: Mesh | undefined;
  /** Present where the moment at S1 reverses. */
  readonly topBending: Mesh | undefined;
  readonly flexible: boolean;
  readonly body: Body;
  readonly weight: Weight;
  readonly cases: readonly BaseCase[];
}

/** Completes a size with the given edge height, or the lowest that practice allows. Tension calls for a flat top. */
export function sizeOf(problem: SingleProblem, { a, b }: Plan, height: number): Size {
  const { kind, column, criteria, footing, loads } = problem;
  if (footing.edgeHeight !== undefined) return { a, b, height, edgeHeight: footing.edgeHeight };
  if (kind === 'block' || criteria.shape === 'prism' || loads.some((load) => load.axial < 0)) {
    return { a, b, height, edgeHeight: height };
  }
  const { collar } = criteria;
  const run = slopeRun(
    spanOf('a', a, column, collar),
    spanOf('b', b, column, collar),
    collar,
    kind === 'strip',
  );
  const lowest = Math.max(usualEdgeHeight(height), height - run * STEEPEST_GRADIENT);
  return { a, b, height, edgeHeight: Math.min(height, ceilTo(lowest, SIZE_STEP)) };
}

function checkSoil(problem: SingleProblem, body: Body, base: BaseCase, checker: Checker): void {
  checkBearing(problem, base, checker);
  checkStability(problem, body, base, checker);
}

function checkPlan({ criteria }: SingleProblem, { a, b, continuous }: Body, checker: Checker): void {
  const shorter = continuous ? a.side : Math.min(a.side, b.side);
  checker.require(RULES.leastSide, LEAST_SIDE, shorter);
  if (!continuous)
    checker.require(RULES.sideRatio, Math.max(a.side, b.side) / shorter, criteria.maxSideRatio);
}

/** The soil's checks alone, without records: what a search asks of most sizes. */
export function soilAccepts(problem: SingleProblem, body: Body): boolean {
  const weight = weightOf(body, problem).total;
  const screen = new Screen();
  for (const load of problem.loads) {
    checkSoil(problem, body, baseCase(problem, body, weight, load), screen);
    if (!screen.passed) return false;
  }
  return true;
}

/** Every check, the bars and the quantities of one size. */
export function analyse(problem: SingleProblem, size: Size): SingleSolution {
  const body = bodyOf(problem, size);
  const weight = weightOf(body, problem);
  const cases = problem.loads.map((load) => baseCase(problem, body, weight.total, load));

  const checklist = new Checklist();
  for (const base of cases) checkSoil(problem, body, base, checklist);
  checkPlan(problem, body, checklist);
  const structure = MODELS[problem.kind].check(problem, body, cases, checklist);

  const { bottom, top, effectiveDepth, flexible } = structure;
  const schedule: ScheduledBars[] = [];
  if (bottom) schedule.push(bottom.a.bars, bottom.b.bars);
  if (top) schedule.push(top.a.bars, top.b.bars);
  return {
    status: statusOf(checklist.checks),
    footing: { a: size.a, b: size.b, height: size.height, edgeHeight: size.edgeHeight, effectiveDepth },
    pressure: worstPressure(cases),
    bending: bottom,
    topBending: top,
    checks: checklist.checks,
    notes: notesOf(problem, body, cases, structure),
    schedule,
    quantities: priced(takeoffOf(body, problem.soil.depth, totalMass(schedule)), problem.prices),
    flexible,
    body,
    weight,
    cases,
  };
}

export function givenSize(problem: SingleProblem): Size {
  const { a, b, height } = problem.footing;
  if (a === undefined || b === undefined || height === undefined) {
    throw new TypeError('A check needs the sides and the height of the footing.');
  }
  return sizeOf(problem, { a, b }, height);
}

export function checkSingle(problem: SingleProblem): SingleSolution {
  return analyse(problem, givenSize(problem));
}
