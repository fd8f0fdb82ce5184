import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { between, checked, checkOf, designed, isolatedProblem, sizedProblem } from '../support/problems.ts';

const SWAPS = {
  a: 'b',
  b: 'a',
  offsetA: 'offsetB',
  offsetB: 'offsetA',
  momentA: 'momentB',
  momentB: 'momentA',
  shearA: 'shearB',
  shearB: 'shearA',
};

function rewritten(value, change) {
  if (Array.isArray(value)) return value.map((item) => rewritten(item, change));
  if (typeof value !== 'object') return value;
  return Object.fromEntries(
    Object.entries(value).map(([key, inner]) => change(key, rewritten(inner, change))),
  );
}

const swapped = (file) => rewritten(file, (key, value) => [SWAPS[key] ?? key, value]);
const scaled = (file, pattern, factor) =>
  rewritten(file, (key, value) => [key, pattern.test(key) ? value * factor : value]);
const near = (value) => (value === undefined ? undefined : expect.closeTo(value, 6));

function figures(result, [first, second] = 'ab', wrap = (value) => value) {
  const steel = (mesh) =>
    [first, second].flatMap((side) => [mesh?.[side].moment, mesh?.[side].steel, mesh?.[side].bars.mass]);
  const numbers = [
    result.pressure.max,
    result.pressure.contactRatio,
    result.quantities.cost,
    ...steel(result.bending),
    ...steel(result.topBending),
  ];
  return [result.status, ...numbers.map(wrap)];
}

// A prism of 2 × 1 × 0.6 m weighs 30 kN.
const plain = (load, criteria = {}) =>
  checked({
    column: { a: 40, b: 20 },
    loads: [load],
    soil: { allowableStress: 300 },
    criteria,
    footing: { a: 200, b: 100, height: 60, edgeHeight: 60 },
  });

describe('mistakes seen in other footing programs', () => {
  it('crossed axes: swapping a and b swaps the results', () => {
    const checks = fc.property(sizedProblem, (file) => {
      expect(figures(checked(swapped(file)), 'ba')).toEqual(figures(checked(file), 'ab', near));
    });
    const designs = fc.property(isolatedProblem, (file) => {
      expect(designed(swapped(file)).footing).toEqual(swapped(designed(file).footing));
    });
    fc.assert(checks, { seed: 9, numRuns: 500 });
    fc.assert(designs, { seed: 10, numRuns: 300 });
    expect(plain({ axial: 400, momentA: 20 }).pressure.max).toBeCloseTo(220 + 30, 9);
    expect(plain({ axial: 400, momentB: 20 }).pressure.max).toBeCloseTo(220 + 60, 9);
  });

  it('signs: mirroring the loads changes nothing', () => {
    const mirrors = fc.property(sizedProblem, fc.constantFrom(/A$/, /B$/, /[AB]$/), (file, pattern) => {
      expect(figures(checked(scaled(file, pattern, -1)))).toEqual(figures(checked(file), 'ab', near));
    });
    fc.assert(mirrors, { seed: 11, numRuns: 500 });
  });

  it('scale: a model k times as large, under k³ the forces, has k times the pressure and k⁴ the moment', () => {
    const similar = fc.property(sizedProblem, between(2, 3), (given, k) => {
      const file = {
        ...given,
        criteria: { ...given.criteria, collar: 2 },
        footing: { ...given.footing, edgeHeight: 30 },
      };
      const small = checked(file);
      fc.pre(small.bending !== undefined);
      const lengths = scaled(file, /^(a|b|offset.|height|edgeHeight|depth|collar)$/, k);
      const large = checked(scaled(scaled(lengths, /^(axial|shear.)$/, k ** 3), /^moment.$/, k ** 4));
      expect(large.pressure.max / small.pressure.max).toBeCloseTo(k, 6);
      expect(large.pressure.contactRatio).toBeCloseTo(small.pressure.contactRatio, 9);
      expect(large.bending.b.moment / k ** 4).toBeCloseTo(small.bending.b.moment, 6);
    });
    fc.assert(similar, { seed: 12, numRuns: 300 });
  });

  it('a dropped moment: each one raises its own steel', () => {
    const [none, both] = [plain({ axial: 400 }), plain({ axial: 400, momentA: 20, momentB: -20 })];
    expect(both.bending.a.moment).toBeGreaterThan(1.05 * none.bending.a.moment);
    expect(both.bending.b.moment).toBeGreaterThan(1.05 * none.bending.b.moment);
  });

  it('outside the kern the peak is neither the linear one nor Meyerhof’s', () => {
    // e = A/4: the linear formula gives 250 kPa, and Meyerhof 200.
    expect(plain({ axial: 200, momentA: 100 }, { selfWeight: 0 }).pressure.max).toBeCloseTo(800 / 3, 9);
  });

  it('the trapezoid weighs the edge twice', () => {
    const [x, edge, section] = [0.86, 200 + 90, 200 + 90 * 0.14];
    expect(plain({ axial: 400, momentA: 60 }).bending.a.moment).toBeCloseTo(
      (1.4 * x * x * (2 * edge + section)) / 6,
      9,
    );
  });

  it('the soil takes characteristic loads, whatever γn is', () => {
    expect(checkOf(plain({ axial: 540 }, { extraLoadFactor: 1.2 }), 'mean-pressure')).toMatchObject({
      demand: near(297),
      status: 'pass',
    });
  });

  it('a stronger soil never gives a larger footing', () => {
    const areas = Array.from({ length: 190 }, (_, step) => {
      const { a, b } = designed({
        column: { a: 50, b: 20 },
        loads: [{ axial: 600, momentA: 150, shearB: 30 }],
        soil: { allowableStress: 50 + 5 * step },
      }).footing;
      return a * b;
    });
    expect(areas).toEqual(areas.toSorted((one, other) => other - one));
    expect(areas[0]).toBeGreaterThan(areas.at(-1));
  });

  it('tension gives no negative resistance that passes', () => {
    const result = plain({ axial: -100, shearA: 5 });
    for (const id of ['uplift', 'sliding', 'overturning-a', 'compressed-area'])
      expect(checkOf(result, id).status).toBe('fail');
    expect(result.checks.every((check) => !(check.utilisation < 0))).toBe(true);
  });

  it('a size rounds up, even for a hair', () => {
    const side = (axial) =>
      designed({ column: { a: 20, b: 20 }, loads: [{ axial }], soil: { allowableStress: 220 } }).footing.a;
    expect([side(450), side(450.01)]).toEqual([150, 155]);
  });
});
