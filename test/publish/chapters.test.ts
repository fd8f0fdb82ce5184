import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { expect, it, onTestFinished } from 'vitest';
import { DEFAULT_EDITION } from '../../src/input/edition.ts';
import { chapterDocument, readChapters } from '../../src/publish/chapters.ts';
import { write } from '../../src/publish/folder.ts';
import { markdownBlocks, parseMarkdown } from '../../src/publish/markdown.ts';
import { heading, paragraph } from '../../src/report/document.ts';

const around = {
  computed: (id) => [heading(id), paragraph('computed')],
  href: (url) => (url === '/in/' ? url : undefined),
};
const blocksOf = (source) => markdownBlocks(parseMarkdown(source).children, around);

it('reads inline markup, and keeps only the links that lead somewhere', () => {
  const [{ text }] = blocksOf('**a $x_1$**\n_b_ `c` [d](/in/) [e](/out/) NBR 6118:2023 {/* f */}');
  expect(text.filter((part) => typeof part !== 'string')).toEqual([
    { strong: 'a ' },
    { math: 'x_1' },
    { emphasis: 'b' },
    { code: 'c' },
    { link: 'd', href: '/in/' },
  ]);
  expect(
    text
      .filter((part) => typeof part === 'string')
      .join('')
      .replace(/ +/g, ' '),
  ).toBe(' e NBR 6118:2023 ');
});

it('reads asides, lists, tables and formulas', () => {
  expect(
    blocksOf(':::caution[Mind]\nThis.\n:::\n\n1. a\n   - b\n\n| h |\n| -: |\n| 1 |\n\n$$\nx^2\n$$'),
  ).toEqual([
    { type: 'note', tone: 'warning', text: [{ strong: 'Mind' }, '\n', 'This.'] },
    { type: 'list', ordered: true, items: [['a', '\n', '– ', 'b']] },
    { type: 'table', columns: [{ header: ['h'], align: 'right' }], rows: [{ cells: [['1']] }] },
    { type: 'formula', math: 'x^2' },
  ]);
});

it('sets a computed example under the heading before it', () => {
  const blocks = blocksOf('### Section\n\n<Computed id="one" />');
  expect(blocks).toEqual([heading(['Section'], 2), heading('one', 3), paragraph('computed')]);
});

it.each(['<Tabs />', '![a](b.png)', '{1 + 1}'])('refuses %s rather than leave it out', (source) => {
  expect(() => blocksOf(`a\n\n${source}`)).toThrow(/line 3: the volume cannot set/);
});

it('orders chapters as the sidebar does, leaves tools out and names a faulty file', () => {
  const content = mkdtempSync(join(tmpdir(), 'sapatas-'));
  onTestFinished(() => rmSync(content, { recursive: true }));
  const page = (path, order, body = '') =>
    write(content, `docs/en/${path}.mdx`, `---\ntitle: T\nsidebar:\n  order: ${order}\n---\n\n${body}`);
  page('validacao', 1, '<Computed id="none" />');
  page('metodo/a', 10);
  page('metodo/b', 2);
  page('guia/z', 5);
  page('solo/tool', 1, "import Tool from '@site/Tool.astro';");
  const chapters = readChapters('en', content);
  expect(chapters.map(({ href }) => href)).toEqual(['/guia/z/', '/metodo/b/', '/metodo/a/', '/validacao/']);
  expect(() => chapterDocument(chapters[3], new Set(), DEFAULT_EDITION, 'en')).toThrow(
    /validacao\.mdx: .*"none"/,
  );
});
