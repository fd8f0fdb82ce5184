import type { Status } from '../checks/checklist.ts';
import type { Note } from '../checks/notes.ts';
import { solve } from '../footing.ts';
import type { LoadCase } from '../loads/load-case.ts';
import { planFindings, type Corner, type PlanFindings } from '../schedule/neighbours.ts';
import type { Position, ScheduleColumn } from '../schedule/schedule.ts';
import type { Plan } from '../single/problem.ts';
import { analyseSoil, type SoilNote, type Subsoil } from '../soil/analysis.ts';
import type { Springs } from '../soil/springs.ts';
import { MM_PER_CM } from '../units.ts';
import { distance, type Pair } from './grid.ts';

export interface BuildingColumn extends ScheduleColumn {
  /** Its footing is taken as centred all the same. */
  readonly atBoundary?: boolean;
}

/** A column on the footing designed for it, and what the soil does under that. */
export interface Seat extends BuildingColumn {
  readonly axial: number;
  /** Of the design, or `incomplete` when the boring gives no springs or no settlement. */
  readonly status: Status;
  /** Absent, like all that follows, when no footing passes. */
  readonly plan?: Plan;
  readonly stress?: number;
  readonly springs?: Springs;
  /** Schmertmann's, under the column's load and the weight of the footing and its backfill. */
  readonly settlement?: number;
  readonly notes: readonly SoilNote[];
  /** The design's warning that the soil carries more than its check shows. */
  readonly overweight?: Note;
}

/** The greatest load that lasts: wind counts only when every case has it. */
export function sustainedLoad(loads: readonly LoadCase[]): number {
  const calm = loads.filter((load) => !load.wind);
  return (calm.length > 0 ? calm : loads).reduce((most, load) => Math.max(most, load.axial), -Infinity);
}

export function seatOf({ name, position, problem, atBoundary }: BuildingColumn, subsoil: Subsoil): Seat {
  const column = { name, position, problem, atBoundary, axial: sustainedLoad(problem.loads) };
  const result = solve(problem, 'design');
  const bearing = result.bearing?.notes ?? [];
  if (!result.footing) return { ...column, status: 'fail', notes: bearing };
  const plan = { a: result.footing.a, b: result.footing.b };
  const axial = Math.max(0, column.axial + result.weight.total);
  const { complete, stiffness, schmertmann, notes } = analyseSoil({ footing: plan, axial, subsoil });
  return {
    ...column,
    status: complete ? result.status : 'incomplete',
    plan,
    stress: result.bearing?.stress ?? problem.soil.allowableStress,
    springs: stiffness?.springs,
    settlement: schmertmann?.settlement,
    overweight: result.notes.find((note) => note.id === 'weight-over-allowance'),
    // The design has checked the bearing already, by its own method and criteria.
    notes: [...notes, ...bearing].filter((note) => note.id !== 'over-allowable'),
  };
}

export function samePlan(one: Seat, other: Seat): boolean {
  return one.plan?.a === other.plan?.a && one.plan?.b === other.plan?.b;
}

/** Footings too near one another to be taken alone. */
export function crowding(seats: readonly Seat[]): PlanFindings {
  return planFindings(
    seats.flatMap(({ name, position, plan }, owner) => {
      if (!position || !plan) return [];
      const corner = (x: number, y: number): Corner => [
        position.x + (x * plan.a) / 2,
        position.y + (y * plan.b) / 2,
      ];
      const corners = [corner(-1, -1), corner(1, -1), corner(1, 1), corner(-1, 1)];
      return [{ name, owner, corners, width: Math.min(plan.a, plan.b) }];
    }),
  );
}

/** Safe from cracks; walls crack; the structure is damaged. As the n of 1/n. */
export const DISTORTION_LIMITS = [500, 300, 150] as const;

export interface Distortion {
  readonly ends: Pair;
  readonly distance: number;
  readonly difference: number;
  readonly distortion: number;
  /** How many of the limits it passes. */
  readonly grade: number;
}

export interface Settled {
  readonly position: Position;
  readonly settlement: number;
}

/** The worst first. */
export function distortionsAmong(points: readonly Settled[], neighbours: readonly Pair[]): Distortion[] {
  const distortions = neighbours.map((ends): Distortion => {
    const [from, to] = ends.map((index) => points[index]) as [Settled, Settled];
    const apart = distance(from.position, to.position);
    const difference = Math.abs(to.settlement - from.settlement);
    const distortion = difference / (apart * MM_PER_CM);
    const grade = DISTORTION_LIMITS.filter((limit) => distortion > 1 / limit).length;
    return { ends, distance: apart, difference, distortion, grade };
  });
  return distortions.sort((one, other) => other.distortion - one.distortion);
}
