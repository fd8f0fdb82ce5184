import fc from 'fast-check';
import { expect, test } from 'vitest';
import { solve } from '../../../src/core/footing.ts';
import { drawFooting } from '../../../src/figures/footing.ts';
import { InputError } from '../../../src/input/error.ts';
import { parseProblem } from '../../../src/input/problem.ts';
import { resultFile } from '../../../src/output/result-file.ts';
import { drawingSvg } from '../../../src/output/svg.ts';
import { documentText } from '../../../src/output/text.ts';
import { kindReport } from '../../../src/report/kinds.ts';
import { reportOf } from '../../../src/report/report.ts';
import { between } from '../../support/problems.ts';
import { sharedProblem } from '../../support/shared-problems.ts';
import { expectStepsToAddUp } from '../../support/steps.ts';

const RUNS = Number(process.env.RUNS ?? 40);

function expectToPrint(file, mode) {
  const problem = parseProblem(file, mode);
  const result = solve(problem, mode);
  expect(JSON.stringify(resultFile(problem, result, 'en'))).not.toMatch(/null/);
  const [english, portuguese] = ['en', 'pt'].map((language) =>
    reportOf(problem, result, { language }, 'full'),
  );
  expect(documentText(english) + documentText(portuguese)).not.toMatch(/NaN|undefined|Infinity/);
  if (!result.footing) return 0;
  const { figures, sheet } = kindReport(problem, result, { language: 'pt', units: 'tf' });
  for (const subject of [...figures, sheet])
    expect(drawingSvg(drawFooting(subject))).not.toMatch(/NaN|Infinity/);
  // On an absurd footing two pressures may all but cancel, and five figures no longer give the result.
  return mode === 'design' ? expectStepsToAddUp(english.blocks) : 0;
}

test('the steps of a design add up, and it draws', () => {
  let steps = 0;
  const property = fc.property(sharedProblem, (file) => void (steps += expectToPrint(file, 'design')));
  fc.assert(property, { seed: 1, numRuns: RUNS, endOnFailure: true });
  expect(steps).toBeGreaterThan(10 * RUNS);
});

test('a footing of any size is reported, or refused by field', () => {
  const footing = fc.record({ a: between(30, 900), b: between(30, 400), height: between(10, 150) });
  const property = fc.property(sharedProblem, footing, (file, footing) => {
    try {
      expectToPrint({ ...file, footing }, 'check');
    } catch (error) {
      if (!(error instanceof InputError)) throw error;
      expect(error.issues[0].field).toMatch(/^(footing|column)\./);
    }
  });
  fc.assert(property, { seed: 2, numRuns: RUNS, endOnFailure: true });
});

test('the summary gives the forces that a beam is reinforced for, its own weight included', () => {
  const file = {
    kind: 'transfer',
    column: { a: 40, b: 30 },
    loads: [{ axial: 400 }],
    span: 450,
    inner: { column: { a: 30, b: 30 }, loads: [{ axial: 700 }] },
    soil: { allowableStress: 250 },
    footing: { a: 145 },
    beam: { width: 40, height: 60 },
  };
  const problem = parseProblem(file, 'design');
  const [{ rows }] = kindReport(problem, solve(problem, 'design'), { language: 'en' }).summary();
  const figure = (label) => parseFloat(rows.find(({ cells }) => cells[0] === label).cells[1]);
  // The column is 0.5 m from the support, under a cantilever 0.7 m long that weighs 6 kN/m.
  expect(figure('Largest design moment')).toBeCloseTo(1.4 * (400 * 0.5 + (6 * 0.7 ** 2) / 2), 1);
  expect(figure('Largest design shear')).toBeGreaterThanOrEqual(1.4 * (400 + 6 * 0.7));
});
