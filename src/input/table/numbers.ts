import type { Language } from '../../i18n/language.ts';
import { TABLE } from '../../i18n/messages/table.ts';
import { refuse } from '../error.ts';
import { readNumber } from '../typed-quantity.ts';
import { placeText, quoted, type Cell, type Row } from './grid.ts';

export const DECIMAL_OPTIONS = ['comma', 'point'] as const;
export type DecimalMark = (typeof DECIMAL_OPTIONS)[number];

export interface CellNumber {
  readonly value: number;
  /** What follows the number in its cell, which may be a unit. */
  readonly suffix: string;
}

export interface NumberReader {
  /** Absent when no cell has one, or when the columns differ. */
  readonly mark: DecimalMark | undefined;
  /** The first cell of each column that was read as thousands for its neighbours' size alone. */
  readonly guessed: readonly string[];
  /** Undefined for a blank, and for anything else that does not start with a number. */
  readonly read: (cell: Cell, column: number) => CellNumber | undefined;
}

/** Nearly every cell is one of these two, which need no more thought. */
const WHOLE = /^-?\d{1,15}$/;
const SIMPLE = /^-?\d{1,15}[.,](\d\d?|\d{4,20})$/;
const NUMBER = /^([-+(]?) ?(\d{1,3}(?:[ ']\d{3})+(?:[.,]\d+)?|[.,]?\d[\d.,]*)(e[-+]?\d{1,3})?([-)]?) ?(.*)$/i;
/** 1.250 and 1,250 read two ways. */
const TWO_WAYS = /^[1-9]\d{0,2}[.,]\d{3}$/;
const LONGEST = 60;

function partsOf(text: string): RegExpExecArray | null {
  return text.length > LONGEST ? null : NUMBER.exec(text.normalize('NFKC').replace(/[−–‒]/g, '-'));
}

/** The decimal mark that these digits can only have, `either` when they read two ways, undefined with no mark. */
function markIn(digits: string, exponent: string | undefined): DecimalMark | 'either' | undefined {
  const last = Math.max(digits.lastIndexOf(','), digits.lastIndexOf('.'));
  if (last < 0) return undefined;
  if (!exponent && TWO_WAYS.test(digits)) return 'either';
  const repeated = digits.indexOf(digits.charAt(last)) < last;
  return (digits.charAt(last) === ',') === repeated ? 'point' : 'comma';
}

function numberIn(cell: Cell, settled: DecimalMark | undefined): CellNumber | undefined {
  if (typeof cell === 'number') return Number.isFinite(cell) ? { value: cell, suffix: '' } : undefined;
  if (WHOLE.test(cell)) return { value: Number(cell) + 0, suffix: '' };
  if (SIMPLE.test(cell)) return { value: Number(cell.replace(',', '.')) + 0, suffix: '' };
  const [, before = '', digits, exponent, after = '', suffix = ''] = partsOf(cell) ?? [];
  if (!digits || !['', '-', '+', '()'].includes(before + after)) return undefined;
  const sign = before + after === '' || before === '+' ? '' : '-';
  const number = readNumber(
    sign + digits.replaceAll("'", ' ') + (exponent ?? ''),
    settled === 'comma' ? 'pt' : 'en',
  );
  return number && { value: number.value, suffix };
}

/** A number with at most a word after it: enough to tell data from headers before the mark is settled. */
export function looksNumeric(cell: Cell): boolean {
  if (typeof cell === 'number' || WHOLE.test(cell) || SIMPLE.test(cell)) return true;
  return /^\P{N}{0,8}$/u.test(numberIn(cell, 'point')?.suffix ?? '0');
}

interface Evidence {
  readonly marks: Set<DecimalMark>;
  /** The first cell that reads two ways. */
  doubt?: { readonly line: number; readonly text: string };
  /** Beside 580, the cell 1.045 is unlikely to be a little over one. */
  hundreds: boolean;
}

function evidenceIn(rows: readonly Row[], column: number): Evidence {
  const evidence: Evidence = { marks: new Set(), hundreds: false };
  let last: Cell = '';
  for (const { line, cells } of rows) {
    const cell = cells[column] ?? '';
    if (cell === last) continue;
    last = cell;
    if (typeof cell === 'number' || WHOLE.test(cell)) evidence.hundreds ||= Math.abs(Number(cell)) >= 100;
    else if (SIMPLE.test(cell)) evidence.marks.add(cell.includes(',') ? 'comma' : 'point');
    else if (cell) {
      const [, , digits = '', exponent] = partsOf(cell) ?? [];
      const mark = markIn(digits, exponent);
      if (mark === 'either') evidence.doubt ??= { line, text: digits };
      else if (mark) evidence.marks.add(mark);
    }
  }
  return evidence;
}

function only(marks: ReadonlySet<DecimalMark>): DecimalMark | undefined {
  return marks.size === 1 ? [...marks][0] : undefined;
}

export interface NumberOptions {
  /** The user's word on it. */
  readonly decimal?: DecimalMark;
  readonly separator?: string;
}

/**
 * Reads the numbers in those columns of those rows. A cell such as 1.250 follows the other cells of its column,
 * or else of the table; when they do not settle it, the table is refused.
 */
export function numberReader(
  rows: readonly Row[],
  columns: readonly number[],
  { decimal, separator }: NumberOptions,
  language: Language,
): NumberReader {
  if (decimal) return { mark: decimal, guessed: [], read: (cell) => numberIn(cell, decimal) };
  const evidences = new Map(columns.map((column) => [column, evidenceIn(rows, column)]));
  const marks = new Set([...evidences.values()].flatMap((evidence) => [...evidence.marks]));
  const common = only(marks);
  const guessed: string[] = [];
  const settled = new Map<number, DecimalMark>();
  for (const [column, { marks: own, doubt, hundreds }] of evidences) {
    if (!doubt) continue;
    const asDecimal: DecimalMark = doubt.text.includes(',') ? 'comma' : 'point';
    // A spreadsheet separates with semicolons because its decimal mark is the comma.
    const local = separator === ';' ? 'comma' : separator === ',' ? 'point' : undefined;
    const guessing = marks.size === 0 && hundreds;
    const outside = guessing ? (local ?? (asDecimal === 'comma' ? 'point' : 'comma')) : common;
    if (guessing && !local) guessed.push(doubt.text);
    const mark = own.size > 0 ? only(own) : hundreds && outside === asDecimal ? undefined : outside;
    if (!mark) {
      const place = placeText(doubt.line, column, language);
      const message = TABLE[language].twoWays(place, quoted(doubt.text), doubt.text.replace(/[.,]/, ''));
      refuse(['--decimal'], message, language);
    }
    settled.set(column, mark);
  }
  return {
    mark: only(new Set([...marks, ...settled.values()])),
    guessed,
    read: (cell, column) => numberIn(cell, settled.get(column)),
  };
}
