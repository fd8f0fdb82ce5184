import type { ProgramOptions } from '../../core/audit/explanation.ts';
import type { Locale } from '../../i18n/quantities.ts';
import type { InputIssue } from '../../input/error.ts';
import type { TableField } from '../../input/schedule/layout.ts';
import type { LoadTable, Understanding } from '../../input/schedule/load-table.ts';
import type { ReadingOptions } from '../../input/schedule/options.ts';
import type { ScheduleOptions } from '../../input/schedule/schedule.ts';
import type { Block, TableColumn, TableRow } from '../../report/document.ts';

export type Tool = 'schedule' | 'audit';
export type ExportFormat = 'xlsx' | 'csv' | 'pdf' | 'dxf';

/** Pasted text, or a file. */
export type Source = string | File;

export interface TableSource {
  readonly source: Source;
  readonly sections: Source;
  readonly reading: ReadingOptions;
}

export interface Job extends TableSource, ScheduleOptions, ProgramOptions {
  /** `read` only hands the table back. */
  readonly tool: Tool | 'read';
  readonly locale: Locale;
  /** Yet to be validated. Absent while the form is not filled in. */
  readonly settings?: unknown;
}

export interface View {
  readonly summary: readonly Block[];
  readonly columns: readonly TableColumn[];
  readonly details: readonly Block[];
  /** The pairs that a combined footing would mend. */
  readonly offers: readonly string[];
}

/** As much as could be made of a job. */
export interface Answer {
  layout?: {
    readonly fields: readonly TableField[];
    readonly sheets: readonly string[];
    readonly sheet?: string;
  };
  understanding?: Understanding;
  table?: LoadTable;
  view?: View;
  issues: readonly InputIssue[];
}

export interface LineQuery {
  readonly start: number;
  readonly count: number;
  readonly search: string;
  readonly flagged: boolean;
}

export interface Lines {
  readonly total: number;
  readonly lines: readonly {
    readonly name: string;
    readonly row: TableRow;
    readonly hash: string;
    readonly assumed: readonly string[];
  }[];
}

export interface Saved {
  readonly name: string;
  readonly content: string | Uint8Array;
}

/** What the worker does. `lines` and `save` are of the last job. */
export interface Calls {
  run(job: Job): Promise<Answer>;
  lines(query: LineQuery): Promise<Lines>;
  save(format: ExportFormat): Promise<Saved | undefined>;
}

export interface Call {
  readonly id: number;
  readonly name: keyof Calls;
  readonly argument: never;
}

export type Reply =
  | { readonly progress: number }
  | { readonly id: number; readonly value?: unknown; readonly failure?: string };
