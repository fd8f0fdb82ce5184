import type { Language } from '../../i18n/language.ts';
import { BORING_TABLE, SOIL_NAMES } from '../../i18n/messages/boring-table.ts';
import { formatPlain } from '../../i18n/numbers.ts';
import { CM_PER_M, UNITS } from '../../core/units.ts';
import type { LayerFile } from './layers.ts';
import { soilTypeOf } from './soil-name.ts';

/** Layers as text to edit, which reads back the same. */
export function logText(layers: readonly LayerFile[], language: Language): string {
  const words = BORING_TABLE[language];
  const cell = (value: number | string | undefined): string => {
    const text = typeof value === 'number' ? formatPlain(value, language) : (value ?? '');
    // Three decimals could be taken for thousands.
    return /^\d+[.,]\d{3}$/.test(text) ? `${text}0` : text;
  };
  const extras = (
    [
      ['modulus', `E (${UNITS.strength})`],
      ['unitWeight', `${words.unitWeight} (${UNITS.unitWeight})`],
    ] as const
  ).filter(([key]) => layers.some((layer) => layer[key] !== undefined));
  const rows = layers.map((layer) => {
    const type = layer.type && soilTypeOf(layer.type);
    const soil = type ? SOIL_NAMES[language][type] : (layer.type ?? '?');
    return [
      cell(layer.bottom / CM_PER_M),
      cell(layer.nspt),
      soil,
      ...extras.map(([key]) => cell(layer[key])),
    ];
  });
  const header = [`${words.depth} (m)`, words.blows, words.soil, ...extras.map(([, name]) => name)];
  return [header, ...rows].map((cells) => cells.join('; ')).join('\n');
}
