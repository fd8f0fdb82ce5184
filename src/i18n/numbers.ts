import { roundDecimals, type Rounding } from '../core/rounding.ts';
import type { Language } from './language.ts';

export const DECIMAL_MARKS = { pt: ',', en: '.' } as const;

export interface NumberStyle {
  readonly decimals?: number;
  readonly rounding?: Rounding;
  /** Drops trailing zeros: 12,5 and 10 rather than 12,5 and 10,0. */
  readonly trim?: boolean;
}

/**
 * Thousands are set apart by a no-break space from five digits up, since "1.250" reads two ways.
 * Throws on a non-finite value: a page must never show one.
 */
export function formatNumber(value: number, language: Language, style: NumberStyle = {}): string {
  if (!Number.isFinite(value)) throw new RangeError(`Cannot print ${value}.`);
  const decimals = style.decimals ?? 0;
  const rounded = roundDecimals(value, decimals, style.rounding);
  const digits = Math.abs(rounded).toFixed(decimals);
  const whole = decimals > 0 ? digits.slice(0, -decimals - 1) : digits;
  const padded = digits.slice(whole.length + 1);
  const fraction = style.trim ? padded.replace(/0+$/, '') : padded;
  const grouped = whole.length > 4 ? whole.replace(/\B(?=(\d{3})+$)/g, '\u00a0') : whole;
  return (rounded < 0 ? '−' : '') + grouped + (fraction && DECIMAL_MARKS[language] + fraction);
}

/** A datum as it was given, without padding. */
export function formatPlain(value: number, language: Language): string {
  return formatNumber(value, language, { decimals: 4, trim: true });
}
