import type { Edition } from '../../input/edition.ts';
import type { CriteriaFile } from '../../input/setting.ts';
import { sweep } from '../entry.ts';
import { editionFile } from '../shared/edition.ts';
import { rate, rateAcross, type Loading, type Rating } from './rating.ts';

/** Footings of one kind under one way of loading, rated for each side and soil stress: a table and its abacus. */
export interface Family extends Loading {
  readonly criteria: CriteriaFile;
  /** Where only part of an edition's sides makes sense. */
  readonly sides?: readonly [least: number, most: number];
}

export interface Series {
  readonly side: number;
  /** In the order of the edition's stresses. */
  readonly ratings: readonly Rating[];
}

export const CENTRED: Family = { criteria: { method: 'ceb70', flexible: false } };
export const STRUTS: Family = { criteria: { method: 'struts', flexible: false } };
/** A wider block would be taller than it is worth. */
export const BLOCKS: Family = { kind: 'block', criteria: {}, sides: [0, 200] };
export const STRIPS: Family = { kind: 'strip', criteria: { flexible: false }, sides: [0, 250] };
/** A sloped top leaves too little depth where punching acts, and a small footing is rigid at its least height. */
export const FLEXIBLE: Family = {
  criteria: { method: 'ceb70', flexible: true, shape: 'prism' },
  sides: [140, Infinity],
};

export function oneWay(eccentricity: number): Family {
  return { ...CENTRED, eccentricityA: eccentricity };
}

export function twoWay(eccentricity: number): Family {
  return { ...oneWay(eccentricity), eccentricityB: eccentricity };
}

/** An edition with no side in the family's range keeps all of its own. */
export function sidesOf(family: Family, edition: Edition): readonly number[] {
  const [least, most] = family.sides ?? [0, Infinity];
  const within = edition.sides.filter((side) => side >= least && side <= most);
  return within.length > 0 ? within : edition.sides;
}

const swept = sweep(() => new Map<string, Series[]>());

/** Swept once for an edition. */
export function seriesOf(family: Family, edition: Edition): readonly Series[] {
  const key = JSON.stringify(family);
  const settings = edition.stresses.map((stress) => editionFile(edition, stress, family.criteria));
  const series =
    swept(edition).get(key) ??
    sidesOf(family, edition).map((side) => ({ side, ratings: rateAcross(settings, side, family) }));
  swept(edition).set(key, series);
  return series;
}

/** The sides on the edition's stress of that index. */
export function ratingsOn(family: Family, edition: Edition, index: number): Rating[] {
  return seriesOf(family, edition).flatMap(({ ratings }) => ratings[index] ?? []);
}

/** One cell, for any side and stress. */
export function cellOf(family: Family, edition: Edition, side: number, stress: number): Rating {
  return rate(editionFile(edition, stress, family.criteria), side, family);
}
