import { COLUMN_STEEL } from '../../core/design/least-column.ts';
import { basicAnchorage, fbd } from '../../core/materials/anchorage.ts';
import { BAR_DIAMETERS } from '../../core/materials/steel.ts';
import { DEFAULT_PRICES, type Prices } from '../../core/quantities/quantities.ts';
import { ceilTo } from '../../core/rounding.ts';
import { DEFAULT_COLUMN_BAR, SIZE_STEP } from '../../core/single/problem.ts';
import { MM_PER_CM, UNITS } from '../../core/units.ts';
import type { Language } from '../../i18n/language.ts';
import { RESULT } from '../../i18n/messages/result.ts';
import { TABLES } from '../../i18n/messages/single-tables.ts';
import { formatPlain } from '../../i18n/numbers.ts';
import type { Edition } from '../../input/edition.ts';
import { criteriaOf } from '../../input/setting.ts';
import { TAKEOFF_QUANTITIES } from '../../report/tables.ts';
import { LEAST_SQUARE_COLUMN } from './offer.ts';

/** The footing's own bars, which take from d. */
const MESH_BAR = 16;

/** The height that anchors a column's bars of that diameter. */
export function starterHeight({ materials, criteria }: Edition, diameter: number): number {
  const depth = criteriaOf(criteria).anchorageFactor * basicAnchorage(diameter, fbd(materials.fck));
  return ceilTo(depth + materials.cover + MESH_BAR / MM_PER_CM, SIZE_STEP);
}

export function columnNote(language: Language): string {
  return TABLES[language].notes.leastColumn(LEAST_SQUARE_COLUMN, 100 * COLUMN_STEEL);
}

export function starterNote(edition: Edition, language: Language): string {
  const heights = BAR_DIAMETERS.filter((diameter) => diameter > DEFAULT_COLUMN_BAR).map(
    (diameter) => `${starterHeight(edition, diameter)} cm (Ø${formatPlain(diameter, language)})`,
  );
  return TABLES[language].notes.starters(DEFAULT_COLUMN_BAR, heights.join(', '));
}

/** Plain text, since R$ would open a formula. */
export function pricesNote({ prices }: Edition, language: Language): string {
  const items = Object.keys(prices) as (keyof Prices)[];
  const listed = items.map((item) => {
    const price = `${UNITS.money}\u00a0${formatPlain(prices[item], language)}/${UNITS[TAKEOFF_QUANTITIES[item]]}`;
    return `${RESULT[language].items[item]} ${price}${prices[item] === DEFAULT_PRICES[item] ? ' *' : ''}`;
  });
  const illustrative = items.some((item) => prices[item] === DEFAULT_PRICES[item]);
  return (
    TABLES[language].notes.prices(listed.join('; ')) +
    (illustrative ? ` ${RESULT[language].illustrative}` : '')
  );
}
