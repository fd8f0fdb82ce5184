import { describe, expect, test } from 'vitest';
import { basePath, resolveLink } from '../../src/site/links.ts';

describe('resolveLink', () => {
  test.each([
    ['/', 'pt', '/manual/'],
    ['/', 'en', '/manual/en/'],
    ['/metodo/flexao/', 'en', '/manual/en/metodo/flexao/'],
    ['/metodo/flexao', 'pt', '/manual/metodo/flexao/'],
    ['/tabelas/centrada/?section=200#s-2.a', 'en', '/manual/en/tabelas/centrada/?section=200#s-2.a'],
    ['/files/pt/tabela-centrada.pdf', 'en', '/manual/files/pt/tabela-centrada.pdf'],
  ])('%s in %s', (link, language, expected) => {
    expect(resolveLink(link, language, '/manual/')).toBe(expected);
  });

  test.each(['#notas', '../flexao/', 'https://example.org/a', '//example.org/a'])(
    'leaves %s alone',
    (link) => {
      expect(resolveLink(link, 'en', '/manual/')).toBe(link);
    },
  );
});

test('a base path gets a slash at each end', () => {
  expect([undefined, '', '/', 'a/b', '/a/b/'].map((setting) => basePath(setting))).toEqual([
    '/',
    '/',
    '/',
    '/a/b/',
    '/a/b/',
  ]);
});
