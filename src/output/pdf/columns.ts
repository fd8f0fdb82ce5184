import type { Table, TableRow } from '../../report/document.ts';
import { plainText, type Rich } from '../../report/rich.ts';
import type { Style } from './box.ts';
import { naturalWidth, wordsOf } from './text.ts';

/** In ems, on each side of a cell. */
export const PADDING = 0.42;
const LARGEST = 9;
/** Below this size, text columns wrap rather than shrink. */
const SMALLEST_UNWRAPPED = 8;
/** In ems: a text column is not wrapped narrower than this, nor held wider by one long word. */
const NARROWEST_WRAPPED = 7;
const WIDEST_UNBROKEN = 14;
const NUMBER = /^[−+-]?\d[\d\u00a0]*([.,]\d+)?(\D*)$/;

export interface Fit {
  readonly size: number;
  readonly width: number;
  /** One more than there are columns. */
  readonly edges: readonly number[];
  /** In ems, before each column's text. */
  readonly insets: readonly number[];
  /** The decimals that a cell lacks beside the longest in its column: room to leave, so that the marks align. */
  fraction(cell: Rich, column: number): string | undefined;
}

/** In ems. */
interface Need {
  least: number;
  body: number;
  header: number;
}

export function spans(row: TableRow, index: number, columns: number): boolean {
  return row.cells.length < columns && index === row.cells.length - 1;
}

/** Text that follows a number would otherwise read as its unit. */
function insetOf({ columns }: Table, index: number): number {
  return (columns[index]?.align ?? 'left') === 'left' && columns[index - 1]?.align === 'right' ? 0.8 : 0;
}

const sum = (values: readonly number[]): number => values.reduce((total, value) => total + value, 0);
const numberIn = (cell: Rich | undefined): RegExpExecArray | null =>
  typeof cell === 'string' ? NUMBER.exec(cell) : null;

/** The longest decimals of a column whose numbers share a unit. */
function longestFraction({ rows, columns }: Table, index: number): string {
  if (columns[index]?.align !== 'right') return '';
  let longest = '';
  let unit: string | undefined;
  for (const row of rows) {
    const [number, fraction = '', own] = numberIn(row.cells[index]) ?? [];
    if (number === undefined) continue;
    if ((unit ??= own) !== own) return '';
    if (fraction.length > longest.length) longest = fraction;
  }
  return longest;
}

function needsOf(table: Table, style: Style, fraction: Fit['fraction']): Need[] {
  const regular: Style = { ...style, size: 1 };
  const bold: Style = { ...regular, face: 'bold' };
  const measure = (text: Rich, own: Style): readonly [whole: number, word: number] => {
    const words = wordsOf(text, own);
    return [naturalWidth(words), words.reduce((widest, { box }) => Math.max(widest, box.width), 0)];
  };
  return table.columns.map(({ header, unit, align, group }, index) => {
    const [whole, word] = measure(header, bold);
    const sharers = table.columns.filter(
      (other) => group && plainText(other.group ?? '') === plainText(group),
    );
    const groupWord = group ? measure(group, bold)[1] / sharers.length : 0;
    let least = Math.max(word, groupWord, unit ? measure(`(${unit})`, regular)[0] : 0, 1);
    let body = least;
    for (const row of table.rows) {
      const cell = row.cells[index];
      if (cell === undefined || spans(row, index, table.columns.length)) continue;
      const padding = fraction(cell, index);
      const [natural, longest] = measure(
        padding ? `${String(cell)}${padding}` : cell,
        row.tone === 'strong' ? bold : regular,
      );
      const unbroken = align === 'right' ? natural : Math.max(longest, Math.min(natural, NARROWEST_WRAPPED));
      least = Math.max(least, Math.min(unbroken, WIDEST_UNBROKEN));
      body = Math.max(body, natural);
    }
    const padded = (width: number): number => width + 2 * PADDING + insetOf(table, index) + 0.02;
    return { least: padded(least), body: padded(body), header: padded(Math.max(body, whole)) };
  });
}

/** Widens towards `wanted` as far as `room` goes. Modest wants are met first, so few columns wrap. */
function widen(widths: readonly number[], wanted: readonly number[], room: number): number[] {
  const wants = widths.map((width, index) => Math.max(0, (wanted[index] ?? 0) - width));
  let spare = Math.max(0, room - sum(widths));
  let cap = Infinity;
  for (const [index, want] of wants.toSorted((one, other) => one - other).entries()) {
    const share = spare / (wants.length - index);
    if (want > share) cap = Math.min(cap, share);
    spare -= Math.min(want, share);
  }
  return widths.map((width, index) => width + Math.min(wants[index] ?? 0, cap));
}

/** The largest type and the column widths at which a table fits a measure. */
export function fitColumns(table: Table, style: Style, measure: number): Fit {
  const fractions = table.columns.map((_, index) => longestFraction(table, index));
  const fraction: Fit['fraction'] = (cell, index) => {
    const number = fractions[index] && numberIn(cell);
    return number ? fractions[index]?.slice(number[1]?.length ?? 0) : undefined;
  };
  const needs = needsOf(table, style, fraction);
  const [least, body, header] = (['least', 'body', 'header'] as const).map((key) =>
    needs.map((need) => need[key]),
  ) as [number[], number[], number[]];
  const size = Math.min(
    LARGEST,
    Math.max(measure / sum(body), Math.min(SMALLEST_UNWRAPPED, measure / sum(least))),
  );
  const room = measure / size;
  const widths = widen(widen(least, body, room), header, room);

  // A narrow table is given some air, but its columns are not flung across the page.
  const airy = sum(widths) + 3 * widths.length;
  const hasSpan = table.rows.some((row) => row.cells.length < table.columns.length);
  const isList = table.columns.every((column) => !column.header);
  const total = hasSpan || isList || airy > 0.6 * room ? room : airy;
  const edges = [0];
  for (const width of widths)
    edges.push((edges.at(-1) ?? 0) + size * (width + (total - sum(widths)) / widths.length));
  return {
    size,
    width: total * size,
    edges,
    insets: table.columns.map((_, index) => insetOf(table, index)),
    fraction,
  };
}
