#!/usr/bin/env node
import { Command, CommanderError } from 'commander';
import manifest from '../../package.json' with { type: 'json' };
import { LANGUAGES, type Language } from '../i18n/language.ts';
import { CLI } from '../i18n/messages/cli.ts';
import { InputError } from '../input/error.ts';
import { printable } from '../output/text.ts';
import { EXIT, type CommandMaker } from './command.ts';

/** Loaded on demand, so that one command does not pay for the others' libraries. */
const COMMANDS: Readonly<Record<string, () => Promise<CommandMaker>>> = {
  design: async () => (await import('./footing.ts')).designCommand,
  check: async () => (await import('./footing.ts')).checkCommand,
  compare: async () => (await import('./compare.ts')).compareCommand,
  schedule: async () => (await import('./schedule.ts')).scheduleCommand,
  audit: async () => (await import('./audit.ts')).auditCommand,
  soil: async () => (await import('./soil.ts')).soilCommand,
  settlement: async () => (await import('./settlement.ts')).settlementCommand,
  exercises: async () => (await import('./exercises.ts')).exercisesCommand,
  build: async () => (await import('./build.ts')).buildCommand,
};

/** Read ahead of the parser, whose own messages need it. */
function languageOf(args: readonly string[]): Language {
  const asked = args
    .map((arg, index) => (args[index - 1] === '--lang' ? arg : /^--lang=(.*)/.exec(arg)?.[1]))
    .findLast(Boolean);
  return LANGUAGES.find((language) => language === asked) ?? 'pt';
}

function localised(command: Command, language: Language): Command {
  const words = CLI[language];
  for (const child of command.commands) localised(child, language);
  return command
    .exitOverride()
    .helpOption('-h, --help', words.help)
    .configureHelp({
      styleTitle: (title) => words.helpWords[title] ?? title,
      optionDescription: ({ description, argChoices }) =>
        argChoices ? `${description} (${argChoices.join(', ')})` : description,
    })
    .configureOutput({
      outputError: (text, write) =>
        write(
          `sapatas: ${words.usageErrors.reduce((message, [from, to]) => message.replace(from, to), text)}`,
        ),
    });
}

async function run(args: readonly string[]): Promise<void> {
  const language = languageOf(args);
  const words = CLI[language];
  const program = new Command('sapatas')
    .description(words.program)
    .version(manifest.version, '-V, --version', words.version)
    .helpCommand('help [command]', words.help);
  // `--lang` may come before the command as well as after it.
  const leading = args[0] === '--lang' ? 2 : args[0]?.startsWith('--lang=') ? 1 : 0;
  const [name = '', ...rest] = args.slice(leading);
  const named = Object.hasOwn(COMMANDS, name) ? COMMANDS[name] : undefined;
  for (const load of named ? [named] : Object.values(COMMANDS)) program.addCommand((await load())(language));
  await localised(program, language).parseAsync(
    named ? [name, ...args.slice(0, leading), ...rest] : args.slice(leading),
    { from: 'user' },
  );
}

// A reader such as `head` may close the pipe early.
process.stdout.on('error', (error: NodeJS.ErrnoException) => {
  if (error.code !== 'EPIPE') throw error;
  process.exit();
});

try {
  await run(process.argv.slice(2));
} catch (error) {
  if (error instanceof InputError)
    console.error(
      error.message
        .split('\n')
        .map((line) => `sapatas: ${printable(line)}`)
        .join('\n'),
    );
  else if (!(error instanceof CommanderError)) console.error(error);
  process.exitCode = error instanceof CommanderError && error.exitCode === 0 ? EXIT.passed : EXIT.badInput;
}
