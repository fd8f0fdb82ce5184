import type { Quantity } from '../../core/units.ts';
import type { Language } from '../../i18n/language.ts';
import { LOAD_TABLE } from '../../i18n/messages/load-table.ts';
import { refuse } from '../error.ts';
import { columnLetters, quoted, type Cell, type Grid, type Row } from '../table/grid.ts';
import { headerOf, plainWords } from '../table/headers.ts';
import { looksNumeric } from '../table/numbers.ts';
import { findUnit, type Unit } from '../unit-table.ts';
import { guessColumn, hasUnit, holdsNumbers, settleRoles, type Guess } from './columns.ts';
import { findHeader, labelsOf, rolesIn } from './header.ts';
import type { ColumnCorrection, ReadingOptions } from './options.ts';
import { isAxial, quantityOf, type Role } from './roles.ts';
import { sidesIn } from './sizes.ts';

export interface TableField {
  readonly index: number;
  readonly header: string;
  /** Its first cell, for the user to know it by. */
  readonly example: string;
  readonly role: Role;
  readonly unit: Unit | undefined;
  /** No unit was stated, and only this one gives sizes that can be built. */
  readonly deduced: boolean;
  /** Left out although it may hold loads. */
  readonly suspect: boolean;
  readonly words: string;
  readonly qualifier: string;
  readonly group: string;
}

/** What each column of a table holds. It exists even for a table that cannot be read yet, so that the user can mend it. */
export interface Layout {
  readonly grid: Grid;
  readonly sheets: readonly string[];
  readonly header: readonly Row[];
  readonly titles: readonly Row[];
  readonly body: readonly Row[];
  readonly fields: readonly TableField[];
}

const SAMPLE_ROWS = 40;

/** Steel may be given for the whole width or per metre. */
export function unitFor(text: string, role: Role): Unit | undefined {
  const quantity = quantityOf(role);
  if (!quantity) return undefined;
  return findUnit(text, quantity) ?? (quantity === 'steelArea' ? findUnit(text, 'steelPerMetre') : undefined);
}

const COLUMN_SIDES = [10, 99] as const;
const FOOTING_SIDES = [45, 440] as const;

/** In cm, the range of the smallest size in a column of the table. None spans a factor of ten, so one unit at most fits. */
const USUAL_SIZES: Partial<Record<Role, readonly [number, number]>> = {
  section: COLUMN_SIDES,
  columnA: COLUMN_SIDES,
  columnB: COLUMN_SIDES,
  columnX: COLUMN_SIDES,
  columnY: COLUMN_SIDES,
  size: FOOTING_SIDES,
  sideA: FOOTING_SIDES,
  sideB: FOOTING_SIDES,
  sideX: FOOTING_SIDES,
  sideY: FOOTING_SIDES,
  height: [15, 145],
  edgeHeight: [10, 99],
};

function deducedUnit({ role, sample }: Guess): Unit | undefined {
  if (role === 'bar') return findUnit('mm', 'diameter');
  const [least = 0, most = 0] = USUAL_SIZES[role] ?? [];
  const sizes = sample.flatMap(
    (cell) =>
      sidesIn(cell)?.values.slice(0, 2) ??
      (looksNumeric(cell) ? parseFloat(String(cell).replace(',', '.')) : []),
  );
  const smallest = Math.min(...sizes.filter((size) => size > 0));
  // Millimetres are never deduced: 120 x 120 could as well be centimetres.
  return ['cm', 'm']
    .map((symbol) => findUnit(symbol, 'length'))
    .find((unit) => unit && smallest * unit.size >= least && smallest * unit.size <= most);
}

/** A column's own cells prevail over a merged one; when they disagree there is no telling. */
function statedUnit({ labels, role }: Guess): Unit | undefined {
  const unitsIn = (inherited: boolean): Unit[] =>
    labels.flatMap((label) => (label.inherited === inherited && unitFor(label.unit, role)) || []);
  const own = unitsIn(false);
  if (own.length === 0) return unitsIn(true).at(-1);
  return new Set(own).size === 1 ? own[0] : undefined;
}

function askedUnit(
  flag: string,
  text: string | undefined,
  quantity: Quantity,
  language: Language,
): Unit | undefined {
  if (text === undefined) return undefined;
  return findUnit(text, quantity) ?? refuse([flag], LOAD_TABLE[language].unknownUnit(quoted(text)), language);
}

function headerText({ labels }: Guess): string {
  return labels.map((label) => label.text).join(' › ');
}

/** A header is tried before a letter, since a table may have a column called A, or N. */
function correctionsFor(
  guesses: readonly Guess[],
  options: ReadingOptions,
  language: Language,
): Map<Guess, ColumnCorrection> {
  const corrections = new Map<Guess, ColumnCorrection>();
  for (const [key, correction] of Object.entries(options.columns ?? {})) {
    const named = guesses.filter(({ labels }) =>
      labels.some(
        ({ text, words }) => plainWords(text) === plainWords(key) || (words && words === headerOf(key).words),
      ),
    );
    const placed = guesses.filter(
      ({ index }) => String(index + 1) === key || columnLetters(index) === key.toUpperCase(),
    );
    const targets = /^\d+$/.test(key) || named.length === 0 ? placed : named;
    if (targets.length === 0) refuse(['--column'], LOAD_TABLE[language].noSuchColumn(quoted(key)), language);
    for (const guess of targets) corrections.set(guess, correction);
  }
  return corrections;
}

function fieldsOf(guesses: readonly Guess[], options: ReadingOptions, language: Language): TableField[] {
  const corrections = correctionsFor(guesses, options, language);
  for (const [guess, { role }] of corrections) {
    if (!role) continue;
    const single = !['force', 'moment'].includes(quantityOf(role) ?? '') && role !== 'section';
    for (const other of guesses)
      if (single && other.role === role && !corrections.get(other)?.role) other.role = 'ignored';
    guess.role = role;
  }
  const overrides: Partial<Record<Quantity, Unit>> = {
    force: askedUnit('--force-unit', options.forceUnit, 'force', language),
    moment: askedUnit('--moment-unit', options.momentUnit, 'moment', language),
  };
  const lengthUnit = askedUnit('--length-unit', options.lengthUnit, 'length', language);

  return guesses.map((guess) => {
    const { index, role, words, qualifier, group, labels, sample } = guess;
    const quantity = quantityOf(role);
    const asked = corrections.get(guess)?.unit;
    const corrected = asked ? unitFor(asked, role) : undefined;
    if (asked && !corrected) refuse(['--column'], LOAD_TABLE[language].unknownUnit(quoted(asked)), language);
    const stated =
      corrected ??
      (quantity && overrides[quantity]) ??
      statedUnit(guess) ??
      (quantity === 'length' ? lengthUnit : undefined);
    const unit = stated ?? deducedUnit(guess);
    const loadLike = labels.length === 0 || hasUnit(guess, 'force') || hasUnit(guess, 'moment');
    return {
      index,
      header: headerText(guess),
      example: String(sample[0] ?? ''),
      role,
      unit,
      deduced: unit !== stated,
      suspect: role === 'ignored' && !corrections.has(guess) && loadLike && holdsNumbers(guess),
      words,
      qualifier,
      group,
    };
  });
}

function sheetLayout(grid: Grid, options: ReadingOptions, language: Language): Omit<Layout, 'sheets'> {
  const { rows: header, start, end } = findHeader(grid.rows);
  const body = grid.rows.slice(end);
  const sampled = body
    .slice(0, SAMPLE_ROWS)
    .filter((row) => row.cells.some((cell) => looksNumeric(cell) || sidesIn(cell)));
  const width = Math.max(0, ...[...header, ...sampled].map((row) => row.cells.length));
  const guesses = labelsOf(header, width)
    .map((labels, index) => {
      const sample = sampled.map((row): Cell => row.cells[index] ?? '').filter((cell) => cell !== '');
      return guessColumn(index, labels, sample);
    })
    .filter(({ labels, sample }) => labels.length + sample.length > 0);
  settleRoles(guesses);
  const titles = grid.rows.slice(0, start);
  return { grid, header, titles, body, fields: fieldsOf(guesses, options, language) };
}

/** Of a workbook, the sheet that was asked for, or else the first whose header names what is `wanted`. */
export function layoutOf(
  grids: readonly [Grid, ...Grid[]],
  options: ReadingOptions,
  language: Language,
  wanted: (role: Role) => boolean = isAxial,
): Layout {
  const sheets = grids.flatMap((grid) => grid.sheet ?? []);
  const { sheet } = options;
  const names = (grid: Grid): boolean =>
    findHeader(grid.rows).rows.some((row) => [...rolesIn(row)].some(wanted));
  const grid =
    sheet === undefined
      ? (grids.find(names) ?? grids[0])
      : grids.find((each) => plainWords(each.sheet ?? '') === plainWords(sheet));
  if (!grid)
    refuse(['--sheet'], LOAD_TABLE[language].noSuchSheet(quoted(sheet ?? ''), sheets.join(', ')), language);
  return { sheets, ...sheetLayout(grid, options, language) };
}
