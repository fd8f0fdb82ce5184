import { expect, test } from 'vitest';
import { checkOf } from '../../support/problems.ts';
import { checked, designed } from '../../support/shared-problems.ts';

const pair = (first, second, more = {}) => ({
  kind: 'combined',
  column: { a: 30, b: 30 },
  loads: [{ axial: first }],
  span: 400,
  inner: { column: { a: 30, b: 30 }, loads: [{ axial: second }] },
  soil: { allowableStress: 200 },
  ...more,
});

test('two equal columns give the moments of a beam with two overhangs', () => {
  const { bending, topBending, structure } = checked(
    pair(600, 600, { footing: { a: 600, b: 120, height: 70 } }),
  );
  expect(bending.a.moment).toBeCloseTo((1.4 * 200 * 1 ** 2) / 2, 6);
  expect(topBending.a.moment).toBeCloseTo(1.4 * ((200 * 4 ** 2) / 8 - 100), 6);
  expect(structure.beam.shear).toBeCloseTo(1.4 * 400, 5);
  expect(bending.b.moment).toBeCloseTo((1.4 * 600 * 0.495 ** 2) / (2 * 1.2), 6);
});

test.each([
  ['free', pair(500, 1100), false],
  ['lengthened from a boundary', pair(700, 1100, { gap: 2.5 }), false],
  ['tapered from a boundary', pair(1100, 900, { gap: 2.5 }), true],
])('the centroid lies under the resultant: %s', (_, file, tapered) => {
  const { status, footing, pressure } = designed(file);
  const { a, b, endB = b, overhang } = footing;
  const [first, second] = [file.loads[0].axial, file.inner.loads[0].axial];
  const centroid = ((a / 3) * (b + 2 * endB)) / (b + endB);
  expect(status).toBe('pass');
  expect(endB < b).toBe(tapered);
  expect(overhang).toBeLessThanOrEqual(file.gap ?? Infinity);
  expect(Math.abs(centroid - (overhang + 15 + (400 * second) / (first + second)))).toBeLessThan(2.5);
  expect(pressure.max / pressure.mean).toBeLessThan(1.03);
});

test('a trapezoid’s peak covers its corners, by a numerical integration', () => {
  const loads = [{ axial: 1100, momentA: 150, momentB: 90 }];
  const footing = { a: 450, b: 360, endB: 160, overhang: 2.5, height: 110 };
  const { pressure } = checked(pair(0, 900, { gap: 2.5, loads, footing }));
  const strips = Array.from({ length: 2000 }, (_, index) => (4.5 * (index + 0.5)) / 2000);
  const width = (x) => 3.6 - (2 * x) / 4.5;
  const integral = (of) => strips.reduce((sum, x) => sum + (of(x) * 4.5) / 2000, 0);
  const area = integral(width);
  const centroid = integral((x) => x * width(x)) / area;
  const moment = 150 + 1100 * (0.175 - centroid) + 900 * (4.175 - centroid);
  const corner = (x) =>
    2200 / area +
    (moment * (x - centroid)) / integral((at) => (at - centroid) ** 2 * width(at)) +
    (90 * width(x)) / 2 / integral((at) => width(at) ** 3 / 12);
  const exact = Math.max(corner(0), corner(4.5));
  expect(pressure.max).toBeGreaterThanOrEqual(exact);
  expect(pressure.max).toBeLessThan(1.1 * exact);
});

test('a boundary column far heavier than the inner one calls for a beam', () => {
  expect(designed(pair(1500, 100, { gap: 2.5 })).blocker.id).toMatch(/^no-beam-/);
});

test('swapping the columns mirrors the footing', () => {
  const [one, other] = [designed(pair(500, 1100)), designed(pair(1100, 500))];
  expect(other.quantities.cost).toBeCloseTo(one.quantities.cost, 6);
  expect(one.footing.overhang + other.footing.overhang).toBe(one.footing.a - 430);
});

test('a thin footing fails in punching, and a sloped one is not passed as flat', () => {
  const thin = checked(pair(1500, 1500, { footing: { a: 700, b: 250, height: 35 } }));
  expect(checkOf(thin, 'punching').status).toBe('fail');
  const sloped = checked(pair(600, 600, { footing: { a: 600, b: 120, height: 70, edgeHeight: 30 } }));
  expect(sloped.status).toBe('incomplete');
});
