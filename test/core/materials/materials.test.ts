import { expect, it } from 'vitest';
import { basicAnchorage, fbd, hookLeg, requiredAnchorage } from '../../../src/core/materials/anchorage.ts';
import { blockStress, minimumSteelRatio, strutStrength } from '../../../src/core/materials/concrete.ts';
import { barMass } from '../../../src/core/materials/steel.ts';
import { ceilTo, floorTo, roundDecimals } from '../../../src/core/rounding.ts';

it.each([
  ['lb of Ø10 in C25, as Bastos prints it', Math.round(basicAnchorage(10, fbd(25))), 38],
  ['0.7 lb of Ø16 in C25, as Bastos prints it', Math.round(0.7 * basicAnchorage(16, fbd(25))), 42],
  ['0.7 lb of Ø20 in C20, as Bastos prints it', Math.round(0.7 * basicAnchorage(20, fbd(20))), 61],
  ['lb in poor bond', basicAnchorage(10, fbd(25, 'poor')), 37.669 / 0.7],
  ['lb at its floor of 25Ø in C50', basicAnchorage(10, fbd(50)), 25],
  ['lb,nec at its floor of 0.3 lb', requiredAnchorage(16, fbd(25), 0.1), 0.3 * 1.6 * 37.669],
  ['a hook of Ø10: half a 5Ø pin, the bar and 8Ø', hookLeg(10), 11.5],
  ['a hook of Ø20: half an 8Ø pin, the bar and 8Ø', hookLeg(20), 26],
  ['τRd2 of C25', strutStrength(25), 4.34],
  ['the stress block of C25', blockStress(25), 15.18],
  ['the stress block of C50, with ηc', blockStress(50), (0.85 * 0.9283 * 50) / 1.4],
  ['ρmin of C20, in percent', 100 * minimumSteelRatio(20), 0.15],
  ['ρmin of C45, per thousand', 1000 * minimumSteelRatio(45), 1.94],
  ['a metre of Ø12.5', barMass(12.5, 100), 0.963],
])('%s', (_, ours, expected) => expect(ours).toBeCloseTo(expected, 2));

it('rounds to the safe side without tripping on binary noise', () => {
  expect([ceilTo(1.1 * 100, 5), ceilTo(110.001, 5), floorTo(0.3 / 0.1, 1), floorTo(114.999, 5)]).toEqual([
    110, 115, 3, 110,
  ]);
  expect([roundDecimals(90.99, 1, 'down'), roundDecimals(2.331, 2, 'up'), roundDecimals(1.005, 2)]).toEqual([
    90.9, 2.34, 1.01,
  ]);
});
