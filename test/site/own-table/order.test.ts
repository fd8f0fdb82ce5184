import { expect, test } from 'vitest';
import { DEFAULT_EDITION } from '../../../src/input/edition.ts';
import { firstOrder, readOrder } from '../../../src/site/own-table/order.ts';

const read = (change) => readOrder({ ...firstOrder(DEFAULT_EDITION), ...change }, DEFAULT_EDITION, 'en');

test.each([
  [{}, 'centred'],
  [{ method: 'struts', eccentricity: 'ignored' }, 'struts'],
  [{ loading: 'one-way', method: 'struts', eccentricity: 12.5 }, 'one-way-12-5'],
  [{ loading: 'two-way', eccentricity: 7 }, 'two-way-7'],
])('%j takes the table and abacus %s', (change, id) => {
  expect(read(change).sheets).toMatchObject({ table: { kind: 'table', id }, abacus: { kind: 'abacus', id } });
});

test("the rows are for the reader's values", () => {
  const { table, edition } = read({ stress: 220, fck: 30, cover: 5, from: 100, to: 160, step: 25 }).sheets;
  const [{ rows }] = table.build(edition, 'en').sections;
  expect(rows.map(({ cells }) => cells.side)).toEqual([100, 125, 150]);
  // 220 kPa × 1 m² / 1.1
  expect(rows[0].cells.load).toBe(200);
  expect(rows[0].problem.materials).toEqual({ fck: 30, cover: 5 });
});

test.each([
  [{ stress: undefined }, 'stress'],
  [{ stress: 2 }, 'stress'],
  [{ fck: 250 }, 'fck'],
  [{ cover: 0.04 }, 'cover'],
  [{ loading: 'one-way', eccentricity: 60 }, 'eccentricity'],
  [{ from: 0.6 }, 'from'],
  [{ from: 62.5 }, 'from'],
  [{ to: 1e9 }, 'to'],
  [{ from: 200, to: 100 }, 'to'],
  [{ to: 800, step: 5 }, 'step'],
  [{ name: 'x'.repeat(201) }, 'name'],
])('%j is an error in %s', (change, field) => {
  expect(read(change)).toEqual({ errors: { [field]: expect.any(String) } });
});
