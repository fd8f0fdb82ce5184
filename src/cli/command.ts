import { Command, Option } from 'commander';
import { extname } from 'node:path';
import type { Status } from '../core/checks/checklist.ts';
import { LANGUAGES, type Language } from '../i18n/language.ts';
import { CLI } from '../i18n/messages/cli.ts';
import { UNIT_SYSTEMS, type UnitSystem } from '../i18n/quantities.ts';

export const EXIT = { passed: 0, failed: 1, badInput: 2 } as const;

/** What each command's file exports, worded in the language that the user asked for. */
export type CommandMaker = (language: Language) => Command;

export interface CommonOptions<Format extends string> {
  readonly format: Format;
  readonly out?: string;
  readonly units: UnitSystem;
}

export function languageOption(language: Language): Option {
  return new Option('--lang <lang>', CLI[language].lang).choices(LANGUAGES);
}

/** A command with `--lang`, `--format`, `--out` and `--units`. The first format is the default. */
export function calculatingCommand(
  name: string,
  formats: readonly [string, ...string[]],
  language: Language,
): Command {
  const words = CLI[language];
  return new Command(name)
    .addOption(languageOption(language))
    .addOption(new Option('--format <format>', words.format).choices(formats))
    .option('--out <path>', words.out)
    .addOption(new Option('--units <units>', words.units).choices(UNIT_SYSTEMS).default('kN'))
    .hook('preAction', (command) => {
      const { format, out = '' } = command.opts<{ format?: string; out?: string }>();
      const implied = formats.find((known) => `.${known}` === extname(out).toLowerCase());
      command.setOptionValue('format', format ?? implied ?? formats[0]);
    });
}

export function exitFor(statuses: readonly Status[]): number {
  return statuses.every((status) => status === 'pass') ? EXIT.passed : EXIT.failed;
}
