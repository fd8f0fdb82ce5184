import { Option } from 'commander';
import type { Frame } from '../core/interaction/estimate.ts';
import type { Language } from '../i18n/language.ts';
import { SOIL_CLI } from '../i18n/messages/soil-cli.ts';
import { InputError, refuse } from '../input/error.ts';
import { buildingOf, type Building } from '../input/interaction/building.ts';
import { parseFrame } from '../input/interaction/frame.ts';
import { readReactions, underReactions } from '../input/interaction/reactions.ts';
import type { LoadTable } from '../input/schedule/load-table.ts';
import { TABLE_LIMITS } from '../input/table/grid.ts';
import { csvText } from '../output/csv.ts';
import { documentText, printable } from '../output/text.ts';
import { studyRecord } from '../report/interaction/record.ts';
import { studyReport, supportsOf } from '../report/interaction/report.ts';
import { buildingStudy, studyStatus, withEstimate, type BuildingStudy } from '../report/interaction/study.ts';
import { studyWarnings } from '../report/interaction/warnings.ts';
import { frameSpringRows } from '../report/soil/springs.ts';
import { calculatingCommand, type CommandMaker, type CommonOptions } from './command.ts';
import { jsonText, readInput, writeOutput, type Output } from './files.ts';
import { addTableOptions, tableJobFrom, type TableFlags } from './load-table.ts';
import { pdfOf } from './pdf.ts';
import { addMethodOptions, flagSides, flagValue, methodsFrom, type MethodFlags } from './soil-options.ts';
import { finish } from './table-command.ts';

const FORMATS = ['text', 'json', 'csv', 'pdf'] as const;

interface Options extends CommonOptions<(typeof FORMATS)[number]>, TableFlags, MethodFlags {
  readonly reactions?: readonly string[];
  readonly storeys?: string;
  readonly beam?: string;
}

function frameFrom({ storeys, beam }: Options, language: Language): Frame | undefined {
  if (storeys === undefined && beam === undefined) return undefined;
  const [beamWidth, beamHeight] = beam === undefined ? [] : flagSides('--beam', beam, language);
  return parseFrame(
    { storeys: flagValue('--storeys', storeys, 'count', language), beamWidth, beamHeight },
    language,
  );
}

/** The columns of each round, from the fixed supports on. A fault names its file. */
async function roundsFrom(
  first: Building['columns'],
  table: LoadTable,
  options: Options,
  language: Language,
): Promise<Building['columns'][]> {
  const rounds = [first];
  for (const path of options.reactions ?? []) {
    const bytes = await readInput(path, TABLE_LIMITS.megabytes, language);
    try {
      rounds.push(underReactions(first, await readReactions(bytes, table, options, language), language));
    } catch (error) {
      if (!(error instanceof InputError)) throw error;
      throw new InputError(
        error.issues.map(({ message }) => ({ field: path, message })),
        language,
      );
    }
  }
  return rounds;
}

async function render(
  study: BuildingStudy,
  table: LoadTable,
  { format, units }: Options,
  language: Language,
): Promise<Output> {
  const locale = { language, units };
  if (format === 'json') return jsonText({ ...studyRecord(study, language), problems: table.problems });
  if (format === 'csv') {
    for (const { message } of studyWarnings(study, locale)) console.error(`sapatas: ${printable(message)}`);
    return csvText(frameSpringRows(supportsOf(study), locale), language);
  }
  const report = studyReport(study, table, locale);
  return format === 'text' ? documentText(report) : pdfOf(report);
}

export const settlementCommand: CommandMaker = (language) => {
  const words = SOIL_CLI[language];
  const command = calculatingCommand('settlement', FORMATS, language)
    .description(words.settlement)
    .argument('<file>', words.table)
    .option('--reactions <file>', words.reactions, (path: string, earlier: string[] = []) => [
      ...earlier,
      path,
    ])
    .addOption(new Option('--storeys <count>', words.storeys).conflicts('reactions'))
    .addOption(new Option('--beam <BxH>', words.beam).conflicts('reactions'));
  return addTableOptions(addMethodOptions(command, language), language).action(
    async (path: string, options: Options) => {
      const frame = frameFrom(options, language);
      const methods = methodsFrom(options, language);
      // Here the boring is always needed, so a stress may come beside it.
      const { table, settings } = await tableJobFrom(path, { ...options, stress: undefined }, language);
      if (!settings.soil?.layers) refuse(['--boring'], words.boringNeeded, language);
      const allowableStress = flagValue('--stress', options.stress, 'soilStress', language);
      const { columns, subsoil } = buildingOf(table, settings, { allowableStress, ...methods }, language);
      const rounds = await roundsFrom(columns, table, options, language);
      const plain = buildingStudy(rounds.at(-1) ?? [], subsoil, language, rounds.at(-2));
      const study = frame ? withEstimate(plain, frame, language) : plain;
      finish(
        { table, settings, problems: table.problems, loaded: new Map() },
        study.seats.length > 0 ? [studyStatus(study)] : [],
        options,
      );
      await writeOutput(await render(study, table, options, language), options, language);
    },
  );
};
