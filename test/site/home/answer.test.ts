import fc from 'fast-check';
import { expect, test } from 'vitest';
import { solve } from '../../../src/core/footing.ts';
import { DEFAULT_EDITION, parseEdition } from '../../../src/input/edition.ts';
import { parseProblem } from '../../../src/input/problem.ts';
import { answerOf } from '../../../src/site/home/answer.ts';

const ask = (load, stress, a, b, edition = DEFAULT_EDITION) =>
  answerOf(
    { 'loads[0].axial': load, 'soil.allowableStress': stress, 'column.a': a, 'column.b': b },
    edition,
    'en',
  );

test('400 kN on 200 kPa takes 150 cm: √(1.1 × 400 / 200) = 1.48 m', () => {
  expect(ask(400, 200).offer.solution.footing).toMatchObject({ a: 150, b: 150 });
});

test("the answer is for the edition's materials", () => {
  const edition = parseEdition({ materials: { fck: 35 } }, 'en');
  expect(ask(400, 200, 40, 20, edition).offer.file).toMatchObject({
    materials: { fck: 35 },
    column: { a: 40, b: 20 },
  });
});

test.each([
  [[-400, 200], 'loads[0].axial'],
  [[0, 200], 'loads[0].axial'],
  [[1e12, 200], 'loads[0].axial'],
  [[400, 2], 'soil.allowableStress'],
  [[400, 200, 30], 'column.b'],
  [[400, 200, 0.3, 20], 'column.a'],
])('%j is an error in %s, with no footing', (values, field) => {
  expect(ask(...values)).toEqual({ errors: { [field]: expect.any(String) } });
});

test('text that is no number gives no footing, not even in the optional column', () => {
  expect([ask('4oo', 200), ask(400, 200, 'x', 20)]).toEqual([{}, {}]);
});

test('any question gets a footing that passes its check, a refusal or an error', () => {
  const magnitude = (most) => fc.double({ min: -2, max: most, noNaN: true }).map((power) => 10 ** power);
  const side = fc.integer({ min: 5, max: 300 });
  fc.assert(
    fc.property(magnitude(6), magnitude(4), fc.option(fc.tuple(side, side)), (load, stress, column) => {
      const { offer, refusal, errors } = ask(load, stress, ...(column ?? []));
      if (offer) expect(solve(parseProblem(offer.file, 'check'), 'check').status).toBe('pass');
      else expect(refusal ?? Object.values(errors)[0]).toMatch(/\w/);
    }),
    { seed: 2, numRuns: 300 },
  );
});
