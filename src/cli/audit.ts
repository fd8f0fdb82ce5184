import { Option } from 'commander';
import { PROFILE_NAMES, type ProfileName } from '../core/criteria/profiles.ts';
import { SCHEDULE_CLI } from '../i18n/messages/schedule-cli.ts';
import { auditOf } from '../input/schedule/audit.ts';
import { auditJson } from '../output/schedule/json.ts';
import { auditReport } from '../report/audit/audit.ts';
import type { CommandMaker } from './command.ts';
import { writeOutput } from './files.ts';
import { tableJobFrom } from './load-table.ts';
import {
  finish,
  REPORT_FORMATS,
  reportOutput,
  tableCommand,
  type TableCommandOptions,
} from './table-command.ts';

interface Options extends TableCommandOptions<(typeof REPORT_FORMATS)[number]> {
  readonly program?: ProfileName;
}

export const auditCommand: CommandMaker = (language) =>
  tableCommand('audit', REPORT_FORMATS, language, async (path, options: Options) => {
    const { format, units, program } = options;
    const { table, settings } = await tableJobFrom(path, options, language, true);
    const audit = auditOf(table, settings, program, language);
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
  }).addOption(new Option('--program <profile>', SCHEDULE_CLI[language].program).choices(PROFILE_NAMES));
