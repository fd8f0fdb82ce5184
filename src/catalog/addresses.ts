import type { Language } from '../i18n/language.ts';
import type { Entry } from './entry.ts';

type Named = Pick<Entry, 'kind' | 'id' | 'slug'>;

const FOLDERS = { table: 'tabelas', abacus: 'abacos' } as const;
const FILE_PREFIXES = {
  pt: { table: 'tabela', abacus: 'abaco' },
  en: { table: 'table', abacus: 'abacus' },
} as const;

/** Addresses are relative to the site's base. A page has the same path in both languages. */
export function pageAddress(path: string, language: Language): string {
  return `${language === 'pt' ? '' : `${language}/`}${path && `${path}/`}`;
}

export function entryPath(entry: Named): string {
  return `${FOLDERS[entry.kind]}/${entry.slug}`;
}

/** A download: the same path under `generated/public/` and on the site. */
export function fileAddress(name: string, language: Language): string {
  return `files/${language}/${name}`;
}

/** Without its extension. */
export function entryFileName(entry: Named, language: Language): string {
  return `${FILE_PREFIXES[language][entry.kind]}-${language === 'pt' ? entry.slug : entry.id}`;
}
