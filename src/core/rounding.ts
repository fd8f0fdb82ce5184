/** Relative slack for binary noise alone: 1.1 × 100 must not round up to 115. */
export const NOISE = 1e-9;

export type Rounding = 'nearest' | 'down' | 'up';

export function ceilTo(value: number, step: number): number {
  return Math.ceil(value / step - NOISE) * step + 0;
}

export function floorTo(value: number, step: number): number {
  return Math.floor(value / step + NOISE) * step;
}

/** Capacities round `down`; sizes, steel and demands round `up`. */
export function roundDecimals(value: number, decimals: number, rounding: Rounding = 'nearest'): number {
  const scale = 10 ** decimals;
  const scaled = value * scale;
  if (rounding === 'up') return ceilTo(scaled, 1) / scale;
  if (rounding === 'down') return floorTo(scaled, 1) / scale;
  return (Math.sign(scaled) * Math.round(Math.abs(scaled) + NOISE) + 0) / scale;
}
