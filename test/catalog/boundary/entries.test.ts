import { expect, test } from 'vitest';
import { boundaryEntries } from '../../../src/catalog/boundary/entries.ts';
import { BOUNDARY_EXAMPLES } from '../../../src/catalog/boundary/examples.ts';
import { BOUNDARY_STUDIES } from '../../../src/catalog/boundary/studies.ts';
import { outcomeOf } from '../../../src/catalog/validation/comparison.ts';
import { DEFAULT_EDITION, parseEdition } from '../../../src/input/edition.ts';
import { checked, designed } from '../../support/shared-problems.ts';
import { expectStepsToAddUp } from '../../support/steps.ts';

const OFFICE = parseEdition(
  { stresses: [180], materials: { fck: 30, cover: 5 }, criteria: { profile: 'tqs' } },
  'en',
);

function rowsOf(edition, id) {
  const entry = boundaryEntries(edition).find((one) => one.kind === 'table' && one.id === id);
  return entry.build(edition, 'en').sections.flatMap(({ rows }) => rows);
}

test.each(['strap', 'combined', 'no-beam'])(
  'every footing of table %s passes as printed',
  { timeout: 120_000 },
  (id) => {
    const rows = [DEFAULT_EDITION, OFFICE].flatMap((edition) => rowsOf(edition, id));
    const offered = rows.filter(({ forbidden }) => !forbidden);
    expect(offered.length).toBeGreaterThan(rows.length / 2);
    for (const { cells, problem } of offered) {
      const footing = { a: cells.side, b: cells.sideB, height: cells.height, edgeHeight: cells.edgeHeight };
      const beam = cells.beamWidth && { beam: { width: cells.beamWidth, height: cells.beamHeight } };
      expect(problem.loads[0].axial * (id === 'combined' ? 2 : 1)).toBe(cells.load);
      expect(checked({ ...problem, footing, ...beam }).status, JSON.stringify(cells)).toBe('pass');
    }
  },
);

test('with no beam, the next load has no footing', () => {
  for (const { problem, cells } of rowsOf(OFFICE, 'no-beam').filter(
    ({ cells }) => cells.limit !== 'The column itself',
  ))
    expect(designed({ ...problem, footing: {}, loads: [{ axial: cells.load + 5 }] }).status).toBe('fail');
});

test.each([[[15]], [[10_000]]])(
  'the abacuses are finite for stresses %j',
  { timeout: 60_000 },
  (stresses) => {
    const edition = parseEdition({ stresses }, 'en');
    for (const entry of boundaryEntries(edition).filter(({ kind }) => kind === 'abacus')) {
      for (const { curves, reading, x, y } of entry.build(edition, 'pt').charts) {
        expect(curves.flatMap(({ points }) => points.flat()).every(Number.isFinite)).toBe(true);
        expect(reading?.point[0] ?? 0).toBeLessThanOrEqual(x.domain[1]);
        expect(reading?.point[1] ?? 0).toBeLessThanOrEqual(y.domain[1]);
      }
    }
  },
);

test('on the strap abacus a larger load never reads as a shorter side', { timeout: 60_000 }, () => {
  const entry = boundaryEntries(DEFAULT_EDITION).find(({ kind, id }) => kind === 'abacus' && id === 'strap');
  for (const { points } of entry.build(DEFAULT_EDITION, 'en').charts.flatMap(({ curves }) => curves)) {
    const sides = points.map(([, side]) => side);
    expect(sides).toEqual(sides.toSorted((one, other) => one - other));
  }
});

test('the chapters’ examples come out as their prose says', () => {
  const worked = Object.entries(BOUNDARY_EXAMPLES).filter(([id]) => !id.startsWith('figure-'));
  const tones = worked.map(([id, example]) => {
    const blocks = example('en', DEFAULT_EDITION);
    expectStepsToAddUp(blocks);
    return [id, blocks.find(({ type }) => type === 'note').tone];
  });
  expect(tones.filter(([, tone]) => tone !== 'pass')).toEqual([['boundary-free', 'fail']]);
});

test('every published figure is met, or its cause reproduces it', () => {
  const comparisons = BOUNDARY_STUDIES.flatMap((study) => study.compare());
  expect(comparisons.length).toBeGreaterThan(70);
  expect(comparisons.filter((one) => /unexplained|needless/.test(outcomeOf(one)))).toEqual([]);
});
