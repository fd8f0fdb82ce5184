import type { SoilNote } from '../../core/soil/analysis.ts';
import { BORING_NOTES } from '../../i18n/messages/boring.ts';
import { SOIL_NOTES } from '../../i18n/messages/soil.ts';
import { formatQuantity, type Locale } from '../../i18n/quantities.ts';
import type { Block } from '../document.ts';

export function soilNoteText({ id, value = 0, limit = 0 }: SoilNote, locale: Locale): string {
  const words = { ...BORING_NOTES[locale.language], ...SOIL_NOTES[locale.language] };
  return words[id](
    (quantity) => formatQuantity(value, quantity, locale, { trim: true }),
    (quantity) => formatQuantity(limit, quantity, locale, { trim: true }),
  );
}

/** It keeps a result from being found. */
export function isGap({ id }: SoilNote): boolean {
  return id === 'short-boring' || id === 'missing-modulus';
}

export function soilNoteBlocks(notes: readonly SoilNote[], locale: Locale): Block[] {
  return notes.map((note) => ({
    type: 'note',
    tone: isGap(note) ? 'fail' : 'warning',
    text: soilNoteText(note, locale),
  }));
}
