import fc from 'fast-check';
import { expect, it } from 'vitest';
import { analyseSoil } from '../../../src/core/soil/analysis.ts';
import { SOIL_TYPES } from '../../../src/core/soil/soils.ts';
import { drawSoil } from '../../../src/figures/soil/draw.ts';
import { InputError } from '../../../src/input/error.ts';
import { parseSoilProblem } from '../../../src/input/soil/problem.ts';
import { drawingSvg } from '../../../src/output/svg.ts';
import { documentText } from '../../../src/output/text.ts';
import { soilRecord } from '../../../src/report/soil/record.ts';
import { soilReport } from '../../../src/report/soil/report.ts';
import { frameSpringRows } from '../../../src/report/soil/springs.ts';
import { uniform } from '../../core/soil/support.ts';
import { expectStepsToAddUp } from '../../support/steps.ts';

function reportOn(file, locale = { language: 'en' }) {
  const problem = parseSoilProblem(file, 'en');
  const analysis = analyseSoil(problem);
  return { report: soilReport(problem, analysis, locale, true), record: soilRecord(problem, analysis, 'en') };
}

it('shows working that adds up', () => {
  const soil = {
    depth: 120,
    waterTable: 80,
    layers: [{ bottom: 250, type: 'silt', nspt: 8 }, ...uniform(22)],
  };
  const { report } = reportOn({ footing: { a: 170, b: 260 }, axial: 900, soil, options: { years: 10 } });
  expect(expectStepsToAddUp(report.blocks)).toBe(13);
  expect(documentText(report)).toContain('Outside its range.');
});

it('exports springs about the frame’s axes, in tf', () => {
  const springs = { vertical: 9806.65, rockingA: 3 * 9806.65, rockingB: 2 * 9806.65 };
  expect(
    frameSpringRows([{ name: 'P1', plan: { a: 200, b: 150 }, springs }], { language: 'en', units: 'tf' }),
  ).toEqual([
    ['Name', 'A, along X (cm)', 'B, along Y (cm)', 'Kz (tf/m)', 'KRX (tf·m/rad)', 'KRY (tf·m/rad)'],
    ['P1', 200, 150, 1000, 2000, 3000],
  ]);
});

it('reports and draws any problem that it accepts, with no NaN', () => {
  const maybe = (arbitrary) => fc.option(arbitrary, { nil: undefined, freq: 4 });
  const layer = fc.record({
    bottom: fc.integer({ min: 5, max: 3000 }),
    type: maybe(fc.constantFrom(...SOIL_TYPES)),
    nspt: maybe(fc.constantFrom(0, 1, 7, 30, '50/1')),
    modulus: maybe(fc.constantFrom(0.1, 30, 100_000)),
  });
  const side = fc.constantFrom(30, 100, 250, 2000);
  const file = fc.record({
    footing: fc.record({ a: side, b: side }),
    axial: maybe(fc.constantFrom(0, 1, 800, 1e6)),
    soil: fc.record({
      depth: maybe(fc.constantFrom(0, 20, 150)),
      waterTable: maybe(fc.constantFrom(0, 200)),
      poisson: maybe(fc.constantFrom(0, 0.5)),
      layers: fc
        .array(layer, { minLength: 1, maxLength: 4 })
        .map((all) => all.sort((one, other) => one.bottom - other.bottom)),
    }),
    options: fc.record({
      peakStress: fc.constantFrom('peak', 'base'),
      average: fc.constantFrom('thickness', 'series'),
    }),
  });
  fc.assert(
    fc.property(
      file,
      fc.constantFrom({ language: 'pt', units: 'tf' }, { language: 'en' }),
      (given, locale) => {
        let outcome;
        try {
          outcome = reportOn(given, locale);
        } catch (error) {
          return void expect(error).toBeInstanceOf(InputError);
        }
        const figures = outcome.report.blocks.flatMap((block) =>
          block.subject ? [drawingSvg(drawSoil(block.subject))] : [],
        );
        expect([documentText(outcome.report), JSON.stringify(outcome.record), ...figures].join()).not.toMatch(
          /NaN|null|Infinity|undefined/,
        );
      },
    ),
    { seed: 7, numRuns: 300 },
  );
});
