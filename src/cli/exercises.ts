import { Option } from 'commander';
import { extname, resolve } from 'node:path';
import {
  assign,
  DEFAULT_SEED,
  DEFAULT_STUDENTS,
  DEFAULT_TOPICS,
  type Assignment,
} from '../catalog/classroom/assignment.ts';
import { keyFile, paperDocuments, PAPERS, sheetsFile, type Paper } from '../catalog/classroom/papers.ts';
import { CLASS_TOPICS, readTopics, topicName } from '../catalog/classroom/topics.ts';
import type { Language } from '../i18n/language.ts';
import { CLASS_LIST } from '../i18n/messages/class-list.ts';
import { EXERCISES } from '../i18n/messages/exercises.ts';
import type { LessonTopic } from '../i18n/messages/lessons.ts';
import {
  blankNames,
  LIST_MEGABYTES,
  listText,
  MOST_STUDENTS,
  readNames,
  readSeed,
} from '../input/class-list.ts';
import { refuse } from '../input/error.ts';
import { documentText, printable } from '../output/text.ts';
import type { Document } from '../report/document.ts';
import { calculatingCommand, type CommandMaker, type CommonOptions } from './command.ts';
import { jsonText, readInput, writeOutput, type Output } from './files.ts';

const FORMATS = ['pdf', 'text', 'json'] as const;

interface Options extends CommonOptions<(typeof FORMATS)[number]> {
  readonly topics?: readonly string[];
  readonly students?: string;
  readonly names?: string;
  readonly seed?: string;
  readonly key?: string;
}

/** A form feed starts each sheet on its own page of a printer. */
function* textOf(documents: Iterable<Document>): Generator<string> {
  let gap = '';
  for (const document of documents) {
    yield gap + documentText(document);
    gap = '\n\f\n';
  }
}

async function render(
  paper: Paper,
  assignment: Assignment,
  format: Options['format'],
  language: Language,
): Promise<Output> {
  if (format === 'json') return jsonText((paper === 'key' ? keyFile : sheetsFile)(assignment, language));
  const documents = paperDocuments(paper, assignment, language);
  if (format === 'text') return textOf(documents);
  const [{ documentPdf }, { readFonts }] = await Promise.all([
    import('../output/pdf/document.ts'),
    import('../publish/fonts.ts'),
  ]);
  return documentPdf(documents, readFonts(), EXERCISES[language].papers[paper]);
}

/** Where each paper goes; `-` is standard output. With the sheets there, the key is written only on request. */
function destinations({ out, key, format }: Options, language: Language): { sheets: string; key?: string } {
  const { fileNames } = EXERCISES[language];
  const sheets = out ?? (format === 'pdf' ? `${fileNames.sheets}.pdf` : '-');
  const extension = extname(sheets);
  const beside = `${sheets.slice(0, sheets.length - extension.length)}-${fileNames.key}${extension}`;
  if (key !== undefined && resolve(key) === resolve(sheets))
    refuse(['--key'], CLASS_LIST[language].sameFile, language);
  return { sheets, key: key ?? (sheets === '-' || sheets.startsWith('/dev/') ? undefined : beside) };
}

async function namesOf({ names, students }: Options, language: Language): Promise<string[]> {
  if (names === undefined) return blankNames(students ?? String(DEFAULT_STUDENTS), language, ['--students']);
  const bytes = await readInput(names, LIST_MEGABYTES, language);
  return readNames(await listText(bytes, language, ['--names']), language, ['--names']);
}

async function run(options: Options, language: Language): Promise<void> {
  const words = CLASS_LIST[language];
  const { format } = options;
  const paths = destinations(options, language);
  const assignment = assign({
    topics: options.topics ? readTopics(options.topics.join(), language, ['--topics']) : DEFAULT_TOPICS,
    seed: readSeed(options.seed ?? DEFAULT_SEED, language, ['--seed']),
    names: await namesOf(options, language),
  });
  for (const paper of PAPERS) {
    const out = paths[paper];
    if (out === undefined) return console.error(words.keyLeftOut);
    await writeOutput(await render(paper, assignment, format, language), { out, format }, language);
    if (out !== '-') console.error(printable(`${EXERCISES[language].papers[paper]}: ${out}`));
  }
}

export const exercisesCommand: CommandMaker = (language) => {
  const words = CLASS_LIST[language];
  const listed = (topics: readonly LessonTopic[]): string =>
    topics.map((topic) => topicName(topic, language)).join(', ');
  return calculatingCommand('exercises', FORMATS, language)
    .description(words.command)
    .option('--topics <topics...>', words.topicsOption(listed(CLASS_TOPICS), listed(DEFAULT_TOPICS)))
    .addOption(
      new Option('--students <n>', words.studentsOption(DEFAULT_STUDENTS, MOST_STUDENTS)).conflicts('names'),
    )
    .option('--names <file>', words.namesOption)
    .option('--seed <seed>', words.seedOption(DEFAULT_SEED))
    .option('--key <path>', words.keyOption)
    .action((options: Options) => run(options, language));
};
