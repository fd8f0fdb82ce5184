import type { Checker } from '../checks/checklist.ts';
import { RULES } from '../checks/rules.ts';
import { fbd } from '../materials/anchorage.ts';
import { fctd } from '../materials/concrete.ts';
import { barArea } from '../materials/steel.ts';
import {
  bondStress,
  checkPlacing,
  placeBars,
  SLIP_FACTOR,
  thinnestFor,
  type Layer,
} from '../reinforcement/bars.ts';
import { minimumSteel, SECONDARY_SHARE } from '../reinforcement/minimum.ts';
import type { ScheduledBars } from '../reinforcement/schedule.ts';
import { ceilTo } from '../rounding.ts';
import { crossSpan, overhang, sectionArea, SENSES, type Body, type Span } from '../single/body.ts';
import { effectiveDepth } from '../single/heights.ts';
import { LEAST_DEPTH, type SingleProblem } from '../single/problem.ts';
import { CM_PER_M, MPA_PER_KN_CM2 } from '../units.ts';
import {
  cebSteel,
  steelFor,
  strutsApply,
  strutSteel,
  type Cantilever,
  type Envelope,
  type SteelDemand,
} from './bending.ts';

export type Face = 'bottom' | 'top';

/** The bars parallel to one side, on one face. Areas are for the whole width. */
export interface Bending {
  /** Design value. */
  readonly moment: number;
  /** By calculation, then the least allowed, then what to provide. */
  readonly steelRequired: number;
  readonly steelMinimum: number;
  readonly steel: number;
  readonly bars: ScheduledBars;
  /** How the steel and the bars came about; absent for distribution steel. */
  readonly working?: { readonly demand: SteelDemand; readonly layer: Layer };
}

export interface Mesh {
  readonly a: Bending;
  readonly b: Bending;
}

/** What one direction asks of one face, before the other direction is known. */
export interface Need {
  readonly face: Face;
  readonly span: Span;
  readonly demand: SteelDemand;
  /** The largest of the two overhangs, which under a column off centre may not be the one that sets the steel. */
  readonly moment: number;
  readonly shear: number;
  readonly minimum: number;
  readonly depth: number;
}

const ROLES = { bottom: { a: 'bottom-a', b: 'bottom-b' }, top: { a: 'top-a', b: 'top-b' } } as const;

function largest(cantilevers: readonly Cantilever[], force: 'moment' | 'shear'): number {
  let most = 0;
  for (const { moment, shear } of cantilevers) most = Math.max(most, force === 'moment' ? moment : shear);
  return most;
}

function leastSteel(problem: SingleProblem, body: Body, span: Span, depth: number, required: number): number {
  const section = {
    width: crossSpan(body, span).side,
    height: body.height,
    depth,
    area: sectionArea(body, span),
  };
  return minimumSteel(problem.criteria.minimumSteel, problem.materials.fck, section, required);
}

/** The thinnest bottom bar that could serve a span, at the greatest depth that the height leaves. */
export function likelyBar(problem: SingleProblem, body: Body, span: Span, { sagging }: Envelope): number {
  const { materials, criteria } = problem;
  const depth = effectiveDepth(body.height, materials.cover, criteria.leastBar);
  const required = steelFor(largest(sagging, 'moment'), depth, criteria.leverArm);
  const steel = Math.max(required, leastSteel(problem, body, span, depth, required));
  return thinnestFor(steel, crossSpan(body, span).side, problem);
}

export function bottomNeed(
  problem: SingleProblem,
  body: Body,
  span: Span,
  { sagging }: Envelope,
  depth: number,
): Need {
  const byStruts = problem.criteria.method === 'struts' && strutsApply(problem);
  const demand = byStruts
    ? strutSteel(problem, span, sagging, depth)
    : cebSteel(span, sagging, depth, problem.criteria.leverArm);
  const minimum = leastSteel(problem, body, span, depth, demand.steel);
  const moment = byStruts ? demand.moment : largest(sagging, 'moment');
  return { face: 'bottom', span, demand, moment, shear: largest(sagging, 'shear'), minimum, depth };
}

/**
 * Top bars follow the slope, so they work at the section's mean depth. A minimum guards against failing at
 * first crack: it applies when the moment can crack the top.
 */
export function topNeed(
  problem: SingleProblem,
  body: Body,
  span: Span,
  { hogging }: Envelope,
  bottomDepth: number,
): Need {
  const width = crossSpan(body, span).side;
  const meanHeight = sectionArea(body, span) / width;
  const depth = Math.max(bottomDepth - (body.height - meanHeight), LEAST_DEPTH);
  const demand = cebSteel(span, hogging, depth, problem.criteria.leverArm);
  const cracking = (fctd(problem.materials.fck) * width * meanHeight ** 2) / 6 / MPA_PER_KN_CM2 / CM_PER_M;
  const moment = largest(hogging, 'moment');
  const minimum = moment > cracking ? leastSteel(problem, body, span, depth, demand.steel) : 0;
  return { face: 'top', span, demand, moment, shear: largest(hogging, 'shear'), minimum, depth };
}

export function isReversed({ hogging }: Envelope): boolean {
  return hogging.some((cantilever) => cantilever.moment > 0);
}

export function ownSteel(need: Need): number {
  return Math.max(need.demand.steel, need.minimum);
}

/** Face to face over the sloped top. */
function topLength(body: Body, span: Span): number {
  const rise = body.height - body.edgeHeight;
  const slopes = SENSES.map((sense) => Math.max(0, overhang(span, sense) - body.collar)).filter(
    (run) => run > 0,
  );
  return ceilTo(span.top + slopes.reduce((sum, run) => sum + Math.hypot(run, rise), 0), 1);
}

/** `crossSteel` is what the other direction has on the same face. */
export function reinforce(problem: SingleProblem, body: Body, need: Need, crossSteel: number): Bending {
  const { face, span, demand } = need;
  const steel = Math.max(ownSteel(need), SECONDARY_SHARE * crossSteel);
  const layer: Layer = {
    role: span.direction === 'a' ? ROLES[face].a : ROLES[face].b,
    steel,
    required: demand.steel,
    shear: need.shear,
    bondStrength: fbd(problem.materials.fck, face === 'top' ? 'poor' : 'good'),
    width: crossSpan(body, span).side,
    length: face === 'top' ? topLength(body, span) : span.side,
    height: body.height,
    depth: need.depth,
    overhang: span.shortOverhang,
    continuous: body.continuous,
  };
  const bars = placeBars(layer, problem, face === 'bottom' ? problem.bars[span.direction] : undefined);
  const working = { demand, layer };
  return {
    moment: need.moment,
    steelRequired: demand.steel,
    steelMinimum: need.minimum,
    steel,
    bars,
    working,
  };
}

export function twoWayMesh(problem: SingleProblem, body: Body, a: Need, b: Need): Mesh {
  return { a: reinforce(problem, body, a, ownSteel(b)), b: reinforce(problem, body, b, ownSteel(a)) };
}

export function providedSteel({ bars }: Bending): number {
  return bars.count * barArea(bars.diameter);
}

export function checkBending(
  problem: SingleProblem,
  span: Span,
  bending: Bending,
  face: Face,
  checker: Checker,
): void {
  const { bars, working } = bending;
  if (!working) return;
  const { demand, layer } = working;
  const given = face === 'bottom' && problem.bars[span.direction] !== undefined;
  // Bars that we choose cover the steel by construction, so only given ones have this check.
  if (given) checker.require(RULES.steel[span.direction], bending.steel, providedSteel(bending), demand.load);
  const slip = bondStress(layer, bars.count, bars.diameter);
  checker.require(RULES.bond[span.direction], slip, SLIP_FACTOR * layer.bondStrength, demand.load);
  checkPlacing(bars, layer.height, problem, given, checker);
}
