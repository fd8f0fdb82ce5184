import type { Command } from 'commander';
import { solve, type Mode, type Problem, type Result } from '../core/footing.ts';
import type { Language } from '../i18n/language.ts';
import { CLI } from '../i18n/messages/cli.ts';
import type { Locale } from '../i18n/quantities.ts';
import { JSON_MEGABYTES, readJson } from '../input/json.ts';
import { parseProblems } from '../input/problem-list.ts';
import { resultFile } from '../output/result-file.ts';
import { documentText, printable } from '../output/text.ts';
import { reportOf } from '../report/report.ts';
import { reasonText } from '../report/verdict.ts';
import { calculatingCommand, exitFor, type CommandMaker, type CommonOptions } from './command.ts';
import { jsonText, readInput, writeOutput, type Output } from './files.ts';
import { pdfOf } from './pdf.ts';

const FORMATS = ['text', 'json', 'pdf', 'svg', 'dxf'] as const;

interface Options extends CommonOptions<(typeof FORMATS)[number]> {
  readonly steps?: boolean;
}

interface Job {
  readonly name: string | undefined;
  readonly problem: Problem;
  readonly result: Result;
}

/** One sheet for each footing, one under the other. What has no footing is reported instead. */
async function drawings(
  jobs: readonly Job[],
  format: 'svg' | 'dxf',
  locale: Locale,
): Promise<Output | undefined> {
  const { footingSheets } = await import('../figures/sheets.ts');
  for (const { name, problem, result } of jobs) {
    if (!result.footing)
      console.error(printable(`${name ? `${name}: ` : ''}${reasonText(result, problem.kind, locale)}`));
  }
  const sheet = footingSheets(jobs, locale);
  if (!sheet) return undefined;
  return format === 'svg'
    ? (await import('../output/svg.ts')).drawingSvg(sheet)
    : (await import('../output/dxf.ts')).drawingDxf(sheet);
}

async function render(
  jobs: readonly Job[],
  asList: boolean,
  options: Options,
  language: Language,
): Promise<Output | undefined> {
  const locale = { language, units: options.units };
  switch (options.format) {
    case 'json': {
      const results = jobs.map(({ name, problem, result }) => resultFile(problem, result, language, name));
      return jsonText(asList ? results : results[0]);
    }
    case 'text':
      return jobs.map(
        ({ name, problem, result }, index) =>
          (index > 0 ? '\n\n' : '') +
          documentText(reportOf(problem, result, locale, options.steps ? 'full' : 'brief', name)),
      );
    case 'pdf':
      return pdfOf(jobs.map(({ name, problem, result }) => reportOf(problem, result, locale, 'full', name)));
    case 'svg':
    case 'dxf':
      return drawings(jobs, options.format, locale);
  }
}

function footingCommand(mode: Mode, language: Language): Command {
  const words = CLI[language];
  return calculatingCommand(mode, FORMATS, language)
    .description(words[mode])
    .argument('<file>', words.problemFile)
    .option('--steps', words.steps)
    .action(async (path: string, options: Options) => {
      const json = readJson(await readInput(path, JSON_MEGABYTES, language), language);
      const jobs = parseProblems(json, mode, language).map(({ name, problem }) => ({
        name,
        problem,
        result: solve(problem, mode),
      }));
      process.exitCode = exitFor(jobs.map(({ result }) => result.status));
      const output = await render(jobs, Array.isArray(json), options, language);
      if (output !== undefined) await writeOutput(output, options, language);
    });
}

export const designCommand: CommandMaker = (language) => footingCommand('design', language);
export const checkCommand: CommandMaker = (language) => footingCommand('check', language);
