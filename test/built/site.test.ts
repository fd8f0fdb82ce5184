import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { join, sep } from 'node:path';
import { expect, test } from 'vitest';
import { solve } from '../../src/core/footing.ts';
import { readLink } from '../../src/input/link.ts';
import { parseProblem } from '../../src/input/problem.ts';
import { BASE, DIST } from '../support/browser.ts';

const ORIGIN = 'https://host.invalid';
const files = readdirSync(DIST, { recursive: true }).map((path) => path.replaceAll(sep, '/'));
const read = (path) => readFileSync(join(DIST, path), 'utf8');
const pages = new Map(files.filter((path) => path.endsWith('.html')).map((path) => [path, read(path)]));

function* references(path, html) {
  const from = new URL(BASE + path, ORIGIN);
  for (const [, tag, attributes] of html.matchAll(/<(a|link|script|img|iframe|astro-island)\s([^>]*)>/g))
    for (const [, address] of attributes.matchAll(
      /(?:^|\s)(?:href|src|component-url|renderer-url)="([^"]*)"/g,
    ))
      yield { tag, url: new URL(address.replaceAll('&amp;', '&').replaceAll('&#38;', '&'), from) };
}

function faultOf(tag, url) {
  if (url.protocol === 'data:') return undefined;
  if (url.origin !== ORIGIN) return tag === 'a' ? undefined : 'loads from another origin';
  if (!url.pathname.startsWith(BASE)) return 'leaves the base path';
  const path = decodeURIComponent(url.pathname.slice(BASE.length)).replace(/(^|\/)$/, '$1index.html');
  if (!/\.\w+$/.test(path) || !existsSync(join(DIST, path))) return 'is missing';
  const isProblem = /^#v\d+\//.test(url.hash) && path.endsWith('calculadora/index.html');
  if (!url.hash || isProblem) return undefined;
  return pages.get(path)?.includes(` id="${decodeURIComponent(url.hash.slice(1))}"`)
    ? undefined
    : 'has no such anchor';
}

test('every link, anchor and asset is there, under the base path and on this origin', () => {
  const faults = new Map();
  let count = 0;
  for (const [path, html] of pages)
    for (const { tag, url } of references(path, html)) {
      const fault = faultOf(tag, url);
      if (fault) faults.set(`${url.pathname}${url.hash.slice(0, 40)} ${fault}`, path);
      count += 1;
    }
  expect(count).toBeGreaterThan(10 * pages.size);
  expect(Object.fromEntries(faults)).toEqual({});
});

test('every row of a table links to a footing that passes in the calculator', () => {
  const hashes = [...pages]
    .filter(([path]) => path.startsWith('tabelas/'))
    .flatMap(([path, html]) => [...references(path, html)].map(({ url }) => url.hash))
    .filter((hash) => /^#v\d/.test(hash));
  const passes = ({ problem, mode }) => solve(parseProblem(problem, mode), mode).status === 'pass';
  expect(hashes.length).toBeGreaterThan(0);
  expect(hashes.filter((hash) => !passes(readLink(hash))).slice(0, 5)).toEqual([]);
});

test('style sheets load only what the site has', () => {
  const faults = files
    .filter((path) => /^_astro\/.*\.css$/.test(path))
    .flatMap((path) => [...read(path).matchAll(/url\(["']?((?:\/|https?:)[^"')]+)/g)])
    .map(([, address]) => [address, faultOf('link', new URL(address, ORIGIN))]);
  expect(faults.length).toBeGreaterThan(0);
  expect(faults.filter(([, fault]) => fault)).toEqual([]);
});

test('both languages have the same pages, each in its own language', () => {
  const paths = [...pages.keys()].filter((path) => path !== '404.html');
  const english = paths.filter((path) => path.startsWith('en/'));
  expect(english.map((path) => path.slice(3)).sort()).toEqual(
    paths.filter((path) => !english.includes(path)).sort(),
  );
  // Starlight fills in a missing translation with the Portuguese page.
  const languageOf = (path) => /<main[^>]* lang="([^"]+)"/.exec(pages.get(path))[1];
  expect(paths.filter((path) => languageOf(path) !== (english.includes(path) ? 'en' : 'pt-BR'))).toEqual([]);
});

test('every page is in the sidebar, and every download on the downloads page', () => {
  const linked = (...paths) =>
    new Set(paths.flatMap((path) => [...references(path, pages.get(path))].map(({ url }) => url.pathname)));
  const sidebars = linked('guia/escopo/index.html', 'en/guia/escopo/index.html');
  const addresses = [...pages.keys()]
    .filter((path) => path !== '404.html')
    .map((path) => BASE + path.replace('index.html', ''));
  expect(addresses.filter((address) => !sidebars.has(address))).toEqual([]);
  const offered = linked('downloads/index.html', 'en/downloads/index.html');
  const downloads = files.filter((path) => /^(files|schema)\/.*\.\w+$/.test(path));
  expect(downloads.length).toBeGreaterThan(0);
  expect(downloads.filter((path) => !offered.has(BASE + path))).toEqual([]);
});

test('no page shows a broken number', () => {
  const broken = /\bNaN\b|>[^<]*\b(?:undefined|Infinity)\b|\[object Object\]/;
  const shown = (html) => html.replace(/<(script|style)\b.*?<\/\1>/gs, '');
  expect([...pages].filter(([, html]) => broken.test(shown(html))).map(([path]) => path)).toEqual([]);
});

test('the offline cache takes every page, and no download', () => {
  const kept = new Set([...read('sw.js').matchAll(/url:"([^"]+)"/g)].map(([, path]) => path));
  expect([...pages.keys()].filter((path) => !kept.has(path))).toEqual([]);
  expect([...kept].filter((path) => /\.(pdf|csv)$|^\//.test(path))).toEqual([]);
});
