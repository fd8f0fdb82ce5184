import type { Note } from '../checks/notes.ts';
import { NOISE } from '../rounding.ts';
import { CM_PER_M, KPA_PER_MPA } from '../units.ts';
import { blowsOf, meanOver, type Layer, type Slice } from './boring.ts';
import { familyOf, isRock, type Rock, type SoilType } from './soils.ts';

export const STRESS_METHODS = ['n50', 'mello', 'teixeira', 'presumptive'] as const;
export type StressMethod = (typeof STRESS_METHODS)[number];
export type Correlation = Exclude<StressMethod, 'presumptive'>;

/** The mean blow counts for which each holds. Teixeira's are practice. */
export const BLOW_RANGES: Readonly<Record<Correlation, readonly [number, number]>> = {
  n50: [5, 20],
  mello: [4, 16],
  teixeira: [5, 25],
};
/** Practice: the formula grows with the width without end, and wide bases are limited by settlement. */
export const TEIXEIRA_WIDEST = 300;

export function correlatedStress(method: Correlation, blows: number, width: number): number {
  if (method === 'n50') return (KPA_PER_MPA * blows) / 50;
  if (method === 'mello') return KPA_PER_MPA * 0.1 * Math.max(0, Math.sqrt(blows) - 1);
  return KPA_PER_MPA * (0.05 + ((1 + (0.4 * width) / CM_PER_M) * blows) / 100);
}

/** NBR 6122:1996, withdrawn. Each step is a class of compactness or consistency: its least count, and its stress. */
// prettier-ignore
export const PRESUMED_STEPS = {
  gravel: [[5, 300], [19, 600]],
  sand: [[9, 200], [19, 400], [41, 500]],
  silt: [[9, 100], [19, 200], [41, 300]],
  clay: [[6, 100], [11, 200], [20, 300]],
} as const;
export const PRESUMED_ON_ROCK: Readonly<Record<Rock, number>> = {
  'sound-rock': 3000,
  'laminated-rock': 1500,
  conglomerate: 1000,
};

/** Zero where the table gives no value: loose sand, soft clay, fill and organic soil. */
export function presumedStress(type: SoilType, blows: number): number {
  if (isRock(type)) return PRESUMED_ON_ROCK[type];
  // A clayey silt is classed by consistency, as a clay is.
  const family = type === 'clayey-silt' ? 'clay' : familyOf(type);
  if (family === 'rock' || family === 'unfit') return 0;
  return PRESUMED_STEPS[family].findLast(([least]) => blows >= least)?.[1] ?? 0;
}

/** What a method needs of a layer; undefined when the layer lacks it. */
export function datumFor(method: StressMethod): (layer: Layer) => number | undefined {
  return method === 'n50' || method === 'mello' ? blowsOf : (layer) => layer.type && blowsOf(layer);
}

/** Why a method is outside its range. The last three name a layer in `value`. */
export type RangeNoteId =
  'few-blows' | 'many-blows' | 'wide-base' | 'not-sand' | 'unfit-soil' | 'no-presumed-value';

export interface Allowable {
  /** What the method gives, in or out of its range. */
  readonly value: number;
  /** With the count and the width held at the top of the range. */
  readonly held: number;
  /** Within the range, or past it only where holding is on the safe side. */
  readonly usable: boolean;
  readonly blowCount: number;
  /** Empty within the range. */
  readonly notes: readonly Note<RangeNoteId>[];
}

/** By one method, over the slices of a bulb that all have its datum. */
export function allowableOver(slices: readonly Slice[], width: number, method: StressMethod): Allowable {
  const blowCount = meanOver(slices, blowsOf);
  const notes: Note<RangeNoteId>[] = [];
  const flag = (id: RangeNoteId, offends: (type: SoilType, layer: Layer) => boolean): void => {
    const slice = slices.find(({ layer }) => layer.type && offends(layer.type, layer));
    if (slice) notes.push({ id, value: slice.number });
  };

  if (method === 'presumptive') {
    const presumed = (layer: Layer): number => presumedStress(layer.type ?? 'fill', blowsOf(layer) ?? 0);
    const value = Math.min(...slices.map(({ layer }) => presumed(layer)));
    flag('no-presumed-value', (_, layer) => presumed(layer) === 0);
    return { value, held: value, usable: value > 0, blowCount, notes };
  }

  const [least, most] = BLOW_RANGES[method];
  flag('unfit-soil', (type) => familyOf(type) === 'unfit');
  if (method === 'teixeira') flag('not-sand', (type) => familyOf(type) !== 'sand');
  if (blowCount < least - NOISE) notes.push({ id: 'few-blows', value: blowCount, limit: least });
  const held = correlatedStress(method, Math.min(blowCount, most), Math.min(width, TEIXEIRA_WIDEST));
  const usable = notes.length === 0;
  if (blowCount > most + NOISE) notes.push({ id: 'many-blows', value: blowCount, limit: most });
  if (method === 'teixeira' && width > TEIXEIRA_WIDEST)
    notes.push({ id: 'wide-base', value: width, limit: TEIXEIRA_WIDEST });
  return { value: correlatedStress(method, blowCount, width), held, usable, blowCount, notes };
}
