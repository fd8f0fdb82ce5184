import { slicesOf, type Boring, type Ground } from '../../core/soil/boring.ts';
import { modulusOf } from '../../core/soil/modulus.ts';
import { UNITS } from '../../core/units.ts';
import { BORING_TABLE, SOIL_NAMES } from '../../i18n/messages/boring-table.ts';
import { SOIL } from '../../i18n/messages/soil.ts';
import { formatNumber } from '../../i18n/numbers.ts';
import { formatQuantity, formatValue, type Locale } from '../../i18n/quantities.ts';
import type { Datum } from '../data.ts';
import { paragraph, type Block } from '../document.ts';
import { numberColumn, textColumn } from '../tables.ts';

export function blowsText(blows: number, { language }: Locale): string {
  return formatNumber(blows, language, { decimals: 1, trim: true });
}

export function groundData({ depth, unitWeight, waterTable }: Ground, locale: Locale): Datum[] {
  const words = BORING_TABLE[locale.language];
  return [
    [SOIL[locale.language].baseDepth, formatQuantity(depth, 'length', locale)],
    [words.unitWeight, formatQuantity(unitWeight, 'unitWeight', locale, { trim: true })],
    [words.waterTable, waterTable === undefined ? words.dry : formatQuantity(waterTable, 'length', locale)],
  ];
}

/** The layers as they were understood, with the modulus that the springs take from each. */
export function boringBlocks(boring: Boring, locale: Locale): Block[] {
  const { language } = locale;
  const words = SOIL[language];
  const rows = slicesOf(boring, 0, Infinity).map(({ layer, number, top, bottom }) => {
    const modulus = modulusOf(layer);
    return {
      cells: [
        String(number),
        formatValue(top, 'length', locale),
        formatValue(bottom, 'length', locale),
        layer.type ? SOIL_NAMES[language][layer.type] : '–',
        layer.nspt === undefined ? '–' : blowsText(layer.nspt, locale),
        modulus === undefined
          ? '–'
          : (layer.modulus ? '* ' : '') + formatValue(modulus, 'strength', locale, { decimals: 1 }),
      ],
    };
  });
  const columns = [
    numberColumn(words.layer),
    numberColumn(words.from, UNITS.length),
    numberColumn(words.to, UNITS.length),
    textColumn(BORING_TABLE[language].soil),
    numberColumn(BORING_TABLE[language].blows),
    numberColumn([{ math: 'E' }], UNITS.strength),
  ];
  const given = boring.layers.some((layer) => layer.modulus);
  return [{ type: 'table', columns, rows }, ...(given ? [paragraph(words.given)] : [])];
}
