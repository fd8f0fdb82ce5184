import { interpolate } from '../interpolation.ts';

export const CONCRETE_FACTOR = 1.4;
export const CONCRETE_UNIT_WEIGHT = 25;
export const CONCRETE_CLASSES = [20, 25, 30, 35, 40, 45, 50] as const;

export interface Materials {
  readonly fck: number;
  readonly cover: number;
}

export const DEFAULT_MATERIALS: Materials = { fck: 25, cover: 4 };

// NBR 6118 table 17.3
const MINIMUM_STEEL_RATIOS = [
  [30, 0.0015],
  [35, 0.00164],
  [40, 0.00179],
  [45, 0.00194],
  [50, 0.00208],
] as const;

export function fcd(fck: number): number {
  return fck / CONCRETE_FACTOR;
}

/** The last one is kept, since every layer of bars asks for it and a cube root is slow. */
const last = { fck: NaN, fctm: NaN };

export function fctm(fck: number): number {
  if (fck !== last.fck) {
    last.fck = fck;
    last.fctm = 0.3 * Math.cbrt(fck * fck);
  }
  return last.fctm;
}

export function fctd(fck: number): number {
  return (0.7 * fctm(fck)) / CONCRETE_FACTOR;
}

/** The rectangular block, 0.85·ηc·fcd. */
export function blockStress(fck: number): number {
  return 0.85 * Math.min(1, Math.cbrt(40 / fck)) * fcd(fck);
}

/** τRd2 (NBR 6118 19.5.3.1). */
export function strutStrength(fck: number): number {
  return 0.27 * (1 - fck / 250) * fcd(fck);
}

/** ρmin, as a fraction. */
export function minimumSteelRatio(fck: number): number {
  return interpolate(MINIMUM_STEEL_RATIOS, fck);
}
