import type { Language } from '../../i18n/language.ts';
import { BEARING } from '../../i18n/messages/boring.ts';
import { CRITERIA_WORDS } from '../../i18n/messages/criteria.ts';
import { FIELDS } from '../../i18n/messages/fields.ts';
import { RESULT } from '../../i18n/messages/result.ts';
import { formatPlain } from '../../i18n/numbers.ts';
import type { Path } from '../../input/error.ts';
import type { Kind } from '../../input/problem.ts';

type Words = Readonly<Record<string, string | undefined>>;

/** By the longest ending of the path that has words, and by the kind's own before the common ones. */
export function labelOf(path: Path, kind: Kind, language: Language): string {
  const { labels } = FIELDS[language];
  const keys = path.map((key) => (typeof key === 'number' ? '#' : key));
  const endings = keys.map((_, start) => keys.slice(start).join('.'));
  const shared: Record<string, Words> = {
    criteria: CRITERIA_WORDS[language].names,
    prices: RESULT[language].items,
  };
  const label =
    endings.map((ending) => labels[`${kind}:${ending}`] ?? labels[ending]).find(Boolean) ??
    shared[keys[0] ?? '']?.[keys[1] ?? ''] ??
    String(path.at(-1) ?? '');
  return label.replace('#', String(Number(path.at(-1)) + 1));
}

/** Tells a field from its namesakes, away from the form: Pilar interno › Caso 2 › Carga N. */
export function fullLabel(path: Path, kind: Kind, language: Language): string {
  const parents = path.slice(0, -1).flatMap((key, index) => {
    const telling = typeof key === 'number' || ['inner', 'permanent', 'live', 'bars', 'prices'].includes(key);
    return telling ? [path.slice(0, index + 1)] : [];
  });
  return [...parents, path].map((each) => labelOf(each, kind, language)).join(' › ');
}

export function optionLabel(option: unknown, language: Language): string {
  if (typeof option === 'number') return `Ø${formatPlain(option, language)}`;
  const { options, profiles } = CRITERIA_WORDS[language];
  const words: Words = { ...options, ...profiles, ...BEARING[language].methods, ...FIELDS[language].options };
  return words[String(option)] ?? String(option);
}
