import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { singleEntries } from '../../../src/catalog/single/entries.ts';
import { DEFAULT_EDITION } from '../../../src/input/edition.ts';
import { familiesOf, markedRow, readAcross, readPoint } from '../../../src/site/catalog/reading.ts';

const axis = (domain, scale) => ({ title: 't', quantity: 'ratio', domain, scale });
/** y = value · x */
const ray = (value) => ({
  label: String(value),
  value,
  points: [
    [0, 0],
    [10, 10 * value],
  ],
});
const fan = (values, more = {}) => ({
  x: axis([0, 10]),
  y: axis([0, 10 * Math.max(...values)]),
  legend: 'slope',
  curves: values.map(ray),
  safe: 'above',
  ...more,
});

test('the marked row is the first that reaches the value, and never one without a footing', () => {
  const values = [undefined, 100, undefined, 300];
  expect([1, 100, 100.1, 300, 300.1].map((wanted) => markedRow(values, wanted))).toEqual([1, 1, 3, 3, -1]);
});

describe('readPoint', () => {
  test.each([
    ['above', 2, [4, 8]],
    ['below', 1, [4, 4]],
    ['right', 1, [6, 6]],
    ['left', 2, [3, 6]],
  ])('names the nearest curve %s', (safe, value, at) => {
    expect(readPoint([fan([1, 2, 3], { safe })], [4, 6])).toMatchObject({ curve: { value }, at });
  });

  test('takes a curve that the point lies on, and the next once past it', () => {
    expect([8, 8.001].map((y) => readPoint([fan([1, 2, 3])], [4, y]).curve.value)).toEqual([2, 3]);
  });

  test('goes on to the next chart of the family', () => {
    expect(readPoint([fan([1, 2]), fan([3, 4])], [4, 9])).toMatchObject({ chart: 1, curve: { value: 3 } });
  });

  test('names no curve where none is safe', () => {
    const regions = [
      {
        label: '',
        tone: 'forbidden',
        outline: [
          [0, 0],
          [2, 0],
          [2, 5],
          [0, 5],
        ],
      },
    ];
    expect(readPoint([fan([1, 2])], [4, 9]).found).toBe('nothing');
    expect(readPoint([fan([1, 2])], [11, 1]).found).toBe('outside');
    expect(readPoint([fan([1, 2])], [4, -1]).found).toBe('outside');
    expect(readPoint([fan([1, 2], { regions })], [1, 0.5]).found).toBe('forbidden');
    expect(readPoint([fan([1, 2], { regions })], [3, 0.5]).found).toBe('curve');
    expect(readPoint([fan([1, 2], { safe: undefined })], [4, 1]).found).toBe('point');
  });

  test('counts the low end of a step', () => {
    const curves = [
      {
        label: '',
        value: 1,
        points: [
          [0, 0],
          [5, 2],
          [5, 6],
          [10, 8],
        ],
      },
    ];
    expect(readPoint([fan([1], { curves })], [5, 4]).found).toBe('nothing');
  });
});

test('a chord on logarithmic axes is read as drawn', () => {
  const curves = [
    {
      label: 'x²',
      points: [
        [1, 1],
        [100, 1e4],
      ],
    },
  ];
  const [{ at }] = readAcross([{ x: axis([1, 100], 'log'), y: axis([1, 1e4], 'log'), curves }], 10);
  expect(at[1]).toBeCloseTo(100, 9);
});

test('charts that repeat their curves, or differ in meaning, are read apart', () => {
  expect(familiesOf([fan([1]), fan([2]), fan([2]), fan([3], { legend: 'other' })])).toEqual([
    [0, 1],
    [2],
    [3],
  ]);
});

test.each(['centred', 'two-way-20'])('the abacus %s and its table answer with the same side', (id) => {
  const edition = { ...DEFAULT_EDITION, sides: [60, 100, 120, 200, 300], stresses: [100, 200, 400] };
  const [table, { charts }] = singleEntries(edition)
    .filter((entry) => entry.id === id)
    .map((entry) => entry.build(edition, 'en'));
  const cases = fc.tuple(fc.nat(2), fc.integer({ min: 1, max: 4000 }));
  fc.assert(
    fc.property(cases, ([index, load]) => {
      const row = table.sections[index].rows.find(({ cells }) => cells.load >= load);
      expect(readPoint(charts, [edition.stresses[index], load]).curve?.value).toBe(row?.cells.side);
    }),
    { seed: 4, numRuns: 300 },
  );
});
