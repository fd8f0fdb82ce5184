import { governing } from '../../core/checks/checklist.ts';
import { capacityOf, type Capacity } from '../../core/design/capacity.ts';
import { heightRange } from '../../core/design/height.ts';
import { leastColumn, withColumnSide } from '../../core/design/least-column.ts';
import { loadCase, type Forces } from '../../core/loads/load-case.ts';
import { roundDecimals, type Rounding } from '../../core/rounding.ts';
import { analyse, sizeOf, soilAccepts } from '../../core/single/analysis.ts';
import { bodyOf } from '../../core/single/body.ts';
import { SIZE_STEP, STRIP_LENGTH, type SingleProblem, type Size } from '../../core/single/problem.ts';
import { CM_PER_M } from '../../core/units.ts';
import type { SettingFile } from '../../input/setting.ts';
import type { SingleFile } from '../../input/single.ts';
import { LOAD_DECIMALS, MOMENT_DECIMALS } from '../shared/columns.ts';
import {
  BEARING_CHECKS,
  LEAST_SQUARE_COLUMN,
  LEAST_WALL,
  NO_COLUMN,
  offerOf,
  openProblem,
  type Offer,
} from './offer.ts';

/** How a square base, or a strip, is loaded. */
export interface Loading {
  readonly kind?: SingleProblem['kind'];
  /** M/N on the column's own load, as percentages of the side. */
  readonly eccentricityA?: number;
  readonly eccentricityB?: number;
  readonly tension?: boolean;
}

/** The most that one base carries. */
export interface Rating {
  readonly side: number;
  /** Magnitudes, rounded down for print; 0 with no offer. */
  readonly load: number;
  readonly moment: number;
  /** The id of the check that stops the load there, or that forbids the footing. */
  readonly limit: string;
  readonly offer?: Offer;
}

type Load = Pick<Forces, 'axial'> & { momentA?: number; momentB?: number };

/** The load of that magnitude on that side, with no zeros written out. */
export function loadOn(side: number, loading: Loading, magnitude: number): Load {
  const moment = (percent: number): number => (magnitude * percent * side) / 100 / CM_PER_M;
  const { eccentricityA, eccentricityB, tension } = loading;
  return {
    axial: tension ? -magnitude : magnitude,
    ...(eccentricityA && { momentA: moment(eccentricityA) }),
    ...(eccentricityB && { momentB: moment(eccentricityB) }),
  };
}

/** Where the usual last digit would hide 2% of the capacity; sooner where the weight, not the soil, sets it. */
function isTiny({ factor, governing }: Capacity): boolean {
  return factor < (BEARING_CHECKS.includes(governing.id) ? 5 : 20);
}

/**
 * Both round down from the capacity. On a small base a last digit is several percent, so the pair is kept in
 * proportion: the moment keeps up with N·e where the soil accepts that, and a tiny load follows from its moment.
 */
function printedLoad(problem: SingleProblem, size: Size, loading: Loading, capacity: Capacity): Load {
  const exact = loadOn(size.a, loading, capacity.factor);
  const tiny = exact.momentA !== undefined && isTiny(capacity);
  const moment = tiny ? (exact.momentA ?? 0) : 0;
  const share = moment > 0 ? roundDecimals(moment, MOMENT_DECIMALS, 'down') / moment : 1;
  const kept = share > 0.98 ? share : 1;
  const decimals = LOAD_DECIMALS + (tiny ? 1 : 0);
  const magnitude = Math.min(
    roundDecimals(kept * capacity.factor, decimals, 'up'),
    roundDecimals(capacity.factor, decimals, 'down'),
  );
  const printed = loadOn(size.a, loading, magnitude);
  const withMoments = (rounding: Rounding): Load => {
    const load = { ...printed };
    for (const key of ['momentA', 'momentB'] as const) {
      const [own, most] = [printed[key], exact[key]];
      if (own === undefined || most === undefined) continue;
      load[key] = Math.min(
        roundDecimals(own, MOMENT_DECIMALS, rounding),
        roundDecimals(most, MOMENT_DECIMALS, 'down'),
      );
    }
    return load;
  };
  const fuller = withMoments('up');
  return soilAccepts({ ...problem, loads: [loadCase(fuller)] }, bodyOf(problem, size))
    ? fuller
    : withMoments('down');
}

function draftOf(setting: SettingFile, { kind }: Loading, load: Load): SingleFile {
  if (kind === 'strip') return { kind, ...setting, column: { a: LEAST_WALL }, loads: [load] };
  const column = { a: LEAST_SQUARE_COLUMN, b: LEAST_SQUARE_COLUMN };
  return { ...(kind === 'block' && { kind }), ...setting, column, loads: [load] };
}

/**
 * The load depends on the weight, the weight on the height, the height on the column and the column on the load.
 * So the column only grows, and for each the height rises until the structure passes under all that the soil takes.
 */
export function rate(setting: SettingFile, side: number, loading: Loading = {}, leastHeight = 0): Rating {
  const plan = { a: side, b: loading.kind === 'strip' ? STRIP_LENGTH : side };
  const refusal = (limit: string): Rating => ({ side, load: 0, moment: 0, limit });
  let problem = openProblem(draftOf(setting, loading, loadOn(side, loading, 1)));
  let range = heightRange(problem, plan);

  for (let height = Math.max(range.least, leastHeight); ;) {
    const size = sizeOf(problem, plan, height);
    const capacity = capacityOf({ ...problem, footing: size }, 'soil');
    const load = printedLoad(problem, size, loading, capacity);
    if (load.axial === 0) return refusal(capacity.governing.id);

    const loaded = { ...problem, loads: [loadCase(load)] };
    const column = leastColumn(loaded, plan);
    if (column === undefined) return refusal(NO_COLUMN);
    if (column > problem.column.a) {
      problem = withColumnSide(problem, column);
      range = heightRange(problem, plan);
      height = Math.max(range.least, leastHeight);
      continue;
    }

    const solution = analyse(loaded, size);
    if (solution.status === 'pass') {
      const offer = offerOf(draftOf(setting, loading, load), solution);
      return {
        side,
        load: Math.abs(load.axial),
        moment: load.momentA ?? 0,
        limit: capacity.governing.id,
        offer,
      };
    }
    height += SIZE_STEP;
    if (height > range.most) return refusal(governing(solution.checks).id);
  }
}

/** One side on ever stronger soils. Where only the weight holds the base down, a lower footing would carry less. */
export function rateAcross(settings: readonly SettingFile[], side: number, loading: Loading): Rating[] {
  const ratings: Rating[] = [];
  for (const setting of settings) {
    const weaker = ratings.at(-1);
    const rating = rate(setting, side, loading);
    const loses = weaker?.offer && rating.load < weaker.load;
    ratings.push(loses ? rate(setting, side, loading, weaker.offer.solution.footing.height) : rating);
  }
  return ratings;
}
