import type { Checker } from '../checks/checklist.ts';
import { RULES } from '../checks/rules.ts';
import { pressureAt } from '../pressure/contact.ts';
import type { BaseCase } from '../single/base.ts';
import { heightAt, type Body } from '../single/body.ts';
import type { SingleProblem } from '../single/problem.ts';
import { contourAt, contourStress, type Contour } from './diagonal-compression.ts';
import { LARGEST_STEEL_RATIO, localDepth } from './shear.ts';

/** Contours tried between the column and the farthest one. The utilisation is flat near its peak. */
const CONTOURS = 40;

export interface PunchingContour extends Contour {
  readonly distance: number;
  readonly depth: number;
  /** Enclosed, in cm². */
  readonly area: number;
  /** τRd1 */
  readonly strength: number;
}

/** τRd1 (NBR 6118 19.5.3.2). The factor 2d/a, for a contour that is not at 2d, is practice. */
export function punchingStrength(fck: number, depth: number, steelRatio: number, distance: number): number {
  const ke = Math.min(2, 1 + Math.sqrt(20 / depth));
  return (
    0.13 * ke * Math.cbrt(100 * Math.min(LARGEST_STEEL_RATIO, steelRatio) * fck) * ((2 * depth) / distance)
  );
}

/** ρ = √(ρa·ρb), over the depth at the column. */
export function meshRatio(body: Body, depth: number, steelA: number, steelB: number): number {
  return Math.sqrt((steelA * steelB) / (body.a.side * body.b.side)) / depth;
}

function nearestEdge(body: Body): number {
  return Math.min(body.a.shortOverhang, body.b.shortOverhang);
}

/** The local depth is the least round the contour. */
export function punchingContour(
  fck: number,
  body: Body,
  depth: number,
  ratio: number,
  distance: number,
): PunchingContour {
  const { a, b } = body;
  const local = localDepth(body, depth, heightAt(body, nearestEdge(body), distance));
  const area =
    a.columnSide * b.columnSide + 2 * distance * (a.columnSide + b.columnSide) + Math.PI * distance ** 2;
  const strength = punchingStrength(fck, local, ratio, distance);
  // Spelled out, since a spread here takes a third of a flexible footing's time.
  const { perimeter, shareA, shareB, modulusA, modulusB } = contourAt(a.columnSide, b.columnSide, distance);
  return { perimeter, shareA, shareB, modulusA, modulusB, distance, depth: local, area, strength };
}

export function punchingContours(fck: number, body: Body, depth: number, ratio: number): PunchingContour[] {
  const farthest = Math.min(2 * depth, nearestEdge(body));
  return Array.from({ length: CONTOURS }, (_, index) =>
    punchingContour(fck, body, depth, ratio, (farthest * (index + 1)) / CONTOURS),
  );
}

/** The net soil reaction inside the contour. The pressure is convex, so its value under the column never overstates it. */
export function reactionInside(body: Body, { actual }: BaseCase, contour: PunchingContour): number {
  const { a, b } = body;
  const pressure = actual.contact ? pressureAt(actual.contact, a.offset / a.side, b.offset / b.side) : 0;
  return ((actual.vertical * pressure - actual.weight) * contour.area) / (a.side * b.side);
}

export function punchingStress(
  problem: SingleProblem,
  body: Body,
  base: BaseCase,
  contour: PunchingContour,
): number {
  const force = base.load.axial - reactionInside(body, base, contour);
  return contourStress(contour, contour.depth, force, base.load, problem.criteria);
}

export function checkPunching(
  problem: SingleProblem,
  body: Body,
  cases: readonly BaseCase[],
  depth: number,
  ratio: number,
  checker: Checker,
): void {
  // A column near an edge punches on an open contour, and one in tension pulls out: neither is covered.
  const offCentre = body.a.offset !== 0 || body.b.offset !== 0;
  if (nearestEdge(body) <= 0 || (offCentre && nearestEdge(body) < 2 * depth))
    return checker.skip(RULES.punching);
  const contours = punchingContours(problem.materials.fck, body, depth, ratio);
  for (const base of cases) {
    if (base.load.axial < 0) {
      checker.skip(RULES.punching, base.load.name);
      continue;
    }
    for (const contour of contours) {
      checker.require(
        RULES.punching,
        punchingStress(problem, body, base, contour),
        contour.strength,
        base.load.name,
      );
    }
  }
}
