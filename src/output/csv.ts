import Papa from 'papaparse';
import type { Language } from '../i18n/language.ts';
import { DECIMAL_MARKS } from '../i18n/numbers.ts';

/** Pass numbers as numbers, already rounded: a string is always text. */
export type CsvCell = string | number | undefined;

/** Without it, Excel reads the file as Windows-1252. */
const BYTE_ORDER_MARK = '\ufeff';
const DELIMITERS = { pt: ';', en: ',' } as const;
const FORMULA = /^(?:\s*[=+\-@]|[\t\r])/;

function cellText(cell: CsvCell, language: Language): string {
  if (typeof cell !== 'number') return cell && FORMULA.test(cell) ? `'${cell}` : (cell ?? '');
  if (!Number.isFinite(cell)) throw new RangeError(`Cannot print ${cell}.`);
  // Spreadsheets keep 15 figures, and read neither the minus sign nor the thousands space of `formatNumber`.
  return String(Number(cell.toPrecision(15))).replace('.', DECIMAL_MARKS[language]);
}

/** As a spreadsheet in that language opens it. Text that it would run as a formula gets a leading apostrophe. */
export function csvText(rows: readonly (readonly CsvCell[])[], language: Language): string {
  const cells = rows.map((row) => row.map((cell) => cellText(cell, language)));
  return `${BYTE_ORDER_MARK}${Papa.unparse(cells, { delimiter: DELIMITERS[language], newline: '\r\n' })}\r\n`;
}
