import type { Check, Status } from '../core/checks/checklist.ts';
import { isSingleSolution, type Problem, type Result } from '../core/footing.ts';
import { asBending, type Beam } from '../core/beam/beam.ts';
import type { SharedSolution } from '../core/boundary/solve.ts';
import type { Bending, Mesh } from '../core/isolated/mesh.ts';
import type { Quantities } from '../core/quantities/quantities.ts';
import type { ScheduledBars } from '../core/reinforcement/schedule.ts';
import type { Pressure } from '../core/result.ts';
import type { Footing } from '../core/single/problem.ts';
import { UNITS } from '../core/units.ts';
import type { Language } from '../i18n/language.ts';
import { bearingRecord, type BearingRecord } from '../report/soil/bearing.ts';
import { reasonText } from '../report/verdict.ts';
import { noteText } from '../report/vocabulary.ts';

export interface CheckRecord {
  readonly id: string;
  readonly status: Check['status'];
  /** The three are absent when the check could not be made. */
  readonly demand?: number;
  readonly limit?: number;
  readonly utilisation?: number;
  readonly unit: string;
  readonly clause: string;
  readonly load: string;
}

export interface BendingRecord {
  readonly moment: number;
  readonly steelRequired: number;
  readonly steel: number;
  readonly bars: Pick<ScheduledBars, 'count' | 'diameter' | 'spacing'>;
}

export interface MeshRecord {
  readonly a: BendingRecord;
  readonly b: BendingRecord;
}

export interface BeamRecord {
  readonly width: number;
  readonly height: number;
  readonly effectiveDepth: number;
  /** The largest design magnitudes. */
  readonly moment: number;
  readonly shear: number;
  readonly top: BendingRecord;
  readonly bottom: BendingRecord;
  /** By stretch. `steel` is in cm²/m. */
  readonly stirrups: readonly Record<'from' | 'to' | 'steel' | 'legs' | 'diameter' | 'spacing', number>[];
}

/** What the kinds at a boundary, and the combined footing, add (docs/shared-footings.md). */
export interface SharedRecord {
  readonly eccentricity?: number;
  readonly tie?: { readonly force: number; readonly moment: number };
  readonly reaction?: number;
  readonly relief?: number;
  readonly setback?: number;
  readonly beam?: BeamRecord;
  readonly inner?: Pick<ResultFile, 'footing' | 'pressure' | 'bending' | 'topBending'>;
}

/** A result as outside programs get it (docs/problem-files.md). Every field is a promise, so none is passed on blindly. */
export interface ResultFile extends SharedRecord {
  readonly name?: string;
  readonly kind: Problem['kind'];
  readonly status: Status;
  /** Absent when `design` finds none; `reason` then says why. A strip has no `b`. */
  readonly footing?: Omit<Footing, 'b'> & {
    readonly b?: number;
    readonly endB?: number;
    readonly overhang?: number;
  };
  readonly reason?: string;
  /** The id of the check that blocks. */
  readonly blockedBy?: string;
  readonly bearing?: BearingRecord;
  readonly pressure?: Pressure;
  readonly bending?: MeshRecord;
  readonly topBending?: MeshRecord;
  readonly checks: readonly CheckRecord[];
  readonly warnings: readonly { readonly id: string; readonly message: string }[];
  readonly schedule?: readonly ScheduledBars[];
  readonly quantities?: Quantities;
}

export function checkRecord({
  id,
  status,
  demand,
  limit,
  utilisation,
  quantity,
  clause,
  load,
}: Check): CheckRecord {
  return { id, status, demand, limit, utilisation, unit: UNITS[quantity], clause, load };
}

function bendingRecord({
  moment,
  steelRequired,
  steel,
  bars: { count, diameter, spacing },
}: Bending): BendingRecord {
  return { moment, steelRequired, steel, bars: { count, diameter, spacing } };
}

export function meshRecord(mesh: Mesh | undefined): MeshRecord | undefined {
  return mesh && { a: bendingRecord(mesh.a), b: bendingRecord(mesh.b) };
}

function beamRecord(beam: Beam & Pick<BeamRecord, 'moment' | 'shear'>): BeamRecord {
  const { width, height, effectiveDepth, moment, shear } = beam;
  const stirrups = beam.stirrups.map(({ from, to, steel, legs, bars: { diameter, spacing } }) => ({
    from,
    to,
    steel,
    legs,
    diameter,
    spacing,
  }));
  const [top, bottom] = [bendingRecord(asBending(beam.top)), bendingRecord(asBending(beam.bottom))];
  return { width, height, effectiveDepth, moment, shear, top, bottom, stirrups };
}

function sharedRecord(solved: SharedSolution): SharedRecord {
  if (solved.kind === 'combined') return { beam: solved.structure && beamRecord(solved.structure.beam) };
  const { eccentricity } = solved;
  if (solved.kind === 'boundary')
    return { eccentricity, tie: solved.tie && { force: solved.tie.force, moment: solved.tie.moment } };
  const { footing, pressure, bending, topBending } = solved.inner.solution;
  return {
    eccentricity,
    reaction: solved.reaction,
    relief: solved.relief,
    setback: solved.kind === 'transfer' ? solved.setback : undefined,
    beam: beamRecord(solved.beam),
    inner: { footing, pressure, bending: meshRecord(bending), topBending: meshRecord(topBending) },
  };
}

export function resultFile(problem: Problem, result: Result, language: Language, name?: string): ResultFile {
  const { kind } = problem;
  const checks = result.checks.map(checkRecord);
  const bearing = bearingRecord(result);
  if (!result.footing) {
    const reason = reasonText(result, kind, { language });
    return {
      name,
      kind,
      status: result.status,
      reason,
      blockedBy: result.blocker.id,
      bearing,
      checks,
      warnings: [],
    };
  }
  const { a, height, edgeHeight, effectiveDepth } = result.footing;
  return {
    name,
    kind,
    status: result.status,
    footing: kind === 'strip' ? { a, height, edgeHeight, effectiveDepth } : result.footing,
    bearing,
    pressure: result.pressure,
    bending: meshRecord(result.bending),
    topBending: meshRecord(result.topBending),
    ...(!isSingleSolution(result) && sharedRecord(result)),
    checks,
    warnings: result.notes.map((note) => ({ id: note.id, message: noteText(note, { language }) })),
    schedule: result.schedule,
    quantities: result.quantities,
  };
}
