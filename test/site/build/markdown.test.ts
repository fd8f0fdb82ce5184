import { join } from 'node:path';
import remarkMdx from 'remark-mdx';
import remarkParse from 'remark-parse';
import { unified } from 'unified';
import { expect, test } from 'vitest';
import { remarkChapter } from '../../../src/site/build/markdown.ts';

function chapter(path, source) {
  const tree = unified().use(remarkParse).use(remarkMdx).parse(source);
  // An `en` above the content folder must not make a page English.
  const docs = join('/en', 'docs');
  remarkChapter({ base: '/manual/', docs })(tree, { path: join(docs, path) });
  return tree.children;
}

test.each([
  ['ensino/a.mdx', '/manual/solo/'],
  ['en/ensino/a.mdx', '/manual/en/solo/'],
])('links in %s get the base and the language', (path, expected) => {
  const [paragraph, definition] = chapter(path, '[a](/solo/)\n\n[b]: /solo/');
  expect([paragraph.children[0].url, definition.url]).toEqual([expected, expected]);
});

test('Computed is imported, and its headings start below the last one', () => {
  const nodes = chapter('a.mdx', '<Computed id="a" />\n\n## B\n\n### C\n\n<Computed id="c" />');
  expect(nodes[0].data.estree.body[0].specifiers[0].local.name).toBe('Computed');
  expect(nodes.filter(({ name }) => name === 'Computed').map((node) => node.attributes.at(-1).value)).toEqual(
    ['2', '4'],
  );
});
