import { compareBoundary } from '../core/boundary/compare.ts';
import { SHARED_INPUT } from '../i18n/messages/boundary-input.ts';
import { CLI } from '../i18n/messages/cli.ts';
import { parseComparison } from '../input/boundary/comparison.ts';
import { JSON_MEGABYTES, readJson } from '../input/json.ts';
import { parseEach } from '../input/problem-list.ts';
import { comparisonFile } from '../output/comparison-file.ts';
import { documentText } from '../output/text.ts';
import { comparisonDocument } from '../report/boundary/compare.ts';
import { calculatingCommand, exitFor, type CommandMaker, type CommonOptions } from './command.ts';
import { jsonText, readInput, writeOutput, type Output } from './files.ts';

const FORMATS = ['text', 'json', 'pdf'] as const;

export const compareCommand: CommandMaker = (language) =>
  calculatingCommand('compare', FORMATS, language)
    .description(SHARED_INPUT[language].compare)
    .argument('<file>', CLI[language].problemFile)
    .action(async (path: string, options: CommonOptions<(typeof FORMATS)[number]>) => {
      const json = readJson(await readInput(path, JSON_MEGABYTES, language), language);
      const jobs = parseEach(json, language, (value, prefix) => parseComparison(value, language, prefix)).map(
        ({ name, problem, restraint }) => ({ name, comparison: compareBoundary(problem, restraint) }),
      );
      // A column is served as long as one of its three solutions passes.
      process.exitCode = exitFor(jobs.map(({ comparison }) => (comparison.cheapest ? 'pass' : 'fail')));

      const render = async (): Promise<Output> => {
        if (options.format === 'json') {
          const files = jobs.map(({ name, comparison }) => comparisonFile(comparison, language, name));
          return jsonText(Array.isArray(json) ? files : files[0]);
        }
        const documents = jobs.map(({ name, comparison }) =>
          comparisonDocument(comparison, { language, units: options.units }, name),
        );
        if (options.format === 'text')
          return documents.map((document) => documentText(document)).join('\n\n');
        const [{ documentPdf }, { readFonts }] = await Promise.all([
          import('../output/pdf/document.ts'),
          import('../publish/fonts.ts'),
        ]);
        return documentPdf(documents, readFonts());
      };
      await writeOutput(await render(), options, language);
    });
