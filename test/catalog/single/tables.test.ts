import { describe, expect, it } from 'vitest';
import { singleEntries } from '../../../src/catalog/single/entries.ts';
import { solve } from '../../../src/core/footing.ts';
import { DEFAULT_EDITION, parseEdition } from '../../../src/input/edition.ts';
import { parseProblem } from '../../../src/input/problem.ts';
import { rowAt, sheet, tableFaults } from './sheets.ts';

const tables = singleEntries(DEFAULT_EDITION).filter(({ kind }) => kind === 'table');
const offering = tables.filter(({ id, topic }) => topic !== 'aids' && id !== 'overview').map(({ id }) => id);
const squares = offering.filter((id) => /^(centred|struts|one-way|two-way)/.test(id));
const cell = (id, stress, side) => rowAt(sheet('table', id), stress, 'side', side).cells;

describe('every footing on offer', { timeout: 60_000 }, () => {
  it.each(offering)('%s passes as printed, and has no hidden reserve', (id) => {
    const table = sheet('table', id);
    expect(table.sections.flatMap(({ rows }) => rows).filter((row) => row.problem).length).toBeGreaterThan(
      90,
    );
    expect(tableFaults(id, table)).toEqual([]);
  });

  it.each(squares)('%s carries no less on a stronger soil or a wider base', (id) => {
    const loads = sheet('table', id).sections.map(({ rows }) => rows.map(({ cells }) => cells.load));
    expect(loads.flat()).toHaveLength(35 * 8);
    const drops = loads.flatMap((row, soil) =>
      row.filter((load, side) => load < (loads[soil - 1]?.[side] ?? 0) || load < (row[side - 1] ?? 0)),
    );
    expect(drops).toEqual([]);
  });
});

describe('sample cells, by hand', () => {
  it('gives the centred footing by CEB-70 and by struts', () => {
    // N = 100/1.1; d = 35 − 4 − 0.8; x = 40 + 0.15 × 20.
    const ceb = cell('centred', 100, 100);
    expect(ceb).toMatchObject({ load: 90.9, column: 20, overhang: 40, height: 35, edgeHeight: 15 });
    const moment = (1.4 * 90.9 * 43 ** 2) / 200;
    expect(ceb.requiredA).toBe(Math.ceil((100 * moment) / (0.85 * 30.2 * 43.478)) / 100);
    expect(ceb.steelA).toBe(Math.ceil(0.15 * (100 * 15 + 62.5 * 20)) / 100);
    const tie = (90.9 * 80) / (8 * 30.2);
    expect(cell('struts', 100, 100).requiredA).toBe(Math.ceil((100 * 1.4 * tie) / 43.478) / 100);
  });

  it('takes the real weight where it passes the allowance', () => {
    const volume = 16 * 0.45 + (0.85 / 6) * (16 + 4.25 ** 2 + 0.25 ** 2);
    expect(cell('centred', 50, 400).load).toBe(Math.floor(10 * (50 * 16 - 25 * volume)) / 10);
  });

  it('gives eccentric loads inside and outside the kern', () => {
    // 1.1N + 6M/A = σA², and σ = 2V/(3B(A/2 − e)) with V = 1.1N.
    expect(cell('one-way-10', 200, 200)).toMatchObject({ load: 470.5, moment: 94.1, eccentricity: 20 });
    expect(cell('two-way-5', 200, 200)).toMatchObject({ load: 470.5, moment: 47.05 });
    expect(cell('one-way-25', 500, 200).load).toBe(
      Math.floor((10 * 500 * 3 * 2 * (1 - 0.5 / 1.1)) / 2.2) / 10,
    );
  });

  it('stops at two thirds compressed, and says so', () => {
    // 0.3·N/(N + W) = 5/18 gives N = 12.5 W.
    const weight = 25 * (0.15 + (0.2 / 6) * (1 + 1.25 ** 2 + 0.25 ** 2));
    expect(cell('one-way-30', 500, 100)).toMatchObject({ load: Math.floor(125 * weight) / 10, limit: '2/3' });
    expect(cell('one-way-30', 50, 100).limit).toBe('σ');
  });

  it('gives blocks, strips and uplift', () => {
    expect(cell('block', 50, 200)).toMatchObject({ height: 160, load: (50 - 25 * 1.6) * 4 });
    expect(cell('strip', 200, 200)).toMatchObject({ load: 363.6, height: 65 });
    const weight = 25 * 0.35 + 18 * 1.65 * (1 - 0.2 ** 2);
    expect(cell('uplift', 200, 100).load).toBe(Math.floor((10 * weight) / 1.68) / 10);
  });

  it('names the check that forbids a cell', () => {
    const edition = parseEdition({ sides: [200], stresses: [30] }, 'en');
    const [row] = sheet('table', 'block', edition).sections[0].rows;
    expect(row).toEqual({ cells: { side: 200 }, forbidden: expect.stringMatching(/mean soil/i) });
  });
});

describe('the tables by load', () => {
  it('find 400 kN on 200 kPa', () => {
    expect(rowAt(sheet('table', 'by-load'), 200, 'load', 400).cells).toMatchObject({ side: 150, height: 45 });
    expect(
      sheet('table', 'overview').sections[0].rows.find(({ cells }) => cells.load === 400).cells.on200,
    ).toBe('150/45');
    // B = −20 + √(400 + 22 000) = 129.7
    expect(rowAt(sheet('table', 'by-load-20x60'), 200, 'load', 400).cells).toMatchObject({
      side: 170,
      sideB: 130,
    });
  });

  it('offer no base that could be 5 cm smaller', () => {
    const rows = sheet('table', 'by-load').sections.flatMap((section) => section.rows);
    const smaller = rows
      .filter(({ cells }) => cells.side > 60)
      .map(({ cells, problem }) => ({
        ...problem,
        bars: undefined,
        footing: { a: cells.side - 5, b: cells.side - 5 },
      }));
    expect(smaller.length).toBeGreaterThan(150);
    expect(smaller.filter((file) => solve(parseProblem(file, 'design'), 'design').status === 'pass')).toEqual(
      [],
    );
  });
});

describe('the aids', () => {
  it('round steel areas down and anchorages up', () => {
    const { rows } = sheet('table', 'bar-areas').sections[0];
    expect(rows.find(({ cells }) => cells.spacing === 20).cells).toMatchObject({ bar8: 2.51, bar10: 3.92 });
    const lengths = sheet('table', 'anchorage').sections.flatMap((section) =>
      section.rows.filter(({ cells }) => cells.diameter === 10).map(({ cells }) => cells.c25),
    );
    expect(lengths).toEqual([38, 27, 54, 38]);
  });

  it('give K and the compressed share of the closed forms', () => {
    const [factor, share] = sheet('table', 'peak-pressure').sections.map(
      ({ rows }) =>
        (ratio) =>
          rows.find(({ cells }) => cells.ratioA === ratio),
    );
    expect(factor(0.05).cells['at0.05']).toBe(1.6);
    expect(factor(0.3).cells).toMatchObject({ at0: 3.34, 'at0.3': 9.38 });
    expect(share(0.3).cells).toMatchObject({ at0: 0.6, 'at0.3': 0.32 });
    expect(share(0).cells.limit).toBe(0.277);
    expect([factor(0.27).forbidden, factor(0.28).forbidden]).toEqual([undefined, 'breaks the 2/3']);
  });
});
