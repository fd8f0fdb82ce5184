import { randomBytes } from 'node:crypto';
import fc from 'fast-check';
import { strFromU8, strToU8, unzipSync, zipSync } from 'fflate';
import { describe, expect, test } from 'vitest';
import { delimitedGrid } from '../../../src/input/table/delimited.ts';
import { columnIndex, columnLetters, TABLE_LIMITS } from '../../../src/input/table/grid.ts';
import { headerOf } from '../../../src/input/table/headers.ts';
import { numberReader } from '../../../src/input/table/numbers.ts';
import { readGrids } from '../../../src/input/table/read.ts';
import { workbookBytes } from '../../../src/output/xlsx.ts';

const cells = (text: string) => delimitedGrid(text, 'en').rows.map((row) => row.cells);

function numbers(column: string[], options = {}, other: string[] = []) {
  const rows = column.map((cell, index) => ({ line: index + 2, cells: [cell, other[index] ?? ''] }));
  const { read } = numberReader(rows, [0, 1], options, 'en');
  return column.map((cell) => read(cell, 0)?.value);
}

async function editedWorkbook(edit: (xml: string) => string) {
  const files = unzipSync(await workbookBytes([{ name: 'Loads', rows: [['N'], [7]] }]));
  const sheet = 'xl/worksheets/sheet1.xml';
  return zipSync({ ...files, [sheet]: strToU8(edit(strFromU8(files[sheet]))) });
}

describe('text', () => {
  test.each([
    'Nome;N (kN);M\nP1;9,5;2\nP2;7,5;3',
    'Nome\tN (kN)\tM\r\nP1\t9,5\t2\rP2\t7,5\t3\n\n',
    'Nome, "N (kN)", M\nP1, "9,5", 2\nP2, "7,5", 3',
    'sep=;\nNome;N (kN);M\n;;\nP1;9,5;2\nP2;7,5;3',
    '```\nNome|N (kN)|M\n---|---|---\nP1|9,5|2\nP2|7,5|3\n```',
    'Nome   N (kN)   M\nP1     9,5      2\nP2     7,5      3',
    'Nome N (kN) M\nP1 9,5 2\nP2 7,5 3',
  ])('finds the separator in %j', (text) => {
    expect(cells(text)).toEqual([
      ['Nome', 'N (kN)', 'M'],
      ['P1', '9,5', '2'],
      ['P2', '7,5', '3'],
    ]);
  });

  test('numbers rows as a spreadsheet does', () => {
    expect(delimitedGrid('a;b\n\n"c\nd";e\nf;g', 'en').rows.map((row) => row.line)).toEqual([1, 3, 4]);
    expect([0, 25, 26, 701].map(columnLetters)).toEqual(['A', 'Z', 'AA', 'ZZ']);
    expect(columnIndex('XFD')).toBe(16_383);
  });

  test('refuses a quote that would swallow the rows after it', () => {
    expect(() => cells('a;b\n"P1;2\nP2;3\n')).toThrow(/row 2: a quote/);
  });
});

describe('numbers', () => {
  test('are read however they are signed and grouped', () => {
    const written = ['−1,5', '(2,5)', '3,5-', '1.234,5', '1 234,5', '1,5E+02', '１２', '2v.', 'NaN', '1,2,3'];
    expect(numbers(written)).toEqual([-1.5, -2.5, -3.5, 1234.5, 1234.5, 150, 12, 2, undefined, undefined]);
  });

  test('1.250 follows its column, then the table, then the size of its neighbours', () => {
    expect(numbers(['1.250', '0.5'])[0]).toBe(1.25);
    expect(numbers(['1.250', '0,5'])[0]).toBe(1250);
    expect(numbers(['1.250'], {}, ['7,5'])).toEqual([1250]);
    expect(numbers(['1.250', '580'])).toEqual([1250, 580]);
    expect(numbers(['1.250'], { decimal: 'point' })).toEqual([1.25]);
  });

  test('and is refused when nothing settles it, or the signs disagree', () => {
    expect(() => numbers(['2', '1.250'], { separator: ';' })).toThrow(/--decimal: row 3, column A: “1.250”/);
    expect(() => numbers(['580', '1.250'], {}, ['26.5'])).toThrow(/--decimal/);
  });

  test('come back as they were printed in either country', () => {
    const amounts = fc.array(fc.integer({ min: -99_999_999, max: 99_999_999 }), { minLength: 1 });
    fc.assert(
      fc.property(amounts, fc.constantFrom('pt-BR', 'en-US', 'fr-FR'), (cents, locale) => {
        const values = cents.map((each) => each / 100);
        const printed = values.map((value) => value.toLocaleString(locale, { minimumFractionDigits: 2 }));
        expect(numbers(printed)).toEqual(values);
      }),
      { seed: 5 },
    );
  });
});

test.each([
  ['Carga Máx. (tf)', 'carga max', 'tf'],
  ['moment_a_kNm', 'moment a', 'kNm'],
  ['N em kN', 'n', 'kN'],
  ['Mx', 'mx', ''],
  ['M2', 'm2', ''],
  ['N°', 'no', ''],
])('the header %s', (text, words, unit) => expect(headerOf(text)).toEqual({ words, unit }));

describe('workbooks', () => {
  test.each([
    ['an error', '<c r="A2" t="e"><v>#DIV/0!</v></c>', '#DIV/0!'],
    ['a formula with no value', '<c r="A2"><f>1+1</f></c>', '=…'],
    ['a formula with its value', '<c r="A2"><f>1+1</f><v>2</v></c>', 2],
  ])('%s is not taken for a blank', async (_, cell, expected) => {
    const [grid] = await readGrids(
      await editedWorkbook((xml) => xml.replace(/<c r="A2".*?<\/c>/, cell)),
      'en',
    );
    expect(grid.rows[1].cells).toEqual([expected]);
  });

  test('other files are refused by what they are', async () => {
    await expect(readGrids(Uint8Array.of(0xd0, 0xcf, 0x11, 0xe0, 0), 'en')).rejects.toThrow(/old XLS/);
    await expect(readGrids(zipSync({ 'a.txt': strToU8('a') }), 'en')).rejects.toThrow(/not a readable XLSX/);
    await expect(readGrids(' \n', 'en')).rejects.toThrow(/empty/);
  });
});

describe('limits', () => {
  test('are at least 20 MB and 200,000 rows, and are enforced', async () => {
    expect(delimitedGrid('a;1\n'.repeat(200_001), 'en').rows).toHaveLength(200_001);
    expect(TABLE_LIMITS.megabytes).toBeGreaterThanOrEqual(20);
    await expect(readGrids(new Uint8Array(TABLE_LIMITS.megabytes * 2 ** 20 + 1), 'en')).rejects.toThrow(
      /50 MB/,
    );
    await expect(readGrids('a;1\n'.repeat(TABLE_LIMITS.rows + 1), 'en')).rejects.toThrow(/rows/);
    await expect(readGrids('a;'.repeat(TABLE_LIMITS.columns + 1), 'en')).rejects.toThrow(/columns/);
  });

  test('cover what a workbook unpacks to, and a lone far cell', async () => {
    const bomb = zipSync({ 'xl/sharedStrings.xml': randomBytes(200_000) });
    const directory = Buffer.from(bomb).lastIndexOf('PK\u0001\u0002');
    new DataView(bomb.buffer).setUint32(directory + 24, 160 * 2 ** 20, true);
    await expect(readGrids(bomb, 'en')).rejects.toThrow(/unpacked/);
    const far = await editedWorkbook((xml) => xml.replace('r="A2"', 'r="ZZ400000"'));
    await expect(readGrids(far, 'en')).rejects.toThrow(/cells/);
  });
});
