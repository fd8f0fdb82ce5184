import type { StressMethod } from '../../core/soil/allowable.ts';
import type { Bearing } from '../../core/soil/bearing.ts';
import { BULB_DEPTH } from '../../core/soil/boring.ts';
import type { OnBoring } from '../../core/soil/on-boring.ts';
import { BEARING } from '../../i18n/messages/boring.ts';
import { formatQuantity, type Locale } from '../../i18n/quantities.ts';
import type { Block } from '../document.ts';

export function bearingText({ stress, method, blowCount, width }: Bearing, locale: Locale): string {
  const words = BEARING[locale.language];
  return words.adopted(
    formatQuantity(stress, 'soilStress', locale, { decimals: 0, rounding: 'down' }),
    words.methods[method],
    formatQuantity(blowCount, 'ratio', locale, { trim: true }),
    formatQuantity(BULB_DEPTH * width, 'length', locale),
  );
}

/** The stress that a result took from its boring, and how. Empty without a boring. */
export function bearingBlocks({ bearing }: OnBoring, locale: Locale): Block[] {
  return bearing ? [{ type: 'note', tone: 'info', text: bearingText(bearing, locale) }] : [];
}

/** The `bearing` of a result file. */
export interface BearingRecord {
  readonly allowableStress: number;
  readonly method: StressMethod;
  readonly blowCount: number;
}

export function bearingRecord({ bearing }: OnBoring): BearingRecord | undefined {
  return bearing && { allowableStress: bearing.stress, method: bearing.method, blowCount: bearing.blowCount };
}
