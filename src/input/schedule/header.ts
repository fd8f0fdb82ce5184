import type { Cell, Row } from '../table/grid.ts';
import { headerOf, plainWords, unitInCell } from '../table/headers.ts';
import { looksNumeric } from '../table/numbers.ts';
import { isAxial, isForce, roleNamed, withoutQualifiers, type Role } from './roles.ts';
import { sidesIn } from './sizes.ts';

/** Rows searched for the header, and rows that a merged one may take above and below its main row. */
const REACH = 200;
const ROWS_ABOVE = 2;
const ROWS_BELOW = 5;

/** One cell of a column's header. */
export interface Label {
  readonly text: string;
  readonly words: string;
  readonly unit: string;
  /** From a merged cell that starts further left. */
  readonly inherited: boolean;
}

export interface HeaderBlock {
  /** Empty for a table with no header. */
  readonly rows: readonly Row[];
  /** The indices, in the grid, of its first row and of the first below it. */
  readonly start: number;
  readonly end: number;
}

export function filled({ cells }: Row): Cell[] {
  return cells.filter((cell) => cell !== '');
}

/** What is in brackets and is no unit is dropped, so that “Mx (kips)” is still a moment, with its unit missing. */
export function roleOfLabel({ text, words }: Pick<Label, 'text' | 'words'>): Role | undefined {
  return roleNamed(words) ?? roleNamed(plainWords(text.replace(/[([（].*?[)\]）]/g, ' ')));
}

function isData(row: Row): boolean {
  return row.cells.some((cell) => looksNumeric(cell) || sidesIn(cell));
}

/** The roles that a row names, when it can be a header. */
export function rolesIn(row: Row): Set<Role> {
  if (isData(row)) return new Set();
  const roles = filled(row).map((cell) => roleOfLabel({ text: String(cell), words: headerOf(cell).words }));
  return new Set(roles.filter((role) => role !== undefined));
}

function isUnitsRow(row: Row): boolean {
  const isUnit = (cell: Cell): boolean =>
    unitInCell(cell) !== '' ||
    /^[([]?([-–]+|texto?|unitless|un(id(ades?)?|its?)?\.?)[)\]]?$/i.test(String(cell));
  const cells = filled(row);
  // A row with a lone N or M names forces; it does not say newtons.
  return cells.filter(isUnit).length > cells.length / 2 && cells.filter((cell) => cell === 'N').length !== 1;
}

/** It goes on with the header above, rather than being a first row with no readable number. */
function continuesHeader(row: Row): boolean {
  if (isData(row)) return false;
  const cells = filled(row);
  const known = cells.filter((cell) => {
    const { words } = headerOf(cell);
    return withoutQualifiers(words) === '' || roleNamed(words) !== undefined || /^cas[oe]|^comb/.test(words);
  });
  return isUnitsRow(row) || known.length >= cells.length / 2;
}

/** The first row that names the most, with the rows of groups above it and of units below. */
export function findHeader(rows: readonly Row[]): HeaderBlock {
  const scores = rows.slice(0, REACH).map((row) => (filled(row).length > 1 ? rolesIn(row).size : 0));
  const best = Math.max(...scores);
  const main = best > 0 ? scores.indexOf(best) : rows.findIndex(isData) - 1;
  if (main < 0) return { rows: [], start: 0, end: 0 };

  const below = rows.slice(main + 1, main + 1 + ROWS_BELOW);
  const firstData = below.findIndex(isData);
  // A stray line of text may part the rows of a header; a second block's title and header may not.
  const parts = below
    .slice(0, firstData < 0 ? undefined : firstData)
    .filter((row, index) => continuesHeader(row) && (index === 0 || ![...rolesIn(row)].some(isAxial)));
  const end = main + 2 + below.findLastIndex((row) => parts.includes(row));
  let start = main;
  for (let row = rows[start - 1]; row && main - start < ROWS_ABOVE; row = rows[start - 1]) {
    const first = rows[start]?.cells.findIndex((cell) => cell !== '') ?? 0;
    const isTitle = filled(row).length === 1 && row.cells.findIndex((cell) => cell !== '') <= first;
    if (isTitle || row.line + 1 !== rows[start]?.line) break;
    start--;
  }
  return { rows: [...rows.slice(start, main + 1), ...parts], start, end };
}

/** Each column's header cells, from the top. A merged cell reaches right, over the columns that have a cell below it. */
export function labelsOf(header: readonly Row[], width: number): Label[][] {
  const columns = Array.from({ length: width }, (): Label[] => []);
  const units = header.map(isUnitsRow);
  header.forEach((row, level) => {
    const below = header.filter((_, other) => other > level && !units[other]);
    let merged: Label | undefined;
    columns.forEach((labels, index) => {
      const text = String(row.cells[index] ?? '');
      if (units[level]) {
        if (unitInCell(text)) labels.push({ text, words: '', unit: unitInCell(text), inherited: false });
      } else if (text) {
        merged = { text, ...headerOf(text), inherited: false };
        labels.push(merged);
      } else if (
        merged &&
        labels.every((label) => label.inherited) &&
        below.some(({ cells }) => cells[index])
      ) {
        labels.push({ ...merged, inherited: true });
      } else merged = undefined;
    });
  });
  return columns;
}

/** A row below the data that starts a table of loads again. */
export function isLoadHeader(row: Row): boolean {
  const roles = rolesIn(row);
  return roles.size > 1 && [...roles].some(isForce);
}
