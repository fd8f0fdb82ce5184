import type { Language } from '../../i18n/language.ts';
import { BORING_TABLE } from '../../i18n/messages/boring-table.ts';
import { refuse } from '../error.ts';
import { placeText, type Cell, type Row } from '../table/grid.ts';
import { findUnit, tidy } from '../unit-table.ts';

const NAMES = String.raw`n[ií]vel d.{0,3}[aá]gua|len[cç]ol|water ?(?:table|level)|groundwater|\bgw[lt]\b`;
const LABEL = new RegExp(String.raw`^n\.? ?a\b|${NAMES}`, 'i');
/** In running text, “na” is a word. */
const ABBREVIATION = /\bN\.? ?A\b/;
const DRY = /n[aã]o|seco|ausente|\bnot?\b|none|dry/i;
const DATE_OR_HOUR = /\d+\/\d+(\/\d+)?|\d+ ?h(oras|ours|r?s)?\b/gi;

export function isWaterLabel(cell: Cell): boolean {
  return LABEL.test(String(cell));
}

/** The depth in a note such as “N.A. (24 h): 2,50 m”. Undefined when the row has none, or says that the hole was dry. */
export function waterLevelIn(
  { line, cells }: Row,
  depthUnit: string,
  language: Language,
): number | undefined {
  // A comma between cells may have split a decimal, and then the number reads on.
  const text = cells
    .filter((cell) => cell !== '')
    .join('\t')
    .replace(/(\d)\t(\d+(?: ?c?m)?)$/, '$1,$2');
  const label = LABEL.exec(text) ?? ABBREVIATION.exec(text);
  const rest = text.slice(label?.index ?? text.length).replace(DATE_OR_HOUR, '');
  const [, before = '', digits, after] = /^(\D*)(\d+(?:[.,]\d+)?)\s?(c?m\b)?/i.exec(rest) ?? [];
  if (!digits || DRY.test(before)) return undefined;
  const unit = findUnit(after ?? /[([](c?m)[)\]]/i.exec(before)?.[1] ?? depthUnit, 'length');
  if (!unit)
    refuse([], `${placeText(line, undefined, language)}: ${BORING_TABLE[language].noWaterUnit}`, language);
  return tidy(Number(digits.replace(',', '.')) * unit.size);
}
