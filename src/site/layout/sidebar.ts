import type { StarlightRouteData } from '@astrojs/starlight/route-data';
import type { Language } from '../../i18n/language.ts';
import { SITE } from '../../i18n/messages/site.ts';
import { href } from '../links.ts';

type Item = StarlightRouteData['sidebar'][number];
type Link = Extract<Item, { type: 'link' }>;
type Folder = keyof (typeof SITE)['pt']['groups'];

function group(label: string, entries: Item[], collapsed = true): Item {
  return { type: 'group', label, entries, collapsed, badge: undefined };
}

export function linksOf(items: readonly Item[]): Link[] {
  return items.flatMap((item) => (item.type === 'link' ? item : linksOf(item.entries)));
}

/** Puts the tree that Starlight read from the content folder in the handbook's order. */
export function sidebarOf(content: readonly Item[], language: Language): Item[] {
  const page = (path: string): Item[] =>
    content.filter((item) => item.type === 'link' && item.href === href(path, language));
  const folder = (name: Folder): Item[] =>
    content.flatMap((item) =>
      item.type === 'group' && item.label === name ? group(SITE[language].groups[name], item.entries) : [],
    );
  return [
    page('/'),
    page('/calculadora/'),
    folder('guia'),
    folder('metodo'),
    folder('divisa'),
    folder('solo'),
    folder('obra'),
    folder('ensino'),
    page('/validacao/'),
    page('/tabela-propria/'),
    page('/downloads/'),
  ].flat();
}
