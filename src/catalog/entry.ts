import type { Rounding } from '../core/rounding.ts';
import type { Quantity } from '../core/units.ts';
import type { Language, Localised } from '../i18n/language.ts';
import type { Edition } from '../input/edition.ts';
import type { ProblemFile } from '../input/problem.ts';
import type { Chart } from '../report/chart.ts';
import type { Rich } from '../report/rich.ts';

/** In the order of the sidebar and of the volume. */
export const TOPICS = [
  'lookup',
  'centred',
  'one-way',
  'two-way',
  'other',
  'boundary',
  'soil',
  'aids',
] as const;
export type Topic = (typeof TOPICS)[number];

export interface SheetColumn {
  /** The same in both languages. */
  readonly key: string;
  readonly header: Rich;
  readonly group?: Rich;
  /** Absent for a column of text. */
  readonly quantity?: Quantity;
  /** For a unit that is no quantity of the core. */
  readonly unit?: string;
  /** For a column of text that holds for one allowable stress, which a reader in tf sees under its header. */
  readonly stress?: number;
  readonly decimals?: number;
  /** The safe side, kept when the reader switches units. */
  readonly rounding?: Rounding;
}

export interface SheetRow {
  /** By column key, in core units, already rounded for print. A missing key is an empty cell. */
  readonly cells: Readonly<Record<string, number | string>>;
  /** Why there is no footing to offer. It is printed across the columns after the row's last cell. */
  readonly forbidden?: string;
  /** The printed footing as a problem, to open in the calculator and to verify. */
  readonly problem?: ProblemFile;
}

export interface SheetSection {
  /** Empty for a table of one section. */
  readonly title: string;
  /** What its rows share, such as the soil stress: the first columns of the CSV. */
  readonly parameters: readonly { readonly column: SheetColumn; readonly value: number | string }[];
  readonly rows: readonly SheetRow[];
}

interface Sheet {
  /** One line for the foot of every page. */
  readonly assumptions: Rich;
  /** How to read it, and what its marks mean. */
  readonly notes: readonly Rich[];
}

export interface TableSheet extends Sheet {
  readonly columns: readonly SheetColumn[];
  readonly sections: readonly SheetSection[];
  /** The column in which a reader's value marks the first row that reaches it, usually the load. */
  readonly lookup?: string;
}

export interface AbacusSheet extends Sheet {
  /** Each fills an A4 page. */
  readonly charts: readonly Chart[];
}

interface Declaration<Kind, Data> {
  readonly kind: Kind;
  /** In English and in Portuguese, each unique within its kind. Addresses follow from them, so they are a promise. */
  readonly id: string;
  readonly slug: string;
  readonly topic: Topic;
  readonly title: Localised<string>;
  readonly summary: Localised<string>;
  /** Holds the sweep, so that declaring costs nothing. */
  readonly build: (edition: Edition, language: Language) => Data;
}

export type TableEntry = Declaration<'table', TableSheet>;
export type AbacusEntry = Declaration<'abacus', AbacusSheet>;
export type Entry = TableEntry | AbacusEntry;

/** Runs a sweep once for an edition, however many languages and entries read it. */
export function sweep<T>(compute: (edition: Edition) => T): (edition: Edition) => T {
  const results = new WeakMap<Edition, T>();
  return (edition) => {
    if (!results.has(edition)) results.set(edition, compute(edition));
    return results.get(edition) as T;
  };
}
