import {
  BLOW_RANGES,
  STRESS_METHODS,
  TEIXEIRA_WIDEST,
  type StressMethod,
} from '../../core/soil/allowable.ts';
import type { SoilAnalysis } from '../../core/soil/analysis.ts';
import { BEARING } from '../../i18n/messages/boring.ts';
import { SOIL } from '../../i18n/messages/soil.ts';
import { displayUnit, formatQuantity, formatValue, type Locale } from '../../i18n/quantities.ts';
import type { Block, TableRow } from '../document.ts';
import { numberColumn, textColumn } from '../tables.ts';
import { blowsText } from './boring.ts';
import { soilNoteText } from './notes.ts';

export function rangeText(method: StressMethod, locale: Locale): string {
  const words = SOIL[locale.language];
  if (method === 'presumptive') return words.byClass;
  const blows = BLOW_RANGES[method].join(' ≤ N ≤ ');
  if (method !== 'teixeira') return blows;
  return `${words.sands}, ${blows}, B ≤ ${formatQuantity(TEIXEIRA_WIDEST, 'length', locale)}`;
}

/** Every method with its range. A value outside it is in brackets, and the reason follows the table. */
export function allowableBlocks({ allowable, bulb }: SoilAnalysis, locale: Locale): Block[] {
  const words = SOIL[locale.language];
  const { methods } = BEARING[locale.language];
  const rows = STRESS_METHODS.map((method): TableRow => {
    const { value, notes } = allowable[method];
    const stress = value ? formatValue(value, 'soilStress', locale, { decimals: 0, rounding: 'down' }) : '';
    const valid = notes.length === 0;
    const standing = value === undefined ? words.notMade : valid ? words.inRange : words.outOfRange;
    return {
      cells: [
        methods[method],
        valid ? stress : stress ? `(${stress})` : '–',
        standing,
        rangeText(method, locale),
      ],
      tone: valid ? undefined : 'muted',
    };
  });

  const reasons = new Map<string, string[]>();
  for (const method of STRESS_METHODS) {
    const reason = allowable[method].notes.map((note) => soilNoteText(note, locale)).join(' ');
    if (reason) reasons.set(reason, [...(reasons.get(reason) ?? []), methods[method]]);
  }
  const items = [...reasons].map(([reason, names]) => [{ strong: `${names.join(', ')}.` }, ` ${reason}`]);

  const depth = (value = 0): string => formatQuantity(value, 'length', locale);
  const { n50 } = allowable;
  const caption =
    n50.value === undefined
      ? undefined
      : words.meanBlows(blowsText(n50.blowCount, locale), depth(bulb[0]?.top), depth(bulb.at(-1)?.bottom));
  const columns = [
    textColumn(words.method),
    numberColumn([{ math: 'σ_{adm}' }], displayUnit('soilStress', locale.units).symbol),
    textColumn(words.standing),
    textColumn(words.range),
  ];
  return [
    { type: 'table', caption, columns, rows },
    ...(items.length > 0 ? [{ type: 'list', items } as const] : []),
  ];
}
