import { join } from 'node:path';
import remarkMath from 'remark-math';
import remarkMdx from 'remark-mdx';
import remarkParse from 'remark-parse';
import { unified } from 'unified';
import { expect, test } from 'vitest';
import { remarkChapter } from '../../../src/site/build/markdown.ts';

function chapter(path, source) {
  const tree = unified().use(remarkParse).use(remarkMdx).use(remarkMath).parse(source);
  // An `en` above the content folder must not make a page English.
  const docs = join('/en', 'docs');
  remarkChapter({ base: '/manual/', docs })(tree, { path: join(docs, path) });
  return tree.children.filter(({ type }) => type !== 'mdxjsEsm');
}

test.each([
  ['ensino/a.mdx', '/manual/solo/'],
  ['en/ensino/a.mdx', '/manual/en/solo/'],
])('links in %s get the base and the language', (path, expected) => {
  const [paragraph, definition] = chapter(path, '[a](/solo/)\n\n[b]: /solo/');
  expect([paragraph.children[0].url, definition.url]).toEqual([expected, expected]);
});

test('the headings of Computed start below the last one', () => {
  const nodes = chapter('a.mdx', '<Computed id="a" />\n\n## B\n\n### C\n\n<Computed id="c" />');
  expect(nodes.filter(({ name }) => name === 'Computed').map((node) => node.attributes.at(-1).value)).toEqual(
    ['2', '4'],
  );
});

test('a formula goes to our own typesetter, and one outside its notation stops the build', () => {
  const [inline] = chapter('a.mdx', '$σ_{adm}$')[0].children;
  expect(inline).toMatchObject({ name: 'ChapterMath', attributes: [{ name: 'math', value: 'σ_{adm}' }] });
  expect(() => chapter('a.mdx', '$\\oint x$')).toThrow('notation');
});
