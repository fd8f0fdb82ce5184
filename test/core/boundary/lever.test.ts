import { expect, test } from 'vitest';
import { pairOf } from '../../../src/core/boundary/pairs.ts';
import { loadCase } from '../../../src/core/loads/load-case.ts';
import { checkOf, noteIds } from '../../support/problems.ts';
import { checked, designed, STRAP, withInnerLoads } from '../../support/shared-problems.ts';

const FOOTING = { a: 135, b: 260, height: 80 };
const RELIEF = (550 * 50) / 350;

test('a strap beam hogs by N·e·(1 − a/2z)', () => {
  const result = designed(STRAP);
  expect(result).toMatchObject({ status: 'pass', footing: { a: 135, b: 260 }, eccentricity: 50 });
  expect(result.relief).toBeCloseTo(RELIEF, 9);
  expect(result.beam.moment).toBeCloseTo(1.4 * 550 * 0.5 * (1 - 135 / 800), 6);
});

test('the footing cantilevers from the beam, 0.15 of its width inside the face', () => {
  const result = checked({ ...STRAP, footing: FOOTING, beam: { width: 35, height: 80 } });
  const x = (260 - 35) / 200 + 0.15 * 0.35;
  expect(result.beam).toMatchObject({ width: 35, height: 80 });
  expect(result.bending.b.moment).toBeCloseTo((1.4 * (550 + RELIEF) * x ** 2) / (2 * 2.6), 6);
});

test('a beam that is not given widens a little to make the footing rigid, and no more', () => {
  const at = (height) => checked({ ...STRAP, footing: { ...FOOTING, height } });
  expect(at(75)).toMatchObject({ status: 'pass', beam: { width: 35 } });
  expect(checkOf(at(55), 'rigidity').status).toBe('fail');
});

test('a transfer beam hogs by N·e, with e growing by the setback', () => {
  const footing = { a: 200, b: 210, height: 70 };
  const result = checked({ ...STRAP, kind: 'transfer', span: 600, setback: 40, footing });
  expect(result.eccentricity).toBe(122.5);
  expect(result.reaction).toBeCloseTo((550 * 600) / 477.5, 9);
  expect(result.beam.moment).toBeCloseTo(1.4 * 550 * 1.225, 6);
});

test('the inner footing bears with half the relief, and stays upright with all of it', () => {
  const { inner, beam } = designed(STRAP);
  const [heavy, light] = inner.problem.loads;
  expect(heavy.axial).toBeCloseTo(850 - RELIEF / 2 + beam.weightOnInner, 9);
  expect(light.axial).toBeCloseTo(850 - RELIEF, 9);
});

test('a moment that loads the inner column counts in full', () => {
  const { relief, inner, beam } = checked({
    ...STRAP,
    loads: [{ axial: 550, momentA: 400 }],
    footing: FOOTING,
  });
  expect(relief).toBeCloseTo((275 - 400) / 3.5, 9);
  expect(inner.problem.loads[0].axial).toBeCloseTo(850 - relief + beam.weightOnInner, 9);
});

test.each(['strap', 'transfer'])('%s: an inner column that would lift fails, in either mode', (kind) => {
  const light = withInnerLoads({ ...STRAP, kind }, [{ axial: 50 }]);
  expect(designed(light)).toMatchObject({
    status: 'fail',
    blocker: { id: expect.stringMatching(/^inner-(lift|hold)/) },
  });
  expect(checkOf(checked({ ...light, footing: FOOTING }), 'inner-lift').status).toBe('fail');
});

test('the least inner load meets the largest relief, even in another case', () => {
  const loads = [
    { name: 'G', axial: 200 },
    { name: 'G+Q', axial: 550 },
  ];
  const file = withInnerLoads({ ...STRAP, loads, footing: FOOTING }, [
    { name: 'G+Q', axial: 400 },
    { name: 'G', axial: 70 },
  ]);
  const result = checked(file);
  expect(checkOf(result, 'inner-lift')).toMatchObject({ status: 'fail', limit: 70, load: 'G+Q' });
  expect(result.inner.problem.loads).toHaveLength(4);
  expect(noteIds(result)).not.toContain('unpaired-cases');
  const crossed = checked(withInnerLoads(file, [{ axial: 400 }, { axial: 300 }]));
  expect(crossed.inner.problem.loads).toHaveLength(8);
  expect(noteIds(crossed)).toContain('unpaired-cases');
});

test.each([40, 100, 180])('a span of %i cm is too short', (span) => {
  for (const kind of ['strap', 'transfer']) {
    expect(designed({ ...STRAP, kind, span })).toMatchObject({ status: 'fail', blocker: { id: 'span' } });
    expect(checkOf(checked({ ...STRAP, kind, span, footing: FOOTING }), 'span').status).toBe('fail');
  }
});

test('a given beam that is too small fails, and is not changed', () => {
  const result = checked({ ...STRAP, footing: FOOTING, beam: { width: 20, height: 50 } });
  const failed = result.checks.filter(({ status }) => status === 'fail').map(({ id }) => id);
  expect(failed).toEqual(expect.arrayContaining(['beam-bending', 'beam-shear', 'beam-width', 'beam-height']));
  expect(designed({ ...STRAP, beam: { width: 20, height: 50 } }).unconstrained).toMatchObject({ a: 135 });
});

test('forces along the boundary go to a strap’s footing, and leave a transfer beam unchecked', () => {
  const loads = [{ axial: 550, momentB: 60, shearB: 20 }];
  const { pressure } = checked({ ...STRAP, loads, footing: FOOTING });
  expect(pressure.max - pressure.mean).toBeCloseTo((6 * (60 + 20 * 0.8)) / (1.35 * 2.6 ** 2), 6);
  const transfer = designed({ ...STRAP, kind: 'transfer', loads });
  expect(transfer.status).toBe('incomplete');
  expect(checkOf(transfer, 'beam-torsion').status).toBe('not-checked');
});

test('the depth at a boundary is a check when given, and a stated requirement when not', () => {
  const at = (depth) => designed({ ...STRAP, soil: { allowableStress: 200, depth } });
  expect(at(120).blocker.id).toBe('boundary-depth');
  expect(checkOf(at(150), 'boundary-depth').status).toBe('pass');
  expect(noteIds(at(undefined))).toContain('boundary-depth');
});

test('two columns one above the other in plan swap their axes', () => {
  const placed = (y) => ({
    column: { a: 20, b: 50 },
    loads: [loadCase({ axial: 9, momentA: 1, momentB: 2 })],
    x: 5,
    y,
  });
  const { column, loads, span } = pairOf(placed(300), placed(100));
  expect([column.a, column.b, span]).toEqual([50, 20, 200]);
  expect(loads[0]).toMatchObject({ axial: 9, momentA: -2, momentB: 1 });
});
