import { expect, it } from 'vitest';
import { combine } from '../../../src/core/loads/combinations.ts';
import { checked, checkOf } from '../../support/problems.ts';

const actions = { permanent: { axial: 400 }, live: { axial: 200 }, wind: [{ axial: -50, momentA: 100 }] };

it('combines permanent, live and wind actions', () => {
  const rows = combine({ ...actions, occupancy: 'home' }).map(({ name, axial, momentA, wind }) => [
    name,
    axial,
    momentA,
    wind,
  ]);
  expect(rows).toEqual([
    ['G', 400, 0, false],
    ['G+Q', 600, 0, false],
    ['G+Q+0.6V1', 570, 60, false],
    ['G+V1+0.5Q', 450, 100, true],
    ['G+V1', 350, 100, true],
  ]);
});

it('takes the largest ψ0 when the use is not given, and a reversible wind both ways', () => {
  const cases = combine({ ...actions, wind: [{ axial: -50, reversible: true }] });
  expect(cases.filter((load) => load.wind).map((load) => load.axial)).toEqual([510, 350, 610, 450]);
});

const problem = {
  column: { a: 30, b: 30 },
  actions,
  soil: { allowableStress: 200 },
  footing: { a: 200, b: 200, height: 60 },
};

it('names the case that governs each check', () => {
  const result = checked(problem);
  expect(checkOf(result, 'mean-pressure').load).toBe('G+Q');
  expect(checkOf(result, 'peak-pressure')).toMatchObject({
    load: 'G+V1+0.8Q',
    demand: expect.closeTo((1.1 * 510) / 4 + 75, 9),
  });
  expect(checkOf(result, 'overturning-a').load).toBe('G+V1');
});

it('raises the allowable stress only on request, and only where wind leads', () => {
  const result = checked({ ...problem, criteria: { windIncrease: true } });
  expect(checkOf(result, 'peak-pressure')).toMatchObject({ load: 'G+Q+0.6V1', limit: 200 });
  const windOnly = { ...problem, actions: undefined, loads: [{ axial: 500, wind: true }] };
  expect(checkOf(checked(windOnly), 'mean-pressure').limit).toBe(200);
  expect(
    checkOf(checked({ ...windOnly, criteria: { windIncrease: true } }), 'mean-pressure').limit,
  ).toBeCloseTo(230, 9);
});

it('factors a wind that lifts in full, and not what is left of it after the permanent load', () => {
  // A prism of 2 × 2 × 0.6 m weighs 60 kN.
  const shed = (wind) =>
    checked({
      ...problem,
      actions: { permanent: { axial: 100 }, wind: [{ axial: wind }] },
      footing: { ...problem.footing, edgeHeight: 60 },
    });
  expect(checkOf(shed(-110), 'uplift')).toMatchObject({
    status: 'fail',
    utilisation: expect.closeTo((1.4 * 110) / (160 / 1.2), 9),
  });
  // G + V still presses, but G + 1.4·V pulls with 26 kN.
  expect(shed(-90).status).toBe('pass');
  expect(shed(-90).topBending.a.moment).toBeCloseTo((26 * 0.895 ** 2) / 4, 9);
  expect(shed(-70).topBending).toBeUndefined();
});

it('gives the same footing from the combined cases, written out as ready ones', () => {
  const lifted = { permanent: { axial: 100 }, wind: [{ axial: -90, momentA: 5 }] };
  const { checks, quantities } = checked({ ...problem, actions: lifted });
  expect(checked({ ...problem, actions: undefined, loads: combine(lifted) })).toMatchObject({
    checks,
    quantities,
  });
});
