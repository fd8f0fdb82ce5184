import { describe, expect, it } from 'vitest';
import { singleEntries } from '../../../src/catalog/single/entries.ts';
import { leastColumn } from '../../../src/core/design/least-column.ts';
import { solve } from '../../../src/core/footing.ts';
import { solveContact } from '../../../src/core/pressure/contact.ts';
import { parseEdition } from '../../../src/input/edition.ts';
import { problemOf } from '../../../src/input/problem.ts';
import { sheet } from './sheets.ts';

const edition = parseEdition({ sides: [60, 70, 100, 150, 160, 230, 310, 400] }, 'en');
const abacuses = singleEntries(edition).filter(({ kind }) => kind === 'abacus');
const ids = (pattern) => abacuses.map(({ id }) => id).filter((id) => pattern.test(id));
const curvesOf = (id) => sheet('abacus', id, edition).charts.flatMap(({ curves }) => curves);
const passes = (file, mode = 'check') => solve(problemOf(file, mode), mode).status === 'pass';

/** Each vertex, and the middle of each chord. */
function along(points) {
  const middles = points
    .slice(1)
    .map(([x, y], index) => [(x + points[index][0]) / 2, (y + points[index][1]) / 2]);
  return [...points, ...middles];
}

function rowsFor(table, side) {
  return table.sections.flatMap(({ rows }) =>
    rows.filter(({ cells, problem }) => problem && cells.side === side),
  );
}

describe('no curve promises more than check grants', { timeout: 60_000 }, () => {
  it.each(ids(/^(centred|struts|one-way|two-way|block|strip)/))('%s, read with its table', (id) => {
    const table = sheet('table', id, edition);
    const curves = curvesOf(id);
    expect(curves.length).toBeGreaterThan(4);
    const failing = curves.flatMap(({ value: side, points }) =>
      along(points).filter(([allowableStress, load]) => {
        if (load === 0) return false;
        const { cells, problem } = rowsFor(table, side).find((row) => row.cells.load >= load - 1e-9);
        const moment = (load * (cells.eccentricity ?? 0)) / 100;
        const loads = [{ axial: load, momentA: moment, ...(id.startsWith('two') && { momentB: moment }) }];
        return !passes({ ...problem, loads, soil: { allowableStress } });
      }),
    );
    expect(failing).toEqual([]);
  });

  it.each(edition.stresses)(
    'load × moment on %i kPa, under the least column for each point',
    (allowableStress) => {
      const failing = curvesOf(`load-moment-${allowableStress}`).flatMap(({ value: side, points }) =>
        along(points).filter(([axial, momentA]) => {
          if (axial === 0) return false;
          const footing = { a: side, b: side };
          const file = {
            column: { a: 20, b: 20 },
            loads: [{ axial, momentA }],
            soil: { allowableStress },
            criteria: edition.criteria,
            footing,
          };
          const column = leastColumn(problemOf(file, 'design'), footing);
          return !passes({ ...file, column: { a: column, b: column } }, 'design');
        }),
      );
      expect(failing).toEqual([]);
    },
  );

  it('uplift, with the footing of the next depth', () => {
    const table = sheet('table', 'uplift', edition);
    const failing = curvesOf('uplift').flatMap(({ value: side, points }) =>
      along(points).filter(([depth, tension]) => {
        const { problem } = rowsFor(table, side).find((row) => row.problem.soil.depth >= depth);
        return !passes({ ...problem, loads: [{ axial: -tension }], soil: { ...problem.soil, depth } });
      }),
    );
    expect(failing).toEqual([]);
  });

  it('the isolines of K', () => {
    const [{ curves }] = sheet('abacus', 'peak-pressure').charts;
    for (const { value, points } of curves.filter((curve) => curve.value)) {
      const factors = along(points).map((point) => solveContact(...point).peak / value);
      expect(Math.max(...factors)).toBeLessThanOrEqual(1 + 1e-9);
      expect(Math.min(...factors)).toBeGreaterThan(0.995);
    }
    expect(curves.find(({ value }) => value === 4).points[0][0]).toBeCloseTo(1 / 3, 9);
    expect(curves.find(({ label }) => label === '2/3').points[0][0]).toBeCloseTo(5 / 18, 9);
  });
});

describe('the curves waste little', () => {
  it('load × moment follows σA² = 1.1N + 6M/A inside the kern', () => {
    const { points } = curvesOf('load-moment-300').find(({ value }) => value === 100);
    const inKern = along(points).filter(([axial, moment]) => moment < axial / 6);
    expect(inKern.length).toBeGreaterThan(4);
    for (const [axial, moment] of inKern) expect(1.1 * axial + 6 * moment).toBeCloseTo(300, 3);
  });

  it('steel × side is the tables’ own', () => {
    const curves = curvesOf('steel');
    for (const [id, label] of [
      ['centred', '200'],
      ['struts', '200 s'],
    ]) {
      const [, steel] = curves.find((curve) => curve.label === label).points.find(([side]) => side === 150);
      expect(rowsFor(sheet('table', id, edition), 150)[3].cells.requiredA).toBe(Math.ceil(100 * steel) / 100);
    }
  });
});

it.each(ids(/./))('%s has a worked reading inside each chart', (id) => {
  for (const { reading, x, y } of sheet('abacus', id, edition).charts) {
    for (const [index, { domain }] of [x, y].entries()) {
      expect(reading.point[index]).toBeGreaterThan(domain[0]);
      expect(reading.point[index]).toBeLessThanOrEqual(domain[1]);
    }
  }
});
