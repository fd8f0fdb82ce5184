import { describe, expect, it } from 'vitest';
import { checked, checkOf, noteIds } from '../../support/problems.ts';

// A prism of 2 × 1.5 × 0.6 m weighs 45 kN.
const prism = (load, rest = {}) =>
  checked({
    column: { a: 40, b: 20 },
    loads: [load],
    soil: { allowableStress: 300 },
    footing: { a: 200, b: 150, height: 60, edgeHeight: 60 },
    ...rest,
  });

describe('weight', () => {
  it('is the exact prismoid, with backfill round the column', () => {
    // Slices of the sloped part, from 230 × 195 up to 60 × 24.
    let volume = 2.3 * 1.95 * 0.2;
    for (let slice = 0.5; slice < 4000; slice++)
      volume += (2.3 - (1.7 * slice) / 4000) * (1.95 - (1.71 * slice) / 4000) * 1e-4;
    const result = prism(
      { axial: 1000 },
      {
        column: { a: 55, b: 19 },
        soil: { allowableStress: 300, depth: 120, unitWeight: 17 },
        footing: { a: 230, b: 195, height: 60, edgeHeight: 20 },
      },
    );
    expect(result.quantities.concrete).toBeCloseTo(volume, 6);
    expect(result.weight.total).toBeCloseTo(
      25 * volume + 17 * (2.3 * 1.95 * 1.2 - volume - 0.55 * 0.19 * 0.6),
      4,
    );
  });

  it('counts no backfill above the ground', () => {
    const result = prism({ axial: 100 }, { soil: { allowableStress: 300, depth: 40 } });
    expect(result.weight.total).toBeCloseTo(45, 9);
    expect(noteIds(result)).toContain('above-ground');
  });

  it('is never under 5% of the load for bearing, when computed', () => {
    expect(prism({ axial: 1200 }, { criteria: { selfWeight: 'computed' } }).pressure.mean).toBeCloseTo(
      1260 / 3,
      9,
    );
    expect(prism({ axial: 600 }, { criteria: { selfWeight: 'computed' } }).pressure.mean).toBeCloseTo(
      645 / 3,
      9,
    );
  });

  it('warns when it exceeds the allowance, and counts on request', () => {
    expect(prism({ axial: 300 }).pressure.mean).toBeCloseTo(110, 9);
    expect(noteIds(prism({ axial: 300 }))).toContain('weight-over-allowance');
    expect(noteIds(prism({ axial: 600 }))).not.toContain('weight-over-allowance');
    expect(prism({ axial: 300 }, { criteria: { verifyAllowance: true } }).pressure.mean).toBeCloseTo(115, 9);
    expect(prism({ axial: 600 }, { criteria: { verifyAllowance: true } }).pressure.mean).toBeCloseTo(220, 9);
  });

  it('never holds the footing down as an allowance', () => {
    const result = prism({ axial: 900, momentA: 540 }, { criteria: { selfWeight: 20 } });
    expect(result.pressure.contactRatio).toBeCloseTo(3 * (0.5 - 540 / 945 / 2), 9);
    expect(checkOf(result, 'compressed-area').status).toBe('fail');
  });
});

describe('the base', () => {
  it('takes M + H·h + N·offset', () => {
    const result = prism({ axial: 500, momentA: 10, shearA: 20 }, { column: { a: 40, b: 20, offsetA: 4 } });
    expect(result.pressure.max).toBeCloseTo(550 / 3 + (10 + 12 + 20) / 1, 9);
  });

  it('keeps two thirds compressed up to e = 5A/18', () => {
    const limit = (5 / 18) * 2 * 145;
    expect(checkOf(prism({ axial: 100, momentA: limit }), 'compressed-area').status).toBe('pass');
    expect(checkOf(prism({ axial: 100, momentA: limit * 1.001 }), 'compressed-area').status).toBe('fail');
  });

  it('resists overturning and sliding with the resultant thrust, and adhesion on the compressed part', () => {
    const result = prism(
      { axial: 155, momentA: 62, shearA: 30, shearB: -40, momentB: 24 },
      { soil: { allowableStress: 300, adhesion: 10 } },
    );
    expect(checkOf(result, 'overturning-a').utilisation).toBeCloseTo(1.68 / (200 / 80), 9);
    expect(checkOf(result, 'sliding').utilisation).toBeCloseTo(2.35 / ((0.4 * 200 + 10 * 3 * 0.9) / 50), 9);
  });

  it('factors a tension as an action in the nbr profile, and nets it off the weight in the others', () => {
    const load = { axial: -20, momentA: 10 };
    // 1.4 × (10 + 20 × 1) = 42 against 45/1.2 = 37.5
    expect(checkOf(prism(load), 'overturning-a').utilisation).toBeCloseTo(42 / 37.5, 9);
    expect(checkOf(prism(load, { criteria: { profile: 'textbook' } }), 'overturning-a').status).toBe('pass');
    expect(
      checkOf(prism({ axial: -20, momentA: 17 }, { criteria: { profile: 'textbook' } }), 'overturning-a')
        .status,
    ).toBe('fail');
  });

  it('lets one corner lift under the eberick profile, and not two', () => {
    const corners = (load) =>
      checkOf(prism(load, { criteria: { profile: 'eberick' } }), 'lifted-corners').status;
    expect([corners({ axial: 155, momentA: 48, momentB: 36 }), corners({ axial: 155, momentA: 80 })]).toEqual(
      ['pass', 'fail'],
    );
  });

  it('reports what it could not check when there is no equilibrium', () => {
    const result = prism({ axial: 50, momentA: 200 });
    expect(result).toMatchObject({
      status: 'fail',
      bending: undefined,
      pressure: { max: undefined, contactRatio: 0 },
    });
    expect(['peak-pressure', 'bending'].map((id) => checkOf(result, id).status)).toEqual([
      'not-checked',
      'not-checked',
    ]);
  });

  it('fails a side under 60 cm and a ratio over 2.5', () => {
    const result = prism({ axial: 50 }, { footing: { a: 150, b: 55, height: 60 } });
    expect(['least-side', 'side-ratio'].map((id) => checkOf(result, id).status)).toEqual(['fail', 'fail']);
  });

  it('is priced item by item', () => {
    const prices = { concrete: 500, steel: 0, formwork: 100, blinding: 400, excavation: 50 };
    const { quantities } = prism({ axial: 100 }, { soil: { allowableStress: 300, depth: 145 }, prices });
    expect(quantities.cost).toBeCloseTo(1.8 * 500 + 4.2 * 100 + 0.15 * 400 + 4.5 * 50, 9);
  });
});
