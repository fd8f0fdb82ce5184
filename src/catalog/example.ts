import type { Language } from '../i18n/language.ts';
import type { Edition } from '../input/edition.ts';
import type { Block } from '../report/document.ts';

/** What `<Computed id="…" />` stands for in a chapter, on the site and in the volume: a worked example, a figure, a table. */
export type Example = (language: Language, edition: Edition) => readonly Block[];

/** By id. */
export type Examples = Readonly<Record<string, Example>>;
