import Papa from 'papaparse';
import type { Language } from '../../i18n/language.ts';
import { TABLE } from '../../i18n/messages/table.ts';
import { refuse } from '../error.ts';
import { cleanCell, isDecoration, TABLE_LIMITS, type Grid, type Row } from './grid.ts';

/** The likeliest first: a comma may also be a decimal mark. */
const SEPARATORS = ['\t', ';', '|', ','];
const SPACES = ' ';
const SAMPLE_LINES = 60;
const SPACED_NUMBERS = /\d {2,}[-+]?\d|\d +[-+]?\d[\d.,]* +[-+]?\d|^\S+ +\d+x\d+ +\d/;

function separatorOf(text: string): string {
  const hint = /^"?sep=(.)/i.exec(text)?.[1];
  if (hint) return hint;
  const lines = text
    .slice(0, 100_000)
    .replace(/"[^"]*"/g, '""')
    .split('\n', 10 * SAMPLE_LINES)
    .filter((line) => line.trim())
    .slice(0, SAMPLE_LINES);
  const count = (test: (line: string) => boolean): number => lines.filter(test).length;
  const counts = SEPARATORS.map((separator) => count((line) => line.trim().includes(separator)));
  const spaced = count((line) => SPACED_NUMBERS.test(line) && !/[\t;|]/.test(line));
  const most = Math.max(...counts, spaced);
  const found = SEPARATORS.find((_, index) => (counts[index] ?? 0) > most / 2);
  if (found !== ',') return found ?? SPACES;
  const onlyInNumbers = count((line) => /\D,|,\D/.test(line)) <= most / 4;
  return spaced > most / 2 || (onlyInNumbers && count((line) => !/\S +\S/.test(line)) === 0) ? SPACES : found;
}

function occurrences(text: string, character: string, limit: number): number {
  let count = 0;
  for (let at = text.indexOf(character); at >= 0 && count <= limit; at = text.indexOf(character, at + 1))
    count++;
  return count;
}

/** Columns set apart by spaces. A unit in brackets stays with its header, and so do the words of an aligned one. */
function spacedCells(line: string): string[] {
  const text = line.trim();
  const aligned = / {2}/.test(text) && !/\d +[-+]?\d/.test(text.replace(/ {2,}/g, '|'));
  return text.split(aligned ? / {2,}/ : / +(?![([])/, TABLE_LIMITS.columns + 1);
}

/** CSV, TSV or pasted cells, with any separator and any line ends. */
export function delimitedGrid(source: string, language: Language): Grid {
  const words = TABLE[language];
  const text = source.replace(/^\ufeff/, '').replace(/\r\n?/g, '\n');
  const separator = separatorOf(text);
  if (occurrences(text, '\n', TABLE_LIMITS.rows) > TABLE_LIMITS.rows)
    refuse([], words.tooManyRows(TABLE_LIMITS.rows), language);
  if (separator !== SPACES && occurrences(text, separator, TABLE_LIMITS.cells) > TABLE_LIMITS.cells)
    refuse([], words.tooManyCells(TABLE_LIMITS.cells), language);

  const rows: Row[] = [];
  let line = 0;
  const add = (fields: string[]): void => {
    line++;
    if (fields.length > TABLE_LIMITS.columns)
      refuse([], words.tooManyColumns(TABLE_LIMITS.columns), language);
    const cells = fields.map(cleanCell);
    if (!isDecoration(cells) && !(line === 1 && /^sep=/i.test(cells[0] ?? ''))) rows.push({ line, cells });
  };

  if (separator === SPACES) for (const each of text.split('\n')) add(spacedCells(each));
  else {
    // A quote opens a field only straight after the separator.
    Papa.parse<string[]>(text.includes(' "') ? text.replace(/([\t;|,]) +"/g, '$1"') : text, {
      delimiter: separator,
      newline: '\n',
      fastMode: false,
      step({ data, errors }) {
        // An open quote swallows the rows after it.
        if (errors.length > 0 && data.some((field) => field.includes('\n')))
          refuse([], words.openQuote(line + 1), language);
        add(data);
      },
    });
  }
  return { rows, separator };
}
