import type { Language } from '../../i18n/language.ts';
import { LOAD_TABLE } from '../../i18n/messages/load-table.ts';
import { InputError, issueAt, refuse } from '../error.ts';
import { COLUMN_SIDE } from '../single.ts';
import { columnLetters, quoted, type Grid } from '../table/grid.ts';
import { readGrids } from '../table/read.ts';
import { findUnit, tidy } from '../unit-table.ts';
import { validate } from '../validate.ts';
import { CaseSorter } from './cases.ts';
import { CellFault, CellReader, rowProblem, type RowProblem } from './cells.ts';
import { isAudited, mergeFacts, type Pair } from './facts.ts';
import { caseColumns, type Convention } from './forces.ts';
import { layoutOf, type Layout } from './layout.ts';
import type { LoadedColumn, LoadTable, Understanding } from './load-table.ts';
import { finder, matchNames } from './names.ts';
import type { ReadingOptions } from './options.ts';
import { place } from './orientation.ts';
import { listText, remarksOn } from './remarks.ts';
import { isAxial, isForce, type Role } from './roles.ts';
import { readRows, type Element, type Rows } from './rows.ts';
import { sidesIn } from './sizes.ts';

export interface TableRequest extends ReadingOptions {
  /** Reads the footings' sizes and steel too. Otherwise a fault in those cells costs no row. */
  readonly audit?: boolean;
}

export type Grids = readonly [Grid, ...Grid[]];

const isSection = (role: Role): boolean => ['section', 'columnA', 'columnX'].includes(role);
const isSize = (role: Role): boolean => ['size', 'sideA', 'sideX'].includes(role);

function without(layout: Layout, unwanted: (role: Role) => boolean): Layout {
  return {
    ...layout,
    fields: layout.fields.map((field) => (unwanted(field.role) ? { ...field, role: 'ignored' } : field)),
  };
}

function conventionOf({ fields }: Layout, options: ReadingOptions): Convention {
  // CYPECAD is known by its Qx and Qy.
  const along = fields.some(({ role, words }) => isForce(role) && /^q[xy]$/.test(words));
  const {
    axes = along ? 'along' : 'about',
    signs = 'unconfirmed',
    compression = 'positive',
    factored = false,
  } = options;
  return { axes, signs, compression, factored };
}

function defaultSection(text: string | undefined, language: Language): Pair<number> | undefined {
  if (text === undefined) return undefined;
  const { values: [first, second, third] = [], unit = '' } = sidesIn(text.trim()) ?? {};
  if (!first || !second || third)
    refuse(['--section'], LOAD_TABLE[language].notSection(quoted(text)), language);
  const size = findUnit(unit, 'length')?.size ?? 1;
  const side = (value: number): number => validate(COLUMN_SIDE, tidy(value * size), language, ['--section']);
  return { values: [side(first), side(second)], order: 'free' };
}

interface Companion {
  readonly layout: Layout;
  readonly rows: Rows;
}

/** The second table: sections by name, and anything else that the first lacks. */
function companionOf(
  grids: Grids,
  request: TableRequest,
  convention: Convention,
  language: Language,
): Companion {
  const words = LOAD_TABLE[language];
  const options = { decimal: request.decimal, lengthUnit: request.lengthUnit };
  try {
    const whole = layoutOf(grids, options, language, isSection);
    const layout = without(whole, (role) => isForce(role) || (!request.audit && isAudited(role)));
    const roles = layout.fields.map(({ role }) => role);
    if (!roles.includes('name') || !roles.some((role) => isSection(role) || isSize(role) || role === 'x'))
      refuse([], words.notSections, language);
    return { layout, rows: readRows(layout, convention, new CellReader(layout, options, language)) };
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    const issues = error.issues.map(({ field, message }) =>
      issueAt([field || '--sections'], `${words.inSections}: ${message}`),
    );
    throw new InputError(issues, language);
  }
}

function shapeOf({ fields }: Layout, { inBlocks }: Rows): Understanding['shape'] {
  const sets = caseColumns(fields);
  if (inBlocks) return 'blocks';
  if (sets.length > 1) return 'side-by-side';
  if (fields.some(({ role }) => role === 'case')) return 'cases';
  return sets[0]?.envelope ? 'envelope' : 'rows';
}

function requireWhole(layouts: readonly Layout[], request: TableRequest, language: Language): void {
  const words = LOAD_TABLE[language];
  const roles = layouts.flatMap(({ fields }) => fields.map(({ role }) => role));
  if (!roles.some(isSection) && request.section === undefined)
    refuse(['--sections FILE, --section 20x40'], words.noSections, language);
  if (request.audit && !roles.some(isSize)) refuse(['--column H=sideA:cm'], words.noSizes, language);
}

/** Throws an `InputError` when the table as a whole cannot be read. A bad row only goes to `problems`. */
export function loadTableOf(
  whole: Layout,
  sections: Grids | undefined,
  request: TableRequest,
  language: Language,
): LoadTable {
  const words = LOAD_TABLE[language];
  const layout = request.audit ? whole : without(whole, isAudited);
  const { fields } = layout;
  const field = (test: (role: Role) => boolean): (typeof fields)[number] | undefined =>
    fields.find(({ role }) => test(role));
  if (!field(isAxial))
    refuse(
      ['--column C=axial:kN'],
      words.noAxial(
        listText(
          fields.flatMap(({ header }) => header || []),
          language,
        ),
      ),
      language,
    );

  // Numbers under no header, next to forces, are as likely as not the other half of a merged one.
  const stray = fields.find(
    ({ suspect, header }, at) => suspect && !header && isForce(fields[at - 1]?.role ?? 'ignored'),
  );
  // Between commas they are more often a decimal comma, which is one row's fault.
  if (stray && layout.grid.separator !== ',')
    refuse(
      [`--column ${columnLetters(stray.index)}=ignored`],
      words.headless(columnLetters(stray.index)),
      language,
    );

  const convention = conventionOf(layout, request);
  const cells = new CellReader(layout, request, language);
  const rows = readRows(layout, convention, cells);
  if (rows.elements.length + rows.problems.length === 0) refuse([], words.noRows, language);
  const weight = rows.elements.reduce(
    (sum, { cases }) => cases.reduce((more, load) => more + load.axial, sum),
    0,
  );
  if (weight < 0 && request.compression === undefined)
    refuse(['--compression'], words.mostlyNegative, language);

  const companion = sections && companionOf(sections, request, convention, language);
  requireWhole(companion ? [layout, companion.layout] : [layout], request, language);
  const matches = companion && matchNames(rows.elements, companion.rows.elements);
  const fallback = defaultSection(request.section, language);
  const nameOf = (element: Element): string => matches?.get(element)?.name ?? element.name;
  const find = finder(rows.elements.map((element) => ({ name: nameOf(element), element })));
  const turned = new Set(
    request.turn?.map(
      (name) => find(name)?.element ?? refuse(['--turn'], words.noSuchName(quoted(name)), language),
    ),
  );

  const { orientation = 'auto' } = request;
  const parallel = Boolean(field((role) => /^(moment|shear)/.test(role)));
  const typed = Boolean(field((role) => role === 'caseType'));
  const sorter = new CaseSorter(language);
  const defaulted: string[] = [];
  const problems: RowProblem[] = [
    ...rows.problems,
    ...(companion?.rows.problems ?? []).map((problem) => ({
      ...problem,
      message: `${words.inSections}: ${problem.message}`,
    })),
  ];

  const columnOf = (element: Element): LoadedColumn => {
    const { facts, cases, line } = element;
    const name = nameOf(element);
    mergeFacts(facts, matches?.get(element)?.facts ?? {});
    const section = facts.section ?? fallback;
    if (!section) throw new CellFault(field(isSection), name.includes('+') ? words.joined : words.noSection);
    if (request.audit && !facts.sides) throw new CellFault(field(isSize), words.noSize);
    if (!facts.section) defaulted.push(name);
    const signed = convention.signs !== 'unconfirmed' && cases.every((load) => load.leastAxial === undefined);
    const loads = sorter.loads(cases, typed, signed);
    const { barDiameter, position, stress, boundary, inner, span } = facts;
    const placing = place(section, facts, loads, { orientation, parallel, turned: turned.has(element) });
    return {
      name,
      element: element.name,
      line,
      ...placing,
      barDiameter,
      loads,
      signed,
      position,
      stress,
      boundary,
      inner,
      span,
    };
  };
  const columns = rows.elements.flatMap((element) => {
    try {
      return element.faulty || matches?.get(element)?.faulty ? [] : [columnOf(element)];
    } catch (fault) {
      if (!(fault instanceof CellFault)) throw fault;
      problems.push(rowProblem(nameOf(element), element.line, fault.field, fault.text, language));
      return [];
    }
  });

  const remarks = remarksOn(
    { layout, rows, sorter, columns, defaulted, guessed: cells.guessed },
    request,
    language,
  );
  const shape = shapeOf(layout, rows);
  return {
    columns,
    problems: problems.sort((one, other) => one.row - other.row),
    understanding: {
      ...convention,
      sheet: layout.grid.sheet,
      decimal: cells.mark,
      shape,
      fields: whole.fields,
      orientation: orientation === 'auto' && !columns.some(({ assumed }) => assumed) ? 'given' : orientation,
      remarks,
    },
  };
}

/** A load table from a file's bytes or pasted text, with an optional second table of sections. */
export async function readLoadTable(
  source: Uint8Array | string,
  request: TableRequest,
  language: Language,
  sections?: Uint8Array | string,
): Promise<LoadTable> {
  const layout = layoutOf(await readGrids(source, language), request, language);
  return loadTableOf(
    layout,
    sections === undefined ? undefined : await readGrids(sections, language),
    request,
    language,
  );
}
