import { OVERSIZE, VERDICTS } from '../../core/audit/audit.ts';
import { SLIPS } from '../../core/audit/slips.ts';
import { AUDIT } from '../../i18n/messages/audit.ts';
import { RESULT } from '../../i18n/messages/result.ts';
import { SCHEDULE } from '../../i18n/messages/schedule.ts';
import { formatNumber } from '../../i18n/numbers.ts';
import { formatQuantity, type Locale } from '../../i18n/quantities.ts';
import type { Audit, Finding } from '../../input/schedule/audit.ts';
import { heading, paragraph, type Block } from '../document.ts';
import { bareSize, gatheredNotes, heaviest, namesText, noteOn, settingBlocks } from '../schedule/parts.ts';
import {
  measured,
  readingSheet,
  resultColumns,
  sheetOf,
  withProblems,
  type DataColumn,
} from '../schedule/sheets.ts';
import type { DataSheet, TableReport } from '../schedule/table-report.ts';
import { problemBlocks, remarkBlocks } from '../schedule/understanding.ts';
import { fitBlocks, walkBlocks, walkLines, type WalkLine } from './explanation.ts';
import { causesText, findingColumns, findingRow, whyText } from './findings.ts';

function jobsWhere(findings: readonly Finding[], test: (finding: Finding) => boolean): Finding['job'][] {
  return findings.filter(test).map(({ job }) => job);
}

export function verdictBlock({ findings }: Audit, locale: Locale): Block {
  const { language } = locale;
  const words = AUDIT[language];
  const counts = VERDICTS.map(
    (verdict) => [verdict, jobsWhere(findings, (finding) => finding.verdict === verdict).length] as const,
  ).filter(([, count]) => count > 0);
  const tally = counts
    .map(([verdict, count]) => `${formatNumber(count, language)} ${words.counts[verdict](count)}`)
    .join(', ');
  const unsafe = jobsWhere(findings, ({ verdict }) => verdict === 'unsafe');
  const oversized = findings.flatMap(({ verdict, excess }) => (verdict === 'oversized' && excess) || []);
  const waste = (key: 'concrete' | 'cost'): number => oversized.reduce((sum, excess) => sum + excess[key], 0);
  const [worst] = counts[0] ?? ['unsafe'];
  return {
    type: 'note',
    tone: worst === 'unsafe' ? 'fail' : worst === 'sound' ? 'pass' : 'warning',
    text: [
      { strong: tally ? `${tally}.` : words.none },
      unsafe.length > 0 ? ` ${words.unsafe(namesText(unsafe, language))}` : '',
      oversized.length > 0
        ? ` ${words.waste(formatQuantity(waste('concrete'), 'volume', locale), formatQuantity(waste('cost'), 'money', locale))}`
        : '',
    ].filter(Boolean),
  };
}

export function slipBlocks({ findings }: Audit, { language }: Locale): Block[] {
  const words = AUDIT[language];
  const notes = SLIPS.flatMap((slip) =>
    noteOn(
      jobsWhere(findings, (finding) => finding.slip === slip),
      'warning',
      (names) => `${names}: ${words.slips[slip]}`,
      language,
    ),
  );
  return notes.length > 0 ? [...notes, paragraph(words.slipsCaution)] : [];
}

function auditSheets(audit: Audit, locale: Locale): [DataSheet, ...DataSheet[]] {
  const { language } = locale;
  const [words, schedule, shared] = [AUDIT[language], SCHEDULE[language], RESULT[language]];
  const { size, check } = resultColumns(({ theirs }: Finding) => theirs.result, locale);
  const columns: DataColumn<Finding>[] = [
    [schedule.name, ({ job }) => job.name],
    [words.verdict, ({ verdict }) => words.verdicts[verdict]],
    measured('ap', 'length', locale, ({ job }) => job.problem.column.a),
    measured('bp', 'length', locale, ({ job }) => job.problem.column.b),
    measured('N', 'force', locale, ({ job }) => heaviest(job.problem)),
    ...size.map(([header, value], index): DataColumn<Finding> => [
      header,
      (finding) => (index > 1 && !finding.job.given.height ? undefined : value(finding)),
    ]),
    ...check,
    [`${words.ours} (cm)`, ({ ours }) => ours.footing && bareSize(ours.footing, language)],
    measured(`${words.excess}: ${shared.items.concrete}`, 'volume', locale, ({ excess }) => excess?.concrete),
    measured(`${words.excess}: ${shared.cost}`, 'money', locale, ({ excess }) => excess?.cost),
    [words.why, (finding) => whyText(finding, audit, locale)],
    [words.unchecked, ({ omissions }) => omissions.map((omission) => words.omissions[omission]).join('; ')],
    [words.causes, (finding) => causesText(finding, audit, locale)],
  ];
  const { explanation } = audit;
  const steps: DataColumn<WalkLine>[] = [
    [words.step, ({ label }) => label],
    measured(
      `${words.excess}: ${shared.items.concrete}`,
      'volume',
      locale,
      ({ from, to }) => to.concrete - from.concrete,
    ),
    measured(`${words.excess}: ${schedule.steel}`, 'mass', locale, ({ from, to }) =>
      explanation?.steelGiven || to !== explanation?.theirs ? to.steel - from.steel : undefined,
    ),
  ];
  return [
    withProblems(sheetOf(schedule.footings, columns, audit.findings), audit),
    ...(explanation ? [sheetOf(words.excess, steps, walkLines(explanation, locale))] : []),
    readingSheet(audit, locale),
  ];
}

export function auditReport(audit: Audit, locale: Locale): TableReport {
  const { findings, explanation, table, loaded, settings } = audit;
  const { language } = locale;
  const words = AUDIT[language];
  const some = (test: (finding: Finding) => unknown, tone: 'info' | 'warning', text: string): Block[] =>
    findings.some(test) ? [{ type: 'note', tone, text }] : [];
  const legend = [
    words.legend(formatQuantity(100 * OVERSIZE.share, 'percent', locale)),
    ...(table.columns.some(({ assumed }) => assumed) ? [SCHEDULE[language].assumedLegend] : []),
  ];
  return {
    title: settings.name ? `${words.title}: ${settings.name}` : words.title,
    fileName: words.fileName,
    outcome: audit,
    locale,
    summary: [
      verdictBlock(audit, locale),
      ...slipBlocks(audit, locale),
      ...some(({ job }) => !job.given.steel, 'warning', words.noSteel),
      ...problemBlocks(audit.problems, language),
      ...remarkBlocks(table.understanding.remarks, 'warning'),
    ],
    columns: findingColumns(locale),
    lines: findings.map((finding) => {
      const { name } = finding.job;
      return {
        name,
        row: () => findingRow(finding, audit, locale),
        problem: finding.theirs.problem,
        mode: 'check',
        assumed: loaded.get(name)?.assumed ? [name] : [],
        flagged: finding.verdict !== 'sound' || finding.slip !== undefined,
      };
    }),
    details: [
      ...(findings.length > 0 ? legend.map(paragraph) : []),
      ...some(
        ({ job }) => job.given.height !== undefined && job.given.edgeHeight === undefined,
        'info',
        words.noEdge,
      ),
      ...(explanation
        ? [
            heading(words.explanation),
            ...fitBlocks(explanation, locale),
            ...some(({ job }) => job.problem.soil.depth === undefined, 'info', words.noDepth),
            ...walkBlocks(explanation, findings.length, locale),
          ]
        : []),
      ...gatheredNotes(
        findings.map(({ job, theirs }) => ({ name: job.name, result: theirs.result })),
        locale,
      ),
      ...settingBlocks(
        findings.map(({ job }) => job.problem),
        locale,
      ),
    ],
    sheets: () => auditSheets(audit, locale),
  };
}
