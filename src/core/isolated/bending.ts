import { designFactor, type Criteria } from '../criteria/criteria.ts';
import { isAxialOnly } from '../loads/load-case.ts';
import { tieSteel } from '../materials/steel.ts';
import { NOISE } from '../rounding.ts';
import { netLoad, type BaseCase } from '../single/base.ts';
import { overhang, SENSES, type Sense, type Span } from '../single/body.ts';
import type { SingleProblem } from '../single/problem.ts';
import { CM_PER_M } from '../units.ts';

/** S1 lies this share of the column's side inside its face (CEB-70). */
export const S1_INSET = 0.15;

/** The largest design moment, of one sign, on one overhang. */
export interface Cantilever {
  readonly sense: Sense;
  readonly overhang: number;
  /** From the edge to S1. */
  readonly length: number;
  readonly moment: number;
  /** The largest design shear at S1, of the same sign. */
  readonly shear: number;
  /** The case that gives the moment. */
  readonly load: string;
}

/** Over all load cases, for both overhangs of a span. Hogging values are magnitudes. */
export interface Envelope {
  readonly sagging: readonly Cantilever[];
  readonly hogging: readonly Cantilever[];
}

export interface SteelDemand extends Cantilever {
  /** The depth that the method lets the formula use. */
  readonly depth: number;
  readonly steel: number;
}

type Growing = { -readonly [Key in keyof Cantilever]: Cantilever[Key] };

function raise(cantilever: Growing, moment: number, shear: number, load: string): void {
  if (moment > cantilever.moment + NOISE) {
    cantilever.moment = moment;
    cantilever.load = load;
  }
  if (shear > cantilever.shear) cantilever.shear = shear;
}

export function envelopeOf(span: Span, cases: readonly BaseCase[], criteria: Criteria): Envelope {
  const factor = designFactor(criteria);
  const sagging: Cantilever[] = [];
  const hogging: Cantilever[] = [];
  for (const sense of SENSES) {
    const reach = overhang(span, sense);
    const length = reach + S1_INSET * span.columnSide;
    const sag: Growing = { sense, overhang: reach, length, moment: 0, shear: 0, load: '' };
    const hog: Growing = { sense, overhang: reach, length, moment: 0, shear: 0, load: '' };
    for (const { actual, load } of cases) {
      const { force, moment } = netLoad(actual, span, sense, length);
      raise(sag, factor * moment, factor * force, load.name);
      raise(hog, -factor * moment, -factor * force, load.name);
    }
    sagging.push(sag);
    hogging.push(hog);
  }
  return { sagging, hogging };
}

/** The overhang that asks for more steel. */
function worstOf(
  cantilevers: readonly Cantilever[],
  demandOf: (cantilever: Cantilever) => SteelDemand,
): SteelDemand {
  let worst = demandOf(cantilevers[0] as Cantilever);
  for (let index = 1; index < cantilevers.length; index++) {
    const other = demandOf(cantilevers[index] as Cantilever);
    if (other.steel > worst.steel) worst = other;
  }
  return worst;
}

function demand(
  cantilever: Cantilever,
  moment: number,
  depth: number,
  leverArm: number,
  load: string,
): SteelDemand {
  const { sense, overhang, length, shear } = cantilever;
  const steel = tieSteel((moment * CM_PER_M) / (leverArm * depth));
  return { sense, overhang, length, moment, shear, load, depth, steel };
}

/**
 * As = Md/(z·fyd) with d ≤ 1.5c (CEB-70). Below c = 0.15·ap that limit would send As to infinity as the
 * overhang vanishes, so it is held there.
 */
export function cebSteel(
  span: Span,
  cantilevers: readonly Cantilever[],
  depth: number,
  leverArm: number,
): SteelDemand {
  return worstOf(cantilevers, (cantilever) => {
    const usable = Math.min(depth, 1.5 * Math.max(cantilever.overhang, S1_INSET * span.columnSide));
    return demand(cantilever, cantilever.moment, usable, leverArm, cantilever.load);
  });
}

/** Lebelle's struts hold for a centred compression alone. */
export function strutsApply({ column, loads }: SingleProblem): boolean {
  return (
    column.offsetA === 0 &&
    column.offsetB === 0 &&
    loads.every((load) => load.axial >= 0 && isAxialOnly(load))
  );
}

/** T = N(A − ap)/(8d). Its `moment` is Td·d. */
export function strutSteel(
  { loads, criteria }: SingleProblem,
  span: Span,
  cantilevers: readonly Cantilever[],
  depth: number,
): SteelDemand {
  const heaviest = loads.reduce((most, load) => (load.axial > most.axial ? load : most));
  const moment = (designFactor(criteria) * heaviest.axial * (span.side - span.columnSide)) / 8 / CM_PER_M;
  return worstOf(cantilevers, (cantilever) => demand(cantilever, moment, depth, 1, heaviest.name));
}
