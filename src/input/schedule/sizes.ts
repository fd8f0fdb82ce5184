import type { Cell } from '../table/grid.ts';

export interface Sides {
  /** Two for a section; up to four for a footing, with its height and edge height. */
  readonly values: readonly number[];
  readonly unit: string;
}

const LENGTH = String.raw`(\d{1,5}(?:[.,]\d{1,4})?) ?(?:[cm]?m)?`;
const BY = ' ?[x×*/] ?';
const SIDES = new RegExp(`^\\(?${LENGTH}${BY}${LENGTH}(?:${BY}${LENGTH}(?:${BY}${LENGTH})?)?\\)?$`, 'i');

function decimal(text: string): number {
  return Number(text.replace(',', '.'));
}

/** `19x50`, `19 × 50 cm`, `19/50`, `230x195x60`, `230x195x60/20`. */
export function sidesIn(cell: Cell): Sides | undefined {
  if (typeof cell === 'number' || !/[x×*/ｘ]/i.test(cell)) return undefined;
  const text = cell.normalize('NFKC');
  const match = SIDES.exec(text);
  if (!match) return undefined;
  const values = match.slice(1).flatMap((part) => (part === undefined ? [] : [decimal(part)]));
  return { values, unit: /[cm]?m/i.exec(text)?.[0] ?? '' };
}

/** Bars in one direction, as a drawing calls for them. The diameter is in mm, the spacing in cm. */
export interface BarsCall {
  readonly diameter: number;
  readonly count?: number;
  readonly spacing?: number;
}

const NUMBER = String.raw`(\d{1,3}(?:[.,]\d{1,2})?)`;
const BARS = new RegExp(
  `^(?:(\\d{1,3}) ?(?:N\\d+ ?)?)?(?:[øφϕ⌀∅]|fi|phi) ?${NUMBER} ?(?:mm)? ?(?:(?:c ?[/.]|c|@|a cada) ?${NUMBER} ?(?:cm)?)?$`,
  'i',
);

/** `12Ø10`, `Ø10 c/15`, `12 N1 Ø10 c/15`. */
export function barsIn(cell: Cell): BarsCall | undefined {
  const [, count, diameter, spacing] = BARS.exec(String(cell)) ?? [];
  if (!diameter || !(count ?? spacing)) return undefined;
  return {
    diameter: decimal(diameter),
    count: count ? Number(count) : undefined,
    spacing: spacing ? decimal(spacing) : undefined,
  };
}

/** The side of a column on which the property line runs. */
export const BOUNDARY_SIDES = ['-x', '+x', '-y', '+y'] as const;
export type BoundarySide = (typeof BOUNDARY_SIDES)[number];

const BOUNDARY_WORDS: Record<BoundarySide, RegExp> = {
  '-x': /^(-x|x-|esq(uerda)?|oeste|left|west)$/,
  '+x': /^(\+x|x\+|dir(eita)?|leste|right|east)$/,
  '-y': /^(-y|y-|a?baixo|inferior|sul|bottom|south)$/,
  '+y': /^(\+y|y\+|a?cima|superior|norte|top|north)$/,
};

export function boundaryIn(cell: Cell): BoundarySide | undefined {
  const text = String(cell).toLowerCase().replace(/[−–]/, '-').replace(/[ '.]/g, '');
  return BOUNDARY_SIDES.find((side) => BOUNDARY_WORDS[side].test(text));
}
