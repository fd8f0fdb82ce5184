import { expect, it } from 'vitest';
import { sectionTable, sheetDocument, sheetRows } from '../../src/catalog/sheet.ts';
import { DEFAULT_EDITION } from '../../src/input/edition.ts';
import { documentPdf } from '../../src/output/pdf/document.ts';
import { readFonts } from '../../src/publish/fonts.ts';
import { readPdf } from '../support/pdf.ts';

const STRESS = { key: 'stress', header: [{ math: 'σ_{adm}' }], quantity: 'soilStress' };
const COLUMNS = [
  { key: 'side', header: 'A', quantity: 'length', decimals: 0 },
  { key: 'load', header: 'N', quantity: 'force', decimals: 0, rounding: 'down' },
  { key: 'bars', header: 'Bars', group: 'Steel' },
];
const sectionOf = (stress, rows) => ({
  title: `${stress} kPa`,
  parameters: [{ column: STRESS, value: stress }],
  rows,
});
const SECTION = sectionOf(200, [
  { cells: { side: 100, load: 196, bars: '6 Ø8' } },
  { cells: { side: 110 }, forbidden: 'Overturning' },
]);
const SHEET = { columns: COLUMNS, sections: [SECTION], assumptions: 'C25', notes: ['Read it so.'] };

it('keeps a capacity on the safe side in tf, and says why a cell is forbidden', () => {
  const table = sectionTable(SHEET, SECTION, { language: 'pt', units: 'tf' });
  expect(table.columns.map(({ unit }) => unit)).toEqual(['cm', 'tf', undefined]);
  // 196 kN is 19.986 tf.
  expect(table.rows).toEqual([
    { cells: ['100', '19,9', '6 Ø8'] },
    { cells: ['110', 'Overturning'], tone: 'muted' },
  ]);
});

it('gives CSV rows that stand alone', () => {
  expect(sheetRows(SHEET, 'en')).toEqual([
    ['σadm (kPa)', 'A (cm)', 'N (kN)', 'Steel: Bars', 'Forbidden by'],
    [200, 100, 196, '6 Ø8', undefined],
    [200, 110, undefined, undefined, 'Overturning'],
  ]);
});

it('prints each section of 35 rows and 14 columns on its own page, with the assumptions and the office', async () => {
  const columns = Array.from({ length: 14 }, (_, index) => ({ ...COLUMNS[1], key: index, decimals: 1 }));
  const rows = Array(35).fill({ cells: Array(14).fill(1234.5) });
  const sheet = { ...SHEET, columns, sections: [100, 200, 300].map((stress) => sectionOf(stress, rows)) };
  const entry = { title: { en: 'Square footings' }, summary: { en: 'What each side carries.' } };
  const document = sheetDocument(
    entry,
    sheet,
    { ...DEFAULT_EDITION, name: 'Silva & Filhos' },
    { language: 'en' },
  );
  const { pages } = await readPdf(await documentPdf(document, readFonts()));
  expect(pages.map(({ text }) => text.match(/1234\.5/g).length)).toEqual([490, 490, 490]);
  for (const { text } of pages) expect(text).toMatch(/C25\nSilva & Filhos · .*responsible engineer/);
  expect(pages[2].text).toContain('Read it so.');
});
