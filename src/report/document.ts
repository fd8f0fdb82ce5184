import type { Language } from '../i18n/language.ts';
import type { UnitSystem } from '../i18n/quantities.ts';
import type { Chart } from './chart.ts';
import type { Rich } from './rich.ts';
import type { FigureSubject } from './subjects.ts';

export type Verdict = 'pass' | 'fail' | 'not-checked';

/** One line of a memória de cálculo: in symbols, then with numbers, then its result and clause. */
export interface Step {
  readonly type: 'step';
  readonly label: Rich;
  /** In the notation of `notation.ts`, with its left-hand side: `A_s = \frac{M_d}{z·f_{yd}}`. */
  readonly formula: string;
  /** The expression with its numbers put in, in the same notation. It reads on as `numbers = result`. */
  readonly numbers?: string;
  readonly result: Rich;
  readonly clause?: string;
  readonly verdict?: Verdict;
}

export interface TableColumn {
  readonly header: Rich;
  readonly unit?: string;
  /** Neighbours with the same group share a heading above their own. */
  readonly group?: Rich;
  /** Numbers align right; with the same decimals in a column, that aligns the decimal mark. */
  readonly align?: 'left' | 'right' | 'center';
}

export interface TableRow {
  /** When there are fewer cells than columns, the last one spans the rest. */
  readonly cells: readonly Rich[];
  readonly tone?: 'strong' | 'muted' | 'fail';
}

export interface Table {
  readonly type: 'table';
  readonly caption?: Rich;
  readonly columns: readonly TableColumn[];
  readonly rows: readonly TableRow[];
  /** On paper it starts a page rather than split. */
  readonly whole?: boolean;
}

export type Block =
  | { readonly type: 'heading'; readonly level: 1 | 2 | 3; readonly text: Rich }
  | { readonly type: 'paragraph'; readonly text: Rich }
  | { readonly type: 'list'; readonly ordered?: boolean; readonly items: readonly Rich[] }
  | { readonly type: 'note'; readonly tone: 'info' | 'warning' | 'pass' | 'fail'; readonly text: Rich }
  | { readonly type: 'formula'; readonly math: string }
  | { readonly type: 'code'; readonly text: string }
  /** A drawing, which `figures/draw.ts` makes from its subject. */
  | { readonly type: 'figure'; readonly subject: FigureSubject; readonly caption?: Rich }
  /** Needs Vega, so it belongs in documents made at build time or for a download. */
  | { readonly type: 'chart'; readonly chart: Chart; readonly caption?: Rich }
  | { readonly type: 'page-break' }
  | Step
  | Table;

/** What every report is, before it becomes a page, a PDF or terminal text. */
export interface Document {
  readonly language: Language;
  /** Of its charts, which hold core units until they are drawn. */
  readonly units?: UnitSystem;
  readonly title: string;
  readonly subtitle?: string;
  /** Assumptions, repeated at the foot of every sheet. */
  readonly footer?: Rich;
  readonly orientation?: 'portrait' | 'landscape';
  readonly blocks: readonly Block[];
}

export function heading(text: Rich, level: 1 | 2 | 3 = 2): Block {
  return { type: 'heading', level, text };
}

export function paragraph(text: Rich): Block {
  return { type: 'paragraph', text };
}
