import type { Cell, Grid, Row } from '../table/grid.ts';
import { headerOf, unitInCell } from '../table/headers.ts';
import { looksNumeric } from '../table/numbers.ts';

/** The first that matches a header's plain words. */
const ROLES = [
  ['water', /^(n ?a|nivel d.* ?agua|lencol|water (table|level)|gw[lt])( |$)/],
  ['top', /^(de|from)$|\b(topo|top|inicio)\b|^(prof\w*|depth) (de|inicial|from)$/],
  ['bottom', /^(ate|a|to|z|fim|base|bottom)$|^(prof\w*|depth|base da camada)\b/],
  ['modulus', /^(e|es)$|\bmodul/],
  ['unitWeight', /^(γ|gama|gamma)$|\b(peso esp|unit ?weight)/],
  ['nspt', /^n( ?(30|60|value|final))?$|spt|\b(golpes|blow)|^2\w? 3\w?$/],
  ['type', /\b(solos?|soil|descri|classifica|material|tipo|type|litologia)/],
] as const;

export type Role = (typeof ROLES)[number][0];

export interface LogColumn {
  readonly index: number;
  readonly header: string;
  /** As written; empty when the table does not say. */
  readonly unit: string;
}

export interface Layout {
  readonly columns: Partial<Record<Role, LogColumn>>;
  /** Two columns that could both hold this. */
  readonly doubt?: readonly [LogColumn, LogColumn];
  /** Titles and notes above the header, and the rows under it. */
  readonly preamble: readonly Row[];
  readonly body: readonly Row[];
}

const HEADER_ROWS_SEARCHED = 40;
/** Logs also give the blows of the first 30 cm, which are not the standard count. */
const FIRST_BLOWS = /\b(inicia|initial|first|primeiros|1\w? 2\w?\b)/;
const FINAL_BLOWS = /\b(fina|last|ultimos|2\w? 3\w?\b)|spt/;

function layoutAt(rows: readonly Row[], at: number): Layout | undefined {
  const next = rows[at + 1]?.cells ?? [];
  const twoRows = !next.some((cell) => /^\d+([.,]\d+)?$|^\d[\d.,]* ?(c?m|[-–a] ?\d)/.test(String(cell)));
  const cells = rows[at]?.cells ?? [];
  const found = new Map<Role, (LogColumn & { words: string })[]>();
  let group: Cell = '';
  for (let index = 0; index < Math.max(cells.length, twoRows ? next.length : 0); index++) {
    const under = twoRows ? (next[index] ?? '') : '';
    // A merged heading stands over the cells to its right.
    group = cells[index] || (under ? group : '');
    const second = unitInCell(under) || /^[-–—]$/.test(String(under)) ? '' : under;
    const header = `${group} ${second}`.trim();
    const parts = [group, second].map(headerOf);
    const words = parts
      .map((part) => part.words)
      .join(' ')
      .trim();
    const unit = parts[0]?.unit || parts[1]?.unit;
    const role = ROLES.find(([, pattern]) => pattern.test(words))?.[0];
    if (!role || (role === 'nspt' && FIRST_BLOWS.test(words))) continue;
    found.set(role, [...(found.get(role) ?? []), { index, header, words, unit: unit || unitInCell(under) }]);
  }
  const finals = found.get('nspt')?.filter(({ words }) => FINAL_BLOWS.test(words));
  if (finals?.length) found.set('nspt', finals);
  if (!found.has('bottom') || !(found.has('nspt') || found.has('modulus'))) return undefined;

  const [one, other] = [...found.values()].find((columns) => columns.length > 1) ?? [];
  return {
    columns: Object.fromEntries([...found].map(([role, [column]]) => [role, column])),
    doubt: one && other && [one, other],
    preamble: rows.slice(0, at),
    body: rows.slice(at + 1),
  };
}

const DEPTH = String.raw`\d+(?:[.,]\d+)?(?: ?c?m\b)?`;
/** “1,5 m  30/15  areia fina, cinza”: a depth or a range, an entry, and a description. */
const TYPED_LINE = new RegExp(
  String.raw`^(${DEPTH}(?:(?:-| [-–a] | to )${DEPTH})?) ([>\dP-][\d/.,+]*)(?: (\p{L}.*))?$`,
  'u',
);

const UNHEADED: Layout['columns'] = {
  bottom: { index: 0, header: '', unit: '' },
  nspt: { index: 1, header: '', unit: '' },
  type: { index: 2, header: '', unit: '' },
};

/** Typed lines have spaces and commas within their cells, so no separator splits them rightly. */
function typedRows({ rows, separator }: Grid): readonly Row[] {
  if (separator !== ' ' && separator !== ',') return rows;
  const lines = rows.map(({ line, cells }) => ({ line, text: cells.join(separator).replace(/,+$/, '') }));
  const matches = lines.map(({ text }) => TYPED_LINE.exec(text));
  if (!matches.some(Boolean)) return rows;
  return lines.map(({ line, text }, index) => ({
    line,
    cells:
      matches[index]?.slice(1).map((cell) => cell ?? '') ??
      text.split(/ (?![([]|(?:de|do|of) )(?<! (?:de|do|of) )/),
  }));
}

/** Finds the columns by their headers. With no header at all they are depth, blow count and soil, and no more. */
export function layoutOf(grid: Grid): Layout | undefined {
  const rows = typedRows(grid);
  const firstDatum = rows.findIndex(({ cells }) => /^\d/.test(String(cells[0])) && cells.length > 1);
  for (let at = 0; at < Math.min(rows.length, HEADER_ROWS_SEARCHED); at++) {
    // A title is no header, whatever words it has.
    const layout = rows[at]?.cells.filter(Boolean).length === 1 ? undefined : layoutAt(rows, at);
    if (layout) return layout;
  }
  const [, blows = '', soil = '', ...rest] = rows[firstDatum]?.cells ?? [];
  const titled = rows
    .slice(0, firstDatum)
    .some(({ cells }) => cells.some((cell) => /^(cota|elev)/i.test(String(cell))));
  const plain = !/^\p{L}{3}/u.test(String(blows)) && !looksNumeric(soil) && !rest.some(looksNumeric);
  return firstDatum >= 0 && plain && !titled ? { columns: UNHEADED, preamble: [], body: rows } : undefined;
}
