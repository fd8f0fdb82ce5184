import { blowsOf, meanOver, type Ground, type Layer, type Slice } from './boring.ts';
import { familyOf, type MineralSoil, type SoilType } from './soils.ts';

/**
 * Teixeira and Godoy: qc = K·N, with K in MPa, and E = α·qc. Plain gravel and plain clay have no values of
 * their own, and take the nearest.
 */
export const CORRELATIONS: Readonly<Record<MineralSoil, { readonly k: number; readonly alpha: number }>> = {
  gravel: { k: 1.1, alpha: 3 },
  'gravelly-sand': { k: 1.1, alpha: 3 },
  sand: { k: 0.9, alpha: 3 },
  'silty-sand': { k: 0.7, alpha: 3 },
  'clayey-sand': { k: 0.55, alpha: 3 },
  'sandy-silt': { k: 0.45, alpha: 5 },
  silt: { k: 0.35, alpha: 5 },
  'sandy-clay': { k: 0.3, alpha: 7 },
  'clayey-silt': { k: 0.25, alpha: 5 },
  'silty-clay': { k: 0.2, alpha: 7 },
  clay: { k: 0.2, alpha: 7 },
};

function isMineral(type: SoilType | undefined): type is MineralSoil {
  return type !== undefined && type in CORRELATIONS;
}

/**
 * The given modulus, or else a multiple of the cone resistance: the soil's own α, for elasticity and springs,
 * unless a method brings its own. A count of zero gives none, since nothing can be divided by it.
 */
export function modulusOf(layer: Layer, multiple?: number): number | undefined {
  if (layer.modulus !== undefined) return layer.modulus;
  const blows = blowsOf(layer);
  if (!blows || !isMineral(layer.type)) return undefined;
  const { k, alpha } = CORRELATIONS[layer.type];
  return (multiple ?? alpha) * k * blows;
}

export const AVERAGES = ['thickness', 'series'] as const;

/** By `thickness`, as is usual; or as springs in `series`, where the soft layers prevail. */
export function meanModulus(slices: readonly Slice[], average: (typeof AVERAGES)[number]): number {
  if (average === 'thickness') return meanOver(slices, (layer) => modulusOf(layer));
  return 1 / meanOver(slices, (layer) => 1 / (modulusOf(layer) ?? Infinity));
}

/** Poisson's ratio within the usual range of each soil. */
export const POISSON = {
  looseSand: 0.2,
  mediumSand: 0.3,
  denseSand: 0.4,
  silt: 0.4,
  saturatedClay: 0.45,
  clay: 0.2,
  unknown: 0.3,
} as const;

/** That of the layer under the base. */
export function usualPoisson({ layers, depth, waterTable = Infinity }: Ground): number {
  const bed = layers.find((layer) => layer.bottom > depth);
  const family = bed?.type && familyOf(bed.type);
  if (family === 'silt') return POISSON.silt;
  if (family === 'clay') return waterTable <= depth ? POISSON.saturatedClay : POISSON.clay;
  if ((family !== 'sand' && family !== 'gravel') || bed?.nspt === undefined) return POISSON.unknown;
  return bed.nspt < 9 ? POISSON.looseSand : bed.nspt < 19 ? POISSON.mediumSand : POISSON.denseSand;
}

/** Without a boring, in MPa: clay from very soft to hard, sand from loose to very dense, and gravelly sand. */
export const TYPICAL_MODULI = {
  clay: [1, 2, 5, 7, 8, 15],
  sand: [5, 20, 50, 70, 90],
  gravellySand: [50, 120],
} as const;
