import { h } from 'preact';
import { render } from 'preact-render-to-string';
import { expect, test } from 'vitest';
import { heading } from '../../../src/report/document.ts';
import { Blocks } from '../../../src/site/document/blocks.tsx';

const html = (blocks, props = {}) => render(h(Blocks, { blocks, language: 'pt', ...props }));
const text = (blocks) =>
  html(blocks)
    .replace(/<[^>]+>/g, '')
    .replace(/\s+/g, ' ');

test('headings keep their order under the level given', () => {
  expect(html([heading('A', 2), heading('B', 3)], { level: 4 })).toContain('<h4>A</h4><h5>B</h5>');
});

test('a step reads as formula, numbers, result and verdict', () => {
  const step = {
    type: 'step',
    label: 'Rigidez',
    formula: '\\frac{2·c}{3} ≤ h',
    numbers: '\\frac{2·60}{3}',
    result: '40 cm > 35 cm',
    clause: '22.6.1',
    verdict: 'fail',
  };
  expect(text([step])).toBe('Rigidez22.6.12·c/3 ≤ h2·60/3 = 40 cm > 35 cm não atende');
});

test('a short row spans the remaining columns, and groups span theirs', () => {
  const columns = [{ header: 'A' }, { header: 'B', group: 'G' }, { header: 'C', group: 'G' }];
  const table = html([{ type: 'table', columns, rows: [{ cells: ['1', 'vetado'] }] }]);
  expect(table).toContain('<th colspan="2" scope="colgroup">G</th>');
  expect(table).toContain('<td colspan="2">vetado</td>');
});

test('markup in any text stays text', () => {
  const name = '<img src=x>"';
  const page = html([
    heading(name),
    { type: 'list', items: [name, [{ strong: name }, { code: name }, { math: `\\text{${name}}` }]] },
    { type: 'note', tone: 'info', text: name },
    { type: 'code', text: name },
    { type: 'table', caption: name, columns: [{ header: name, unit: name }], rows: [{ cells: [name] }] },
  ]);
  expect(page).not.toContain('<img');
  expect(page).toContain('&lt;img src=x>');
});

test('a link goes to the page in the same language', () => {
  const blocks = [{ type: 'paragraph', text: [{ link: 'x', href: '/solo/' }] }];
  expect(html(blocks, { language: 'en' })).toContain('href="/en/solo/"');
});

test('two formulas on one line keep their gap', () => {
  expect(html([{ type: 'formula', math: 'a \\qquad b' }])).toMatch(/<i>a<\/i>\u2002{4,} <i>b/);
});
