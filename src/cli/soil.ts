import { Option } from 'commander';
import { analyseSoil } from '../core/soil/analysis.ts';
import type { Language } from '../i18n/language.ts';
import { CLI } from '../i18n/messages/cli.ts';
import { SOIL_CLI } from '../i18n/messages/soil-cli.ts';
import { decodeText } from '../input/decode.ts';
import { refuse } from '../input/error.ts';
import { JSON_MEGABYTES, readJson } from '../input/json.ts';
import { parseEach } from '../input/problem-list.ts';
import { readBoring } from '../input/soil/log.ts';
import { parseSoilProblem, type NamedSoilProblem } from '../input/soil/problem.ts';
import { DECIMAL_OPTIONS } from '../input/table/numbers.ts';
import { csvText } from '../output/csv.ts';
import { documentText, printable } from '../output/text.ts';
import { isGap, soilNoteText } from '../report/soil/notes.ts';
import { soilRecord } from '../report/soil/record.ts';
import { soilReport } from '../report/soil/report.ts';
import { frameSpringRows } from '../report/soil/springs.ts';
import { calculatingCommand, exitFor, type CommandMaker, type CommonOptions } from './command.ts';
import { jsonText, readInput, writeOutput, type Output } from './files.ts';
import { pdfOf } from './pdf.ts';
import {
  addLogOptions,
  addMethodOptions,
  flagSides,
  flagValue,
  methodsFrom,
  type BoringFlags,
  type MethodFlags,
} from './soil-options.ts';

const FORMATS = ['text', 'json', 'csv', 'pdf'] as const;

interface Options extends CommonOptions<(typeof FORMATS)[number]>, BoringFlags, MethodFlags {
  readonly footing?: string;
  readonly axial?: string;
  readonly depth?: string;
  readonly unitWeight?: string;
  readonly steps?: boolean;
}

function isObject(value: unknown): value is Record<string, unknown> {
  return typeof value === 'object' && value !== null && !Array.isArray(value);
}

/** Lays the flags that were given over a file's values. What is malformed stays so, for the schema to name. */
function overlaid(file: unknown, flags: unknown): unknown {
  if (!isObject(flags)) return flags ?? file;
  if (file !== undefined && !isObject(file)) return file;
  const given = Object.entries(flags).map(([key, value]) => [key, overlaid(file?.[key], value)]);
  return { ...file, ...Object.fromEntries(given) };
}

function flagged(flags: Options, language: Language): object {
  const [a, b] = flags.footing === undefined ? [] : flagSides('--footing', flags.footing, language);
  const { poisson, options } = methodsFrom(flags, language);
  const soil = {
    depth: flagValue('--depth', flags.depth, 'length', language),
    unitWeight: flagValue('--unit-weight', flags.unitWeight, 'unitWeight', language),
    waterTable: flagValue('--water-table', flags.waterTable, 'length', language),
    poisson,
  };
  return { footing: { a, b }, axial: flagValue('--axial', flags.axial, 'force', language), soil, options };
}

/** A file of problems, or a boring log that the flags complete. */
async function contentOf(bytes: Uint8Array, flags: Options, language: Language): Promise<unknown> {
  const start = decodeText(bytes.subarray(0, 1024)).text.replace(/^[\sï»¿\u200b]+/, '');
  if (/^($|[{/]|\[(?!\p{L}))/u.test(start)) return readJson(bytes, language);
  const soil = await readBoring(bytes, { unit: flags.boringUnit, decimal: flags.decimal }, language);
  if (flags.footing === undefined) refuse(['--footing'], SOIL_CLI[language].needsFooting, language);
  return { soil };
}

async function render(
  problems: readonly NamedSoilProblem[],
  asList: boolean,
  { format, units, steps = false }: Options,
  language: Language,
): Promise<Output> {
  const locale = { language, units };
  const jobs = problems.map((problem) => [problem, analyseSoil(problem)] as const);
  process.exitCode = exitFor(jobs.map(([, { complete }]) => (complete ? 'pass' : 'incomplete')));
  switch (format) {
    case 'json': {
      const records = jobs.map((job) => soilRecord(...job, language));
      return jsonText(asList ? records : records[0]);
    }
    case 'text':
      return jobs.map((job) => documentText(soilReport(...job, locale, steps))).join('\n\n');
    case 'pdf':
      return pdfOf(jobs.map((job) => soilReport(...job, locale, true)));
    case 'csv': {
      const supports = jobs.map(([problem, { stiffness, notes }], index) => {
        const name = problem.name ?? String(index + 1);
        for (const note of notes.filter(isGap))
          console.error(printable(`${name}: ${soilNoteText(note, locale)}`));
        return { name, plan: problem.footing, springs: stiffness?.springs };
      });
      return csvText(frameSpringRows(supports, locale), language);
    }
  }
}

export const soilCommand: CommandMaker = (language) => {
  const words = SOIL_CLI[language];
  const command = calculatingCommand('soil', FORMATS, language)
    .description(words.soil)
    .argument('<file>', words.file)
    .option('--steps', CLI[language].steps)
    .option('--footing <AxB>', words.footing)
    .option('--axial <load>', words.axial)
    .option('--depth <depth>', words.depth)
    .option('--unit-weight <weight>', words.unitWeight)
    .addOption(new Option('--decimal <mark>', words.decimal).choices(DECIMAL_OPTIONS));
  return addMethodOptions(addLogOptions(command, language), language).action(
    async (path: string, options: Options) => {
      const flags = flagged(options, language);
      const content = await contentOf(await readInput(path, JSON_MEGABYTES, language), options, language);
      const problems = parseEach(content, language, (value, prefix) =>
        parseSoilProblem(overlaid(value, flags), language, prefix),
      );
      await writeOutput(await render(problems, Array.isArray(content), options, language), options, language);
    },
  );
};
