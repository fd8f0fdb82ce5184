import { defineRouteMiddleware } from '@astrojs/starlight/route-data';
import { languageOf } from '../links.ts';
import { RESTORE_UNITS } from '../units.ts';
import { linksOf, sidebarOf } from './sidebar.ts';

export const onRequest = defineRouteMiddleware(({ locals, url }) => {
  const route = locals.starlightRoute;
  route.sidebar = sidebarOf(route.sidebar, languageOf(route.lang), url.pathname);
  const links = linksOf(route.sidebar);
  const index = links.findIndex((link) => link.isCurrent);
  // Chapters are read in order; tools and tables, which have no table of contents, are looked up.
  route.pagination =
    route.toc && index >= 0
      ? { prev: links[index - 1], next: links[index + 1] }
      : { prev: undefined, next: undefined };
  route.head.push({ tag: 'script', content: RESTORE_UNITS });
});
