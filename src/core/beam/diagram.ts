import type { StripLoad } from '../pressure/strip-load.ts';
import { CM_PER_M } from '../units.ts';

/** A load on a beam. Forces are positive upward, and moments when they sag the beam to their right. */
export interface Action {
  readonly from: number;
  readonly to: number;
  /** The part that lies left of x, and its moment about x. */
  readonly leftOf: (x: number) => StripLoad;
}

export interface Station {
  readonly x: number;
  readonly shear: number;
  readonly moment: number;
}

/** Characteristic values of one load case. The last station lies just past the end, where both are zero. */
export interface Diagram {
  readonly load: string;
  readonly stations: readonly Station[];
}

/** The largest of something along the beam, over the load cases. */
export interface Peak {
  readonly value: number;
  readonly x: number;
  readonly load: string;
}

const SAMPLES = 12;
const BISECTIONS = 30;
/** Steps past a point load. */
const JUST_PAST = 1e-9;

export function pointLoad(at: number, force: number, couple = 0): Action {
  const leftOf = (x: number): StripLoad =>
    x > at ? { force, moment: (force * (x - at)) / CM_PER_M + couple } : { force: 0, moment: 0 };
  return { from: at, to: at, leftOf };
}

export function spreadLoad(from: number, to: number, total: number): Action {
  const leftOf = (x: number): StripLoad => {
    const covered = Math.max(0, Math.min(x, to) - from);
    const force = (total * covered) / (to - from);
    return { force, moment: (force * (x - from - covered / 2)) / CM_PER_M };
  };
  return { from, to, leftOf };
}

export function stationAt(actions: readonly Action[], x: number): Station {
  let [shear, moment] = [0, 0];
  for (const action of actions) {
    const left = action.leftOf(x);
    shear += left.force;
    moment += left.moment;
  }
  return { x, shear, moment };
}

function zeroShear(actions: readonly Action[], left: Station, right: Station): Station {
  for (let step = 0; step < BISECTIONS; step++) {
    const middle = stationAt(actions, (left.x + right.x) / 2);
    if (middle.shear * left.shear > 0) left = middle;
    else right = middle;
  }
  return right;
}

/** Has a station on each side of every jump, and at every zero of the shear, where the moment peaks. */
export function diagramOf(load: string, actions: readonly Action[]): Diagram {
  const breaks = [...new Set(actions.flatMap(({ from, to }) => [from, to]))].sort(
    (one, other) => one - other,
  );
  const stations: Station[] = [];
  breaks.forEach((start, index) => {
    let last = stationAt(actions, start + JUST_PAST);
    stations.push(last);
    const end = breaks[index + 1];
    for (let left = SAMPLES - 1; end !== undefined && left >= 0; left--) {
      const next = stationAt(actions, end - ((end - start) * left) / SAMPLES);
      if (last.shear * next.shear < 0) stations.push(zeroShear(actions, last, next));
      stations.push((last = next));
    }
  });
  return { load, stations };
}

/** Less than this, in kN or kN·m, is what the arithmetic leaves of a zero. */
const NOTHING = 1e-5;

/** Never below zero. */
export function peakOf(diagrams: readonly Diagram[], measure: (station: Station) => number): Peak {
  let peak: Peak = { value: 0, x: 0, load: '' };
  for (const { load, stations } of diagrams) {
    for (const station of stations) {
      const value = measure(station);
      if (value > Math.max(peak.value, NOTHING)) peak = { value, x: station.x, load };
    }
  }
  return peak;
}
