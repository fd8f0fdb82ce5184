import { roundDecimals, type Rounding } from '../../core/rounding.ts';
import type { Quantity } from '../../core/units.ts';
import { localise, type Language } from '../../i18n/language.ts';
import { SHEETS } from '../../i18n/messages/sheets.ts';
import { formatQuantity } from '../../i18n/quantities.ts';
import { rich } from '../../report/rich.ts';
import type { SheetColumn, SheetRow, SheetSection } from '../entry.ts';

/** A column of numbers. The header may hold `$math$`. */
export function measured(
  key: string,
  header: string,
  quantity: Quantity,
  decimals = 0,
  rounding: Rounding = 'nearest',
): SheetColumn {
  return { key, header: rich(header), quantity, decimals, rounding };
}

export function worded(key: string, header: string): SheetColumn {
  return { key, header: rich(header) };
}

export function grouped(group: string, columns: readonly SheetColumn[]): SheetColumn[] {
  return columns.map((column) => ({ ...column, group: rich(group) }));
}

export const LOAD_DECIMALS = 1;
export const MOMENT_DECIMALS = 2;

/** What most tables have, each rounded to its safe side. */
export const COLUMNS = localise((language) => {
  const words = SHEETS[language];
  return {
    stress: measured('stress', '$σ_{adm}$', 'soilStress'),
    side: measured('side', '$A$', 'length', 0, 'up'),
    sideB: measured('sideB', '$B$', 'length', 0, 'up'),
    load: measured('load', '$N$', 'force', LOAD_DECIMALS, 'down'),
    moment: measured('moment', '$M$', 'moment', MOMENT_DECIMALS, 'down'),
    column: measured('column', words.column, 'length', 0, 'up'),
    overhang: measured('overhang', '$c$', 'length', 1),
    height: measured('height', '$h$', 'length', 0, 'up'),
    edgeHeight: measured('edgeHeight', '$h_0$', 'length', 0, 'up'),
    concrete: measured('concrete', words.concrete, 'volume', 2, 'up'),
    mass: measured('mass', words.steel, 'mass', 1, 'up'),
    cost: measured('cost', words.cost, 'money', 0, 'up'),
  };
});

/** The values that have a column, rounded as that column says. */
export function cellsOf(
  columns: readonly SheetColumn[],
  values: Readonly<Record<string, number | string | undefined>>,
): SheetRow['cells'] {
  const cells: Record<string, number | string> = {};
  for (const { key, decimals = 0, rounding } of columns) {
    const value = values[key];
    if (value !== undefined)
      cells[key] = typeof value === 'number' ? roundDecimals(value, decimals, rounding) : value;
  }
  return cells;
}

/** 200 kPa */
export function stressText(stress: number, language: Language): string {
  return formatQuantity(stress, 'soilStress', { language }, { trim: true });
}

export function stressSection(stress: number, rows: readonly SheetRow[], language: Language): SheetSection {
  const column = { ...COLUMNS[language].stress, decimals: Number.isInteger(stress) ? 0 : 2 };
  const title = SHEETS[language].onSoil(stressText(stress, language));
  return { title, parameters: [{ column, value: stress }], rows };
}
