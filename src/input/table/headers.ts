import { quantitiesOf } from '../unit-table.ts';
import type { Cell } from './grid.ts';

export interface Header {
  /** Lower case, with no accents, unit or punctuation: “Carga Máx. (tf)” is `carga max`. */
  readonly words: string;
  /** As written, for `findUnit`. Empty when the header has none that is known. */
  readonly unit: string;
}

const LONGEST = 120;

/** For matching what people write. A + or a − that ends a header is kept, as a word. */
export function plainWords(text: Cell): string {
  return String(text)
    .slice(0, LONGEST)
    .replace('°', 'o')
    .normalize('NFKD')
    .replace(/\p{M}/gu, '')
    .replace(/<\/?\w+>/g, ' ')
    .replace(/(\p{Ll}{2})(\p{Lu}\p{Ll})/gu, '$1 $2')
    .toLowerCase()
    .replace(/\(?\+\)?\s*$/, ' pos')
    .replace(/\(?[-−–]\)?\s*$/, ' neg')
    .replace(/[^\p{L}\p{N}]+/gu, ' ')
    .trim();
}

const BRACKETED = /[([{]\s*(?:em |in )?([^()[\]{}]+?)\s*[)\]}]/gi;
/** A bare N, M or T is a force, a moment or a torque far more often than newtons, metres or tonnes. */
const SYMBOL = /^[nNMT]$/;

/** An x or a dash joins two units, and never starts or ends one: Mx is not metres. */
function isUnit(text: string): boolean {
  return /^[^x-](.*[^x-])?$/i.test(text) && quantitiesOf(text).length > 0;
}

/** “N (kN)”, “N [kN]”, “N, kN”, “N em kN” and “axial_kN” all give their words and `kN`. A cell that is a unit has no words. */
export function headerOf(cell: Cell): Header {
  const text = String(cell).slice(0, LONGEST).normalize('NFKC').trim();
  const bracket = [...text.matchAll(BRACKETED)].findLast(([, inside = '']) => isUnit(inside));
  if (bracket) return { words: plainWords(text.replace(bracket[0], ' ')), unit: bracket[1] ?? '' };
  if (isUnit(text) && !/^[nmt]\d?$/i.test(text)) return { words: '', unit: text };
  for (const { index } of text.matchAll(/[\s_,/:-]+/g)) {
    const unit = text.slice(index).replace(/^[\s_,/:-]+/, '');
    const spelt = [unit, unit.replaceAll('_', '/'), unit.replaceAll('_', '.')].find(isUnit);
    if (spelt && !SYMBOL.test(unit))
      return { words: plainWords(text.slice(0, index).replace(/ (em|in)$/i, '')), unit: spelt };
  }
  return { words: plainWords(text), unit: '' };
}

/** The unit in a row of units, where a bare `m` or `t` can be nothing else. */
export function unitInCell(cell: Cell): string {
  const text = String(cell)
    .normalize('NFKC')
    .replace(/^[([{]\s*|\s*[)\]}]$/g, '');
  return isUnit(text) ? text : '';
}

const TOTAL = /^((sub ?)?tota(l|is|ls)|grand total|soma(torio|toria)?|sum|σ|resultante)( |$)/;

/** The first cell of a row that adds up the others. */
export function isTotalLabel(cell: Cell): boolean {
  return (
    typeof cell === 'string' &&
    /^\P{L}*[tsgrΣ]|∑/iu.test(cell) &&
    TOTAL.test(plainWords(cell.replace('∑', 'Σ')))
  );
}
