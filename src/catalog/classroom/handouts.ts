import type { Language, Localised } from '../../i18n/language.ts';
import type { Edition } from '../../input/edition.ts';
import type { Document } from '../../report/document.ts';

export interface Handout {
  /** In English and in Portuguese. */
  readonly id: string;
  readonly slug: string;
  readonly title: Localised<string>;
  document(language: Language, edition: Edition): Document;
}

export const HANDOUTS: readonly Handout[] = [];

/** Without its extension. */
export function handoutFileName({ id, slug }: Handout, language: Language): string {
  return language === 'pt' ? `apostila-${slug}` : `handout-${id}`;
}
