import { Command } from 'commander';
import { mkdtempSync, realpathSync, rmSync } from 'node:fs';
import { constants, tmpdir } from 'node:os';
import { join } from 'node:path';
import type { Language } from '../i18n/language.ts';
import { BUILD } from '../i18n/messages/build.ts';
import { DEFAULT_EDITION, parseEdition } from '../input/edition.ts';
import { refuse } from '../input/error.ts';
import { readJson } from '../input/json.ts';
import { claimDestination, replaceDestination } from '../publish/edition/destination.ts';
import { buildSite } from '../publish/edition/workshop.ts';
import { generate } from '../publish/generate.ts';
import { progressPrinter } from '../publish/progress.ts';
import { languageOption, type CommandMaker } from './command.ts';
import { readInput, writing } from './files.ts';

const CONFIG_MEGABYTES = 1;

interface Options {
  readonly out: string;
  readonly config?: string;
  readonly base: string;
}

/** A work folder that is gone afterwards, even when the user interrupts. */
async function inWorkshop(work: (workshop: string, signal: AbortSignal) => Promise<void>): Promise<void> {
  const workshop = realpathSync(mkdtempSync(join(tmpdir(), 'sapatas-')));
  const controller = new AbortController();
  const clear = (): void => rmSync(workshop, { recursive: true, force: true, maxRetries: 5 });
  for (const signal of ['SIGINT', 'SIGTERM'] as const) {
    process.once(signal, () => {
      controller.abort();
      clear();
      process.exit(128 + constants.signals[signal]);
    });
  }
  await work(workshop, controller.signal).finally(clear);
}

async function run({ out, config, base }: Options, language: Language): Promise<void> {
  const words = BUILD[language];
  if (!/^\/?(\w[\w.-]*\/)*(\w[\w.-]*)?$/.test(base)) refuse(['--base'], words.badBase, language);
  const edition =
    config === undefined
      ? DEFAULT_EDITION
      : parseEdition(readJson(await readInput(config, CONFIG_MEGABYTES, language), language), language);
  await writing(out, language, () => claimDestination(out, language));

  await inWorkshop(async (workshop, signal) => {
    console.error(words.tables);
    await generate({ edition, out: join(workshop, 'generated'), onProgress: progressPrinter() });
    console.error(words.pages);
    const site = await buildSite(workshop, base, signal);
    await writing(out, language, () => replaceDestination(out, site, language));
  }).catch((error: unknown) => {
    console.error(words.failed);
    throw error;
  });
  console.log(words.done(out));
}

export const buildCommand: CommandMaker = (language) => {
  const words = BUILD[language];
  return new Command('build')
    .description(words.description)
    .requiredOption('--out <dir>', words.out)
    .option('--config <file>', words.config)
    .option('--base <path>', words.base, '/')
    .addOption(languageOption(language))
    .action((options: Options) => run(options, language));
};
