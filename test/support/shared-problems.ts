import fc from 'fast-check';
import { PROFILE_NAMES } from '../../src/core/criteria/profiles.ts';
import { solve } from '../../src/core/footing.ts';
import { parseProblem } from '../../src/input/problem.ts';
import { between } from './problems.ts';

export const designed = (file) => solve(parseProblem(file, 'design'), 'design');
export const checked = (file) => solve(parseProblem(file, 'check'), 'check');

/** The data of Bastos's example 8. */
export const STRAP = {
  kind: 'strap',
  column: { a: 30, b: 20 },
  loads: [{ axial: 550 }],
  span: 400,
  inner: { column: { a: 30, b: 30 }, loads: [{ axial: 850 }] },
  soil: { allowableStress: 200 },
  materials: { fck: 20 },
};

export const withInnerLoads = (file, loads) => ({ ...file, inner: { ...file.inner, loads } });

const sometimes = (most) => fc.oneof({ weight: 2, arbitrary: fc.constant(0) }, between(-most, most));
const column = fc.record({ a: between(20, 70), b: between(20, 70), barDiameter: fc.constantFrom(10, 16) });
const loads = (least, most) =>
  fc.array(
    fc.record({
      axial: fc.oneof({ weight: 15, arbitrary: between(least, most) }, between(-40, -5)),
      momentA: sometimes(80),
      momentB: sometimes(40),
      shearA: sometimes(20),
      shearB: sometimes(15),
    }),
    { minLength: 1, maxLength: 2 },
  );

const common = (most) => ({
  column,
  loads: loads(60, most),
  soil: fc.record(
    { allowableStress: between(120, 500), depth: between(150, 250) },
    { requiredKeys: ['allowableStress'] },
  ),
  materials: fc.record({ fck: fc.constantFrom(20, 25, 35, 50) }),
  criteria: fc.record({ profile: fc.constantFrom(...PROFILE_NAMES), verifyAllowance: fc.boolean() }),
});
const inner = fc.record({ column, loads: loads(300, 1800) });
const gap = fc.constantFrom(0, 2.5, 10, 30);

export const boundaryProblem = fc.record({
  kind: fc.constant('boundary'),
  ...common(500),
  gap,
  restraint: fc.constantFrom({}, { storeyHeight: 300 }, { moment: 40 }, { storeyHeight: 400, moment: 90 }),
});

export const leverProblem = fc.oneof(
  fc.record({ kind: fc.constant('strap'), ...common(1200), gap, span: between(300, 800), inner }),
  fc.record({
    kind: fc.constant('transfer'),
    ...common(900),
    gap,
    setback: fc.constantFrom(0, 25, 60),
    span: between(400, 800),
    inner,
  }),
);

export const combinedProblem = fc.record({
  kind: fc.constant('combined'),
  ...common(1800),
  gap: fc.option(gap, { nil: undefined, freq: 2 }),
  span: between(80, 600),
  inner,
});

export const sharedProblem = fc.oneof(boundaryProblem, leverProblem, combinedProblem);
