import type { Note } from '../checks/notes.ts';
import type { Plan } from '../single/problem.ts';
import { allowableOver, datumFor, STRESS_METHODS, type Allowable, type StressMethod } from './allowable.ts';
import { bulbWarnings, gapNotes, type BearingNoteId } from './bearing.ts';
import { bulbBottom, MOST_BLOWS, slicesOf, whileKnown, type Ground, type Slice } from './boring.ts';
import { meanModulus, modulusOf, usualPoisson, type AVERAGES } from './modulus.ts';
import {
  basePressure,
  LEAST_YEARS,
  schmertmann,
  zoneOf,
  type Schmertmann,
  type SchmertmannOptions,
} from './schmertmann.ts';
import { familyOf, type Family } from './soils.ts';
import {
  radiusSprings,
  subgradeSprings,
  type Elasticity,
  type RadiusSprings,
  type SpringMethod,
  type Springs,
  type SubgradeSprings,
} from './springs.ts';

export interface SoilOptions extends SchmertmannOptions {
  readonly springs: SpringMethod;
  readonly average: (typeof AVERAGES)[number];
}

export const DEFAULT_SOIL_OPTIONS: SoilOptions = {
  springs: 'radius',
  average: 'thickness',
  interpolation: 'log',
  peakStress: 'peak',
  years: LEAST_YEARS,
};

/** The ground, and how to calculate on it. */
export interface Subsoil extends Ground {
  /** Without it, the usual one for the layer under the base. */
  readonly poisson?: number;
  readonly options: SoilOptions;
}

export interface SoilProblem {
  readonly footing: Plan;
  /** The whole load on the base. Without it there is no settlement to find. */
  readonly axial?: number;
  readonly subsoil: Subsoil;
}

/** The first five name a layer in `value`. */
export type AnalysisNoteId =
  | 'missing-modulus'
  | 'consolidation'
  | 'fine-soil'
  | 'refusal'
  | 'unfit-bed'
  | 'uneven-moduli'
  | 'no-net-pressure'
  | 'over-allowable'
  | 'surface-base';
export type SoilNote = Note<BearingNoteId | AnalysisNoteId>;

/** A method that could not be applied says why. */
export type MethodResult = Allowable | { readonly value?: undefined; readonly notes: readonly SoilNote[] };

export interface Stiffness extends Elasticity {
  readonly radius: RadiusSprings;
  readonly subgrade: SubgradeSprings;
  /** By the method that the options name. */
  readonly springs: Springs;
}

export interface SoilAnalysis {
  /** The springs were found, and so was the settlement if there is a load. */
  readonly complete: boolean;
  readonly bulb: readonly Slice[];
  readonly allowable: Readonly<Record<StressMethod, MethodResult>>;
  readonly stiffness: Stiffness | undefined;
  readonly schmertmann: Schmertmann | undefined;
  readonly notes: readonly SoilNote[];
}

/** Below this share of the mean by thickness, the mean in series tells another story. */
const EVEN_MODULI = 0.75;

function bulbOf(subsoil: Subsoil, { a, b }: Plan): { bulb: Slice[]; bottom: number } {
  const bottom = bulbBottom(subsoil, Math.min(a, b));
  return { bulb: slicesOf(subsoil, subsoil.depth, bottom), bottom };
}

function modulusGaps(subsoil: Subsoil, bottom: number): SoilNote[] {
  const known = whileKnown(slicesOf(subsoil, subsoil.depth, bottom), modulusOf);
  return gapNotes(subsoil, known, bottom, 'missing-modulus');
}

/** Undefined unless the boring gives a modulus over the whole bulb. */
export function stiffnessOf(subsoil: Subsoil, plan: Plan): Stiffness | undefined {
  const { bulb, bottom } = bulbOf(subsoil, plan);
  if (modulusGaps(subsoil, bottom).length > 0) return undefined;
  const modulus = meanModulus(bulb, subsoil.options.average);
  const soil = { modulus, poisson: subsoil.poisson ?? usualPoisson(subsoil) };
  const methods = { radius: radiusSprings(plan, soil), subgrade: subgradeSprings(plan, soil) };
  return { ...soil, ...methods, springs: methods[subsoil.options.springs] };
}

function methodResult(subsoil: Subsoil, plan: Plan, method: StressMethod): MethodResult {
  const { bulb, bottom } = bulbOf(subsoil, plan);
  const known = whileKnown(bulb, datumFor(method));
  const notes = gapNotes(subsoil, known, bottom, 'missing-blows');
  return notes.length > 0 ? { notes } : allowableOver(known, Math.min(plan.a, plan.b), method);
}

/** What the layers themselves call for, down to the deepest that any method reads. */
function layerNotes(subsoil: Subsoil, bottom: number): SoilNote[] {
  const zone = slicesOf(subsoil, subsoil.depth, bottom);
  const isOf = ({ layer }: Slice, family: Family): boolean => !!layer.type && familyOf(layer.type) === family;
  const consolidates = (slice: Slice): boolean =>
    isOf(slice, 'clay') ||
    slice.layer.type === 'clayey-silt' ||
    (slice.layer.type === 'organic' && slice.bottom > subsoil.depth);
  const found: readonly (readonly [AnalysisNoteId, Slice | undefined])[] = [
    [
      'consolidation',
      [...slicesOf(subsoil, subsoil.depth, Infinity), ...slicesOf(subsoil, 0, subsoil.depth)].find(
        consolidates,
      ),
    ],
    ['fine-soil', zone.find((slice) => isOf(slice, 'clay') || isOf(slice, 'silt'))],
    ['unfit-bed', zone.find((slice) => isOf(slice, 'unfit'))],
    ['refusal', zone.find(({ layer }) => (layer.nspt ?? 0) > MOST_BLOWS)],
  ];
  return found.flatMap(([id, slice]) => (slice ? [{ id, value: slice.number, limit: MOST_BLOWS }] : []));
}

export function analyseSoil({ footing, axial, subsoil }: SoilProblem): SoilAnalysis {
  const { bulb, bottom } = bulbOf(subsoil, footing);
  const allowable = Object.fromEntries(
    STRESS_METHODS.map((method) => [method, methodResult(subsoil, footing, method)]),
  ) as SoilAnalysis['allowable'];
  const stiffness = stiffnessOf(subsoil, footing);
  const settling = axial === undefined ? undefined : schmertmann(footing, axial, subsoil, subsoil.options);

  const deepest =
    axial === undefined ? bottom : zoneOf(footing, subsoil.depth, subsoil.options.interpolation).bottom;
  const gaps = modulusGaps(subsoil, deepest);
  const notes = [...gaps, ...layerNotes(subsoil, deepest), ...bulbWarnings(subsoil, bulb)];
  if (subsoil.depth === 0) notes.push({ id: 'surface-base' });
  if (stiffness && meanModulus(bulb, 'series') < EVEN_MODULI * stiffness.modulus)
    notes.push({ id: 'uneven-moduli', value: meanModulus(bulb, 'series'), limit: stiffness.modulus });
  if (settling && settling.netPressure <= 0)
    notes.push({ id: 'no-net-pressure', value: settling.overburden });

  const pressure = basePressure(footing, axial ?? 0);
  const usable = Object.values(allowable).flatMap((result) =>
    result.value !== undefined && result.usable ? [result.held] : [],
  );
  if (usable.length > 0 && pressure > Math.max(...usable))
    notes.push({ id: 'over-allowable', value: pressure, limit: Math.max(...usable) });
  return { complete: gaps.length === 0, bulb, allowable, stiffness, schmertmann: settling, notes };
}
