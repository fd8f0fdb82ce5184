import type { Note } from '../core/checks/notes.ts';
import type { Problem } from '../core/footing.ts';
import { localise, type Language } from '../i18n/language.ts';
import { SINGLE_CHECKS, type CheckWords } from '../i18n/messages/checks.ts';
import { SINGLE_NOTES, type NoteWords } from '../i18n/messages/notes.ts';
import { RESULT } from '../i18n/messages/result.ts';
import { formatQuantity, type Locale } from '../i18n/quantities.ts';

interface Vocabulary {
  readonly kinds: Record<Problem['kind'], string>;
  readonly checks: Record<string, CheckWords>;
  readonly notes: Record<string, NoteWords>;
  readonly roles: Record<string, string>;
}

/** The words for the ids that the core returns, gathered from each kind's catalogues. */
const VOCABULARY = localise<Vocabulary>((language) => ({
  kinds: { ...RESULT[language].kinds },
  checks: { ...SINGLE_CHECKS[language] },
  notes: { ...SINGLE_NOTES[language] },
  roles: { ...RESULT[language].roles },
}));

function wordFor<T>(words: Record<string, T>, id: string): T {
  const word = words[id];
  if (word === undefined) throw new RangeError(`No message for "${id}".`);
  return word;
}

export function kindName(kind: Problem['kind'], language: Language): string {
  return VOCABULARY[language].kinds[kind];
}

export function checkName(id: string, language: Language): string {
  return wordFor(VOCABULARY[language].checks, id)[0];
}

export function checkRemedy(id: string, language: Language): string {
  return wordFor(VOCABULARY[language].checks, id)[1];
}

export function roleName(role: string, language: Language): string {
  return wordFor(VOCABULARY[language].roles, role);
}

export function noteText({ id, value = 0, limit = 0 }: Note, locale: Locale): string {
  return wordFor(VOCABULARY[locale.language].notes, id)(
    (quantity) => formatQuantity(value, quantity, locale),
    (quantity) => formatQuantity(limit, quantity, locale),
  );
}
