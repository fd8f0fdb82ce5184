import type { StarlightRouteData } from '@astrojs/starlight/route-data';
import type { Entry } from '../../catalog/entry.ts';
import type { Language } from '../../i18n/language.ts';
import { SITE } from '../../i18n/messages/site.ts';
import { entryLink, indexLink, topicsOf } from '../catalog/topics.ts';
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
export function sidebarOf(content: readonly Item[], language: Language, current: string): Item[] {
  const page = (path: string): Item[] =>
    content.filter((item) => item.type === 'link' && item.href === href(path, language));
  const folder = (name: Folder): Item[] =>
    content.flatMap((item) =>
      item.type === 'group' && item.label === name ? group(SITE[language].groups[name], item.entries) : [],
    );
  const link = (label: string, path: string): Item => {
    const address = href(path, language);
    return {
      type: 'link',
      label,
      href: address,
      isCurrent: address === current,
      badge: undefined,
      attrs: {},
    };
  };
  const catalog = (kind: Entry['kind']): Item =>
    group(SITE[language].kinds[kind], [
      link(SITE[language].all[kind], indexLink(kind)),
      ...topicsOf(kind, language).map(({ title, entries }) =>
        group(
          title,
          entries.map((entry) => link(entry.title[language], entryLink(entry))),
        ),
      ),
    ]);
  return [
    page('/'),
    folder('guia'),
    page('/calculadora/'),
    catalog('table'),
    catalog('abacus'),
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
