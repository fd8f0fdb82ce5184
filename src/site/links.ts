import { pageAddress } from '../catalog/addresses.ts';
import type { Language } from '../i18n/language.ts';

/**
 * Gives a root-relative link the site's base and, unless it names a file, its language.
 * Any other link is left as it is.
 */
export function resolveLink(link: string, language: Language, base: string): string {
  const [, path, rest] = /^\/(?!\/)([^?#]*)(.*)$/.exec(link) ?? [];
  if (path === undefined) return link;
  const isFile = /\.[a-z]+$/.test(path);
  return `${base}${isFile ? path : pageAddress(path.replace(/\/$/, ''), language)}${rest}`;
}

/** `href('/metodo/flexao/', 'en')` is `<base>/en/metodo/flexao/`. */
export function href(link: string, language: Language): string {
  return resolveLink(link, language, import.meta.env.BASE_URL);
}

/** From `Astro.currentLocale`, or the `lang` of a page. */
export function languageOf(tag: string | undefined): Language {
  return tag === 'en' ? 'en' : 'pt';
}

/** With a slash at each end, however the setting was typed. */
export function basePath(setting = ''): string {
  return `/${setting}/`.replace(/\/+/g, '/');
}
