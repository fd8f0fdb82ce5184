import type { Explanation } from '../../core/audit/explanation.ts';
import { VERDICTS } from '../../core/audit/audit.ts';

import type { Quantities } from '../../core/quantities/quantities.ts';
import type { Neighbours } from '../../core/schedule/neighbours.ts';
import type { PlacedFooting } from '../../core/schedule/schedule.ts';
import type { Language } from '../../i18n/language.ts';
import type { Audit, Finding } from '../../input/schedule/audit.ts';
import type { LoadedColumn, Understanding } from '../../input/schedule/load-table.ts';
import type { Schedule, TableOutcome } from '../../input/schedule/schedule.ts';
import { columnLetters } from '../../input/table/grid.ts';
import { resultFile } from '../result-file.ts';

const PIECE = 200;

/** One footing to a line, in pieces, so that a long result is never one string. */
function* jsonPieces<T>(items: readonly T[], record: (item: T) => object, rest: object): Generator<string> {
  yield '{\n  "footings": [';
  for (let start = 0; start < items.length; start += PIECE) {
    const lines = items.slice(start, start + PIECE).map((item) => `\n    ${JSON.stringify(record(item))}`);
    yield (start > 0 ? ',' : '') + lines.join(',');
  }
  yield `\n  ],${JSON.stringify(rest, undefined, 2).slice(1)}\n`;
}

function understandingRecord({ fields, remarks, ...conventions }: Understanding): object {
  return {
    ...conventions,
    columns: fields.map(({ index, header, role, unit }) => ({
      column: columnLetters(index),
      header,
      role,
      unit: unit?.symbol,
    })),
    remarks: remarks.map(({ text }) => text),
  };
}

function columnRecord(column: LoadedColumn | undefined): object | undefined {
  if (!column) return undefined;
  const { name, element, section, position, assumed } = column;
  return { name, element, ...section, ...position, orientation: assumed ? 'assumed' : 'given' };
}

function commonRecord({ problems, table }: TableOutcome, totals: object): object {
  return { problems, totals, understanding: understandingRecord(table.understanding) };
}

/** docs/schedules.md describes the fields. */
export function scheduleJson(schedule: Schedule, language: Language): Iterable<string> {
  const { footings, totals, grouping, plan, offers, loaded } = schedule;
  const record = ({ name, problem, result, columns, heading, standard }: PlacedFooting): object => ({
    ...resultFile(problem, result, language, name),
    columns: columns.map((column) => columnRecord(loaded.get(column.name))),
    heading: problem.kind === 'isolated' ? undefined : heading,
    standard,
  });
  const pair = ({ first, second, gap }: Neighbours): object => ({ names: [first.name, second.name], gap });
  return jsonPieces(footings, record, {
    ...commonRecord(schedule, totals),
    grouping: grouping && {
      sizes: grouping.sizes.map(({ size, bars, members }, index) => ({
        standard: index + 1,
        footing: size,
        bars,
        names: members.map(({ name }) => name),
      })),
      ungrouped: grouping.ungrouped,
    },
    plan: plan && {
      overlaps: plan.overlaps.map(pair),
      meetingBulbs: plan.meetingBulbs.map(pair),
      cover: plan.cover,
      offers: offers.map(record),
    },
  });
}

function explanationRecord({
  fits,
  program,
  from,
  to,
  count,
  ours,
  stages,
  theirs,
  steelGiven,
}: Explanation): object {
  const change = (before: Quantities, after: Quantities, withSteel = true): object => ({
    concrete: after.concrete - before.concrete,
    ...(withSteel && { steel: after.steel - before.steel, cost: after.cost - before.cost }),
  });
  return {
    bestProfile: fits[0]?.profile,
    fits,
    program,
    count,
    ours: { concrete: ours.concrete, steel: ours.steel, cost: ours.cost },
    steps: stages.map(({ criterion, quantities }, index) => ({
      criterion,
      from: from[criterion],
      to: to[criterion],
      ...change(stages[index - 1]?.quantities ?? ours, quantities),
    })),
    unexplained: change(stages.at(-1)?.quantities ?? ours, theirs, steelGiven),
  };
}

export function auditJson(audit: Audit, language: Language): Iterable<string> {
  const { findings, totals, explanation, loaded } = audit;
  const record = ({ job, theirs, ours, verdict, omissions, excess, slip }: Finding): object => ({
    ...resultFile(theirs.problem, theirs.result, language, job.name),
    columns: [columnRecord(loaded.get(job.name))],
    verdict,
    unchecked: omissions,
    ours: ours.footing && { footing: ours.footing, quantities: ours.quantities },
    excess,
    causes: explanation?.causes.get(job),
    slip,
  });
  const verdicts = VERDICTS.map(
    (verdict) => [verdict, findings.filter((finding) => finding.verdict === verdict).length] as const,
  );
  return jsonPieces(findings, record, {
    ...commonRecord(audit, { ...totals, verdicts: Object.fromEntries(verdicts) }),
    explanation: explanation && explanationRecord(explanation),
  });
}
