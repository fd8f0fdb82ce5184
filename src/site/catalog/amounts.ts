import type { Rounding } from '../../core/rounding.ts';
import type { Quantity } from '../../core/units.ts';
import { formatNumber } from '../../i18n/numbers.ts';
import { displayUnit, type Locale } from '../../i18n/quantities.ts';

/** An axis or a column. Its own `unit`, if any, never changes with the reader's. */
export interface Measured {
  readonly quantity?: Quantity;
  readonly unit?: string;
}

/** The quantity by which its values are read and converted. */
export function quantityOf({ quantity = 'ratio', unit }: Measured): Quantity {
  return unit === undefined ? quantity : 'ratio';
}

export function unitOf(measured: Measured, { units }: Locale): string {
  return measured.unit ?? displayUnit(quantityOf(measured), units).symbol;
}

export function hasTonnes(measured: Measured): boolean {
  return displayUnit(quantityOf(measured), 'tf').size !== 1;
}

/** With its unit, to as many significant figures as a reading deserves. */
export function amountText(
  value: number,
  measured: Measured,
  locale: Locale,
  { figures = 5, rounding }: { readonly figures?: number; readonly rounding?: Rounding } = {},
): string {
  const shown = value / displayUnit(quantityOf(measured), locale.units).size;
  const whole = Math.floor(Math.log10(Math.abs(shown) || 1)) + 1;
  const decimals = Math.max(0, Math.min(6, figures - whole));
  const number = formatNumber(shown, locale.language, { decimals, rounding, trim: true });
  return `${number}\u00a0${unitOf(measured, locale)}`.trim();
}
