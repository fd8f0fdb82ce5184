import fc from 'fast-check';
import { expect, test } from 'vitest';
import { reinforceBeam } from '../../../src/core/beam/beam.ts';
import { diagramOf, peakOf, pointLoad, spreadLoad } from '../../../src/core/beam/diagram.ts';
import { flexure } from '../../../src/core/beam/section.ts';
import { Checklist, statusOf } from '../../../src/core/checks/checklist.ts';
import { settingOf } from '../../../src/input/setting.ts';
import { between } from '../../support/problems.ts';

const area = (diameter) => (Math.PI * diameter ** 2) / 400;

test('a span with an overhang peaks at its zero of shear', () => {
  // 10 kN/m over 7 m, on supports 5 m apart: the first takes 21 kN, and M = R²/2q.
  const diagram = diagramOf('', [spreadLoad(0, 700, -70), pointLoad(0, 21), pointLoad(500, 49)]);
  const peak = peakOf([diagram], ({ moment }) => moment);
  expect(peak.value).toBeCloseTo(21 ** 2 / 20, 8);
  expect(peak.x).toBeCloseTo(210, 4);
  expect(peakOf([diagram], ({ moment }) => -moment).value).toBeCloseTo(20, 6);
});

test('x/d = 0.45 is the reduced moment 0.251 of the design tables', () => {
  const { resistance } = flexure(25, 30, 60, 0);
  expect((100 * resistance) / (30 * 60 ** 2 * (2.5 / 1.4))).toBeCloseTo(0.25092, 5);
  expect(flexure(25, 30, 60, resistance).neutralAxis).toBeCloseTo(27, 8);
});

test('the bars of a beam that passes resist its forces, and fit', () => {
  let passed = 0;
  const sizes = [between(20, 60), between(40, 140), between(0, 900), between(0, 900)];
  fc.assert(
    fc.property(...sizes, fc.constantFrom(20, 30, 40), (width, height, moment, shear, fck) => {
      const setting = settingOf({ soil: { allowableStress: 200 }, materials: { fck } });
      const peak = (value) => ({ value, x: 0, load: '1' });
      const zones = [{ role: 'stirrups', from: 0, to: 500, shear: peak(shear) }];
      const checklist = new Checklist();
      const demand = { hogging: peak(moment), sagging: peak(0), zones };
      const beam = reinforceBeam(setting, { width, height, length: 500, room: 40 }, demand, checklist);
      if (statusOf(checklist.checks) !== 'pass') return;
      passed++;

      const { bars, layers, depth } = beam.top;
      const force = (bars.count * area(bars.diameter) * 50) / 1.15;
      const block = force / ((0.85 * fck * width) / 14);
      expect((force * (depth - block / 2)) / 100).toBeGreaterThanOrEqual(moment - 1e-6);
      const inRow = Math.ceil(bars.count / layers);
      expect((inRow * bars.diameter) / 10 + (inRow - 1) * 2.5).toBeLessThanOrEqual(width - 10 + 1e-6);

      const [{ legs, bars: hoops }] = beam.stirrups;
      const d = beam.effectiveDepth;
      const concrete = 0.6 * 0.015 * fck ** (2 / 3) * width * d;
      const steel = ((legs * area(hoops.diameter)) / hoops.spacing) * 0.9 * d * (50 / 1.15);
      expect(concrete + steel).toBeGreaterThanOrEqual(shear - 1e-6);
      expect(hoops.spacing).toBeLessThanOrEqual(Math.min(30, 0.6 * d));
      expect(beam.schedule.some(({ role }) => role === 'skin')).toBe(height > 60);
    }),
    { seed: 6, numRuns: 300 },
  );
  expect(passed).toBeGreaterThan(100);
});
