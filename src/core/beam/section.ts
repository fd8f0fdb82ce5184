import { blockStress, fctd, fctm, strutStrength } from '../materials/concrete.ts';
import { FYK, tieSteel } from '../materials/steel.ts';
import { CM_PER_M, MPA_PER_KN_CM2 } from '../units.ts';

/** The largest x/d. */
export const DUCTILE_DEPTH = 0.45;
/** The stress block's share of x. */
export const BLOCK_SHARE = 0.8;

export interface Flexure {
  /** x */
  readonly neutralAxis: number;
  readonly steel: number;
  /** The design moment at x/d = 0.45. */
  readonly resistance: number;
}

/** A rectangle with no compression steel. Past its resistance, x is held at the limit. */
export function flexure(fck: number, width: number, depth: number, moment: number): Flexure {
  const perDepth = (blockStress(fck) * width) / MPA_PER_KN_CM2;
  const deepest = BLOCK_SHARE * DUCTILE_DEPTH * depth;
  const resistance = (perDepth * deepest * (depth - deepest / 2)) / CM_PER_M;
  const block = depth - Math.sqrt(depth ** 2 - (2 * Math.min(moment, resistance) * CM_PER_M) / perDepth);
  const steel = tieSteel((moment * CM_PER_M) / (depth - block / 2));
  return { neutralAxis: block / BLOCK_SHARE, steel, resistance };
}

/** VRd2, by model I (NBR 6118 17.4.2.2). */
export function strutShear(fck: number, width: number, depth: number): number {
  return (strutStrength(fck) * width * depth) / MPA_PER_KN_CM2;
}

/** Vc */
export function concreteShear(fck: number, width: number, depth: number): number {
  return (0.6 * fctd(fck) * width * depth) / MPA_PER_KN_CM2;
}

/** Asw/s by calculation, in cm²/m. */
export function stirrupSteel(fck: number, width: number, depth: number, shear: number): number {
  return (tieSteel(Math.max(0, shear - concreteShear(fck, width, depth))) * CM_PER_M) / (0.9 * depth);
}

export function leastStirrupSteel(fck: number, width: number): number {
  return (0.2 * fctm(fck) * width * CM_PER_M) / FYK;
}
