export const LANGUAGES = ['pt', 'en'] as const;
export type Language = (typeof LANGUAGES)[number];
export type Localised<T> = Readonly<Record<Language, T>>;

export const LANGUAGE_TAGS: Localised<string> = { pt: 'pt-BR', en: 'en' };

/** A message catalogue. The Portuguese half fixes the shape, so a missing translation is a type error. */
export function catalogue<T>(messages: { pt: T; en: NoInfer<T> }): Localised<T> {
  return messages;
}

export function localise<T>(make: (language: Language) => T): Localised<T> {
  return { pt: make('pt'), en: make('en') };
}
