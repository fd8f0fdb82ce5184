import type { Language } from '../../i18n/language.ts';
import { TABLE } from '../../i18n/messages/table.ts';

/** Stated in docs/schedules.md. `unpackedMegabytes` is for what a workbook holds once unzipped. */
export const TABLE_LIMITS = {
  megabytes: 50,
  unpackedMegabytes: 150,
  rows: 500_000,
  columns: 2000,
  cells: 10_000_000,
} as const;

/** Trimmed text, empty for a blank. Only a workbook has numbers. */
export type Cell = string | number;

export interface Row {
  /** As a spreadsheet numbers it, from 1. */
  readonly line: number;
  /** May be shorter than its neighbours. */
  readonly cells: readonly Cell[];
}

/** One sheet, without its empty rows. */
export interface Grid {
  readonly rows: readonly Row[];
  /** A workbook's sheet has a name; text has a separator, which is a space for aligned columns. */
  readonly sheet?: string;
  readonly separator?: string;
}

// eslint-disable-next-line no-control-regex
const INVISIBLE = /\u001b\[[\d;]*m|[\u0000\u001a\u00ad\u200b\u200e\u200f\ufeff]/g;

export function cleanCell(text: string): string {
  if (!/[^!-<>-~]/.test(text)) return text;
  const clean = text
    .replace(INVISIBLE, '')
    .replace(/[\s\p{Cc}]+/gu, ' ')
    .trim()
    .normalize('NFC');
  // ="007" is how some exporters keep Excel from changing a text.
  return /^="([^"]*)"$/.exec(clean)?.[1] ?? clean;
}

/** Nothing but blanks or a ruled line, a comment, or the fence round a table copied from a chat. */
export function isDecoration(cells: readonly Cell[]): boolean {
  return (
    /^(# +\D|```)/.test(String(cells[0])) ||
    cells.every((cell) => cell === '' || (typeof cell === 'string' && /^[-=_:+─ ]{3,}$/.test(cell)))
  );
}

/** 0 is A, 26 is AA. */
export function columnLetters(index: number): string {
  return (
    (index >= 26 ? columnLetters(Math.floor(index / 26) - 1) : '') + String.fromCharCode(65 + (index % 26))
  );
}

export function columnIndex(letters: string): number {
  return [...letters].reduce((index, letter) => index * 26 + letter.charCodeAt(0) - 64, 0) - 1;
}

/** “row 5, column E (Fy)”, for a message. */
export function placeText(line: number, column: number | undefined, language: Language, header = ''): string {
  const words = TABLE[language];
  if (column === undefined) return words.row(line);
  return `${words.row(line)}, ${words.column(columnLetters(column))}${header && ` (${header})`}`;
}

const QUOTED_LENGTH = 40;

export function quoted(cell: Cell): string {
  const text = String(cell);
  return `“${text.length > QUOTED_LENGTH ? `${text.slice(0, QUOTED_LENGTH)}…` : text}”`;
}
