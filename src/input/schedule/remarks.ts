import { isAxialOnly } from '../../core/loads/load-case.ts';
import type { Language } from '../../i18n/language.ts';
import { INPUT } from '../../i18n/messages/input.ts';
import { LOAD_TABLE } from '../../i18n/messages/load-table.ts';
import { columnLetters } from '../table/grid.ts';
import { looksFactored, type CaseSorter } from './cases.ts';
import type { Layout, TableField } from './layout.ts';
import type { LoadedColumn, Remark } from './load-table.ts';
import type { ReadingOptions } from './options.ts';
import type { Rows } from './rows.ts';

const LISTED = 8;

/** The first few, and how many more. */
export function listText(items: readonly (string | number)[], language: Language): string {
  const more =
    items.length > LISTED ? ` ${INPUT[language].more(items.length - LISTED).replace(/\.$/, '')}` : '';
  return items.slice(0, LISTED).join(', ') + more;
}

export interface Reading {
  readonly layout: Layout;
  readonly rows: Rows;
  readonly sorter: CaseSorter;
  readonly columns: readonly LoadedColumn[];
  /** The names of those that took the default section. */
  readonly defaulted: readonly string[];
  readonly guessed: readonly string[];
}

/** Whatever was decided for the user, or left out, in reading a table. */
export function remarksOn(
  { layout, rows, sorter, columns, defaulted, guessed }: Reading,
  options: ReadingOptions,
  language: Language,
): Remark[] {
  const words = LOAD_TABLE[language].remarks;
  const { fields, grid, sheets } = layout;
  const remarks: Remark[] = [];
  const note = (
    tone: Remark['tone'],
    items: readonly (string | number)[],
    text: (list: string) => string,
  ): void => {
    if (items.length > 0) remarks.push({ tone, text: text(listText(items, language)) });
  };
  const label = ({ index, header }: TableField): string =>
    `${columnLetters(index)}${header && ` (${header})`}`;
  const has = (role: TableField['role']): boolean => fields.some((field) => field.role === role);

  note('warning', fields.filter((field) => field.suspect).map(label), words.ignored);
  note(
    'warning',
    rows.blanks.map(([line, column]) => columnLetters(column) + line),
    words.blanks,
  );
  note('warning', guessed, words.thousands);
  if (options.factored === undefined) {
    const designValues = fields
      .filter((field) => /^(n|m[xy]?|f[xyz]?)s?d[xy]?$/.test(field.words))
      .map((field) => field.header);
    note('warning', [...designValues, ...sorter.names.filter(looksFactored)], words.looksFactored);
  }
  const several = has('case') || rows.inBlocks ? [] : rows.elements.filter((element) => element.repeated);
  note(
    'warning',
    several.map((element) => element.name),
    words.repeated,
  );
  const maxima = fields.filter((field) => field.role === 'axial');
  if (
    maxima.length === 1 &&
    maxima[0]?.qualifier === 'max' &&
    columns.some(({ loads }) => !loads.every(isAxialOnly))
  )
    remarks.push({ tone: 'info', text: words.noLeast });
  note('info', [...sorter.dropped], words.dropped);
  if (sorter.combined) remarks.push({ tone: 'info', text: words.combined });
  note(
    'info',
    columns
      .filter(({ name, element }) => name !== element)
      .map(({ name, element }) => `${element} → ${name}`),
    words.matched,
  );
  note('info', defaulted, words.defaulted);
  note('info', rows.skipped, words.skipped);
  note(
    'info',
    sheets.filter((sheet) => sheet !== grid.sheet),
    words.otherSheets,
  );
  return remarks;
}
