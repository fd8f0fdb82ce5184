import type { Command } from 'commander';
import type { Status } from '../core/checks/checklist.ts';
import type { Language } from '../i18n/language.ts';
import { SCHEDULE_CLI } from '../i18n/messages/schedule-cli.ts';
import { refuse } from '../input/error.ts';
import type { TableOutcome } from '../input/schedule/schedule.ts';
import { sheetsFile } from '../output/schedule/exports.ts';
import { documentText, printable } from '../output/text.ts';
import { reportDocument, type TableReport } from '../report/schedule/table-report.ts';
import { templateSheet } from '../report/schedule/template.ts';
import { calculatingCommand, EXIT, exitFor, type CommonOptions } from './command.ts';
import { writeOutput, type Output } from './files.ts';
import { addTableOptions, type TableFlags } from './load-table.ts';

export const REPORT_FORMATS = ['text', 'json', 'csv', 'xlsx', 'pdf'] as const;
const PROBLEMS_LOGGED = 20;

export interface TableCommandOptions<Format extends string> extends TableFlags, CommonOptions<Format> {
  readonly template?: boolean;
}

/** What `schedule` and `audit` share. `run` is left with the table's path. */
export function tableCommand<Options extends TableCommandOptions<string>>(
  name: 'schedule' | 'audit',
  formats: readonly [string, ...string[]],
  language: Language,
  run: (path: string, options: Options) => Promise<void>,
): Command {
  const words = SCHEDULE_CLI[language];
  const command = calculatingCommand(name, formats, language)
    .description(words[name])
    .argument('[file]', words.file)
    .option('--template', words.template);
  return addTableOptions(command, language).action(async (path: string | undefined, options: Options) => {
    if (!options.template) return run(path ?? refuse([], words.noFile, language), options);
    const format = options.format === 'text' ? 'csv' : options.format;
    if (format !== 'csv' && format !== 'xlsx') refuse(['--template'], words.templateFormat, language);
    return writeOutput(
      await sheetsFile([templateSheet(name, language)], format, language),
      options,
      language,
    );
  });
}

export async function reportOutput(
  report: TableReport,
  format: 'text' | 'csv' | 'xlsx' | 'pdf',
): Promise<Output> {
  if (format === 'text') return documentText(reportDocument(report));
  if (format !== 'pdf') return sheetsFile(report.sheets(), format, report.locale.language);
  return (await import('./pdf.ts')).pdfOf(reportDocument(report));
}

/** Rows left out, and doubts about the reading, are also told on standard error unless the report is in front of the user. */
export function finish(
  { problems, table }: TableOutcome,
  statuses: readonly Status[],
  { format, out }: CommonOptions<string>,
): void {
  process.exitCode =
    statuses.length === 0 ? EXIT.badInput : problems.length > 0 ? EXIT.failed : exitFor(statuses);
  if (format === 'text' && out === undefined && statuses.length > 0) return;
  const warnings = table.understanding.remarks
    .filter(({ tone }) => tone === 'warning')
    .map(({ text }) => text);
  for (const line of [...problems.slice(0, PROBLEMS_LOGGED).map(({ message }) => message), ...warnings])
    console.error(`sapatas: ${printable(line)}`);
}
