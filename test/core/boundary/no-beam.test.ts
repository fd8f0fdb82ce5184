import { expect, test } from 'vitest';
import { compareBoundary } from '../../../src/core/boundary/compare.ts';
import { parseProblem } from '../../../src/input/problem.ts';
import { checkOf, noteIds } from '../../support/problems.ts';
import { checked, designed, STRAP } from '../../support/shared-problems.ts';

const FILE = {
  kind: 'boundary',
  column: { a: 30, b: 40 },
  loads: [{ axial: 300 }],
  soil: { allowableStress: 200 },
};
const footing = { a: 95, b: 180, height: 50 };

test('with no restraint it is the isolated footing with that offset', () => {
  const single = checked({ ...FILE, kind: 'isolated', column: { a: 30, b: 40, offsetA: 30 }, footing });
  const result = checked({ ...FILE, footing });
  expect(result.pressure.max).toBeCloseTo(single.pressure.max, 9);
  expect(result.quantities.cost).toBeCloseTo(single.quantities.cost, 9);
  expect(result.status).toBe('fail');
  expect(noteIds(result)).toContain('needs-beam');
});

test('a tie evens the pressure, and the base must not slide under it', () => {
  const result = checked({ ...FILE, footing, restraint: { storeyHeight: 300 } });
  expect(result.tie.force).toBeCloseTo((300 * 30) / 350, 9);
  expect(result.pressure.max).toBeCloseTo(330 / (0.95 * 1.8), 9);
  expect(checkOf(result, 'sliding').demand).toBeCloseTo(2.35 * result.tie.force, 9);
  const slippery = {
    ...FILE,
    soil: { allowableStress: 200, friction: 0.1 },
    restraint: { storeyHeight: 300 },
  };
  expect(designed(slippery).blocker.id).toBe('no-beam-sliding');
});

test('a restraining moment is a cap, and never pushes past the centre', () => {
  const tie = (moment) => checked({ ...FILE, footing, restraint: { moment } }).tie;
  expect(tie(40)).toMatchObject({ moment: 40, force: 16 });
  expect(tie(5000).moment).toBeCloseTo((90 * 250) / 300, 9);
});

test('a column too slight for the tie’s moment is not passed in silence', () => {
  const result = designed({ ...FILE, column: { a: 20, b: 20 }, restraint: { storeyHeight: 300 } });
  expect(result.status).toBe('incomplete');
  expect(checkOf(result, 'tied-column').status).toBe('not-checked');
});

test('a light column needs no beam, and a heavy one is not given a counterweight', () => {
  expect(designed({ ...FILE, loads: [{ axial: 60 }] }).status).toBe('pass');
  for (const axial of [300, 1000, 20_000])
    expect(designed({ ...FILE, loads: [{ axial }] }).blocker.id).toMatch(/^no-beam-/);
});

test('the comparison counts the inner footing in all three, and names the cheapest that passes', () => {
  const problem = parseProblem({ ...STRAP, ...FILE, kind: 'strap' }, 'design');
  const { alternatives, cheapest } = compareBoundary(problem, { storeyHeight: 300 });
  const inner = designed({ ...STRAP.inner, soil: STRAP.soil, materials: STRAP.materials });
  expect(alternatives.map(({ status }) => status)).toEqual(['pass', 'pass', 'pass']);
  const [alone] = alternatives;
  expect(alone.quantities.cost).toBeCloseTo(alone.result.quantities.cost + inner.quantities.cost, 6);
  expect(cheapest).toBe(alone);

  const free = compareBoundary(problem);
  expect(free.alternatives[0].status).toBe('fail');
  expect(free.cheapest.quantities.cost).toBe(
    Math.min(...alternatives.slice(1).map(({ quantities }) => quantities.cost)),
  );
});
