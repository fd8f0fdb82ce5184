import { MM_PER_CM } from '../units.ts';
import { fctd } from './concrete.ts';
import { FYD } from './steel.ts';

export type Bond = 'good' | 'poor';

export function fbd(fck: number, bond: Bond = 'good'): number {
  return 2.25 * fctd(fck) * (bond === 'good' ? 1 : 0.7);
}

/** lb, for a bond strength fbd (NBR 6118 9.4.2.4). */
export function basicAnchorage(diameter: number, bondStrength: number): number {
  return (diameter / MM_PER_CM) * Math.max(FYD / (4 * bondStrength), 25);
}

/** lb,nec, with no credit for the hook (NBR 6118 9.4.2.5). `usage` is As,calc/As,ef. */
export function requiredAnchorage(diameter: number, bondStrength: number, usage: number): number {
  const basic = basicAnchorage(diameter, bondStrength);
  return Math.max(basic * usage, 0.3 * basic, (10 * diameter) / MM_PER_CM, 10);
}

/** The outer radius of a bend on a pin of 5Ø, or 8Ø from Ø20 (NBR 6118 9.4.2.3). */
function bendRadius(diameter: number): number {
  return (((diameter < 20 ? 5 : 8) / 2 + 1) * diameter) / MM_PER_CM;
}

/** The outer length of a 90° hook with its tail of 8Ø. */
export function hookLeg(diameter: number): number {
  return bendRadius(diameter) + (8 * diameter) / MM_PER_CM;
}

/** How much shorter a bar's axis is than its outer dimensions, at one 90° bend. */
export function bendLoss(diameter: number): number {
  const radius = bendRadius(diameter);
  return 2 * radius - (Math.PI / 2) * (radius - diameter / MM_PER_CM / 2);
}
