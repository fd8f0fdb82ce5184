import fc from 'fast-check';
import { expect, test } from 'vitest';
import { resultFile } from '../../../src/output/result-file.ts';
import { parseProblem, sizesOf } from '../../../src/input/problem.ts';
import {
  checked,
  combinedProblem,
  designed,
  leverProblem,
  sharedProblem,
} from '../../support/shared-problems.ts';

const RUNS = Number(process.env.RUNS ?? 100);

/** Over the random problems that have a footing, which most must. */
function forDesigns(arbitrary, examine) {
  let found = 0;
  const property = fc.property(arbitrary, (file) => {
    const result = designed(file);
    if (!result.footing) return;
    found++;
    examine(file, result);
  });
  fc.assert(property, { seed: 6122, numRuns: RUNS, endOnFailure: true });
  expect(found).toBeGreaterThan(RUNS / 2);
}

/** It ends at zero, and between two stations the moment grows by the area under the shear. */
function expectToClose({ stations }) {
  expect(Math.abs(stations.at(-1).shear)).toBeLessThan(1e-5);
  expect(Math.abs(stations.at(-1).moment)).toBeLessThan(1e-5);
  const scale = Math.max(...stations.map(({ moment }) => Math.abs(moment)));
  stations.slice(1).forEach((to, index) => {
    const from = stations[index];
    if (to.x - from.x < 1e-6) return;
    const area = (((from.shear + to.shear) / 2) * (to.x - from.x)) / 100;
    expect(Math.abs(to.moment - from.moment - area)).toBeLessThan(0.01 * scale + 1e-6);
  });
}

test('a lever balances about the boundary, and its diagrams close', () => {
  forDesigns(leverProblem, (file, { lever, footing, beam, inner }) => {
    const column = (file.gap + file.column.a / 2) / 100;
    const centre = ((file.setback ?? 0) + footing.a / 2) / 100;
    file.loads.forEach(({ axial, momentA, shearA }, index) => {
      const { reaction, relief } = lever.cases[index];
      const applied = axial * column + momentA + (shearA * footing.height) / 100;
      expect(reaction - relief).toBeCloseTo(axial, 6);
      expect(reaction * centre - relief * (column + file.span / 100)).toBeCloseTo(applied, 6);
    });
    beam.diagrams.forEach(expectToClose);
    expect(100 * centre + footing.a / 2).toBeLessThanOrEqual(
      100 * column + file.span - inner.solution.footing.a / 2 + 1e-6,
    );
  });
});

test('a combined footing stays in the plot, and its diagrams close, lifted or tapered', () => {
  forDesigns(combinedProblem, (file, { footing, structure }) => {
    structure.beam.diagrams.forEach(expectToClose);
    expect(footing.overhang).toBeGreaterThanOrEqual(0);
    expect(footing.overhang).toBeLessThanOrEqual(file.gap ?? Infinity);
    expect(footing.overhang + file.span + (file.column.a + file.inner.column.a) / 2).toBeLessThanOrEqual(
      footing.a,
    );
  });
});

test('every design passes its own check, with finite numbers and all its steel counted', () => {
  forDesigns(sharedProblem, (file, result) => {
    const problem = parseProblem(file, 'design');
    const text = JSON.stringify(resultFile(problem, result, 'pt'));
    expect(text).not.toMatch(/null|NaN/);
    expect(result.status).not.toBe('fail');
    expect(checked({ ...file, footing: JSON.parse(text).footing }).status).toBe(result.status);
    expect(checked({ ...file, ...sizesOf(problem, result) }).quantities).toEqual(result.quantities);
    const mass = result.schedule.reduce(
      (sum, { count, diameter, length }) => sum + count * diameter ** 2 * length,
      0,
    );
    expect(result.quantities.steel).toBeCloseTo((mass * Math.PI * 7850) / 4e8, 6);
  });
});

test('reversing the forces along the boundary changes nothing', () => {
  const reversed = (loads) =>
    loads.map((load) => ({ ...load, momentB: 0 - load.momentB, shearB: 0 - load.shearB }));
  forDesigns(sharedProblem, (file, result) => {
    const inner = file.inner && { inner: { ...file.inner, loads: reversed(file.inner.loads) } };
    expect(designed({ ...file, loads: reversed(file.loads), ...inner }).quantities.cost).toBeCloseTo(
      result.quantities.cost,
      6,
    );
  });
});
