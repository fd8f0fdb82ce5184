import { Option } from 'commander';
import * as z from 'zod/mini';
import { PROFILE_NAMES, type ProfileName } from '../core/criteria/profiles.ts';
import { SCHEDULE_CLI } from '../i18n/messages/schedule-cli.ts';
import { auditOf } from '../input/schedule/audit.ts';
import { validate } from '../input/validate.ts';
import { auditJson } from '../output/schedule/json.ts';
import { auditReport } from '../report/audit/audit.ts';
import { CRITERION_NAMES } from '../report/criteria.ts';
import type { CommandMaker } from './command.ts';
import { writeOutput } from './files.ts';
import { listed, tableJobFrom } from './load-table.ts';
import {
  finish,
  REPORT_FORMATS,
  reportOutput,
  tableCommand,
  type TableCommandOptions,
} from './table-command.ts';

const CRITERION = z.enum(CRITERION_NAMES);

interface Options extends TableCommandOptions<(typeof REPORT_FORMATS)[number]> {
  readonly program?: ProfileName;
  readonly keep?: readonly string[];
}

export const auditCommand: CommandMaker = (language) =>
  tableCommand('audit', REPORT_FORMATS, language, async (path, options: Options) => {
    const { format, units, program } = options;
    const keep = options.keep?.map((name) => validate(CRITERION, name, language, ['--keep']));
    const { table, settings } = await tableJobFrom(path, options, language, true);
    const audit = auditOf(table, settings, { program, keep }, language);
    finish(
      audit,
      audit.findings.map(({ theirs }) => theirs.result.status),
      options,
    );
    const output =
      format === 'json'
        ? auditJson(audit, language)
        : await reportOutput(auditReport(audit, { language, units }), format);
    await writeOutput(output, options, language);
  })
    .addOption(new Option('--program <profile>', SCHEDULE_CLI[language].program).choices(PROFILE_NAMES))
    .option('--keep <criteria>', SCHEDULE_CLI[language].keep, listed);
