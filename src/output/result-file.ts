import type { Check, Status } from '../core/checks/checklist.ts';
import type { Problem, Result } from '../core/footing.ts';
import type { Bending, Mesh } from '../core/isolated/mesh.ts';
import type { Quantities } from '../core/quantities/quantities.ts';
import type { ScheduledBars } from '../core/reinforcement/schedule.ts';
import type { Pressure } from '../core/result.ts';
import type { Footing } from '../core/single/problem.ts';
import { UNITS } from '../core/units.ts';
import type { Language } from '../i18n/language.ts';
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

/** A result as outside programs get it (docs/problem-files.md). Every field is a promise, so none is passed on blindly. */
export interface ResultFile {
  readonly name?: string;
  readonly kind: Problem['kind'];
  readonly status: Status;
  /** Absent when `design` finds none; `reason` then says why. A strip has no `b`. */
  readonly footing?: Omit<Footing, 'b'> & { readonly b?: number };
  readonly reason?: string;
  /** The id of the check that blocks. */
  readonly blockedBy?: string;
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

export function resultFile(problem: Problem, result: Result, language: Language, name?: string): ResultFile {
  const { kind } = problem;
  const checks = result.checks.map(checkRecord);
  if (!result.footing) {
    const reason = reasonText(result, kind, { language });
    return { name, kind, status: result.status, reason, blockedBy: result.blocker.id, checks, warnings: [] };
  }
  const { a, height, edgeHeight, effectiveDepth } = result.footing;
  return {
    name,
    kind,
    status: result.status,
    footing: kind === 'strip' ? { a, height, edgeHeight, effectiveDepth } : result.footing,
    pressure: result.pressure,
    bending: meshRecord(result.bending),
    topBending: meshRecord(result.topBending),
    checks,
    warnings: result.notes.map((note) => ({ id: note.id, message: noteText(note, { language }) })),
    schedule: result.schedule,
    quantities: result.quantities,
  };
}
