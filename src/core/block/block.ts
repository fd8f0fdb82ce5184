import type { Checker } from '../checks/checklist.ts';
import { RULES } from '../checks/rules.ts';
import { designFactor } from '../criteria/criteria.ts';
import { checkDiagonalCompression } from '../isolated/diagonal-compression.ts';
import { fctd } from '../materials/concrete.ts';
import { netLoad, peakPressure, type BaseCase } from '../single/base.ts';
import { overhang, sectionArea, SENSES, spansOf, type Body, type Span } from '../single/body.ts';
import { LEAST_EDGE_HEIGHT, longestOverhang, starterDepth } from '../single/heights.ts';
import { LEAST_DEPTH, type SingleProblem } from '../single/problem.ts';
import type { StructuralModel, Structure } from '../single/structure.ts';
import { KPA_PER_MPA, MPA_PER_KN_CM2 } from '../units.ts';

/** 60° (NBR 6122 7.8.2). */
export const LEAST_BLOCK_ANGLE = Math.PI / 3;

/** The β, in radians, at which tan β/β = p/fctd + 1, and no less than 60°. `pressure` is a design value in kPa. */
export function blockAngle(pressure: number, fck: number): number {
  const ratio = pressure / KPA_PER_MPA / fctd(fck) + 1;
  let angle = LEAST_BLOCK_ANGLE;
  if (Math.tan(angle) / angle >= ratio) return angle;
  // From above, β ← atan(ratio·β) falls to the root and never crosses it.
  angle = Math.PI / 2;
  for (let step = 0; step < 60; step++) angle = Math.atan(ratio * angle);
  return angle;
}

/** σcm: the mean of the characteristic stresses under the column and on the soil. */
export function meanCompression(body: Body, { load, actual }: BaseCase): number {
  const underColumn = (Math.max(0, load.axial) * MPA_PER_KN_CM2) / (body.a.columnSide * body.b.columnSide);
  return (underColumn + actual.mean / KPA_PER_MPA) / 2;
}

/** The gain from compression is held to double, lest a small column make any block pass. */
export function blockShearStrength(fck: number, compression: number): number {
  return 0.3 * fctd(fck) * Math.min(2, 1 + (3 * compression) / fck);
}

/** The characteristic shear and the area of the column face that is most stressed. */
export function worstFace(body: Body, base: BaseCase): { readonly force: number; readonly area: number } {
  let worst = { force: 0, area: 1 };
  for (const span of spansOf(body)) {
    const area = sectionArea(body, span);
    for (const sense of SENSES) {
      const force = Math.abs(netLoad(base.actual, span, sense, overhang(span, sense)).force);
      if (force / area >= worst.force / worst.area) worst = { force, area };
    }
  }
  return worst;
}

/** The peak of the parabola, 1.5·Vd/Ac. */
export function blockShearStress(problem: SingleProblem, body: Body, base: BaseCase): number {
  const { force, area } = worstFace(body, base);
  return designFactor(problem.criteria) * ((1.5 * force) / area) * MPA_PER_KN_CM2;
}

function leastHeight(problem: SingleProblem, a: Span, b: Span): number {
  const forAngle = longestOverhang(a, b) * Math.tan(LEAST_BLOCK_ANGLE);
  return Math.max(LEAST_EDGE_HEIGHT, forAngle, starterDepth(problem) + problem.materials.cover);
}

function check(problem: SingleProblem, body: Body, cases: readonly BaseCase[], checker: Checker): Structure {
  const { fck, cover } = problem.materials;
  const depth = problem.footing.effectiveDepth ?? Math.max(LEAST_DEPTH, body.height - cover);
  if (problem.criteria.anchorageFactor > 0) checker.require(RULES.starterBars, starterDepth(problem), depth);
  checkDiagonalCompression(problem, body, depth, checker);

  for (const base of cases) {
    const { name, axial } = base.load;
    // Without steel nothing ties the block to a column that pulls.
    if (axial < 0) checker.require(RULES.blockTension, -axial, 0, name);
    if (!base.actual.contact) {
      checker.skip(RULES.bending, name);
      continue;
    }
    const angle = blockAngle(designFactor(problem.criteria) * peakPressure(base.actual), fck);
    checker.require(RULES.blockAngle, longestOverhang(body.a, body.b) * Math.tan(angle), body.height, name);
    const strength = blockShearStrength(fck, meanCompression(body, base));
    checker.require(RULES.blockShear, blockShearStress(problem, body, base), strength, name);
  }
  return { effectiveDepth: depth, bottom: undefined, top: undefined, flexible: false };
}

export const BLOCK: StructuralModel = { leastHeight, check };
