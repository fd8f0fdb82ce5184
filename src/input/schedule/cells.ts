import type * as z from 'zod/mini';
import type { Language } from '../../i18n/language.ts';
import { LOAD_TABLE } from '../../i18n/messages/load-table.ts';
import { InputError, issueAt, type InputIssue } from '../error.ts';
import { measureOf } from '../schema.ts';
import { columnLetters, placeText, quoted, type Cell, type Row } from '../table/grid.ts';
import { looksNumeric, numberReader, type DecimalMark, type NumberReader } from '../table/numbers.ts';
import { tidy, type Unit } from '../unit-table.ts';
import { validate } from '../validate.ts';
import { unitFor, type Layout, type TableField } from './layout.ts';
import type { ReadingOptions } from './options.ts';
import { quantityOf } from './roles.ts';
import { sidesIn } from './sizes.ts';

/** Why a row was left out. `message` stands alone: it names the element, the row and the column. */
export interface RowProblem {
  readonly name: string;
  readonly row: number;
  /** Its letter, as in a spreadsheet. */
  readonly column?: string;
  readonly header?: string;
  readonly message: string;
}

export function rowProblem(
  name: string,
  line: number,
  field: TableField | undefined,
  text: string,
  language: Language,
): RowProblem {
  const place = placeText(line, field?.index, language, field?.header);
  return {
    name,
    row: line,
    column: field && columnLetters(field.index),
    header: field?.header,
    message: `${name && `${name}, `}${place}: ${text}`,
  };
}

/** Thrown for one cell, and caught for its row. It is no Error, since a table may have many and a stack is dear. */
export class CellFault {
  readonly field: TableField | undefined;
  readonly text: string;

  constructor(field: TableField | undefined, text: string) {
    this.field = field;
    this.text = text;
  }
}

export function isBlank(cell: Cell | undefined): boolean {
  return cell === undefined || cell === '' || cell === '-' || cell === '–' || cell === '—';
}

const UNIT_FLAGS: Readonly<Record<string, string>> = {
  force: '--force-unit',
  moment: '--moment-unit',
  length: '--length-unit',
};

/** Reads a table's cells as values in the core's units. */
export class CellReader {
  readonly language: Language;
  private readonly numbers: NumberReader;

  constructor({ body, fields, grid }: Layout, { decimal }: ReadingOptions, language: Language) {
    const measured = fields.filter((field) => quantityOf(field.role));
    this.language = language;
    this.numbers = numberReader(
      body,
      measured.map((field) => field.index),
      { decimal, separator: grid.separator },
      language,
    );
    this.requireUnits(measured.filter((field) => !field.unit && body.some((row) => this.isBare(row, field))));
  }

  get mark(): DecimalMark | undefined {
    return this.numbers.mark;
  }

  get guessed(): readonly string[] {
    return this.numbers.guessed;
  }

  private isBare({ cells }: Row, { index }: TableField): boolean {
    const cell = cells[index] ?? '';
    const number = looksNumeric(cell) ? this.numbers.read(cell, index) : undefined;
    return number ? number.value !== 0 && !number.suffix : sidesIn(cell)?.unit === '';
  }

  private requireUnits(fields: readonly TableField[]): void {
    const words = LOAD_TABLE[this.language];
    const issues = [...new Set(fields.map((field) => quantityOf(field.role) ?? ''))].map(
      (quantity): InputIssue => {
        const names = fields
          .filter((field) => quantityOf(field.role) === quantity)
          .map(
            ({ index, header }) => `${columnLetters(index)}${header && ` (${header.split(' › ').at(-1)})`}`,
          );
        return issueAt(
          [UNIT_FLAGS[quantity] ?? '--column'],
          words.missingUnit(names.join(', '), words.unitExamples[quantity] ?? ''),
        );
      },
    );
    if (issues.length > 0) throw new InputError(issues, this.language);
  }

  within(value: number, schema: z.core.$ZodType, field: TableField): number {
    const measure = measureOf(schema);
    if (measure && value >= measure.least && value <= measure.most) return value;
    try {
      validate(schema, value, this.language);
      return value;
    } catch (error) {
      throw error instanceof InputError ? new CellFault(field, error.message) : error;
    }
  }

  /** The unit typed beside a number prevails over the header's. */
  unitOf(cell: Cell, typed: string, field: TableField): Unit {
    const unit = typed ? unitFor(typed, field.role) : field.unit;
    if (!unit) throw new CellFault(field, LOAD_TABLE[this.language].notNumber(quoted(cell)));
    return unit;
  }

  /** Undefined for a blank. */
  measure(row: Row, field: TableField): { readonly value: number; readonly unit?: Unit } | undefined {
    const cell = row.cells[field.index] ?? '';
    if (isBlank(cell)) return undefined;
    const number = this.numbers.read(cell, field.index);
    if (!number) throw new CellFault(field, LOAD_TABLE[this.language].notNumber(quoted(cell)));
    if (number.value === 0 && !number.suffix) return number;
    const unit = this.unitOf(cell, number.suffix, field);
    return { value: number.value * unit.size, unit };
  }

  value(row: Row, field: TableField | undefined, schema: z.core.$ZodType): number | undefined {
    const measure = field && this.measure(row, field);
    return (
      measure && this.within(measure.unit?.size === 1 ? measure.value : tidy(measure.value), schema, field)
    );
  }

  /** A cell such as 19x50, with a schema for each of its parts. */
  sides(row: Row, field: TableField, schemas: readonly z.core.$ZodType[]): number[] | undefined {
    const cell = row.cells[field.index] ?? '';
    if (isBlank(cell)) return undefined;
    const sides = sidesIn(cell);
    if (!sides || sides.values.length > schemas.length) {
      const words = LOAD_TABLE[this.language];
      throw new CellFault(field, (field.role === 'section' ? words.notSection : words.notSize)(quoted(cell)));
    }
    const { size } = this.unitOf(cell, sides.unit, field);
    return schemas.flatMap((schema, part) => {
      const side = sides.values[part];
      return side === undefined ? [] : this.within(tidy(side * size), schema, field);
    });
  }
}
