import type { BoundaryComparison } from '../core/boundary/compare.ts';
import type { Status } from '../core/checks/checklist.ts';
import type { Quantities } from '../core/quantities/quantities.ts';
import type { Footing } from '../core/single/problem.ts';
import type { Language } from '../i18n/language.ts';
import { checkRecord, resultFile, type CheckRecord, type ResultFile } from './result-file.ts';

/** A comparison as outside programs get it (docs/shared-footings.md). */
export interface ComparisonFile {
  readonly name?: string;
  /** Absent when none passes. */
  readonly cheapest?: ResultFile['kind'];
  readonly alternatives: readonly {
    readonly kind: ResultFile['kind'];
    readonly status: Status;
    readonly governing: CheckRecord;
    readonly innerFooting?: Footing;
    readonly quantities?: Quantities;
    readonly result: ResultFile;
  }[];
}

export function comparisonFile(
  { alternatives, cheapest }: BoundaryComparison,
  language: Language,
  name?: string,
): ComparisonFile {
  return {
    name,
    cheapest: cheapest?.problem.kind,
    alternatives: alternatives.map(({ problem, result, status, governing, innerFooting, quantities }) => ({
      kind: problem.kind,
      status,
      governing: checkRecord(governing),
      innerFooting,
      quantities,
      result: resultFile(problem, result, language),
    })),
  };
}
