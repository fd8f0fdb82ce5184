import { UNITS } from '../../core/units.ts';
import type { Language } from '../../i18n/language.ts';
import { CLASS_TITLES } from '../../i18n/messages/class-titles.ts';
import { EXERCISES, type RuleName } from '../../i18n/messages/exercises.ts';
import { RESULT } from '../../i18n/messages/result.ts';
import {
  heading,
  paragraph,
  type Block,
  type Document,
  type Table,
  type TableColumn,
} from '../../report/document.ts';
import { plainText, rich, type Rich } from '../../report/rich.ts';
import { numberColumn, textColumn } from '../../report/tables.ts';
import type { Assignment, Student } from './assignment.ts';
import { answerText, type Exercise } from './exercise.ts';

export const PAPERS = ['sheets', 'key'] as const;
export type Paper = (typeof PAPERS)[number];

/** Rows of the summary, headings included, that one page holds. */
const PAGE_ROWS = 41;
const HEADING_ROWS = 3.5;
const NAME_LINE = '_'.repeat(56);

function answerColumns({ answers }: Exercise): TableColumn[] {
  return answers.map(({ symbol, quantity }) =>
    numberColumn([{ math: symbol }], UNITS[quantity] || undefined),
  );
}

function answerCells({ answers }: Exercise, language: Language): string[] {
  return answers.map((one) => answerText(one, language));
}

/** Each once, with the problems that it holds for unless that is all of them. */
function conventions({ exercises }: Student, language: Language): Rich[] {
  const words = EXERCISES[language];
  return (Object.keys(words.rules) as RuleName[]).flatMap((rule) => {
    const numbers = exercises.flatMap((exercise, index) =>
      exercise.rules.includes(rule) ? [index + 1] : [],
    );
    if (numbers.length === 0) return [];
    const scope = `**${words.problems(numbers.length)} ${numbers.join(', ')}.** `;
    return [rich((numbers.length < exercises.length ? scope : '') + words.rules[rule])];
  });
}

export function studentTitle({ number, name }: Pick<Student, 'number' | 'name'>, language: Language): string {
  return [EXERCISES[language].sheet(number), name].filter(Boolean).join(' · ');
}

export function problemBlocks(student: Student, language: Language): Block[] {
  const problems = student.exercises.flatMap((exercise, index): Block[] => [
    heading(`${index + 1}. ${CLASS_TITLES[language][exercise.topic]}`),
    ...exercise.question(language),
    {
      type: 'table',
      columns: answerColumns(exercise),
      rows: [{ cells: exercise.answers.map(() => '_______') }],
    },
  ]);
  const items = conventions(student, language);
  return [...problems, heading(EXERCISES[language].conventions), { type: 'list', items }];
}

/** A sheet never shows the seed, which would give its key away. */
function sheetOf(student: Student, language: Language): Document {
  const words = EXERCISES[language];
  const nameLine = student.name ? [] : [paragraph(`${words.blankName} ${NAME_LINE}`)];
  return {
    language,
    title: studentTitle(student, language),
    subtitle: words.papers.sheets,
    blocks: [...nameLine, ...problemBlocks(student, language)],
  };
}

function summaryTable({ students }: Assignment, index: number, language: Language): Table {
  const words = EXERCISES[language];
  const named = students.some(({ name }) => name);
  const set = students.flatMap(({ number, name, exercises }) =>
    exercises.slice(index, index + 1).map((exercise) => ({ number, name, exercise })),
  );
  return {
    type: 'table',
    columns: [
      numberColumn(words.number),
      ...(named ? [textColumn(words.student)] : []),
      ...set.slice(0, 1).flatMap(({ exercise }) => answerColumns(exercise)),
    ],
    rows: set.map(({ number, name, exercise }) => ({
      cells: [String(number), ...(named ? [name] : []), ...answerCells(exercise, language)],
    })),
  };
}

/** For marking: one page for the class or, where that will not do, one for each topic. */
export function summaryOf(assignment: Assignment, language: Language): Document {
  const words = EXERCISES[language];
  const { topics, students, seed } = assignment;
  const perPage = Math.max(1, Math.floor(PAGE_ROWS / (students.length + HEADING_ROWS)));
  return {
    language,
    title: words.papers.key,
    subtitle: `${words.papers.sheets} · ${words.seed(seed)}`,
    footer: words.marking,
    blocks: topics.flatMap((topic, index): Block[] => [
      ...(index > 0 && index % perPage === 0 ? [{ type: 'page-break' } as const] : []),
      heading(`${index + 1}. ${CLASS_TITLES[language][topic]}`),
      summaryTable(assignment, index, language),
    ]),
  };
}

/** The summary, then a memória de cálculo for each problem, made as it is asked for. */
function* keyOf(assignment: Assignment, language: Language): Generator<Document> {
  yield summaryOf(assignment, language);
  for (const student of assignment.students) {
    for (const [index, exercise] of student.exercises.entries()) {
      yield {
        language,
        title: `${studentTitle(student, language)} · ${EXERCISES[language].problems(1)} ${index + 1}`,
        subtitle: CLASS_TITLES[language][exercise.topic],
        footer: RESULT[language].disclaimer,
        blocks: [
          ...exercise.question(language),
          {
            type: 'table',
            columns: answerColumns(exercise),
            rows: [{ cells: answerCells(exercise, language) }],
          },
          ...exercise.solution(language),
        ],
      };
    }
  }
}

export function paperDocuments(paper: Paper, assignment: Assignment, language: Language): Iterable<Document> {
  return paper === 'key'
    ? keyOf(assignment, language)
    : assignment.students.map((student) => sheetOf(student, language));
}

function blockText(block: Block): string[] {
  if (block.type === 'paragraph') return [plainText(block.text)];
  return block.type === 'table' ? block.rows.map(({ cells }) => cells.map(plainText).join('; ')) : [];
}

/** The sheets as JSON, for a course's own platform: nothing in it gives an answer away. */
export function sheetsFile({ students }: Assignment, language: Language): object {
  return {
    students: students.map(({ number, name, exercises }) => ({
      number,
      name,
      exercises: exercises.map((exercise) => ({
        topic: exercise.topic,
        question: exercise.question(language).flatMap(blockText).join('\n'),
        conventions: exercise.rules.map((rule) => plainText(rich(EXERCISES[language].rules[rule]))),
        asked: Object.fromEntries(exercise.answers.map(({ name, quantity }) => [name, UNITS[quantity]])),
      })),
    })),
  };
}

export function keyFile({ seed, students }: Assignment): object {
  return {
    seed,
    students: students.map(({ number, name, exercises }) => ({
      number,
      name,
      exercises: exercises.map(({ topic, file, answers }) => ({
        topic,
        problem: file,
        answers: Object.fromEntries(answers.map(({ name, value }) => [name, value])),
      })),
    })),
  };
}
