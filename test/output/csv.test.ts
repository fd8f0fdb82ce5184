import fc from 'fast-check';
import Papa from 'papaparse';
import { expect, it } from 'vitest';
import { csvText } from '../../src/output/csv.ts';

it('writes Portuguese as a Brazilian Excel reads it', () => {
  const rows = [
    ['Tensão', 'Obs.'],
    [12345.5, 'a; "b"'],
    [undefined, 0],
  ];
  expect(csvText(rows, 'pt')).toBe('\ufeffTensão;Obs.\r\n12345,5;"a; ""b"""\r\n;0\r\n');
});

it('writes English with commas and points, without binary noise', () => {
  expect(csvText([[0.1 + 0.2, 'a,b']], 'en')).toBe('\ufeff0.3,"a,b"\r\n');
});

it.each(['=1+1', '+1', '-2+3', '@SUM(A1)', '\t=1', ' =1', '=1\n+1'])('keeps %j as text', (text) => {
  expect(Papa.parse(csvText([[text, -2.5]], 'pt'), { delimiter: ';' }).data[0]).toEqual([`'${text}`, '-2,5']);
});

it('refuses a number that is not one', () => {
  expect(() => csvText([[NaN]], 'en')).toThrow(RangeError);
});

it('gives any number back', () => {
  fc.assert(
    fc.property(fc.integer(), (thousandths) => {
      expect(
        Number(
          csvText([[thousandths / 1000]], 'pt')
            .trim()
            .replace(',', '.'),
        ),
      ).toBe(thousandths / 1000);
    }),
    { seed: 1 },
  );
});
