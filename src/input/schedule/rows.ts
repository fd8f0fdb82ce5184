import { LOAD_TABLE } from '../../i18n/messages/load-table.ts';
import { MOST_LOAD_CASES } from '../loads.ts';
import type { Row } from '../table/grid.ts';
import { isTotalLabel, plainWords } from '../table/headers.ts';
import { looksNumeric } from '../table/numbers.ts';
import { envelopeOf } from './cases.ts';
import { CellFault, isBlank, rowProblem, type CellReader, type RowProblem } from './cells.ts';
import { factsReader, mergeFacts, type Facts } from './facts.ts';
import { caseColumns, caseReader, type Convention, type TableCase } from './forces.ts';
import { filled, isLoadHeader } from './header.ts';
import type { Layout, TableField } from './layout.ts';
import { isAxial, isForce, quantityOf, type Role } from './roles.ts';
import { sidesIn } from './sizes.ts';

/** A column of the building, gathered from its rows. */
export interface Element {
  readonly name: string;
  readonly line: number;
  readonly facts: Facts;
  readonly cases: TableCase[];
  /** One of its rows could not be read, so its loads are not all known. */
  faulty: boolean;
  /** It has more than one row. */
  repeated: boolean;
}

export interface Rows {
  readonly elements: readonly Element[];
  readonly problems: RowProblem[];
  /** Totals and notes. */
  readonly skipped: readonly number[];
  /** Forces left blank and taken as zero. */
  readonly blanks: readonly (readonly [line: number, column: number])[];
  /** Its elements come in blocks, each under a title. */
  readonly inBlocks: boolean;
}

const BLOCK_TITLE =
  /^(?:funda\S+o|pilar|sapata|bloco|elemento|apoio|n[oó]|column|footing|foundation|element|joint|node)\b[ :]+(\S+(?: ?\+ ?\S+)*)(?: [-(].*)?$/iu;
const ELEMENT_NAME = /^\p{L}{0,4}[ .-]?\d[\w.+-]*$/u;
const LEGEND = /^(legenda?|notas?|notes?|obs\w*|remarks?|fonte|source)\b/;
const LONGEST_NAME = 200;

function titleName(row: Row): string | undefined {
  return filled(row)
    .map((cell) => BLOCK_TITLE.exec(String(cell))?.[1])
    .find((name) => name !== undefined && /\d/.test(name));
}

/** Walks the rows below the header. A fault is kept with its cell, and the rest go on. */
export function readRows(layout: Layout, convention: Convention, cells: CellReader): Rows {
  const { fields, header, body, grid } = layout;
  const { language } = cells;
  const words = LOAD_TABLE[language];
  const field = (role: Role): TableField | undefined => fields.find((each) => each.role === role);
  const [nameField, caseField, typeField, stepField] = [
    field('name'),
    field('case'),
    field('caseType'),
    field('step'),
  ];
  const textIn = (row: Row, each: TableField | undefined): string =>
    String((each && row.cells[each.index]) ?? '');

  const elements = new Map<string, Element>();
  const problems: RowProblem[] = [];
  const skipped: number[] = [];
  const blanks: [number, number][] = [];
  const sets = caseColumns(fields).map((set) => ({
    name: set.name,
    read: caseReader(set, convention, cells, (row, { index }) => blanks.push([row.line, index])),
  }));
  const readFacts = factsReader(fields, cells);
  const known = fields.filter(({ role }) => role !== 'ignored');
  // Forces first: they are the quickest to tell.
  const measured = known
    .filter(({ role }) => quantityOf(role))
    .sort((one, other) => Number(isForce(other.role)) - Number(isForce(one.role)));
  const factual = known.filter(
    ({ role }) => !isForce(role) && (quantityOf(role) ?? (role === 'boundary' || role === 'inner')),
  );
  const axialField = fields.find(({ role }) => isAxial(role));
  const headerWidth =
    header.length > 0
      ? Math.max(...header.map((row) => row.cells.findLastIndex((cell) => cell !== ''))) + 1
      : Infinity;
  const signature = (row: Row): string =>
    known.map(({ index }) => plainWords(row.cells[index] ?? '')).join('|');
  const headerRows = new Set(header.map(signature));

  const firstTitle = layout.titles.map(titleName).findLast(Boolean);
  const lastTitle = layout.titles.slice(-1).flatMap(filled).map(String);
  const inBlocks =
    !nameField && (firstTitle !== undefined || (caseField !== undefined && lastTitle.length === 1));
  let current = inBlocks ? (firstTitle ?? lastTitle[0]) : undefined;
  let previous: Row | undefined;
  let axialSum = 0;
  let inLegend = false;

  /** A separator inside a number, or a cell missing between spaces, moves every cell after it. */
  const checkWidth = ({ cells: row }: Row): void => {
    const shifted =
      grid.separator === ' '
        ? row.length !== headerWidth && header.length > 0
        : grid.separator === ',' && row.length > headerWidth && row.slice(headerWidth).some(looksNumeric);
    if (shifted) throw new CellFault(undefined, words.shifted(row.length, headerWidth));
  };

  const addCases = (row: Row, { cases }: Element): void => {
    const caseName = textIn(row, caseField).slice(0, LONGEST_NAME / 2);
    const single = typeField !== undefined && !/^comb/i.test(textIn(row, typeField));
    // Past the limit the column is refused as a whole.
    if (cases.length > MOST_LOAD_CASES) return;
    let loaded = false;
    for (const set of sets) {
      const load = set.read(
        row,
        caseName && set.name ? `${caseName}, ${set.name}` : caseName || set.name,
        single,
      );
      if (!load) continue;
      const stepped =
        stepField && /^m/i.test(textIn(row, stepField))
          ? cases.findLastIndex(({ name }) => name === load.name)
          : -1;
      const other = stepped < 0 ? undefined : cases[stepped];
      if (other) cases[stepped] = envelopeOf(other, load);
      else cases.push(load);
      if (set === sets[0]) axialSum += load.axial;
      loaded = true;
    }
    if (sets.length > 0 && !loaded) throw new CellFault(axialField, words.blankLoad);
  };

  const isUnlabelledTotal = (row: Row): boolean => {
    const axial = sets[0]?.read(row, '', false)?.axial ?? NaN;
    return elements.size > 1 && Math.abs(axial - axialSum) <= 0.005 * Math.abs(axialSum);
  };

  const addRow = (row: Row, name: string): void => {
    let element = elements.get(name);
    const sameFacts =
      element &&
      previous &&
      name === current &&
      factual.every(({ index }) => row.cells[index] === previous?.cells[index]);
    if (element) element.repeated = true;
    else
      elements.set(
        name,
        (element = { name, line: row.line, facts: {}, cases: [], faulty: false, repeated: false }),
      );
    const wasFaulty = element.faulty;
    element.faulty = true;
    [current, previous] = [name, row];
    checkWidth(row);
    if (!sameFacts && mergeFacts(element.facts, readFacts(row)))
      throw new CellFault(nameField, words.conflicting(element.line));
    addCases(row, element);
    element.faulty = wasFaulty;
  };

  for (const [position, row] of body.entries()) {
    const given = textIn(row, nameField).slice(0, LONGEST_NAME);
    const hasData = measured.some(
      ({ index }) => looksNumeric(row.cells[index] ?? '') || sidesIn(row.cells[index] ?? ''),
    );
    if (!hasData) {
      if (headerRows.has(signature(row))) continue;
      if (isLoadHeader(row)) {
        problems.push(rowProblem('', row.line, undefined, words.anotherTable, language));
        const unfinished = inBlocks ? elements.get(current ?? '') : undefined;
        if (unfinished) unfinished.faulty = true;
        break;
      }
      const next = body[position + 1];
      const title =
        titleName(row) ?? (next && headerRows.has(signature(next)) ? String(filled(row)[0]) : undefined);
      if (inBlocks && title !== undefined) {
        [current, inLegend] = [title.slice(0, LONGEST_NAME), false];
        continue;
      }
    }
    inLegend = !hasData && (inLegend || LEGEND.test(plainWords(filled(row)[0] ?? '')));
    const garbled = !inLegend && (given || textIn(row, caseField)) && !isBlank(textIn(row, axialField));
    const isLoad = hasData || garbled || (!inLegend && ELEMENT_NAME.test(given));
    if (!isLoad || isTotalLabel(given || textIn(row, caseField) || (filled(row)[0] ?? ''))) {
      skipped.push(row.line);
      continue;
    }
    // A name that is merged down over its cases is written once.
    const carried = inBlocks || textIn(row, caseField) ? current : undefined;
    const name = given || (carried ?? (nameField ? '' : caseField ? '1' : String(elements.size + 1)));
    try {
      if (name) addRow(row, name);
      else if (isUnlabelledTotal(row)) skipped.push(row.line);
      else throw new CellFault(nameField, words.noName);
    } catch (fault) {
      if (!(fault instanceof CellFault)) throw fault;
      problems.push(rowProblem(name, row.line, fault.field, fault.text, language));
    }
  }
  return { elements: [...elements.values()], problems, skipped, blanks, inBlocks };
}
