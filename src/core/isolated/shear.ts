import type { Checker } from '../checks/checklist.ts';
import type { Rule } from '../checks/rules.ts';
import { designFactor } from '../criteria/criteria.ts';
import { fctd } from '../materials/concrete.ts';
import { netLoad, type BaseCase } from '../single/base.ts';
import {
  crossSpan,
  heightAt,
  overhang,
  sectionArea,
  SENSES,
  type Body,
  type Sense,
  type Span,
} from '../single/body.ts';
import { LEAST_DEPTH, type SingleProblem } from '../single/problem.ts';
import { CM_PER_M, MPA_PER_KN_CM2 } from '../units.ts';

/** Fitted to TQS's published output at C25, since the sources print CEB-70's limit with unclear units. */
export const S2_STRENGTH_C25 = 1.2;
export const LARGEST_STEEL_RATIO = 0.02;

/** A cut across one overhang, and the shear that it resists. */
export interface ShearSection {
  readonly sense: Sense;
  /** From the cut to the edge. */
  readonly length: number;
  readonly width: number;
  readonly depth: number;
  readonly strength: number;
  readonly resistance: number;
  /** What the strength of a slab follows from. */
  readonly slab?: { readonly k: number; readonly steelRatio: number };
}

function shearSection(
  sense: Sense,
  length: number,
  width: number,
  depth: number,
  strength: number,
  slab?: ShearSection['slab'],
): ShearSection {
  return {
    sense,
    length,
    width,
    depth,
    strength,
    resistance: (strength * width * depth) / MPA_PER_KN_CM2,
    slab,
  };
}

/** The effective depth where the footing is `height` tall. */
export function localDepth(body: Body, depth: number, height: number): number {
  return Math.max(LEAST_DEPTH, depth - (body.height - height));
}

function sensesBeyond(span: Span, distance: number): Sense[] {
  return SENSES.filter((sense) => overhang(span, sense) > distance);
}

/** CEB-70: at d/2 from the face, over bp + d. */
export function sectionsAtS2(fck: number, body: Body, span: Span, depth: number): ShearSection[] {
  const cross = crossSpan(body, span);
  const width =
    cross.columnSide + Math.min(depth / 2, cross.longOverhang) + Math.min(depth / 2, cross.shortOverhang);
  return sensesBeyond(span, depth / 2).map((sense) => {
    const length = overhang(span, sense) - depth / 2;
    const local = localDepth(body, depth, heightAt(body, overhang(span, sense), depth / 2));
    return shearSection(
      sense,
      length,
      width,
      Math.min(local, 1.5 * length),
      S2_STRENGTH_C25 * Math.sqrt(fck / 25),
    );
  });
}

function depthFactor(depth: number): number {
  return Math.max(1, 1.6 - depth / CM_PER_M);
}

/** VRd1/(b·d) of a slab with no stirrups (NBR 6118 19.4.1). */
export function slabShearStrength(fck: number, depth: number, steelRatio: number): number {
  return 0.25 * fctd(fck) * depthFactor(depth) * (1.2 + 40 * Math.min(LARGEST_STEEL_RATIO, steelRatio));
}

/** At d from the face. A sloped top leaves a trapezoid there, so the area takes its mean depth. */
export function oneWaySections(
  fck: number,
  body: Body,
  span: Span,
  depth: number,
  steel: number,
): ShearSection[] {
  const width = crossSpan(body, span).side;
  return sensesBeyond(span, depth).map((sense) => {
    const height = heightAt(body, overhang(span, sense), depth);
    const crest = localDepth(body, depth, height);
    const mean = localDepth(body, depth, sectionArea(body, span, height) / width);
    const steelRatio = Math.min(LARGEST_STEEL_RATIO, steel / (width * crest));
    const strength = slabShearStrength(fck, crest, steelRatio);
    const slab = { k: depthFactor(crest), steelRatio };
    return shearSection(sense, overhang(span, sense) - depth, width, mean, strength, slab);
  });
}

export function designShear(
  problem: SingleProblem,
  base: BaseCase,
  span: Span,
  section: ShearSection,
): number {
  return (
    designFactor(problem.criteria) * Math.abs(netLoad(base.actual, span, section.sense, section.length).force)
  );
}

export function checkShear(
  problem: SingleProblem,
  cases: readonly BaseCase[],
  span: Span,
  sections: readonly ShearSection[],
  rule: Rule,
  checker: Checker,
): void {
  for (const section of sections) {
    for (const base of cases) {
      checker.require(rule, designShear(problem, base, span, section), section.resistance, base.load.name);
    }
  }
}
