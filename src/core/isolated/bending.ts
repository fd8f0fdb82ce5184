import { designFactor, type Criteria } from '../criteria/criteria.ts';
import { isAxialOnly } from '../loads/load-case.ts';
import { tieSteel } from '../materials/steel.ts';
import { NOISE } from '../rounding.ts';
import { netLoad, type BaseCase } from '../single/base.ts';
import { overhang, type Sense, type Span } from '../single/body.ts';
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

function unloaded(span: Span, sense: Sense): Growing {
  const reach = overhang(span, sense);
  const length = reach + S1_INSET * span.columnSide;
  return { sense, overhang: reach, length, moment: 0, shear: 0, load: '' };
}

export function envelopeOf(span: Span, cases: readonly BaseCase[], criteria: Criteria): Envelope {
  const factor = designFactor(criteria);
  const sagging = [unloaded(span, 1), unloaded(span, -1)];
  const hogging = [unloaded(span, 1), unloaded(span, -1)];
  for (let side = 0; side < sagging.length; side++) {
    const sag = sagging[side] as Growing;
    const hog = hogging[side] as Growing;
    for (const { actual, load } of cases) {
      const { force, moment } = netLoad(actual, span, sag.sense, sag.length);
      raise(sag, factor * moment, factor * force, load.name);
      raise(hog, -factor * moment, -factor * force, load.name);
    }
  }
  return { sagging, hogging };
}

export function steelFor(moment: number, depth: number, leverArm: number): number {
  return tieSteel((moment * CM_PER_M) / (leverArm * depth));
}

function demand(
  cantilever: Cantilever,
  moment: number,
  depth: number,
  leverArm: number,
  load: string,
): SteelDemand {
  const { sense, overhang, length, shear } = cantilever;
  return { sense, overhang, length, moment, shear, load, depth, steel: steelFor(moment, depth, leverArm) };
}

/** d ≤ 1.5c (CEB-70), held at c = 0.15·ap so that As stays finite as the overhang vanishes. */
function usableDepth(span: Span, cantilever: Cantilever, depth: number): number {
  return Math.min(depth, 1.5 * Math.max(cantilever.overhang, S1_INSET * span.columnSide));
}

/** As = Md/(z·fyd), on the overhang that asks for more. */
export function cebSteel(
  span: Span,
  cantilevers: readonly Cantilever[],
  depth: number,
  leverArm: number,
): SteelDemand {
  let worst = cantilevers[0] as Cantilever;
  let most = -1;
  for (const cantilever of cantilevers) {
    const tension = cantilever.moment / usableDepth(span, cantilever, depth);
    if (tension > most) {
      worst = cantilever;
      most = tension;
    }
  }
  return demand(worst, worst.moment, usableDepth(span, worst, depth), leverArm, worst.load);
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
  return demand(cantilevers[0] as Cantilever, moment, depth, 1, heaviest.name);
}
