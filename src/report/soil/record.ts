import { BLOW_RANGES, STRESS_METHODS, type StressMethod } from '../../core/soil/allowable.ts';
import type {
  MethodResult,
  SoilAnalysis,
  SoilNote,
  SoilProblem,
  Stiffness,
} from '../../core/soil/analysis.ts';
import { elasticSettlement, springSettlement, type Springs } from '../../core/soil/springs.ts';
import type { Language } from '../../i18n/language.ts';
import { soilNoteText } from './notes.ts';

export interface MethodRecord {
  readonly status: 'valid' | 'out-of-range' | 'not-made';
  readonly value?: number;
  readonly blowCount?: number;
  /** Of the blow count. */
  readonly range?: readonly [number, number];
  readonly reason?: string;
}

export interface WarningRecord {
  readonly id: string;
  readonly message: string;
}

/** What `sapatas soil` gives to outside programs (docs/soil.md). */
export interface SoilRecord {
  readonly name?: string;
  readonly status: 'pass' | 'incomplete';
  readonly allowableStress: Readonly<Record<StressMethod, MethodRecord>>;
  readonly modulus?: number;
  readonly poisson?: number;
  readonly springs?: Springs & {
    readonly radius: Springs;
    readonly subgrade: Springs & { readonly modulus: number };
  };
  readonly settlement?: {
    readonly schmertmann?: number;
    readonly elastic?: number;
    readonly spring?: number;
  };
  readonly warnings: readonly WarningRecord[];
}

export function springsRecord({ vertical, rockingA, rockingB }: Springs): Springs {
  return { vertical, rockingA, rockingB };
}

export function warningRecords(notes: readonly SoilNote[], language: Language): WarningRecord[] {
  return notes.map((note) => ({ id: note.id, message: soilNoteText(note, { language }) }));
}

function methodRecord(method: StressMethod, result: MethodResult, language: Language): MethodRecord {
  const range = method === 'presumptive' ? undefined : BLOW_RANGES[method];
  const reason = result.notes.map((note) => soilNoteText(note, { language })).join(' ') || undefined;
  if (result.value === undefined) return { status: 'not-made', range, reason };
  const { value, blowCount } = result;
  return { status: reason ? 'out-of-range' : 'valid', value, blowCount, range, reason };
}

function bothSprings({ springs, radius, subgrade }: Stiffness): SoilRecord['springs'] {
  return {
    ...springsRecord(springs),
    radius: springsRecord(radius),
    subgrade: { ...springsRecord(subgrade), modulus: subgrade.subgradeModulus },
  };
}

export function soilRecord(
  { name, footing, axial }: SoilProblem & { readonly name?: string },
  { complete, allowable, stiffness, schmertmann, notes }: SoilAnalysis,
  language: Language,
): SoilRecord {
  return {
    name,
    status: complete ? 'pass' : 'incomplete',
    allowableStress: Object.fromEntries(
      STRESS_METHODS.map((method) => [method, methodRecord(method, allowable[method], language)]),
    ) as SoilRecord['allowableStress'],
    modulus: stiffness?.modulus,
    poisson: stiffness?.poisson,
    springs: stiffness && bothSprings(stiffness),
    settlement:
      axial === undefined
        ? undefined
        : {
            schmertmann: schmertmann?.settlement,
            elastic: stiffness && elasticSettlement(footing, axial, stiffness, 'rigid'),
            spring: stiffness && springSettlement(axial, stiffness.springs),
          },
    warnings: warningRecords(notes, language),
  };
}
