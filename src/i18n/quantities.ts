import { KN_PER_TF, UNITS, type Quantity } from '../core/units.ts';
import type { Language } from './language.ts';
import { formatNumber, type NumberStyle } from './numbers.ts';

/** `kN` shows the core's own units; `tf` shows tf and kgf/cm². */
export const UNIT_SYSTEMS = ['kN', 'tf'] as const;
export type UnitSystem = (typeof UNIT_SYSTEMS)[number];

export interface Locale {
  readonly language: Language;
  readonly units?: UnitSystem;
}

export interface DisplayUnit {
  readonly symbol: string;
  /** Core units in one display unit. */
  readonly size: number;
  /** Decimals to add so that the conversion loses no precision. */
  readonly extraDecimals: number;
}

const inTonnes = (symbol: string): DisplayUnit => ({ symbol, size: KN_PER_TF, extraDecimals: 1 });

const TECHNICAL_UNITS: Partial<Record<Quantity, DisplayUnit>> = {
  force: inTonnes('tf'),
  lineLoad: inTonnes('tf/m'),
  moment: inTonnes('tf·m'),
  lineMoment: inTonnes('tf·m/m'),
  unitWeight: inTonnes('tf/m³'),
  spring: inTonnes('tf/m'),
  rockingSpring: inTonnes('tf·m/rad'),
  soilStress: { symbol: 'kgf/cm²', size: 10 * KN_PER_TF, extraDecimals: 2 },
  subgradeModulus: { symbol: 'kgf/cm³', size: 1000 * KN_PER_TF, extraDecimals: 2 },
};

const DECIMALS: Record<Quantity, number> = {
  length: 1,
  diameter: 1,
  settlement: 1,
  force: 1,
  lineLoad: 1,
  moment: 2,
  lineMoment: 2,
  soilStress: 1,
  strength: 2,
  unitWeight: 1,
  subgradeModulus: 0,
  spring: 0,
  rockingSpring: 0,
  steelArea: 2,
  steelPerMetre: 2,
  area: 2,
  volume: 2,
  mass: 1,
  money: 2,
  angle: 1,
  percent: 0,
  ratio: 2,
  count: 0,
};

export function displayUnit(quantity: Quantity, units: UnitSystem = 'kN'): DisplayUnit {
  return (
    (units === 'tf' && TECHNICAL_UNITS[quantity]) || { symbol: UNITS[quantity], size: 1, extraDecimals: 0 }
  );
}

/** The number alone, converted to the locale's units. `style.decimals` is for the core's unit. */
export function formatValue(
  value: number,
  quantity: Quantity,
  locale: Locale,
  style: NumberStyle = {},
): string {
  const unit = displayUnit(quantity, locale.units);
  return formatNumber(value / unit.size, locale.language, {
    decimals: (style.decimals ?? DECIMALS[quantity]) + unit.extraDecimals,
    rounding: style.rounding,
    trim: style.trim ?? (style.decimals === undefined && (quantity === 'length' || quantity === 'diameter')),
  });
}

/** The number with its unit. */
export function formatQuantity(
  value: number,
  quantity: Quantity,
  locale: Locale,
  style?: NumberStyle,
): string {
  const number = formatValue(value, quantity, locale, style);
  const { symbol } = displayUnit(quantity, locale.units);
  if (quantity === 'money') return `${symbol}\u00a0${number}`;
  if (quantity === 'angle' || quantity === 'percent' || !symbol) return number + symbol;
  return `${number}\u00a0${symbol}`;
}
