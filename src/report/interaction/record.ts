import type { Status } from '../../core/checks/checklist.ts';
import type { Seat } from '../../core/interaction/survey.ts';
import type { Plan } from '../../core/single/problem.ts';
import { springSettlement, type Springs } from '../../core/soil/springs.ts';
import type { Language } from '../../i18n/language.ts';
import { springsRecord, type WarningRecord } from '../soil/record.ts';
import { resized, studyStatus, type BuildingStudy } from './study.ts';
import { studyWarnings } from './warnings.ts';

interface SeatRecord {
  readonly name: string;
  readonly status: Status;
  readonly axial: number;
  readonly footing?: Plan;
  readonly allowableStress?: number;
  readonly springs?: Springs;
  readonly settlement: { readonly schmertmann?: number; readonly spring?: number };
}

/** What `sapatas settlement` gives to outside programs (docs/soil.md). */
export interface StudyRecord {
  readonly status: Status;
  readonly footings: readonly SeatRecord[];
  readonly distortions: readonly {
    readonly between: readonly string[];
    readonly distance: number;
    readonly difference: number;
    readonly distortion: number;
  }[];
  readonly round?: {
    readonly converged: boolean;
    readonly resized: readonly string[];
    readonly previous: readonly SeatRecord[];
  };
  readonly estimate?: {
    readonly converged: boolean;
    readonly rounds: number;
    readonly footings: readonly SeatRecord[];
  };
  readonly warnings: readonly WarningRecord[];
}

function seatRecord({ name, status, axial, plan, stress, springs, settlement }: Seat): SeatRecord {
  return {
    name,
    status,
    axial,
    footing: plan,
    allowableStress: stress,
    springs: springs && springsRecord(springs),
    settlement: { schmertmann: settlement, spring: springs && springSettlement(axial, springs) },
  };
}

export function studyRecord(study: BuildingStudy, language: Language): StudyRecord {
  const { seats, field, previous, estimate } = study;
  const changed = resized(study).map(({ name }) => name);
  return {
    status: studyStatus(study),
    footings: seats.map(seatRecord),
    distortions: field.distortions.map(({ ends, distance, difference, distortion }) => ({
      between: ends.map((index) => field.points[index]?.seat.name ?? ''),
      distance,
      difference,
      distortion,
    })),
    round: previous && {
      converged: changed.length === 0,
      resized: changed,
      previous: previous.map(seatRecord),
    },
    estimate: estimate && {
      converged: estimate.converged,
      rounds: estimate.rounds.length,
      footings: estimate.seats.map((seat, index) =>
        seatRecord({ ...seat, axial: estimate.reactions[index] ?? 0 }),
      ),
    },
    warnings: studyWarnings(study, { language }),
  };
}
