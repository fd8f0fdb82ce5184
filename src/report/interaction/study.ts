import type { Status } from '../../core/checks/checklist.ts';
import {
  estimateInteraction,
  lumpedRigidity,
  type Estimate,
  type Frame,
} from '../../core/interaction/estimate.ts';
import type { Pair } from '../../core/interaction/grid.ts';
import {
  crowding,
  distortionsAmong,
  samePlan,
  seatOf,
  type Distortion,
  type Seat,
  type Settled,
} from '../../core/interaction/survey.ts';
import type { Position, ScheduleColumn } from '../../core/schedule/schedule.ts';
import type { Subsoil } from '../../core/soil/analysis.ts';
import { springSettlement } from '../../core/soil/springs.ts';
import type { Language } from '../../i18n/language.ts';
import { INTERACTION } from '../../i18n/messages/interaction.ts';
import { refuse } from '../../input/error.ts';
import { gridOver, neighboursOf } from './numerics.ts';

/** Stated in docs/soil.md. The grid's work grows with the cube of its columns. */
export const MOST_COLUMNS = { settlements: 2000, grid: 300 } as const;

export interface Placed extends Settled {
  readonly seat: Seat;
}

/** The footings that have both a place and a settlement. */
export interface SettlementField {
  readonly points: readonly Placed[];
  readonly distortions: readonly Distortion[];
}

export interface GridStudy extends Estimate {
  readonly frame: Frame;
  readonly rigidity: number;
  readonly beams: readonly Pair[];
  /** Both on the springs: each footing alone, and under the grid. */
  readonly alone: SettlementField;
  readonly joined: SettlementField;
}

/** A building's footings on one boring. */
export interface BuildingStudy {
  readonly subsoil: Subsoil;
  readonly seats: readonly Seat[];
  readonly field: SettlementField;
  /** With reactions from a frame program: the footings of the round before, in the same order. */
  readonly previous?: readonly Seat[];
  readonly estimate?: GridStudy;
}

function fieldOf(
  seats: readonly Seat[],
  settlementOf: (seat: Seat, index: number) => number | undefined,
): SettlementField {
  const points = seats.flatMap((seat, index): Placed[] => {
    const settlement = settlementOf(seat, index);
    return seat.position && settlement !== undefined ? [{ seat, position: seat.position, settlement }] : [];
  });
  return {
    points,
    distortions: distortionsAmong(points, neighboursOf(points.map(({ position }) => position))),
  };
}

function requireApart(columns: readonly ScheduleColumn[], language: Language): void {
  const taken = new Map<string, string>();
  for (const { name, position } of columns) {
    if (!position) continue;
    const place = `${Math.round(position.x)} ${Math.round(position.y)}`;
    const other = taken.get(place);
    if (other !== undefined) refuse([], INTERACTION[language].samePlace(other, name), language);
    taken.set(place, name);
  }
}

/** `columns` carry the latest reactions, and `previous` those of the round before, if there was one. */
export function buildingStudy(
  columns: readonly ScheduleColumn[],
  subsoil: Subsoil,
  language: Language,
  previous?: readonly ScheduleColumn[],
): BuildingStudy {
  if (columns.length > MOST_COLUMNS.settlements)
    refuse([], INTERACTION[language].tooMany(MOST_COLUMNS.settlements), language);
  requireApart(columns, language);
  const seats = columns.map((column) => seatOf(column, subsoil));
  const field = fieldOf(seats, (seat) => seat.settlement);
  return { subsoil, seats, field, previous: previous?.map((column) => seatOf(column, subsoil)) };
}

/** Adds the estimate by a grid of beams, which needs every column placed and on a spring. */
export function withEstimate(study: BuildingStudy, frame: Frame, language: Language): BuildingStudy {
  const words = INTERACTION[language];
  const { seats, subsoil } = study;
  if (seats.length > MOST_COLUMNS.grid) refuse([], words.tooManyForGrid(MOST_COLUMNS.grid), language);
  const lost = seats.find((seat) => !seat.position);
  if (lost) refuse([], words.gridNeedsPlace(lost.name), language);
  const loose = seats.find((seat) => !seat.springs);
  if (loose) refuse([], words.gridNeedsSpring(loose.name), language);
  if (!seats[0]) return study;

  const { beams, grid } = gridOver(seats.map((seat) => seat.position as Position));
  const rigidity = lumpedRigidity(frame, seats[0].problem.materials.fck);
  const estimate = estimateInteraction(seats, subsoil, grid, rigidity);
  const alone = fieldOf(seats, ({ axial, springs }) => springs && springSettlement(axial, springs));
  const joined = fieldOf(estimate.seats, (_, index) =>
    springSettlement(estimate.reactions[index] ?? 0, { vertical: estimate.springs[index] ?? Infinity }),
  );
  return { ...study, estimate: { ...estimate, frame, rigidity, beams, alone, joined } };
}

/** The footings whose size differs from the round before. */
export function resized({ seats, previous }: BuildingStudy): Seat[] {
  return seats.filter((seat, index) => previous && !samePlan(seat, previous[index] as Seat));
}

export function studyStatus(study: BuildingStudy): Status {
  const { field, estimate } = study;
  const seats = [...study.seats, ...(estimate?.seats ?? [])];
  if (seats.some((seat) => seat.status === 'fail') || field.distortions.some(({ grade }) => grade > 0))
    return 'fail';
  const unplaced = field.points.length > 0 && field.points.length < study.seats.length;
  const unsettled = resized(study).length > 0 || estimate?.converged === false;
  const invalid =
    crowding(study.seats).overlaps.length > 0 || estimate?.reactions.some((reaction) => reaction < 0);
  return unplaced || unsettled || invalid || seats.some((seat) => seat.status !== 'pass')
    ? 'incomplete'
    : 'pass';
}
