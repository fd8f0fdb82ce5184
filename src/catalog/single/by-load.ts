import { designSingle } from '../../core/design/design.ts';
import { columnCarries, leastColumn } from '../../core/design/least-column.ts';
import { governing } from '../../core/checks/checklist.ts';
import { ceilTo } from '../../core/rounding.ts';
import { LEAST_SIDE, SIZE_STEP, type Plan } from '../../core/single/problem.ts';
import { CM_PER_M } from '../../core/units.ts';
import type { Edition } from '../../input/edition.ts';
import type { CriteriaFile } from '../../input/setting.ts';
import type { SingleFile } from '../../input/single.ts';
import { sweep } from '../entry.ts';
import { steps } from '../shared/charts.ts';
import { editionFile } from '../shared/edition.ts';
import { LEAST_SQUARE_COLUMN, NO_COLUMN, offerOf, openProblem, type Offer } from './offer.ts';

/** Few enough for one page. */
export const LOADS = [
  ...steps(25, 100, 25),
  ...steps(150, 500, 50),
  ...steps(600, 1600, 100),
  ...steps(1800, 3000, 200),
  ...steps(3500, 5000, 500),
];

export const RECTANGULAR_COLUMNS: readonly Plan[] = steps(30, 100, 10).map((a) => ({ a, b: 20 }));
export const RIGID: CriteriaFile = { flexible: false };

/** The footing for one load, or the id of the check that forbids any. */
export type Sizing =
  | { readonly load: number; readonly offer: Offer }
  | { readonly load: number; readonly offer?: undefined; readonly limit: string };

export function largestSide(edition: Edition): number {
  return Math.max(400, ...edition.sides);
}

export function sized(edition: Edition, stress: number, load: number, column: Plan): Sizing {
  const draft: SingleFile = { ...editionFile(edition, stress, RIGID), column, loads: [{ axial: load }] };
  const problem = openProblem(draft);
  if (!problem.loads.every((forces) => columnCarries(column, forces, problem)))
    return { load, limit: NO_COLUMN };
  const result = designSingle(problem);
  if (result.footing && result.status === 'pass') return { load, offer: offerOf(draft, result) };
  return { load, limit: governing(result.checks).id };
}

/** Under the least square column, found on the base that the load alone would need. */
export function sizedSquare(edition: Edition, stress: number, load: number): Sizing {
  const side = Math.max(LEAST_SIDE, ceilTo(Math.sqrt(load / stress) * CM_PER_M, SIZE_STEP));
  const column = { a: LEAST_SQUARE_COLUMN, b: LEAST_SQUARE_COLUMN };
  const problem = openProblem({ ...editionFile(edition, stress, RIGID), column, loads: [{ axial: load }] });
  const least = leastColumn(problem, { a: side, b: side });
  return least === undefined
    ? { load, limit: NO_COLUMN }
    : sized(edition, stress, load, { a: least, b: least });
}

/** Up to the last load that has a footing of a sensible size. Where none has, the first says why. */
function sizingsOn(edition: Edition, stress: number, column?: Plan): Sizing[] {
  const sizings: Sizing[] = [];
  for (const load of LOADS) {
    const sizing = column ? sized(edition, stress, load, column) : sizedSquare(edition, stress, load);
    const ends = !sizing.offer || sizing.offer.solution.footing.a > largestSide(edition);
    if (!ends || sizings.length === 0) sizings.push(sizing);
    if (ends) break;
  }
  return sizings;
}

const swept = sweep(() => new Map<Plan | undefined, Sizing[][]>());

/** For each of the edition's stresses; with no column, under the least square one. */
export function sizingsOf(edition: Edition, column?: Plan): readonly (readonly Sizing[])[] {
  const sizings =
    swept(edition).get(column) ?? edition.stresses.map((stress) => sizingsOn(edition, stress, column));
  swept(edition).set(column, sizings);
  return sizings;
}
