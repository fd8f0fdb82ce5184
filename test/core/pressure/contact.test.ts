import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { gridContact } from '../../../scripts/grid-pressure.ts';
import { pressureAt, solveContact } from '../../../src/core/pressure/contact.ts';
import { loadBeyond } from '../../../src/core/pressure/strip-load.ts';
import { between } from '../../support/problems.ts';

const ratio = between(-450, 450).map((thousandths) => thousandths / 1000);

/** The midpoint rule for ∫∫ pressure × weight, from x = start to the edge. */
function integrate(contact, weight, start = -0.5, cells = 300) {
  const step = (0.5 - start) / cells;
  let sum = 0;
  for (let i = 0; i < cells; i++) {
    for (let j = 0; j < cells; j++) {
      const x = start + (i + 0.5) * step;
      const y = (j + 0.5) / cells - 0.5;
      sum += pressureAt(contact, x, y) * weight(x, y);
    }
  }
  return (sum * step) / cells;
}

describe('the no-tension contact', () => {
  it.each([
    [0.1, 0.1, 2.2045, 0.9853],
    [0.15, 0.15, 2.9711, 0.8595],
    [0.2, 0.1, 2.9933, 0.8374],
    [0.2, 0.2, 4.1373, 0.6885],
    [0.3, 0.1, 4.4921, 0.565],
    [0.3, 0.3, 9.375, 0.32],
    [0.4, 0.2, 12.4526, 0.2346],
  ])('at %f and %f has K = %f over %f of the base', (a, b, peak, share) => {
    expect(solveContact(a, b).peak).toBeCloseTo(peak, 4);
    expect(solveContact(a, b).share).toBeCloseTo(share, 4);
  });

  it('is linear in the kern and triangular beyond it', () => {
    expect(solveContact(0.1, -0.05)).toMatchObject({
      peak: expect.closeTo(1.9, 12),
      share: 1,
      liftedCorners: 0,
    });
    for (const e of [0.17, 0.25, 5 / 18, 0.4, 0.499]) {
      expect(solveContact(0, -e).peak).toBeCloseTo(2 / (3 * (0.5 - e)), 9);
      expect(solveContact(e, 0).share).toBeCloseTo(3 * (0.5 - e), 12);
    }
  });

  it('has no answer once the resultant leaves the base', () => {
    for (const [a, b] of [
      [0.5, 0],
      [0.1, -0.6],
      [NaN, 0],
      [Infinity, 0],
    ])
      expect(solveContact(a, b)).toBeUndefined();
  });

  it('balances the force and both moments', () => {
    const balances = fc.property(ratio, ratio, (a, b) => {
      const contact = solveContact(a, b);
      expect(integrate(contact, () => 1)).toBeCloseTo(1, 3);
      expect(integrate(contact, (x) => x)).toBeCloseTo(a, 3);
      expect(integrate(contact, (_, y) => y)).toBeCloseTo(b, 3);
    });
    fc.assert(balances, { seed: 1, numRuns: 100 });
  });

  it('agrees with an independent grid solver', () => {
    const agrees = fc.property(ratio, ratio, (a, b) => {
      const [exact, grid] = [solveContact(a, b), gridContact(a, b, 300)];
      expect(exact.peak / grid.peak).toBeCloseTo(1, 2);
      expect(exact.share).toBeCloseTo(grid.share, 2);
    });
    fc.assert(agrees, { seed: 2, numRuns: 100 });
  });

  it('balances to rounding error everywhere, on the borders between its cases too', () => {
    const ratios = [
      0,
      1e-14,
      1e-9,
      1e-5,
      1 / 12,
      1 / 6 - 1e-9,
      1 / 6,
      1 / 6 + 1e-9,
      0.25 - 1e-9,
      0.25,
      0.499,
    ];
    for (let hundredths = 1; hundredths < 50; hundredths++) ratios.push(hundredths / 100);
    for (const a of ratios) {
      for (const b of ratios) {
        const { centre, slopeA, slopeB } = solveContact(a, b);
        expect(loadBeyond(centre, slopeA, slopeB, -0.5)).toEqual({
          force: expect.closeTo(1, 8),
          moment: expect.closeTo(0.5 + a, 8),
        });
        expect(loadBeyond(centre, slopeB, slopeA, -0.5).moment).toBeCloseTo(0.5 + b, 8);
      }
    }
  });

  it('integrates the load beyond any section', () => {
    const integrates = fc.property(ratio, ratio, ratio, (a, b, section) => {
      const contact = solveContact(a, b);
      const { force, moment } = loadBeyond(contact.centre, contact.slopeA, contact.slopeB, section);
      expect(force).toBeCloseTo(
        integrate(contact, () => 1, section),
        3,
      );
      expect(moment).toBeCloseTo(
        integrate(contact, (x) => x - section, section),
        3,
      );
    });
    fc.assert(integrates, { seed: 3, numRuns: 100 });
  });
});
