import { describe, expect, it } from 'vitest';
import { soilEntries } from '../../../src/catalog/soil/entries.ts';
import { SOIL_EXAMPLES } from '../../../src/catalog/soil/examples.ts';
import { SOIL_STUDIES } from '../../../src/catalog/soil/studies.ts';
import { outcomeOf } from '../../../src/catalog/validation/comparison.ts';
import { DEFAULT_EDITION, parseEdition } from '../../../src/input/edition.ts';
import { expectStepsToAddUp } from '../../support/steps.ts';

const table = (id) =>
  soilEntries(DEFAULT_EDITION)
    .find((entry) => entry.kind === 'table' && entry.id === id)
    .build(DEFAULT_EDITION, 'en');
const comparisons = (id) => SOIL_STUDIES.find((study) => study.id === id).compare();
const off = ({ ours, published }) => Math.abs(ours / published - 1);

describe('published figures', () => {
  it('S1 settles 11.45 mm within 1% under the study’s options', () => {
    const [own] = comparisons('springs');
    expect(own.published).toBe(11.45);
    expect(off(own)).toBeLessThan(0.01);
  });

  it('FHWA’s example is met within 1%', () => {
    const figures = comparisons('fhwa');
    expect(figures).toHaveLength(4);
    expect(Math.max(...figures.map(off))).toBeLessThan(0.01);
  });

  it('each agrees, or differs by a convention that reproduces it', () => {
    const outcomes = SOIL_STUDIES.flatMap((study) => study.compare().map(outcomeOf));
    expect(new Set(outcomes)).toEqual(new Set(['agrees', 'convention']));
  });
});

describe('tables', () => {
  it('leave a method out beyond its range', () => {
    const row = (blows) =>
      table('allowable-stress').sections[0].rows.find(({ cells }) => cells.blows === blows).cells;
    expect(row(9)).toMatchObject({ n50: 180, mello: 200, teixeira200: 212, sand: 200, clay: 100 });
    expect(row(4)).toEqual({ blows: 4, mello: 100 });
    expect(Object.keys(row(21))).not.toContain('n50');
  });

  it('give the settlement of a square on uniform sand by its closed form, rounded up', () => {
    const [side, q, modulus] = [2, 200 - 27, 2.5 * 0.9 * 10];
    const peak = 0.5 + 0.1 * Math.sqrt(q / (27 + 18));
    const expected = ((1 - 13.5 / q) * q * side * (peak + 0.025)) / modulus;
    const { rows } = table('settlement').sections.find(({ parameters }) => parameters[0].value === 200);
    expect(rows.find(({ cells }) => cells.side === 200).cells.blows10).toBe(Math.ceil(10 * expected) / 10);
  });

  it('tend to a rigid beam’s share of the load', () => {
    const { centre } = table('redistribution').sections[0].rows.at(-1).cells;
    expect(centre).toBeCloseTo(100 * (2 / (1 + Math.SQRT2) - 1), 0);
  });
});

it.each([{}, { sides: [60], stresses: [10] }, { sides: [800], stresses: [10_000] }])(
  'every abacus has curves, and a reading within its axes, for the edition %j',
  (config) => {
    const edition = parseEdition(config, 'en');
    const sheets = soilEntries(edition).map((entry) => entry.build(edition, 'pt'));
    expect(JSON.stringify(sheets)).not.toContain('null');
    for (const { x, y, curves, reading } of sheets.flatMap((sheet) => sheet.charts ?? [])) {
      expect(curves.length).toBeGreaterThan(0);
      [x, y].forEach(({ domain: [least, most] }, axis) => {
        expect(reading.point[axis]).toBeGreaterThanOrEqual(least);
        expect(reading.point[axis]).toBeLessThanOrEqual(most);
      });
    }
  },
);

it('the worked springs add up', () => {
  expect(expectStepsToAddUp(SOIL_EXAMPLES['soil-springs']('en', DEFAULT_EDITION))).toBe(8);
});
