import { auditFooting, givenProblem, type AuditedFooting, type AuditJob } from '../../core/audit/audit.ts';
import { explain, type Explanation, type ProgramOptions } from '../../core/audit/explanation.ts';
import { slipOf, type Slip } from '../../core/audit/slips.ts';

import { totalsOf, type Totals } from '../../core/schedule/schedule.ts';
import type { Language } from '../../i18n/language.ts';
import { LOAD_TABLE } from '../../i18n/messages/load-table.ts';
import { sizeIssues } from '../single.ts';
import { rowProblem } from './cells.ts';
import type { LoadedColumn, LoadTable } from './load-table.ts';
import { scheduleColumns, type ScheduleSettings } from './problems.ts';
import { byName, type Progress, type TableOutcome } from './schedule.ts';

export interface Finding extends AuditedFooting {
  readonly slip: Slip | undefined;
}

export interface Audit extends TableOutcome {
  readonly findings: readonly Finding[];
  /** Of the given footings. */
  readonly totals: Totals;
  readonly explanation: Explanation | undefined;
}

/** Checks the footings that a table gives. */
export function auditOf(
  table: LoadTable,
  settings: ScheduleSettings,
  options: ProgramOptions,
  language: Language,
  onProgress?: Progress,
): Audit {
  const problems = [...table.problems];
  const jobs = scheduleColumns(table, settings, language).flatMap((column, index): AuditJob[] => {
    const { given, boundary, line } = table.columns[index] as LoadedColumn;
    if (!given) return [];
    // Any height serves to find a column that does not fit.
    const sized = givenProblem(column.problem, {
      ...given,
      height: given.height ?? given.edgeHeight ?? given.a,
    });
    const fault = boundary
      ? LOAD_TABLE[language].notAudited
      : sizeIssues(sized, 'check', language)[0]?.message;
    if (fault) problems.push(rowProblem(column.name, line, undefined, fault, language));
    return fault ? [] : [{ ...column, given }];
  });
  const findings = jobs.map((job, index) => {
    onProgress?.((0.9 * index) / jobs.length);
    const audited = auditFooting(job);
    return { ...audited, slip: slipOf(audited) };
  });
  return {
    table,
    settings,
    loaded: byName(table),
    problems: problems.sort((one, other) => one.row - other.row),
    findings,
    totals: totalsOf(findings.map(({ theirs }) => theirs.result)),
    explanation: explain(jobs, options),
  };
}
