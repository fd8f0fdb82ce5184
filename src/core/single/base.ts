import type { Checker } from '../checks/checklist.ts';
import { RULES } from '../checks/rules.ts';
import { tensionOf, type LoadCase } from '../loads/load-case.ts';
import { solveContact, type Contact } from '../pressure/contact.ts';
import { loadBeyond, type StripLoad } from '../pressure/strip-load.ts';
import type { Pressure } from '../result.ts';
import type { Setting } from '../setting.ts';
import { CM_PER_M } from '../units.ts';
import { baseArea, type Body, type Sense, type Span } from './body.ts';

/** NBR 6122 5.6 */
export const LEAST_WEIGHT_SHARE = 0.05;
/** NBR 6122 6.3.2 */
export const WIND_INCREASE = 1.15;
/** NBR 6122 7.6.2 */
export const LEAST_CONTACT = 2 / 3;

/** The soil's answer to one load case, under one weight. */
export interface Reaction {
  readonly weight: number;
  /** N + W */
  readonly vertical: number;
  readonly mean: number;
  /** Absent when there is no equilibrium. */
  readonly contact: Contact | undefined;
}

/** One load case carried down to the base. */
export interface BaseCase {
  readonly load: LoadCase;
  /** M + H·h + N·offset */
  readonly momentA: number;
  readonly momentB: number;
  /** Under the computed weight: it serves everything but the bearing stress. */
  readonly actual: Reaction;
  /** Under the weight that the criteria take for the bearing stress. */
  readonly bearing: Reaction;
  /** The allowance gave way to the computed weight because that is worse. */
  readonly outweighed: boolean;
  readonly allowableStress: number;
}

export function peakPressure(reaction: Reaction): number {
  return reaction.contact ? reaction.contact.peak * reaction.mean : Infinity;
}

/** e/A */
export function eccentricityRatio(moment: number, vertical: number, span: Span): number {
  return (moment * CM_PER_M) / (vertical * span.side);
}

function react(body: Body, axial: number, weight: number, momentA: number, momentB: number): Reaction {
  const vertical = axial + weight;
  const contact =
    vertical > 0
      ? solveContact(
          eccentricityRatio(momentA, vertical, body.a),
          eccentricityRatio(momentB, vertical, body.b),
        )
      : undefined;
  return { weight, vertical, mean: Math.max(0, vertical) / baseArea(body), contact };
}

/** How near the pressures come to an allowable stress of 1. */
function bearingDemand(reaction: Reaction, edgeFactor: number): number {
  return Math.max(reaction.mean, peakPressure(reaction) / edgeFactor);
}

export function baseCase({ soil, criteria }: Setting, body: Body, weight: number, load: LoadCase): BaseCase {
  const { axial } = load;
  const momentA = load.momentA + (load.shearA * body.height + axial * body.a.offset) / CM_PER_M;
  const momentB = load.momentB + (load.shearB * body.height + axial * body.b.offset) / CM_PER_M;
  const actual = react(body, axial, weight, momentA, momentB);

  const { selfWeight, edgeFactor } = criteria;
  let bearing = actual;
  let outweighed = false;
  if (typeof selfWeight !== 'number') {
    if (weight < LEAST_WEIGHT_SHARE * axial)
      bearing = react(body, axial, LEAST_WEIGHT_SHARE * axial, momentA, momentB);
  } else if (axial > 0) {
    // A share of a small load may not balance moments that the real weight does.
    const allowed = react(body, axial, (selfWeight / 100) * axial, momentA, momentB);
    outweighed =
      criteria.verifyAllowance && bearingDemand(actual, edgeFactor) > bearingDemand(allowed, edgeFactor);
    if (allowed.contact && !outweighed) bearing = allowed;
  }
  const allowableStress = soil.allowableStress * (load.wind && criteria.windIncrease ? WIND_INCREASE : 1);
  return { load, momentA, momentB, actual, bearing, outweighed, allowableStress };
}

export function checkBearing({ criteria }: Setting, base: BaseCase, checker: Checker): void {
  const { load, actual, bearing, allowableStress } = base;
  if (load.structureOnly) return;
  checker.require(RULES.meanPressure, bearing.mean, allowableStress, load.name);
  if (!bearing.contact) checker.skip(RULES.peakPressure, load.name);
  else
    checker.require(
      RULES.peakPressure,
      peakPressure(bearing),
      criteria.edgeFactor * allowableStress,
      load.name,
    );

  // Stated as the lifted share, which stays finite when nothing touches the soil.
  const lifted = 1 - (actual.contact?.share ?? 0);
  checker.require(RULES.compressedArea, 100 * lifted, 100 * (1 - LEAST_CONTACT), load.name);
  if (criteria.singleLiftedCorner) {
    checker.require(RULES.liftedCorners, actual.contact?.liftedCorners ?? 4, 1, load.name);
  }
}

/** Each demand carries its safety factor, and a column's tension counts as a demand. */
export function checkStability(
  { soil, criteria }: Setting,
  body: Body,
  base: BaseCase,
  checker: Checker,
): void {
  const { load, actual } = base;
  if (load.structureOnly) return;
  const tension = tensionOf(load);
  const pull = tension * (criteria.factoredTension ? criteria.upliftFactor : 1);
  const holding = actual.weight + load.axial + tension;

  const overturn = (span: Span, moment: number): void => {
    if (moment === 0) return;
    const arm = span.side / 2 / CM_PER_M;
    const demand = criteria.overturningFactor * Math.abs(moment) + pull * arm;
    checker.require(RULES.overturning[span.direction], demand, holding * arm, load.name);
  };
  overturn(body.a, base.momentA);
  overturn(body.b, base.momentB);

  const thrust = Math.sqrt(load.shearA ** 2 + load.shearB ** 2);
  if (thrust > 0) {
    const grip = soil.friction * holding + soil.adhesion * baseArea(body) * (actual.contact?.share ?? 0);
    checker.require(RULES.sliding, criteria.slidingFactor * thrust + soil.friction * pull, grip, load.name);
  }
  if (tension > 0) checker.require(RULES.uplift, criteria.upliftFactor * tension, holding, load.name);
}

export function worstPressure(cases: readonly BaseCase[]): Pressure {
  let max = 0;
  let mean = 0;
  let contactRatio = 1;
  for (const { load, actual, bearing } of cases) {
    if (load.structureOnly) continue;
    max = Math.max(max, peakPressure(bearing));
    mean = Math.max(mean, bearing.mean);
    contactRatio = Math.min(contactRatio, actual.contact?.share ?? 0);
  }
  return { max: max < Infinity ? max : undefined, mean, contactRatio };
}

/**
 * The characteristic force, and its moment in kN·m, on the last `length` of an overhang: the true soil pressure
 * less the weight spread evenly. Negative where the weight prevails.
 */
export function netLoad(reaction: Reaction, span: Span, sense: Sense, length: number): StripLoad {
  const { contact, vertical, weight } = reaction;
  if (!contact) throw new RangeError('A base with no equilibrium has no soil pressure.');
  const alongA = span.direction === 'a';
  const slope = sense * (alongA ? contact.slopeA : contact.slopeB);
  const share = length / span.side;
  const soil = loadBeyond(contact.centre, slope, alongA ? contact.slopeB : contact.slopeA, 0.5 - share);
  return {
    force: vertical * soil.force - weight * share,
    moment: ((vertical * soil.moment - (weight * share * share) / 2) * span.side) / CM_PER_M,
  };
}
