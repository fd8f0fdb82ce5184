import Papa from 'papaparse';
import type { Language } from '../i18n/language.ts';
import { CLASS_LIST } from '../i18n/messages/class-list.ts';
import { FILE } from '../i18n/messages/file.ts';
import { decodeText } from './decode.ts';
import { refuse, type Path } from './error.ts';
import { cleanCell, isDecoration } from './table/grid.ts';
import { plainWords } from './table/headers.ts';

export const MOST_STUDENTS = 200;
export const LIST_MEGABYTES = 1;
const LONGEST_NAME = 100;
const LONGEST_SEED = 60;
/** A title and the course's data may stand above the header. */
const HEADER_ROWS = 15;

const DELIMITERS = ['\t', ';', '|', ','];
const NAME_HEADER =
  /^((full |first |given |student )?names?|nomes?( completo)?( d[oa]s? (alun[oa]|estudante|discente)s?)?|alun[oa]s?|estudantes?|discentes?|students?)( a)*$/;
const SURNAME_HEADER = /^(sobrenome|surname|(last|family) name)$/;
const TOTAL = /^total( |$)/;
/** An e-mail address, or a roll number such as 12 or RA2031. */
const NOT_A_NAME = /@|^\P{L}*$|^\p{L}{0,3}[ .-]?\d\S*$/u;

/** It may hold a line break. */
const QUOTED_CELL = /(?<=^|[\t;|,])"(?:[^"]|""){0,500}"(?=[\t;|,]|$)/gm;

interface Row {
  readonly line: number;
  readonly cells: readonly string[];
}

/** Line by line: a list of names has no separator to detect, and a stray quote must not swallow the rest. */
function rowsOf(lines: readonly string[], delimiter: string): Row[] {
  return lines
    .map((text, index) => {
      const { data, errors } = Papa.parse<string[]>(text.replace(/(^|[\t;|,]) +"/g, '$1"'), { delimiter });
      const cells = errors.length > 0 ? text.split(delimiter) : (data[0] ?? []);
      return { line: index + 1, cells: cells.map(cleanCell) };
    })
    .filter(({ cells }) => !isDecoration(cells) && !TOTAL.test(plainWords(cells.find(Boolean) ?? '')));
}

function columnOf({ cells }: Row, header: RegExp): number {
  return cells.findIndex((cell) => header.test(plainWords(cell)));
}

/** The rows under a header of several columns, each cut down to its name. A header may repeat. */
function underHeader(lines: readonly string[], delimiter: string): Row[] | undefined {
  const rows = rowsOf(lines, delimiter);
  const header = rows.slice(0, HEADER_ROWS).find((row) => columnOf(row, NAME_HEADER) >= 0);
  if (!header || header.cells.length === 1) return undefined;
  const columns = [NAME_HEADER, SURNAME_HEADER].map((words) => columnOf(header, words));
  return rows
    .filter((row) => row.line > header.line && columnOf(row, NAME_HEADER) < 0)
    .map(({ line, cells }) => ({
      line,
      cells: [columns.flatMap((column) => cells[column] || []).join(' ')],
    }));
}

/** With no columns named, a line's name is its only words. A comma may be part of it: "Silva, Ana". */
function byWords(lines: readonly string[]): Row[] {
  const delimiter = DELIMITERS.find((mark) => lines.some((line) => line.includes(mark))) ?? ',';
  const rows = rowsOf(lines, delimiter).map(({ line, cells }) => {
    const filled = cells.filter(Boolean);
    return { line, cells: filled.length > 1 ? filled.filter((cell) => !NOT_A_NAME.test(cell)) : filled };
  });
  const [only] = rows;
  if (only && rows.length === 1 && only.cells.length > (delimiter === ',' ? 2 : 1))
    return only.cells.map((name) => ({ line: only.line, cells: [name] }));
  const isHeader = (row: Row): boolean => columnOf(row, NAME_HEADER) >= 0;
  return rows
    .slice(rows.slice(0, HEADER_ROWS).findIndex(isHeader) + 1)
    .filter((row) => !isHeader(row))
    .map((row) =>
      delimiter === ',' && row.cells.length === 2 ? { ...row, cells: [row.cells.join(', ')] } : row,
    );
}

function checkSize({ length }: string | Uint8Array, language: Language, path: Path): void {
  if (length > LIST_MEGABYTES * 2 ** 20) refuse(path, FILE[language].tooBig(LIST_MEGABYTES), language);
}

/** A class list as people type or paste it: a name to a line, or a table with a column of names. */
export function readNames(text: string, language: Language, path: Path = []): string[] {
  const words = CLASS_LIST[language];
  checkSize(text, language, path);
  const lines = text
    .replace(/^"?sep=."?$/im, '')
    .replace(QUOTED_CELL, (cell) => cell.replace(/[\r\n]+/g, ' '))
    .split(/\r\n?|[\n\u2028]/);
  if (lines.length > 100 * MOST_STUDENTS) refuse(path, words.tooMany(MOST_STUDENTS), language);
  const rows = DELIMITERS.map((delimiter) => underHeader(lines, delimiter)).find(Boolean) ?? byWords(lines);
  if (rows.length === 0) refuse(path, words.noNames, language);
  if (rows.length > MOST_STUDENTS) refuse(path, words.tooMany(MOST_STUDENTS), language);
  return rows.map(({ line, cells: [name, other] }) => {
    if (!name) refuse(path, words.missingName(line), language);
    if (other) refuse(path, words.whichColumn(line), language);
    if (name.length > LONGEST_NAME) refuse(path, words.longName(line, LONGEST_NAME), language);
    return name;
  });
}

/** The text of a list that was saved as text, CSV or XLSX, for `readNames`. */
export async function listText(bytes: Uint8Array, language: Language, path: Path = []): Promise<string> {
  checkSize(bytes, language, path);
  const { text } = decodeText(bytes);
  if (text.startsWith('PK\u0003\u0004')) {
    const [{ rows }] = await (await import('./table/read.ts')).readGrids(bytes, language);
    return rows
      .map((row, index) => '\n'.repeat(row.line - (rows[index - 1]?.line ?? 1)) + row.cells.join('\t'))
      .join('');
  }
  if (/\0[^\0]|^%PDF|^\{\\rtf/.test(text)) refuse(path, CLASS_LIST[language].notText, language);
  return text;
}

/** That many sheets with no name. */
export function blankNames(count: string, language: Language, path: Path = []): string[] {
  const length = /^\s*\d+\s*$/.test(count) ? Number(count) : 0;
  if (length < 1 || length > MOST_STUDENTS) refuse(path, CLASS_LIST[language].count(MOST_STUDENTS), language);
  return Array.from({ length }, () => '');
}

export function readSeed(typed: string, language: Language, path: Path = []): string {
  const seed = cleanCell(typed);
  if (!seed || seed.length > LONGEST_SEED) refuse(path, CLASS_LIST[language].seed(LONGEST_SEED), language);
  return seed;
}
