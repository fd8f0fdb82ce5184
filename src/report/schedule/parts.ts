import type { Problem, Result } from '../../core/footing.ts';
import type { Setting } from '../../core/setting.ts';
import type { Size } from '../../core/single/problem.ts';
import type { Quantity } from '../../core/units.ts';
import type { Language } from '../../i18n/language.ts';
import { SCHEDULE } from '../../i18n/messages/schedule.ts';
import { formatPlain } from '../../i18n/numbers.ts';
import { formatQuantity, type Locale } from '../../i18n/quantities.ts';
import type { LoadedColumn } from '../../input/schedule/load-table.ts';
import { listText } from '../../input/schedule/remarks.ts';
import { dataTable, settingData } from '../data.ts';
import { heading, type Block } from '../document.ts';
import { sizeText } from '../verdict.ts';
import { noteText } from '../vocabulary.ts';

/** With the unit left to the column's header. */
export function bareSize(size: Size, language: Language): string {
  return sizeText(size, 'isolated', language).replace(/\scm$/, '').replaceAll(' ', '\u00a0');
}

export function sectionText({ section, assumed }: LoadedColumn, language: Language): string {
  return [
    formatPlain(section.a, language),
    '×',
    formatPlain(section.b, language) + (assumed ? '*' : ''),
  ].join('\u00a0');
}

export function heaviest({ loads }: Pick<Problem, 'loads'>): number {
  return loads.reduce((most, load) => Math.max(most, load.axial), -Infinity);
}

/** A difference, with its sign. */
export function signed(text: string): string {
  if (!/[1-9]/.test(text)) return text;
  return text.includes('−') ? `−${text.replace('−', '')}` : `+${text}`;
}

export function signedQuantity(value: number, quantity: Quantity, locale: Locale): string {
  return signed(formatQuantity(value, quantity, locale, quantity === 'percent' ? { decimals: 1 } : {}));
}

export function namesText(items: readonly { readonly name: string }[], language: Language): string {
  return listText(
    items.map(({ name }) => name),
    language,
  );
}

export function noteOn(
  items: readonly { readonly name: string }[],
  tone: 'info' | 'warning' | 'fail',
  text: (names: string) => string,
  language: Language,
): Block[] {
  return items.length > 0 ? [{ type: 'note', tone, text: text(namesText(items, language)) }] : [];
}

/** Each kind of note once, worded for the first footing that has it. */
export function gatheredNotes(
  footings: readonly { readonly name: string; readonly result: Result }[],
  locale: Locale,
): Block[] {
  const words = SCHEDULE[locale.language];
  const byId = new Map<string, { text: string; others: { readonly name: string }[] }>();
  for (const footing of footings) {
    for (const note of footing.result.footing ? footing.result.notes : []) {
      const known = byId.get(note.id);
      if (known) known.others.push(footing);
      else byId.set(note.id, { text: `${footing.name}: ${noteText(note, locale)}`, others: [] });
    }
  }
  const items = [...byId.values()].map(({ text, others }) =>
    others.length > 0 ? `${text} ${words.alsoIn(namesText(others, locale.language))}` : text,
  );
  return items.length > 0 ? [heading(words.notes), { type: 'list', items }] : [];
}

export function settingBlocks(settings: readonly Setting[], locale: Locale): Block[] {
  const [first] = settings;
  if (!first) return [];
  const words = SCHEDULE[locale.language];
  const [stress, ...rest] = settingData(first, locale);
  const varies = settings.some(({ soil }) => soil.allowableStress !== first.soil.allowableStress);
  const value = varies ? words.byRow : first.soil.boring ? words.fromBoring : (stress?.[1] ?? '');
  return [heading(words.data), dataTable([[words.stress, value], ...rest], locale.language)];
}
