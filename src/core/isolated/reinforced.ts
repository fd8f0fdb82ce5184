import type { Checker } from '../checks/checklist.ts';
import { RULES } from '../checks/rules.ts';
import { NOISE } from '../rounding.ts';
import type { BaseCase } from '../single/base.ts';
import { spansOf, type Body, type Span } from '../single/body.ts';
import {
  effectiveDepth,
  LEAST_EDGE_HEIGHT,
  longestOverhang,
  rigidHeight,
  starterDepth,
} from '../single/heights.ts';
import type { SingleProblem } from '../single/problem.ts';
import type { StructuralModel, Structure } from '../single/structure.ts';
import { MM_PER_CM } from '../units.ts';
import { envelopeOf, strutsApply, type Envelope } from './bending.ts';
import { compressionResistance } from './compression-zone.ts';
import { checkDiagonalCompression } from './diagonal-compression.ts';
import {
  bottomNeed,
  checkBending,
  isReversed,
  likelyBar,
  providedSteel,
  topNeed,
  twoWayMesh,
  type Mesh,
  type Need,
} from './mesh.ts';
import { checkPunching, meshRatio } from './punching.ts';
import { checkShear, oneWaySections, sectionsAtS2 } from './shear.ts';

/** Lays one face's bars, given what each direction asks for. */
export type MeshLayout = (problem: SingleProblem, body: Body, a: Need, b: Need) => Mesh;

interface Reinforcement {
  readonly depth: number;
  readonly bottom: Mesh;
  readonly top: Mesh | undefined;
}

function leastHeight(problem: SingleProblem, a: Span, b: Span): number {
  const { materials, criteria } = problem;
  const below = materials.cover + criteria.leastBar / MM_PER_CM;
  return Math.max(
    LEAST_EDGE_HEIGHT,
    starterDepth(problem) + below,
    criteria.flexible ? 0 : rigidHeight(a, b),
  );
}

function thickestBar({ bottom, top }: Reinforcement): number {
  const onTop = top ? Math.max(top.a.bars.diameter, top.b.bars.diameter) : 0;
  return Math.max(bottom.a.bars.diameter, bottom.b.bars.diameter, onTop);
}

function reinforcementAt(
  problem: SingleProblem,
  body: Body,
  a: Envelope,
  b: Envelope,
  layout: MeshLayout,
  depth: number,
): Reinforcement {
  const bottom = layout(
    problem,
    body,
    bottomNeed(problem, body, body.a, a, depth),
    bottomNeed(problem, body, body.b, b, depth),
  );
  if (!isReversed(a) && !isReversed(b)) return { depth, bottom, top: undefined };
  const top = layout(
    problem,
    body,
    topNeed(problem, body, body.a, a, depth),
    topNeed(problem, body, body.b, b, depth),
  );
  return { depth, bottom, top };
}

/**
 * The depth depends on the bars and the bars on the depth: thicken the assumed bar until it covers those chosen.
 * Starting from the likely one saves most footings a second trial.
 */
function reinforcementOf(
  problem: SingleProblem,
  body: Body,
  a: Envelope,
  b: Envelope,
  layout: MeshLayout,
): Reinforcement {
  const { footing, materials } = problem;
  if (footing.effectiveDepth !== undefined)
    return reinforcementAt(problem, body, a, b, layout, footing.effectiveDepth);

  let assumed = Math.max(likelyBar(problem, body, body.a, a), likelyBar(problem, body, body.b, b));
  for (let first = true; ; first = false) {
    const depth = effectiveDepth(body.height, materials.cover, assumed);
    const reinforcement = reinforcementAt(problem, body, a, b, layout, depth);
    const chosen = thickestBar(reinforcement);
    if (chosen === assumed || (chosen < assumed && !first)) return reinforcement;
    assumed = chosen;
  }
}

const UNLOADED: Envelope = {
  sagging: [{ sense: 1, overhang: 0, length: 0, moment: 0, shear: 0, load: '' }],
  hogging: [{ sense: 1, overhang: 0, length: 0, moment: 0, shear: 0, load: '' }],
};

function checkProportions(
  problem: SingleProblem,
  body: Body,
  depth: number,
  flexible: boolean,
  checker: Checker,
): void {
  const { criteria, materials } = problem;
  if (!flexible) checker.require(RULES.rigidity, rigidHeight(body.a, body.b), body.height);
  if (criteria.anchorageFactor > 0) checker.require(RULES.starterBars, starterDepth(problem), depth);
  // Two layers of bars, covered below and above.
  checker.require(RULES.edgeHeight, 2 * (materials.cover + criteria.leastBar / MM_PER_CM), body.edgeHeight);
  checkDiagonalCompression(problem, body, depth, checker);
  if (criteria.method !== 'struts') return;
  if (strutsApply(problem)) checker.require(RULES.strutDepth, longestOverhang(body.a, body.b) / 2, depth);
  else checker.skip(RULES.strutLoad);
}

function checkFlexible(
  problem: SingleProblem,
  body: Body,
  cases: readonly BaseCase[],
  { depth, bottom, top }: Reinforcement,
  checker: Checker,
): void {
  const { fck } = problem.materials;
  for (const span of spansOf(body)) {
    const bending = bottom[span.direction];
    // Either face may be the one in tension when there is top steel.
    const steel = Math.min(providedSteel(bending), top ? providedSteel(top[span.direction]) : Infinity);
    const sections = oneWaySections(fck, body, span, depth, steel);
    checkShear(problem, cases, span, sections, RULES.oneWayShear[span.direction], checker);

    // Under a reversed moment the compressed face is the flat bottom.
    const faces = top
      ? [[bottom, body] as const, [top, { ...body, edgeHeight: body.height }] as const]
      : [[bottom, body] as const];
    for (const [mesh, shape] of faces) {
      const { moment, working } = mesh[span.direction];
      const resistance = compressionResistance(
        fck,
        shape,
        span,
        working?.layer.depth ?? depth,
        problem.criteria.leverArm,
      );
      checker.require(RULES.compressionZone[span.direction], moment, resistance, working?.demand.load);
    }
  }
  if (body.continuous) return;
  const ratio = meshRatio(body, depth, providedSteel(bottom.a), providedSteel(bottom.b));
  checkPunching(problem, body, cases, depth, ratio, checker);
}

function check(
  problem: SingleProblem,
  body: Body,
  cases: readonly BaseCase[],
  checker: Checker,
  layout: MeshLayout,
): Structure {
  const { criteria, materials } = problem;
  const flexible = criteria.flexible && body.height < rigidHeight(body.a, body.b) - NOISE;

  const adrift = cases.find((base) => !base.actual.contact);
  if (adrift) {
    const depth =
      problem.footing.effectiveDepth ?? effectiveDepth(body.height, materials.cover, criteria.leastBar);
    checkProportions(problem, body, depth, flexible, checker);
    checker.skip(RULES.bending, adrift.load.name);
    return { effectiveDepth: depth, bottom: undefined, top: undefined, flexible };
  }

  const alongB = body.continuous ? UNLOADED : envelopeOf(body.b, cases, criteria);
  const reinforcement = reinforcementOf(problem, body, envelopeOf(body.a, cases, criteria), alongB, layout);
  const { depth, bottom, top } = reinforcement;
  checkProportions(problem, body, depth, flexible, checker);
  for (const span of spansOf(body)) {
    checkBending(problem, span, bottom[span.direction], 'bottom', checker);
    if (top) checkBending(problem, span, top[span.direction], 'top', checker);
    if (criteria.shearAtS2) {
      const sections = sectionsAtS2(materials.fck, body, span, depth);
      checkShear(problem, cases, span, sections, RULES.shearAtS2[span.direction], checker);
    }
  }
  if (flexible) checkFlexible(problem, body, cases, reinforcement, checker);
  return { effectiveDepth: depth, bottom, top, flexible };
}

/** A reinforced footing, rigid or flexible, with its bars laid in that way. */
export function reinforcedModel(layout: MeshLayout): StructuralModel {
  return {
    leastHeight,
    check: (problem, body, cases, checker) => check(problem, body, cases, checker, layout),
  };
}

export const ISOLATED = reinforcedModel(twoWayMesh);
