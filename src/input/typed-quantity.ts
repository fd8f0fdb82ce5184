import type { Quantity } from '../core/units.ts';
import type { Language } from '../i18n/language.ts';
import { TYPED } from '../i18n/messages/typed.ts';
import { DECIMAL_MARKS } from '../i18n/numbers.ts';
import { displayUnit, UNIT_SYSTEMS, type Locale } from '../i18n/quantities.ts';
import { findUnit, quantitiesOf, tidy, type Unit } from './unit-table.ts';

export { findUnit, quantitiesOf, unitsOf, type Unit } from './unit-table.ts';

export interface TypedNumber {
  readonly value: number;
  /** Its one mark may be decimal or set off thousands, as in `1.250`. The language decided. */
  readonly ambiguous: boolean;
}

export interface TypedQuantity extends TypedNumber {
  /** The unit that was typed, if any. `value` is in the core's. */
  readonly unit?: Unit;
  readonly error?: undefined;
}

/** The error is a message for the user, to follow the field's name. */
export type Reading = TypedQuantity | { readonly error: string; readonly value?: undefined };

const LONGEST = 60;

/** What spreadsheets, word processors and keyboards put for a space and for a minus sign. */
function plain(text: string): string {
  return text
    .replace(/\p{Cf}/gu, '')
    .replace(/\s+/g, ' ')
    .replace(/[−\p{Pd}]/gu, '-')
    .trim();
}

const NUMBER = /^([+-]?) ?([\d., ]+?)(e[+-]?\d+)?$/i;
const EITHER_WAY = /^[1-9]\d{0,2}([.,])\d{3}$/;
/** The whole part, its thousands mark, and the fraction after a different mark. */
const DIGITS = /^(?:([1-9]\d{0,2}([., ])\d{3}(?:\2\d{3})*)(?!\2)|(\d*))(?:[.,](\d*))?$/;

/** `2,5`, `2.5`, `1.250,5`, `1,250.5`, `1 250`, `−3`, `1,5e3`. Undefined for anything else. */
export function readNumber(text: string, language: Language): TypedNumber | undefined {
  if (text.length > LONGEST) return undefined;
  const [, sign = '', digits = '', exponent = ''] = NUMBER.exec(plain(text)) ?? [];
  const parts = DIGITS.exec(digits);
  if (!parts || !/\d/.test(digits)) return undefined;

  const [, grouped, , ungrouped, fraction = ''] = parts;
  const mark = EITHER_WAY.exec(digits)?.[1];
  const decimal =
    mark && (exponent || mark === DECIMAL_MARKS[language])
      ? digits.replace(',', '.')
      : `${grouped?.replace(/\D/g, '') ?? ungrouped}.${fraction}`;
  // Adding zero turns −0 into 0.
  const value = Number(sign + decimal + exponent) + 0;
  return Number.isFinite(value) ? { value, ambiguous: Boolean(mark) && !exponent } : undefined;
}

/** What is written before the number: R$ 450, Ø10, C25. */
const PREFIXES: Partial<Record<Quantity, RegExp>> = {
  money: /^R?\$ ?/i,
  diameter: /^[øφϕ⌀] ?/i,
  strength: /^C-? ?(?=\d+$)/i,
};

const NUMBER_THEN_UNIT = /^([+-]?[\d., ]*(?:e[+-]?\d+)?)(.*)$/i;

const ALSO_USUAL: Partial<Record<Quantity, string>> = { length: 'm', soilStress: 'MPa', force: 'kgf' };

/** A number with or without a unit. Without one it is in the unit that the locale displays. */
export function readQuantity(text: string, quantity: Quantity, locale: Locale): Reading {
  const words = TYPED[locale.language];
  const typed = plain(text).replace(PREFIXES[quantity] ?? '', '');
  const [, digits = '', symbol = ''] = NUMBER_THEN_UNIT.exec(typed) ?? [];
  const number = readNumber(digits, locale.language);
  if (!number || typed.length > LONGEST) return { error: words.notNumber };

  const unit = findUnit(symbol, quantity);
  if (symbol && !unit) {
    const usual = new Set(UNIT_SYSTEMS.map((units) => displayUnit(quantity, units).symbol));
    const listed = [...usual, ALSO_USUAL[quantity]].filter(Boolean).join(', ');
    if (!listed) return { error: words.noUnit };
    return { error: (quantitiesOf(symbol).length > 0 ? words.wrongUnit : words.unknownUnit)(symbol, listed) };
  }
  const { size } = unit ?? displayUnit(quantity, locale.units);
  const value = size === 1 ? number.value : tidy(number.value * size);
  return Number.isFinite(value) ? { value, ambiguous: number.ambiguous, unit } : { error: words.notNumber };
}
