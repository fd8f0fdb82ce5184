import fc from 'fast-check';
import { PROFILE_NAMES } from '../../src/core/criteria/profiles.ts';
import { designSingle } from '../../src/core/design/design.ts';
import { checkSingle } from '../../src/core/single/analysis.ts';
import { parseSingleProblem } from '../../src/input/single.ts';

export const checked = (file) => checkSingle(parseSingleProblem(file, 'check'));
export const designed = (file) => designSingle(parseSingleProblem(file, 'design'));
export const checkOf = (result, id) => result.checks.find((check) => check.id === id);
export const noteIds = (result) => result.notes.map((note) => note.id);

export const between = (min, max) => fc.integer({ min, max });
const often = (zeros, arbitrary) =>
  fc.oneof({ weight: zeros, arbitrary: fc.constant(0) }, { weight: 2, arbitrary });

const load = fc.record({
  axial: fc.oneof({ weight: 8, arbitrary: between(10, 3000) }, { weight: 1, arbitrary: between(-200, -5) }),
  momentA: often(1, between(-250, 250)),
  momentB: often(1, between(-150, 150)),
  shearA: often(2, between(-40, 40)),
  shearB: often(2, between(-40, 40)),
});

/** Isolated footings such as an office meets, awkward ones included. */
export const isolatedProblem = fc.record({
  column: fc.record({
    a: between(20, 100),
    b: between(20, 60),
    barDiameter: fc.constantFrom(10, 12.5, 16, 20),
    offsetA: often(10, between(-30, 30)),
    offsetB: often(10, between(-20, 20)),
  }),
  loads: fc.array(load, { minLength: 1, maxLength: 3 }),
  soil: fc.record(
    { allowableStress: between(100, 600), depth: between(100, 250) },
    { requiredKeys: ['allowableStress'] },
  ),
  materials: fc.record({ fck: fc.constantFrom(20, 25, 30, 40, 50) }),
  criteria: fc.record(
    {
      profile: fc.constantFrom(...PROFILE_NAMES),
      flexible: fc.constantFrom(false, false, true),
      shape: fc.constantFrom('sloped', 'sloped', 'prism'),
      verifyAllowance: fc.boolean(),
    },
    { requiredKeys: ['profile'] },
  ),
});

/** Isolated footings, plain blocks and strips. */
export const singleProblem = fc
  .tuple(isolatedProblem, fc.constantFrom('isolated', 'isolated', 'isolated', 'block', 'strip'))
  .map(([problem, kind]) => {
    if (kind === 'isolated') return problem;
    if (kind === 'block')
      return {
        ...problem,
        kind,
        loads: problem.loads.map((load) => ({ ...load, axial: Math.abs(load.axial) })),
      };
    const loads = problem.loads.map(({ axial, momentA, shearA }) => ({
      axial: axial / 5,
      momentA: momentA / 5,
      shearA: shearA / 5,
    }));
    return { ...problem, kind, column: { a: problem.column.b }, loads };
  });

export const sizedProblem = fc
  .tuple(isolatedProblem, between(170, 400), between(110, 400), between(40, 130))
  .map(([problem, a, b, height]) => ({ ...problem, footing: { a, b, height } }));
