import { INNER, NO_BEAM } from '../core/boundary/rules.ts';
import type { Note } from '../core/checks/notes.ts';
import type { Problem } from '../core/footing.ts';
import { localise, type Language } from '../i18n/language.ts';
import { BORING_CHECKS, BORING_NOTES } from '../i18n/messages/boring.ts';
import { SHARED_NAMES } from '../i18n/messages/boundary-names.ts';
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

function prefixed<T>(prefix: string, words: Record<string, T>, reword: (words: T) => T): Record<string, T> {
  return Object.fromEntries(Object.entries(words).map(([id, word]) => [prefix + id, reword(word)]));
}

/** The words for the ids that the core returns, gathered from each kind's catalogues. */
const VOCABULARY = localise<Vocabulary>((language) => {
  const shared = SHARED_NAMES[language];
  const checks = { ...SINGLE_CHECKS[language], ...BORING_CHECKS[language] };
  const notes = { ...SINGLE_NOTES[language], ...BORING_NOTES[language] };
  const { kinds, roles } = RESULT[language];
  return {
    kinds: { ...kinds, ...shared.kinds },
    checks: {
      ...checks,
      ...prefixed(INNER, checks, ([name, remedy]): CheckWords => [shared.ofInner(name), remedy]),
      ...prefixed(NO_BEAM, { ...checks, ...shared.checks }, ([name]): CheckWords => [name, shared.needsBeam]),
      ...shared.checks,
    },
    notes: {
      ...notes,
      ...prefixed(
        INNER,
        notes,
        (words): NoteWords =>
          (value, limit) =>
            shared.ofInner(words(value, limit)),
      ),
      ...shared.notes,
    },
    roles: { ...roles, ...prefixed(INNER, roles, shared.ofInner), ...shared.roles },
  };
});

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
