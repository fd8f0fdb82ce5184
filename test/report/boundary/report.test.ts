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
