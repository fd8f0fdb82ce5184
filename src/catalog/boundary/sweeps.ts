import type { SharedSolution } from '../../core/boundary/solve.ts';
import { governing, type Check } from '../../core/checks/checklist.ts';
import { columnCarries } from '../../core/design/least-column.ts';
import { solve, type Result } from '../../core/footing.ts';
import { loadCase } from '../../core/loads/load-case.ts';
import { SIZE_STEP } from '../../core/single/problem.ts';
import type { SharedFile } from '../../input/boundary/shared.ts';
import type { Edition } from '../../input/edition.ts';
import { problemOf, sizesOf } from '../../input/problem.ts';
import { settingOf } from '../../input/setting.ts';
import { sweep } from '../entry.ts';
import { editionFile } from '../shared/edition.ts';

export const STRAP_LOADS = [100, 200, 300, 400, 500, 600, 800, 1000, 1500, 2000];
export const STRAP_SPANS = [300, 400, 500, 600];
export const COMBINED_LOADS = [400, 600, 800, 1000, 1500, 2000, 2500, 3000, 4000, 5000];
export const SPACINGS = [100, 200, 300, 400];
export const NO_BEAM_COLUMNS = [20, 25, 30, 40, 50, 60];
export const STOREY_HEIGHT = 300;
const LEAST_COLUMN = 20;
/** In kN. */
const LOAD_STEP = 5;

/** One cell of a table: the problem, with its footing when one passes. */
export interface Offer {
  readonly load: number;
  readonly file: SharedFile;
  readonly result: Result<SharedSolution>;
}

function offerOf(load: number, file: SharedFile): Offer {
  const problem = problemOf(file, 'design');
  const result = solve(problem, 'design');
  return { load, file: result.footing ? { ...file, ...sizesOf(problem, result) } : file, result };
}

function carries(edition: Edition, side: number, axial: number): boolean {
  return columnCarries({ a: side, b: side }, loadCase({ axial }), settingOf(editionFile(edition, 100)));
}

/** The least square column that could carry the load, and the load. */
function loaded(edition: Edition, axial: number): Pick<SharedFile, 'column' | 'loads'> {
  let side = LEAST_COLUMN;
  while (!carries(edition, side, axial)) side += SIZE_STEP;
  return { column: { a: side, b: side }, loads: [{ axial }] };
}

/** By stress, then by span, then by load, up to the first that has no footing. */
export type Grid = readonly (readonly (readonly Offer[])[])[];

function twoColumns(
  kind: 'strap' | 'combined',
  spans: readonly number[],
  loads: readonly number[],
  share: number,
): (edition: Edition) => Grid {
  return sweep((edition) =>
    edition.stresses.map((stress) =>
      spans.map((span) => {
        const offers: Offer[] = [];
        for (const load of loads) {
          const column = loaded(edition, share * load);
          const offer = offerOf(load, {
            kind,
            ...column,
            span,
            inner: column,
            ...editionFile(edition, stress),
          });
          offers.push(offer);
          if (offer.result.status !== 'pass') break;
        }
        return offers;
      }),
    ),
  );
}

export const strapGrid = twoColumns('strap', STRAP_SPANS, STRAP_LOADS, 1);
export const combinedGrid = twoColumns('combined', SPACINGS, COMBINED_LOADS, 1 / 2);

export interface Limit {
  /** Absent when not even the least load passes. */
  readonly offer: Offer | undefined;
  /** What stops the next load; absent when it is the column itself. */
  readonly blocker: Check | undefined;
}

/** The largest load for which `design` finds a footing with no beam. */
export function noBeamLimit(edition: Edition, stress: number, side: number, tied: boolean): Limit {
  const restraint = tied ? { restraint: { storeyHeight: STOREY_HEIGHT } } : {};
  const file = {
    kind: 'boundary',
    column: { a: side, b: side },
    ...restraint,
    ...editionFile(edition, stress),
  } as const;
  let limit: Limit = { offer: undefined, blocker: undefined };
  // In steps of load: doubling until one fails, and then halving the range.
  for (let [passing, failing] = [0, Infinity]; failing - passing > 1;) {
    const count = failing === Infinity ? Math.max(4, 2 * passing) : (passing + failing) >> 1;
    const axial = count * LOAD_STEP;
    const offer = carries(edition, side, axial) ? offerOf(axial, { ...file, loads: [{ axial }] }) : undefined;
    if (offer?.result.status === 'pass') [passing, limit] = [count, { ...limit, offer }];
    else [failing, limit] = [count, { ...limit, blocker: offer && governing(offer.result.checks) }];
  }
  return limit;
}

/** By stress, then by column: free, and with a tie. */
export const noBeamGrid = sweep((edition) =>
  edition.stresses.map((stress) =>
    NO_BEAM_COLUMNS.map((side) => ({
      free: noBeamLimit(edition, stress, side, false),
      tied: noBeamLimit(edition, stress, side, true),
    })),
  ),
);
