import fc from 'fast-check';
import { expect, it } from 'vitest';
import { toPixel } from '../../../src/figures/chart/frame.ts';
import { ticksOf } from '../../../src/figures/chart/ticks.ts';

const SPACING = { major: () => 40, minor: 7 };
const axisOf = (domain, scale = 'linear', length = 300) => ({ domain, scale, range: [0, length] });

it('takes round steps, and fills the ends with the fine grid', () => {
  const { major, minor } = ticksOf(axisOf([0.05, 0.65]), SPACING);
  expect(major).toEqual([0.1, 0.2, 0.3, 0.4, 0.5, 0.6]);
  expect([minor[0], minor[1], minor.at(-1)]).toEqual([0.06, 0.08, 0.64]);
});

it('takes 1, 2 and 5 in a short decade', () => {
  const { major, minor } = ticksOf(axisOf([1, 100], 'log'), SPACING);
  expect(major).toEqual([1, 2, 5, 10, 20, 50, 100]);
  expect(minor).toEqual(expect.arrayContaining([3, 4, 30, 40]));
});

it('does not divide a count', () => {
  expect(ticksOf(axisOf([0, 3]), { ...SPACING, whole: true })).toEqual({ major: [0, 1, 2, 3], minor: [] });
});

it('gives any axis at least two ticks, and keeps its lines apart', () => {
  const positive = fc.integer({ min: -30, max: 60 }).map((tenths) => 10 ** (tenths / 10));
  const ratio = fc.integer({ min: 11, max: 3000 }).map((tenths) => tenths / 10);
  fc.assert(
    fc.property(positive, ratio, fc.constantFrom('linear', 'log'), (low, times, scale) => {
      const axis = axisOf([low, low * times], scale, 500);
      const { major, minor } = ticksOf(axis, SPACING);
      const gaps = (values) =>
        values.slice(1).map((value, index) => toPixel(axis, value) - toPixel(axis, values[index]));
      expect(major.length).toBeGreaterThanOrEqual(2);
      expect(Math.min(...gaps(major))).toBeGreaterThan(39.99);
      expect(Math.min(...gaps([...major, ...minor].sort((one, other) => one - other)))).toBeGreaterThan(6.99);
    }),
    { seed: 3, numRuns: 300 },
  );
});
