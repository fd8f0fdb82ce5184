import type { Language } from '../i18n/language.ts';
import { SCHEDULE_CLI } from '../i18n/messages/schedule-cli.ts';
import { scheduleOf, type Schedule } from '../input/schedule/schedule.ts';
import { scheduleDxf } from '../output/schedule/exports.ts';
import { scheduleJson } from '../output/schedule/json.ts';
import { scheduleReport } from '../report/schedule/schedule.ts';
import type { CommandMaker } from './command.ts';
import { writeOutput, type Output } from './files.ts';
import { listed, tableJobFrom } from './load-table.ts';
import { flagValue } from './soil-options.ts';
import {
  finish,
  REPORT_FORMATS,
  reportOutput,
  tableCommand,
  type TableCommandOptions,
} from './table-command.ts';

const FORMATS = [...REPORT_FORMATS, 'dxf'] as const;

interface Options extends TableCommandOptions<(typeof FORMATS)[number]> {
  readonly group?: string;
  readonly combine?: readonly string[];
}

async function render(
  schedule: Schedule,
  { format, units }: Options,
  language: Language,
): Promise<Output | undefined> {
  if (format === 'json') return scheduleJson(schedule, language);
  const locale = { language, units };
  return format === 'dxf'
    ? scheduleDxf(schedule, locale)
    : reportOutput(scheduleReport(schedule, locale), format);
}

export const scheduleCommand: CommandMaker = (language) =>
  tableCommand('schedule', FORMATS, language, async (path, options: Options) => {
    const group = flagValue('--group', options.group, 'count', language);
    const { table, settings } = await tableJobFrom(path, options, language);
    const schedule = scheduleOf(table, settings, { group, combine: options.combine }, language);
    const statuses = schedule.footings.map(({ result }) => result.status);
    // Footings that overlap cannot be built, though each passes.
    finish(schedule, schedule.plan?.overlaps.length ? ['fail'] : statuses, options);
    const output = await render(schedule, options, language);
    if (output !== undefined) await writeOutput(output, options, language);
  })
    .option('--group <count>', SCHEDULE_CLI[language].group)
    .option('--combine <pairs>', SCHEDULE_CLI[language].combine, listed);
