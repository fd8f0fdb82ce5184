import type { Subsoil } from '../soil/analysis.ts';
import { CM_PER_M, KPA_PER_MPA } from '../units.ts';
import { reactionsOn, type BeamGrid } from './grid.ts';
import { samePlan, seatOf, type Seat } from './survey.ts';

/** The building above the footings, as one section of beam repeated on every storey. */
export interface Frame {
  readonly storeys: number;
  readonly beamWidth: number;
  readonly beamHeight: number;
}

export const DEFAULT_BEAM = { beamWidth: 20, beamHeight: 50 } as const;

/** Ecs, with granite or gneiss aggregate. */
export function secantModulus(fck: number): number {
  return Math.min(1, 0.8 + (0.2 * fck) / 80) * 5600 * Math.sqrt(fck);
}

/** EI of all the storeys' beams together, uncracked, in kN·m². */
export function lumpedRigidity({ storeys, beamWidth, beamHeight }: Frame, fck: number): number {
  return (storeys * secantModulus(fck) * KPA_PER_MPA * beamWidth * beamHeight ** 3) / 12 / CM_PER_M ** 4;
}

export interface Estimate {
  /** The footings at the end. Each is designed for its reaction, or for more where sizes went back and forth. */
  readonly seats: readonly Seat[];
  readonly reactions: readonly number[];
  /** The vertical springs on which those reactions were found. */
  readonly springs: readonly number[];
  /** How many footings changed size in each round. */
  readonly rounds: readonly number[];
  /** The last round changed none. */
  readonly converged: boolean;
}

/** Sizes move in steps, so they can go back and forth for ever. After this many rounds they may only grow. */
const FREE_ROUNDS = 6;
export const MOST_ROUNDS = 40;

/** What the frame moves is mostly permanent load, which every case has. */
function reloaded(seat: Seat, load: number, subsoil: Subsoil): Seat {
  const loads = seat.problem.loads.map((each) => ({ ...each, axial: each.axial + load - seat.axial }));
  return seatOf({ ...seat, problem: { ...seat.problem, loads } }, subsoil);
}

/**
 * Springs, reactions, sizes, and again until no size changes. Every seat must start with springs.
 * It stops short when a column is left with no footing or no spring.
 */
export function estimateInteraction(
  fixed: readonly Seat[],
  subsoil: Subsoil,
  grid: BeamGrid,
  rigidity: number,
): Estimate {
  const loads = fixed.map((seat) => seat.axial);
  const rounds: number[] = [];
  let seats = fixed;
  for (;;) {
    const previous = seats;
    const springs = previous.map((seat) => seat.springs?.vertical ?? 0);
    const reactions = reactionsOn(grid, rigidity, springs, loads);
    const least = (index: number): number =>
      rounds.length < FREE_ROUNDS ? -Infinity : (previous[index]?.axial ?? 0);
    seats = fixed.map((seat, index) =>
      reloaded(seat, Math.max(reactions[index] ?? 0, least(index)), subsoil),
    );
    const changed = seats.filter((seat, index) => !samePlan(seat, previous[index] as Seat)).length;
    rounds.push(changed);
    if (changed === 0 || rounds.length === MOST_ROUNDS || seats.some((seat) => !seat.springs))
      return { seats, reactions, springs, rounds, converged: changed === 0 };
  }
}
