import type { SheetSection, TableSheet } from '../../catalog/entry.ts';
import { COLUMNS } from '../../catalog/shared/columns.ts';
import type { Language } from '../../i18n/language.ts';
import { LOOKUP } from '../../i18n/messages/lookup.ts';
import { formatQuantity, type UnitSystem } from '../../i18n/quantities.ts';
import { plainText } from '../../report/rich.ts';
import { amountText, hasTonnes, quantityOf } from './amounts.ts';

type InUnits = Readonly<Record<UnitSystem, string>>;

export interface SectionMenu {
  readonly label: string;
  /** A key holds the section's parameters, as in `?section=200`. */
  readonly sections: readonly { readonly key: string; readonly name: InUnits }[];
}

/** Those parameters that change with the units. A soil stress is what the rows need, so it rounds up. */
function inTonnes({ parameters }: SheetSection, language: Language): string {
  const locale = { language, units: 'tf' } as const;
  const converted = parameters.flatMap(({ column, value }) => {
    if (typeof value !== 'number' || !hasTonnes(column)) return [];
    const rounding = column.quantity === 'soilStress' ? 'up' : column.rounding;
    return formatQuantity(value, quantityOf(column), locale, { decimals: column.decimals, rounding });
  });
  return converted.join('; ');
}

export function sectionTitle(section: SheetSection, language: Language): InUnits {
  const converted = inTonnes(section, language);
  return { kN: section.title, tf: converted ? `${section.title} (${converted})` : section.title };
}

/** Sections that differ in the allowable stress alone go by that stress, which fits a phone. Others go by their titles. */
export function sectionMenu({ sections }: TableSheet, language: Language): SectionMenu {
  const allowable = plainText(COLUMNS[language].stress.header);
  const byStress = sections.every(
    ({ parameters }) =>
      parameters.length === 1 && plainText(parameters[0]?.column.header ?? '') === allowable,
  );
  const nameOf = (section: SheetSection): InUnits => {
    if (!byStress) return sectionTitle(section, language);
    const kN = amountText(Number(section.parameters[0]?.value), { quantity: 'soilStress' }, { language });
    return { kN, tf: `${inTonnes(section, language)} (${kN})` };
  };
  const keyOf = ({ parameters }: SheetSection): string =>
    parameters.map(({ value }) => String(value).replace(/[^\w.]+/g, '-')).join('_');
  return {
    label: byStress ? LOOKUP[language].stress : LOOKUP[language].section,
    sections: sections.map((section, index) => ({
      key: keyOf(section) || String(index + 1),
      name: nameOf(section),
    })),
  };
}
