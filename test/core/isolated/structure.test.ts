import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { gridContact } from '../../../scripts/grid-pressure.ts';
import { sectionsAtS2 } from '../../../src/core/isolated/shear.ts';
import {
  checked,
  checkOf,
  designed,
  isolatedProblem,
  noteIds,
  sizedProblem,
} from '../../support/problems.ts';

const FYD = 50 / 1.15;

// Bastos, Sapatas de Fundação, example 1.
const bastos = {
  column: { a: 80, b: 20, barDiameter: 16 },
  loads: [{ axial: 1250 }],
  soil: { allowableStress: 260 },
  footing: { a: 265, b: 205, height: 70, edgeHeight: 25, effectiveDepth: 65 },
};

describe('bending', () => {
  it('matches a grid integration of the true pressure on both overhangs, sagging and hogging', () => {
    const matches = fc.property(sizedProblem, (file) => {
      const result = checked(file);
      fc.pre(result.pressure.contactRatio > 0.3);
      const { a, b, height } = file.footing;
      const weight = result.weight.total;
      const moments = file.loads.flatMap((load) => {
        const vertical = load.axial + weight;
        const ratioA =
          (100 * load.momentA + load.shearA * height + load.axial * file.column.offsetA) / vertical / a;
        const ratioB =
          (100 * load.momentB + load.shearB * height + load.axial * file.column.offsetB) / vertical / b;
        const [centre, slopeA, slopeB] = gridContact(ratioA, ratioB).plane;
        return [1, -1].map((sense) => {
          const reach = a / 2 - sense * file.column.offsetA - 0.35 * file.column.a;
          let sum = 0;
          for (let i = 0.5; i < 100; i++) {
            const arm = (reach * i) / 100;
            const x = (sense * (a / 2 - reach + arm)) / a;
            for (let j = 0.5; j < 100; j++)
              sum += (vertical * Math.max(0, centre + slopeA * x + slopeB * (j / 100 - 0.5)) - weight) * arm;
          }
          return ((file.criteria.profile === 'tqs' ? 1.68 : 1.4) * sum * reach) / a / 1e6;
        });
      });
      const slack = 0.002 * Math.max(...moments.map(Math.abs)) + 0.02;
      expect(Math.abs(result.bending.a.moment - Math.max(0, ...moments))).toBeLessThan(slack);
      expect(Math.abs((result.topBending?.a.moment ?? 0) + Math.min(0, ...moments))).toBeLessThan(slack);
    });
    fc.assert(matches, { seed: 4, numRuns: 100 });
  });

  it.each([
    ['section', 0.0015 * (205 * 25 + ((205 + 25) / 2) * 45)],
    ['rectangle', 0.0015 * 205 * 70],
    ['slab', 0.67 * 0.0015 * 205 * 70],
    ['double', 0.0015 * 205 * 65],
    ['none', 0],
    ['light-section', 0.001 * (205 * 25 + ((205 + 25) / 2) * 45)],
  ])('takes the minimum steel by the rule %s', (minimumSteel, area) => {
    const { a } = checked({ ...bastos, criteria: { minimumSteel } }).bending;
    expect(a.steelRequired).toBeCloseTo(15.01, 2);
    expect(a.steelMinimum).toBeCloseTo(area, 9);
    expect(a.steel).toBeCloseTo(Math.max(area, a.steelRequired), 9);
  });

  it('limits d to 1.5c on a short overhang, and keeps a fifth of the other direction', () => {
    const result = checked({
      ...bastos,
      criteria: { minimumSteel: 'none' },
      footing: { a: 120, b: 290, height: 90 },
    });
    expect(result.bending.a.steelRequired).toBeCloseTo((1.4 * 1250 * 32 ** 2) / 240 / (0.85 * 30 * FYD), 9);
    expect(noteIds(result)).toContain('short-overhang');
    const narrow = checked({
      ...bastos,
      column: { a: 20, b: 20 },
      criteria: { minimumSteel: 'none' },
      footing: { a: 60, b: 400, height: 60 },
    });
    expect(narrow.bending.a.steel).toBeCloseTo(narrow.bending.b.steel / 5, 9);
  });

  it('stays finite under a column as wide as its footing', () => {
    const { bending } = checked({ ...bastos, footing: { a: 80, b: 150, height: 60 } });
    expect(bending.a.steelRequired).toBeCloseTo((1.4 * 1250 * 12 ** 2) / 160 / (0.85 * 18 * FYD), 9);
  });

  it('by struts is T = N(A − ap)/8d, and is not a pass under a moment', () => {
    const struts = { ...bastos, criteria: { method: 'struts' } };
    expect(checked(struts).bending.b.steelRequired).toBeCloseTo(14.32, 2);
    expect(checkOf(checked(struts), 'strut-depth').demand).toBe(185 / 4);
    expect(checked({ ...struts, loads: [{ axial: 1000, momentA: 5 }] }).status).toBe('incomplete');
  });

  it('gives a footing in tension top steel for its own weight', () => {
    const result = designed({
      column: { a: 40, b: 40 },
      loads: [{ axial: -100 }],
      soil: { allowableStress: 200, depth: 150 },
    });
    const { a, height, edgeHeight } = result.footing;
    expect(edgeHeight).toBe(height);
    expect(result.weight.total).toBeGreaterThanOrEqual(168);
    expect(result.topBending.a.moment).toBeCloseTo((1.4 * 100 * (a / 2 - 14) ** 2) / (2 * a) / 100, 9);
    expect(result.schedule.map((bars) => bars.role)).toEqual(['bottom-a', 'bottom-b', 'top-a', 'top-b']);
  });
});

describe('bars', () => {
  it('cover the steel, fit the rules and anchor', () => {
    const fit = fc.property(isolatedProblem, (file) => {
      const { footing, bending, status } = designed(file);
      fc.pre(status === 'pass');
      const lbPerCm = Math.max(25, FYD / (4 * 0.225 * 0.15 * file.materials.fck ** (2 / 3)));
      for (const [along, across] of ['ab', 'ba']) {
        const { steel, steelRequired, bars } = bending[along];
        const thickness = bars.diameter / 10;
        const provided = (bars.count * Math.PI * thickness ** 2) / 4;
        expect(provided).toBeGreaterThanOrEqual(steel - 1e-6);
        expect((bars.count - 1) * bars.spacing + thickness + 8).toBeCloseTo(footing[across], 9);
        expect(bars.spacing).toBeGreaterThan(10 - 1e-6);
        expect(bars.spacing).toBeLessThan((file.criteria.profile === 'cypecad' ? 30 : 20) + 1e-6);
        expect(thickness).toBeLessThanOrEqual(footing.height / 8);
        expect(footing.effectiveDepth).toBeLessThanOrEqual(footing.height - 4 - thickness + 1e-9);
        const straight = Math.max(0, (footing[along] - file.column[along]) / 2 - footing.height - 4);
        expect(straight + bars.leg).toBeGreaterThanOrEqual((lbPerCm * thickness * steelRequired) / provided);
        expect(bars.mass).toBeCloseTo(provided * (footing[along] - 8 + 2 * bars.leg) * 0.00785, 9);
      }
    });
    fc.assert(fit, { seed: 5, numRuns: 300 });
  });

  it('that are given are checked, not replaced', () => {
    const withBars = (count, diameter) =>
      checked({ ...bastos, criteria: { profile: 'textbook' }, bars: { a: { count, diameter } } });
    expect(withBars(20, 10).status).toBe('pass');
    expect(checkOf(withBars(19, 10), 'steel-a').status).toBe('fail');
    expect(checkOf(withBars(9, 16), 'bar-spacing').status).toBe('fail');
    expect(withBars(11, 25).status).toBe('incomplete');
    const shear = (1.4 * 1250 * 104.5) / 265;
    expect(checkOf(withBars(20, 10), 'bond-a').demand).toBeCloseTo(
      (10 * shear) / (0.9 * 65 * 20 * Math.PI),
      9,
    );
  });
});

describe('shear', () => {
  it('at the column adds each moment with its own K and Wp, but not in the textbook profile', () => {
    const loaded = { ...bastos, loads: [{ axial: 1250, momentA: 100, momentB: -20 }] };
    const expected = (14 / 65) * (1250 / 200 + (0.8 * 10_000) / (3200 + 1600) + (0.45 * 2000) / (200 + 1600));
    expect(checkOf(checked(loaded), 'diagonal-compression').demand).toBeCloseTo(expected, 9);
    expect(
      checkOf(checked({ ...loaded, criteria: { profile: 'textbook' } }), 'diagonal-compression').demand,
    ).toBeCloseTo(1.35, 2);
  });

  it('at the column loses a face at the edge', () => {
    const result = checked({ ...bastos, column: { a: 80, b: 20, offsetB: 90 } });
    expect(checkOf(result, 'diagonal-compression').demand).toBeCloseTo((14 * 1250) / (120 * 65), 9);
  });

  it('at S2 resists what TQS prints for 56 × 30 cm', () => {
    const { body } = checked({
      ...bastos,
      column: { a: 26, b: 26 },
      footing: { a: 120, b: 120, height: 35, edgeHeight: 35 },
    });
    expect(sectionsAtS2(25, body, body.a, 30)[0].resistance / 10 / 20.11).toBeCloseTo(1, 2);
  });

  const thin = {
    column: { a: 40, b: 40 },
    loads: [{ axial: 900 }],
    soil: { allowableStress: 200 },
    footing: { a: 300, b: 300, height: 45, edgeHeight: 45, effectiveDepth: 40 },
  };
  const bars = { count: 20, diameter: 16 };
  const flexible = { ...thin, bars: { a: bars, b: bars }, criteria: { flexible: true } };
  const ratio = (20 * Math.PI * 0.64) / (300 * 40);

  it('fails a footing below the rigid limit unless a flexible one is asked for', () => {
    expect(checkOf(checked(thin), 'rigidity').status).toBe('fail');
    expect(checked(flexible).status).toBe('pass');
  });

  it('in a flexible footing finds the worst contour', () => {
    let worst = 0;
    for (let a = 0.05; a <= 80; a += 0.05) {
      const stress =
        (14 * 900 * (1 - (1600 + 160 * a + Math.PI * a * a) / 90_000)) / ((160 + 2 * Math.PI * a) * 40);
      worst = Math.max(worst, stress / (0.13 * (1 + Math.SQRT1_2) * Math.cbrt(100 * ratio * 25) * (80 / a)));
    }
    expect(checkOf(checked(flexible), 'punching').utilisation).toBeCloseTo(worst, 3);
  });

  it('in a flexible footing checks one way at d from the face', () => {
    expect(checkOf(checked(flexible), 'one-way-shear-a')).toMatchObject({
      demand: expect.closeTo((1.4 * 900 * 90) / 300, 9),
      limit: expect.closeTo(0.25 * 0.128248 * 1.2 * (1.2 + 40 * ratio) * 300 * 40, 1),
    });
  });

  it('does not pass punching that it cannot check', () => {
    const nearEdge = checked({
      ...flexible,
      column: { a: 40, b: 40, offsetA: 70 },
      loads: [{ axial: 300, momentA: -210 }],
    });
    expect(checkOf(nearEdge, 'punching').status).toBe('not-checked');
  });
});

describe('other single footings', () => {
  it('a block stands at 60°, or steeper under a high pressure', () => {
    const block = (allowableStress) =>
      designed({
        kind: 'block',
        column: { a: 50, b: 50 },
        loads: [{ axial: 2000 }],
        soil: { allowableStress },
      });
    const overhang = (result) => (result.footing.a - 50) / 2;
    expect(block(400).bending).toBeUndefined();
    expect(checkOf(block(400), 'block-angle').demand).toBeCloseTo(overhang(block(400)) * Math.sqrt(3), 9);
    const onRock = block(2000);
    const angle = Math.atan(checkOf(onRock, 'block-angle').demand / overhang(onRock));
    const pressure = (14 * (2000 + onRock.weight.total)) / onRock.footing.a ** 2;
    expect(Math.tan(angle) / angle).toBeCloseTo(pressure / 1.28248 + 1, 4);
  });

  it('a block takes no tension', () => {
    const result = designed({
      kind: 'block',
      column: { a: 30, b: 30 },
      loads: [{ axial: -10 }],
      soil: { allowableStress: 300 },
    });
    expect(result.blocker.id).toBe('block-tension');
  });

  it('a strip works per metre, in one direction', () => {
    const footing = { a: 190, height: 60, edgeHeight: 20, effectiveDepth: 55 };
    const result = checked({
      kind: 'strip',
      column: { a: 20 },
      loads: [{ axial: 200 }],
      soil: { allowableStress: 120 },
      criteria: { minimumSteel: 'none' },
      footing,
    });
    expect(result.status).toBe('pass');
    expect(result.bending.a.moment).toBeCloseTo((1.4 * 200 * 0.88 ** 2) / (2 * 1.9), 9);
    expect(result.bending.b.steel).toBe(0.9);
    expect(result.bending.b.bars.spacing).toBeLessThanOrEqual(33);
    expect(result.quantities).toMatchObject({
      concrete: expect.closeTo(1.9 * 0.2 + ((1.9 + 0.25) / 2) * 0.4, 9),
      formwork: 0.4,
    });
    expect(checkOf(result, 'diagonal-compression').demand).toBeCloseTo((14 * 200) / (200 * 55), 9);
  });
});
