import { CM3_PER_M3, MM_PER_CM, MPA_PER_KN_CM2 } from '../units.ts';

/** CA-50. */
export const FYK = 500;
export const STEEL_FACTOR = 1.15;
export const FYD = FYK / STEEL_FACTOR;
/** kg/m³ */
export const STEEL_DENSITY = 7850;

export const BAR_DIAMETERS = [8, 10, 12.5, 16, 20, 25] as const;

export function barArea(diameter: number): number {
  return (Math.PI * diameter * diameter) / (4 * MM_PER_CM * MM_PER_CM);
}

export function barMass(diameter: number, length: number): number {
  return (barArea(diameter) * length * STEEL_DENSITY) / CM3_PER_M3;
}

/** The area that carries a design tension. */
export function tieSteel(force: number): number {
  return (force * MPA_PER_KN_CM2) / FYD;
}
