import { describe, expect, it } from 'vitest';
import { documentPdf } from '../../../src/output/pdf/document.ts';
import { readFonts } from '../../../src/publish/fonts.ts';
import { heading, paragraph } from '../../../src/report/document.ts';
import { FAN } from '../../support/charts.ts';
import { readPdf, strayItems } from '../../support/pdf.ts';

const documentOf = (blocks, rest = {}) => ({
  language: 'pt',
  title: 'Título',
  footer: 'C25; CA-50',
  blocks,
  ...rest,
});
const read = async (blocks, rest) => readPdf(await documentPdf(documentOf(blocks, rest), readFonts()));
const itemOf = (pdf, text) =>
  pdf.pages.flatMap((page) => page.items).find((item) => item.text.trim() === text);
const times = (count, make) => Array.from({ length: count }, (_, index) => make(index));
const tableOf = (headers, rows) => ({
  type: 'table',
  columns: headers.map((header) => ({ header, align: 'right' })),
  rows: rows.map((cells) => ({ cells })),
});

describe('a whole table', () => {
  const section = (name, rows) => ({
    ...tableOf(
      [name],
      times(rows, (row) => [`${name}${row}`]),
    ),
    whole: true,
  });
  const pageOf = (pdf, text) =>
    pdf.pages.findIndex(({ items }) => items.some((item) => item.text.trim() === text));

  it('turns the page rather than split, and shares one when both fit', async () => {
    const pdf = await read([section('a', 35), section('b', 35), section('c', 5)]);
    expect(['a34', 'b0', 'b34', 'c4'].map((text) => pageOf(pdf, text))).toEqual([0, 1, 1, 1]);
  });

  it('does not leave its notes alone on a page', async () => {
    const note = { type: 'note', tone: 'info', text: times(12, (line) => `nota${line}`).join('\n') };
    const pdf = await read([section('a', 22), section('b', 22), note]);
    expect(['a21', 'b0', 'nota11'].map((text) => pageOf(pdf, text))).toEqual([0, 1, 1]);
  });
});

describe('a PDF', () => {
  const blocks = [
    heading('Flexão'),
    paragraph([
      'Com ',
      { strong: 'força' },
      ' e ',
      { math: 'σ ≤ 2' },
      ': ',
      { link: 'norma', href: 'https://example.com/ç' },
    ]),
    { type: 'list', ordered: true, items: ['primeiro', 'segundo'] },
    { type: 'note', tone: 'warning', text: 'Atenção' },
    { type: 'code', text: 'sapatas check\nsapatas design' },
    {
      type: 'step',
      label: 'Balanço',
      formula: 'c = A - a',
      numbers: '9 - 2',
      result: '7 cm',
      clause: 'item 22',
    },
    { type: 'step', label: 'Altura', formula: 'c ≤ h', result: '7 > 5', verdict: 'fail' },
    { type: 'chart', chart: FAN, caption: 'Um ábaco' },
  ];

  it('holds every block as text that can be selected', async () => {
    const pdf = await read(blocks, { units: 'tf' });
    expect([pdf.title, pdf.language, pdf.outline[0].title]).toEqual(['Título', 'pt-BR', 'Flexão']);
    expect([pdf.pages[0].width, pdf.pages[0].height]).toEqual([595.28, 841.89]);
    expect(pdf.pages[0].links.map((link) => link.url)).toEqual(['https://example.com/%C3%A7']);
    expect(pdf.text.split('\n')).toEqual(
      expect.arrayContaining([
        'Com força e σ ≤ 2: norma',
        '2. segundo',
        '! Atenção',
        'sapatas design',
        'Balanço item 22',
        'c = A − a = 9 − 2 = 7 cm',
        'Altura ✗ não atende',
        'c ≤ h ⇒ 7 > 5',
        'Stress (kgf/cm²)',
        'Um ábaco',
      ]),
    );
  });

  it('has the same bytes whatever was made before it', async () => {
    const fresh = Object.fromEntries(
      Object.entries(readFonts()).map(([face, bytes]) => [face, Uint8Array.from(bytes)]),
    );
    const first = await documentPdf(documentOf(blocks), fresh);
    await documentPdf(documentOf([paragraph('ÅÆÇ µμ zyx')]), fresh);
    expect(Buffer.compare(await documentPdf(documentOf(blocks), fresh), first)).toBe(0);
  });

  it('sets a user’s text as it is, and marks what the font lacks', async () => {
    const pdf = await read([paragraph('$x$ **P1** (a\\) ⌀10 漢😀 e\u0301\u200b\u0007z')]);
    expect(pdf.text).toContain('$x$ **P1** (a\\) Ø10 □□ é z');
  });

  it('stacks fractions and lowers subscripts', async () => {
    const pdf = await read([{ type: 'formula', math: String.raw`A_s = \frac{11}{\sqrt{22}}` }]);
    const [base, script, above, below] = ['A', 's', '11', '22'].map((text) => itemOf(pdf, text));
    expect(above.y).toBeGreaterThan(base.y);
    expect(below.y).toBeLessThan(script.y);
    expect(script.y).toBeLessThan(base.y);
    expect(script.size).toBeLessThan(base.size);
  });

  it('keeps long words, formulas and wide tables inside the margins', async () => {
    const sum = times(60, (index) => `${1000 + index}`).join(' + ');
    const pdf = await read(
      [
        paragraph('W'.repeat(300)),
        { type: 'formula', math: `x = ${sum}` },
        {
          type: 'step',
          label: 'n '.repeat(200),
          formula: String.raw`x = \frac{${sum}}{2}`,
          numbers: sum,
          result: '1',
        },
        tableOf(times(30, String), [times(30, () => '12345,67')]),
      ],
      { title: 'M'.repeat(200) },
    );
    expect(pdf.pages.flatMap(strayItems)).toEqual([]);
    expect(pdf.text.match(/W/g)).toHaveLength(300);
    expect(pdf.text.match(/1059/g)).toHaveLength(3);
  });

  it('never ends a page with a heading', async () => {
    const pdf = await read(
      times(150, (index) => [heading('Seção'), ...times(1 + (index % 4), () => paragraph('texto'))]).flat(),
    );
    expect(pdf.pages.length).toBeGreaterThan(10);
    expect(new Set(pdf.pages.map((page) => page.lines.at(-2)))).toEqual(new Set(['texto']));
  });

  it('makes no empty page of a repeated or final break', async () => {
    const turn = { type: 'page-break' };
    expect((await read([paragraph('a'), turn, turn, paragraph('b'), turn])).pages).toHaveLength(2);
  });

  it('starts each of many documents on a page, with its own numbers and bookmark', async () => {
    const documents = [
      documentOf([paragraph('a'), { type: 'page-break' }, paragraph('b')], { title: 'Ana' }),
      documentOf([], { title: 'Bia', orientation: 'landscape' }),
    ];
    const pdf = await readPdf(await documentPdf(documents, readFonts(), 'Turma'));
    expect(pdf.title).toBe('Turma');
    expect(pdf.pages.map((page) => page.lines.at(-1))).toEqual(
      ['1 / 2', '2 / 2', '1 / 1'].map((number) => `C25; CA-50 ${number}`),
    );
    expect(pdf.outline.map(({ title, page }) => `${title} ${page}`)).toEqual(['Ana 1', 'Bia 3']);
    expect(pdf.pages[2].width).toBe(841.89);
  });
});

describe('a table', () => {
  it('repeats its header on every page and loses no row', async () => {
    const rows = times(2000, (index) => [`P${index}`, `${index},5`]);
    const pdf = await read([tableOf(['Pilar', 'Carga'], rows)]);
    expect(pdf.pages.filter((page) => !page.lines.includes('Pilar Carga'))).toEqual([]);
    expect(pdf.text.match(/^P\d.*/gm)).toEqual(rows.map((cells) => cells.join(' ')));
    expect(pdf.pages.flatMap(strayItems)).toEqual([]);
  });

  it('aligns on the decimal mark', async () => {
    const pdf = await read([tableOf(['Ø'], [['10'], ['12,5'], ['16,25']])]);
    const [whole, tenths, hundredths] = ['10', '12,5', '16,25'].map((text) => itemOf(pdf, text).x);
    expect(tenths).toBeCloseTo(whole, 1);
    expect(hundredths).toBeCloseTo(whole, 1);
  });

  it('spreads a short row’s last cell over the other columns', async () => {
    const reason = 'a verificação ao tombamento proíbe esta sapata';
    const pdf = await read([tableOf(['A', 'N', 'M', 'h'], [['60', reason]])]);
    expect(pdf.pages[0].lines).toContain(`60 ${reason}`);
  });
});
