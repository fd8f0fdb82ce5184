import { designFactor } from '../criteria/criteria.ts';
import { columnContour, contourStress } from '../isolated/diagonal-compression.ts';
import type { Forces } from '../loads/load-case.ts';
import { blockStress, strutStrength } from '../materials/concrete.ts';
import { FYD } from '../materials/steel.ts';
import type { Setting } from '../setting.ts';
import { sizeOf } from '../single/analysis.ts';
import { bodyOf } from '../single/body.ts';
import { effectiveDepth } from '../single/heights.ts';
import { SIZE_STEP, type Column, type Plan, type SingleProblem } from '../single/problem.ts';
import { CM_PER_M, MPA_PER_KN_CM2 } from '../units.ts';
import { heightRange } from './height.ts';

/** About the most that a column holds at its laps. */
export const COLUMN_STEEL = 0.04;
/** From the axis to the bars of one face, as a share of the side. */
const STEEL_ARM = 0.4;
/** The bar that d allows for: a footing whose struts are near their limit has thick ones. */
const ASSUMED_BAR = 20;

/** No column is truly centred: 1.5 cm + 3% of the side. */
function leastEccentricity(side: number): number {
  return 1.5 + 0.03 * side;
}

/**
 * Whether a short, heavily reinforced column of that section could carry the load, by the straight line
 * N/NRd + ΣM/MRd ≤ 1. It keeps absurd columns out of the tables; it does not design one.
 */
export function columnCarries({ a, b }: Plan, load: Forces, { materials, criteria }: Setting): boolean {
  const steel = (COLUMN_STEEL * FYD * a * b) / MPA_PER_KN_CM2;
  const concrete = load.axial > 0 ? (blockStress(materials.fck) * a * b) / MPA_PER_KN_CM2 : 0;
  const axial = Math.abs(load.axial);
  const thinner = Math.min(a, b);
  const couple = Math.max(
    (Math.abs(load.momentA) / a + Math.abs(load.momentB) / b) * CM_PER_M,
    (axial * leastEccentricity(thinner)) / thinner,
  );
  return designFactor(criteria) * (axial / (steel + concrete) + couple / (STEEL_ARM * steel)) <= 1;
}

function strutsHold(problem: SingleProblem, plan: Plan): boolean {
  const { materials, criteria, loads } = problem;
  const rigid = { ...problem, criteria: { ...criteria, flexible: false } };
  const { least } = heightRange(rigid, plan);
  const contour = columnContour(bodyOf(rigid, sizeOf(rigid, plan, least)));
  const depth = effectiveDepth(least, materials.cover, ASSUMED_BAR);
  const strength = strutStrength(materials.fck);
  return loads.every((load) => contourStress(contour, depth, load.axial, load, criteria) <= strength);
}

/** A square column, or a wall, of that thickness. */
export function withColumnSide(problem: SingleProblem, side: number): SingleProblem {
  const column: Column = {
    ...problem.column,
    a: side,
    b: problem.kind === 'strip' ? problem.column.b : side,
  };
  return { ...problem, column };
}

/**
 * The side of the least square column or wall, from the problem's own upward, that carries the loads and passes
 * diagonal compression on the lowest rigid footing. Past half the base a wider column no longer helps the struts,
 * and height must. Undefined when no such column fits on the base.
 */
export function leastColumn(problem: SingleProblem, plan: Plan): number | undefined {
  const widest = plan.a - 2 * problem.criteria.collar;
  for (let side = problem.column.a; side <= widest; side += SIZE_STEP) {
    const trial = withColumnSide(problem, side);
    if (!problem.loads.every((load) => columnCarries(trial.column, load, problem))) continue;
    if (2 * side >= plan.a || strutsHold(trial, plan)) return side;
  }
  return undefined;
}
