import Papa from 'papaparse';
import type { Language } from '../i18n/language.ts';
import { CLASS_LIST } from '../i18n/messages/class-list.ts';
import { INPUT } from '../i18n/messages/input.ts';
import { decodeText } from './decode.ts';
import { refuse, type Path } from './error.ts';

export const MOST_STUDENTS = 200;
export const LIST_MEGABYTES = 1;
const LONGEST_NAME = 100;
const LONGEST_SEED = 60;
/** A title and the course's data may stand above the header. */
const HEADER_ROWS = 15;

const DELIMITERS = ['\t', ';', '|', ','];
const NAME_HEADER =
  /^(nomes?|names?|(full|first|given|student) ?names?|(nomes? (completo|d[oa]s? .*))|alun[oa]s?(\(a\))?|estudantes?|discentes?|students?):?$/i;
const SURNAME_HEADER = /^(sobrenome|surname|(last|family) ?name)$/i;
/** An e-mail address, or a roll number such as 12 or RA2031. */
const NOT_A_NAME = /@|^\P{L}*$|^\p{L}{0,3}[ .-]?\d\S*$/u;

interface Row {
  readonly line: number;
  readonly cells: readonly string[];
}

function tidy(cell: string): string {
  return cell.replace(/[\u200b\ufeff]/g, '').replace(/[\s\p{Cc}]+/gu, ' ').trim().normalize();
}

/** Line by line, so that a stray quotation mark cannot swallow the names after it. */
function rowsOf(lines: readonly string[], delimiter: string): Row[] {
  return lines
    .map((text, index) => {
      const { data, errors } = Papa.parse<string[]>(text, { delimiter });
      return { line: index + 1, cells: (errors.length > 0 ? text.split(delimiter) : (data[0] ?? [])).map(tidy) };
    })
    .filter(({ cells }) => cells.some(Boolean));
}

/** The rows under a header that names the column, each cut down to its name. */
function underHeader(lines: readonly string[], delimiter: string): Row[] | undefined {
  const isName = (cell: string): boolean => NAME_HEADER.test(cell.replaceAll('_', ' '));
  const header = rowsOf(lines.slice(0, HEADER_ROWS), delimiter).find(({ cells }) => cells.some(isName));
  if (!header || header.cells.length === 1) return undefined;
  const columns = [header.cells.findIndex(isName), header.cells.findIndex((cell) => SURNAME_HEADER.test(cell))];
  return rowsOf(lines, delimiter)
    .filter(({ line }) => line > header.line)
    .map(({ line, cells }) => ({ line, cells: [tidy(columns.map((column) => cells[column] ?? '').join(' '))] }));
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
  const header = rows.slice(0, HEADER_ROWS).findIndex(({ cells }) => NAME_HEADER.test(cells.join()));
  return rows
    .slice(header + 1)
    .map((row) => (delimiter === ',' && row.cells.length === 2 ? { ...row, cells: [row.cells.join(', ')] } : row));
}

/** A class list as people save it: a name to a line, or a table with a column of names. */
export function readNames(source: Uint8Array | string, language: Language, path: Path = []): string[] {
  const words = CLASS_LIST[language];
  if (source.length > LIST_MEGABYTES * 2 ** 20) refuse(path, INPUT[language].tooBig(LIST_MEGABYTES), language);
  const text = typeof source === 'string' ? source : decodeText(source).text;
  if (text.includes('\0') || text.startsWith('%PDF') || text.startsWith('{\\rtf')) refuse(path, words.notText, language);

  const lines = text.replace(/^\ufeff?"?sep=."?$/im, '').split(/\r\n?|[\n\u2028]/);
  const filled = lines.filter((line) => /[\p{L}\d]/u.test(line)).length;
  if (filled > 10 * MOST_STUDENTS) refuse(path, words.tooMany(filled, MOST_STUDENTS), language);
  const rows = DELIMITERS.map((delimiter) => underHeader(lines, delimiter)).find(Boolean) ?? byWords(lines);
  const names = rows.map(({ line, cells: [name, other] }) => {
    if (!name) refuse(path, words.missingName(line), language);
    if (other) refuse(path, words.whichColumn(line), language);
    if (name.length > LONGEST_NAME) refuse(path, words.longName(line, LONGEST_NAME), language);
    return name;
  });
  if (names.length === 0) refuse(path, words.noNames, language);
  if (names.length > MOST_STUDENTS) refuse(path, words.tooMany(names.length, MOST_STUDENTS), language);
  return names;
}

/** That many sheets with no name. */
export function blankNames(count: string, language: Language, path: Path = []): string[] {
  const length = /^\s*\d+\s*$/.test(count) ? Number(count) : 0;
  if (length < 1 || length > MOST_STUDENTS) refuse(path, CLASS_LIST[language].count(MOST_STUDENTS), language);
  return Array.from({ length }, () => '');
}

export function readSeed(typed: string, language: Language, path: Path = []): string {
  const seed = tidy(typed);
  if (!seed || seed.length > LONGEST_SEED) refuse(path, CLASS_LIST[language].seed(LONGEST_SEED), language);
  return seed;
}
