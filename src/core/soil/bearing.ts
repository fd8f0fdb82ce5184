import type { Note } from '../checks/notes.ts';
import { floorTo } from '../rounding.ts';
import { allowableOver, BLOW_RANGES, datumFor, type RangeNoteId, type StressMethod } from './allowable.ts';
import { blowsOf, bulbBottom, reaches, slicesOf, whileKnown, type Ground, type Slice } from './boring.ts';

/** A boring that stands in for an allowable stress. */
export interface BearingGround extends Ground {
  readonly method: StressMethod;
}

/** The first three name a layer in `value`. */
export type BulbNoteId = 'short-boring' | 'missing-blows' | 'weak-layer' | 'water-in-bulb';
export type BearingNoteId = RangeNoteId | BulbNoteId;

/** The allowable stress that a boring gives to a base of one width. */
export interface Bearing {
  readonly method: StressMethod;
  /** Rounded down to 1 kPa. */
  readonly stress: number;
  readonly width: number;
  readonly blowCount: number;
  /** The boring covers the bulb and the method applies. Otherwise the stress is only a guess. */
  readonly supported: boolean;
  readonly notes: readonly Note<BearingNoteId>[];
}

/** Keeps a search finite on a soil that bears nothing. */
const LEAST_STRESS = 1;

/** Why the known slices of a zone stop above its bottom, if they do. `missing` is the note for a layer without the datum. */
export function gapNotes<Id extends string>(
  ground: Ground,
  known: readonly Slice[],
  bottom: number,
  missing: Id,
): Note<Id | 'short-boring'>[] {
  if (reaches(known, bottom)) return [];
  const next = slicesOf(ground, known.at(-1)?.bottom ?? ground.depth, bottom)[0];
  return [
    { id: next ? missing : 'short-boring', value: next?.number ?? ground.layers.length, limit: bottom },
  ];
}

/** What a mean over the bulb hides. */
export function bulbWarnings(ground: Ground, bulb: readonly Slice[]): Note<BulbNoteId>[] {
  const notes: Note<BulbNoteId>[] = [];
  const weak = bulb.find(({ layer }) => (blowsOf(layer) ?? Infinity) < BLOW_RANGES.n50[0]);
  if (weak) notes.push({ id: 'weak-layer', value: weak.number, limit: weak.layer.nspt });
  const { waterTable = Infinity } = ground;
  if (waterTable < (bulb.at(-1)?.bottom ?? 0)) notes.push({ id: 'water-in-bulb', value: waterTable });
  return notes;
}

/** The layer under the base must have the method's datum. */
export function bearingOf(ground: BearingGround, width: number): Bearing {
  const { method } = ground;
  const bottom = bulbBottom(ground, width);
  const bulb = slicesOf(ground, ground.depth, bottom);
  const known = whileKnown(bulb, datumFor(method));
  if (known.length === 0) throw new RangeError('The boring says nothing of the soil under the base.');
  const { held, usable, blowCount, notes } = allowableOver(known, width, method);
  const gaps = gapNotes(ground, known, bottom, 'missing-blows');
  return {
    method,
    stress: Math.max(LEAST_STRESS, floorTo(held, 1)),
    width,
    blowCount,
    supported: usable && gaps.length === 0,
    notes: [...gaps, ...notes, ...bulbWarnings(ground, bulb)],
  };
}

/** From the narrowest base to a very wide one, the weakest first. */
export function sampleBearings(ground: BearingGround): Bearing[] {
  return [60, 120, 240, 480, 960]
    .map((width) => bearingOf(ground, width))
    .sort((one, other) => one.stress - other.stress);
}
