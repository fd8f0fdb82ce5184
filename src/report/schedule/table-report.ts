import type { Mode, Problem } from '../../core/footing.ts';
import { RESULT } from '../../i18n/messages/result.ts';
import { SCHEDULE } from '../../i18n/messages/schedule.ts';
import type { Locale } from '../../i18n/quantities.ts';
import type { TableOutcome } from '../../input/schedule/schedule.ts';
import { heading, type Block, type Document, type TableColumn, type TableRow } from '../document.ts';
import { understandingBlocks } from './understanding.ts';

/** One footing's line, with what a page needs to open it in the calculator or to turn it. */
export interface ReportLine {
  readonly name: string;
  readonly row: () => TableRow;
  readonly problem: Problem;
  readonly mode: Mode;
  /** The names of its columns whose orientation was assumed. */
  readonly assumed: readonly string[];
  /** It fails, or asks for a look. */
  readonly flagged: boolean;
}

/** A sheet of a workbook, or a CSV. Its first row is its header. Numbers are rounded already. */
export interface DataSheet {
  readonly name: string;
  readonly rows: readonly (readonly (string | number | undefined)[])[];
}

/** A schedule or an audit, in parts, so that a page can show its lines a few at a time. */
export interface TableReport {
  readonly title: string;
  readonly fileName: string;
  readonly outcome: TableOutcome;
  readonly locale: Locale;
  readonly summary: readonly Block[];
  readonly columns: readonly TableColumn[];
  readonly lines: readonly ReportLine[];
  /** What follows the lines. */
  readonly details: readonly Block[];
  /** The footings first. */
  readonly sheets: () => [DataSheet, ...DataSheet[]];
}

export function reportDocument({
  title,
  outcome,
  locale,
  summary,
  columns,
  lines,
  details,
}: TableReport): Document {
  const { language, units } = locale;
  const table: Block[] = [
    heading(SCHEDULE[language].footings),
    { type: 'table', columns, rows: lines.map((line) => line.row()) },
  ];
  return {
    language,
    units,
    title,
    footer: RESULT[language].disclaimer,
    orientation: 'landscape',
    blocks: [
      ...summary,
      ...(lines.length > 0 ? table : []),
      ...details,
      ...understandingBlocks(outcome.table.understanding, language),
    ],
  };
}
