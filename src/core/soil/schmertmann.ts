import { interpolate } from '../interpolation.ts';
import type { Plan } from '../single/problem.ts';
import { CM2_PER_M2, CM_PER_M, KPA_PER_MPA, MM_PER_CM } from '../units.ts';
import { reaches, slicesOf, WATER_UNIT_WEIGHT, whileKnown, type Ground, type Slice } from './boring.ts';
import { modulusOf } from './modulus.ts';
import { sideRatio } from './springs.ts';

/** Between a square and a strip: by log L/B (Cintra, Aoki and Albiero) or linearly (FHWA). */
export const INTERPOLATIONS = ['log', 'linear'] as const;
/** Where the effective stress in the peak of the influence diagram is taken. */
export const PEAK_STRESSES = ['peak', 'base'] as const;

export interface SchmertmannOptions {
  readonly interpolation: (typeof INTERPOLATIONS)[number];
  readonly peakStress: (typeof PEAK_STRESSES)[number];
  readonly years: number;
}

export const LEAST_YEARS = 0.1;
const STRIP_RATIO = 10;

/** The influence diagram's outline. Depths are from the ground. */
export interface Zone {
  /** 1 for a square, 2 for a strip. */
  readonly shape: number;
  readonly baseInfluence: number;
  readonly peakDepth: number;
  readonly bottom: number;
  /** E/qc */
  readonly coneMultiple: number;
}

export interface SettlingSlice extends Slice {
  readonly modulus: number;
  /** The mean Iz, exact because no slice crosses the peak. */
  readonly influence: number;
  /** Iz·Δz/E, in mm/kPa. */
  readonly compliance: number;
}

export interface Schmertmann extends Zone {
  /** σv0 */
  readonly overburden: number;
  readonly netPressure: number;
  /** σv in the peak's formula. */
  readonly peakStress: number;
  readonly peakInfluence: number;
  readonly embedment: number;
  readonly creep: number;
  readonly slices: readonly SettlingSlice[];
  readonly compliance: number;
  readonly settlement: number;
}

export function effectiveStress(ground: Ground, depth: number): number {
  const { unitWeight, waterTable = Infinity } = ground;
  const total = slicesOf(ground, 0, depth).reduce(
    (sum, { layer, top, bottom }) => sum + (layer.unitWeight ?? unitWeight) * (bottom - top),
    0,
  );
  return (total - WATER_UNIT_WEIGHT * Math.max(0, depth - waterTable)) / CM_PER_M;
}

export function basePressure({ a, b }: Plan, axial: number): number {
  return (axial * CM2_PER_M2) / (a * b);
}

export function zoneOf(plan: Plan, depth: number, interpolation: SchmertmannOptions['interpolation']): Zone {
  const ratio = Math.min(sideRatio(plan), STRIP_RATIO);
  const toStrip = interpolation === 'log' ? Math.log10(ratio) : (ratio - 1) / (STRIP_RATIO - 1);
  const shape = 1 + toStrip;
  const width = Math.min(plan.a, plan.b);
  return {
    shape,
    baseInfluence: 0.1 * shape,
    peakDepth: depth + (shape * width) / 2,
    bottom: depth + 2 * shape * width,
    coneMultiple: 2.5 * (1 + 0.4 * toStrip),
  };
}

/** Schmertmann (1978). Undefined unless the boring gives a modulus down to the bottom of the zone of influence. */
export function schmertmann(
  plan: Plan,
  axial: number,
  ground: Ground,
  options: SchmertmannOptions,
): Schmertmann | undefined {
  const { depth } = ground;
  const zone = zoneOf(plan, depth, options.interpolation);
  const { peakDepth, bottom } = zone;
  const parts = [...slicesOf(ground, depth, peakDepth), ...slicesOf(ground, peakDepth, bottom)];
  const known = whileKnown(parts, modulusOf);
  if (!reaches(known, bottom)) return undefined;

  const overburden = effectiveStress(ground, depth);
  const netPressure = basePressure(plan, axial) - overburden;
  // A base that weighs no more than the soil dug out only reloads it.
  const loading = Math.max(0, netPressure);
  const peakStress = options.peakStress === 'base' ? overburden : effectiveStress(ground, peakDepth);
  const peakInfluence = 0.5 + 0.1 * Math.sqrt(loading / peakStress);
  const diagram = [
    [depth, zone.baseInfluence],
    [peakDepth, peakInfluence],
    [bottom, 0],
  ] as const;

  const slices = known.map((slice): SettlingSlice => {
    const modulus = modulusOf(slice.layer, zone.coneMultiple) as number;
    const influence = interpolate(diagram, (slice.top + slice.bottom) / 2);
    const compliance = (influence * (slice.bottom - slice.top) * MM_PER_CM) / (modulus * KPA_PER_MPA);
    return { ...slice, modulus, influence, compliance };
  });
  const compliance = slices.reduce((sum, slice) => sum + slice.compliance, 0);
  const embedment = loading > 0 ? Math.max(0.5, 1 - (0.5 * overburden) / loading) : 0.5;
  const creep = 1 + 0.2 * Math.log10(options.years / LEAST_YEARS);
  const settlement = embedment * creep * loading * compliance;
  return {
    ...zone,
    overburden,
    netPressure,
    peakStress,
    peakInfluence,
    embedment,
    creep,
    slices,
    compliance,
    settlement,
  };
}
