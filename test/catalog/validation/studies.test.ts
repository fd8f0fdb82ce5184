import { describe, expect, it } from 'vitest';
import { CLASSIC_TABLES, classicFile } from '../../../src/catalog/validation/classic.ts';
import { compared, outcomeOf } from '../../../src/catalog/validation/comparison.ts';
import { VALIDATION_EXAMPLES } from '../../../src/catalog/validation/examples.ts';
import { upliftFile } from '../../../src/catalog/validation/programs.ts';
import { publishedRows, textbookEntry } from '../../../src/catalog/validation/published.ts';
import { STUDIES } from '../../../src/catalog/validation/studies.ts';
import { checked } from '../../../src/catalog/validation/tools.ts';
import { LANGUAGES } from '../../../src/i18n/language.ts';
import { DEFAULT_EDITION } from '../../../src/input/edition.ts';
import { plainText } from '../../../src/report/rich.ts';

const figures = (id) => STUDIES.find((study) => study.id === id).compare();
const table = (number) => CLASSIC_TABLES.find(({ id }) => id === `classic-${number}`).footings();
const rows = (number) => publishedRows('square-tables.csv').filter((row) => row.number('table') === number);
const outcomes = (comparisons) => [...new Set(comparisons.map(outcomeOf))].sort();
const excess = ({ published, ours }) => published / ours - 1;
const metre = (number) => table(number).find(({ side, stress }) => side === 100 && stress === 100);

it.each(STUDIES.map((study) => [study.id, study]))(
  '%s has no unexplained difference and no idle cause',
  (_, study) => {
    const comparisons = study.compare();
    expect(comparisons.length).toBeGreaterThan(0);
    expect(
      comparisons.filter((figure) => ['unexplained', 'needless-cause'].includes(outcomeOf(figure))),
    ).toEqual([]);
  },
);

it('tells a shown cause from one that is only claimed', () => {
  const text = { pt: '', en: '' };
  const outcome = (ours, reproduced?) =>
    outcomeOf(compared(text, 'force', 1, 10, ours, reproduced && { text, sourceError: true, reproduced }));
  expect([outcome(10.05), outcome(10.06), outcome(NaN)]).toEqual(['agrees', 'unexplained', 'unexplained']);
  expect([outcome(11, 10), outcome(11, 10.1), outcome(10, 10)]).toEqual([
    'source-error',
    'unexplained',
    'needless-cause',
  ]);
});

it('refuses a published figure that is not there', () => {
  expect(() => publishedRows('cypecad.csv')[0].number('overturning_reserve_pct')).toThrow(
    'overturning_reserve_pct',
  );
  expect(() => textbookEntry('bastos-1').published('As_C')).toThrow('As_C');
});

describe('the ten classic tables', () => {
  it('hold all 280 footings', () => {
    expect(CLASSIC_TABLES.flatMap(({ footings }) => footings())).toHaveLength(280);
  });

  it.each([2, 3, 4, 5, 6])('table %i gives its loads and steel to the last digit', (number) => {
    expect(outcomes(table(number).flatMap(({ load, steel }) => [load, ...steel]))).toEqual(['agrees']);
  });

  it.each([4, 5, 6])('table %i prints a pair that exceeds the soil stress by 1 to 2%%', (number) => {
    expect(outcomes(table(number).map(({ moment }) => moment))).toEqual(['source-error']);
    for (const [index, row] of rows(number).entries()) {
      const { pressure } = checked(classicFile(row, table(number)[index].load.ours, 1.05));
      expect([1, 2]).toContain(Math.round(100 * (pressure.max / row.number('stress_kPa') - 1)));
    }
  });

  it('table 7 leaves out the weight, and takes the linear formula outside the kern', () => {
    expect(outcomes(table(7).map(({ load }) => load))).toEqual(['source-error']);
    const { steel } = metre(7);
    expect(steel.map(outcomeOf)).toEqual(['source-error', 'agrees']);
    // Loads that dwarf the weight, scaled back: 2.02 cm²/m against the printed 1.79.
    const heavy = checked(
      classicFile(
        rows(7).find((row) => row.number('axial_kN') === 30),
        30e4,
        1.05,
      ),
    );
    expect((2 * heavy.bending.a.steelRequired) / 1e4).toBeCloseTo(2.02, 2);
  });

  it('table 8 gives its loads, and about 8% more steel', () => {
    expect(outcomes(table(8).map(({ load }) => load))).toEqual(['agrees']);
    expect(excess(metre(8).steel[0])).toBeCloseTo(0.08, 2);
  });

  it('tables 9 to 11 read their loads off a chart, and table 9 is 14% short of steel', () => {
    expect([9, 10, 11].map((number) => outcomes(table(number).map(({ load }) => load)))).toEqual([
      ['convention'],
      ['convention'],
      ['source-error'],
    ]);
    expect(excess(metre(9).steel[0])).toBeCloseTo(-0.14, 2);
  });

  it('table 11 misses two thirds compressed on its stronger soils', () => {
    const contact = (stress) =>
      rows(11)
        .filter((row) => row.number('stress_kPa') === stress)
        .map((row) => checked(classicFile(row, row.number('axial_kN'))).pressure.contactRatio);
    expect(Math.min(...contact(50))).toBeGreaterThan(2 / 3);
    expect(Math.max(...contact(200))).toBeLessThan(2 / 3);
  });
});

it('gives CYPECAD’s moments and pressures with no cause needed', () => {
  expect(outcomes(figures('cypecad').filter(({ quantity }) => quantity !== 'percent'))).toEqual(['agrees']);
});

it.each(['eberick-sizes', 'tqs-sizes'])('lands within 10 cm of all %s', (id) => {
  expect(figures(id).filter(({ ours, published }) => Math.abs(ours - published) <= 10)).toHaveLength(14);
});

it('finds Bastos’s flexible footing over its own punching strength', () => {
  const [stress, strength] = figures('bastos-5').slice(-2);
  expect(stress.ours).toBeCloseTo(0.1886, 4);
  expect(stress.ours).toBeGreaterThan(strength.published);
});

it('fails all three footings in tension, and G3P2 for uplift', () => {
  const solutions = publishedRows('uplift.csv').map((row) => checked(upliftFile(row)));
  expect(solutions.map(({ status }) => status)).toEqual(['fail', 'fail', 'fail']);
  const uplift = solutions[1].checks.find(({ id }) => id === 'uplift');
  expect(uplift.status).toBe('fail');
  expect(uplift.limit / 412).toBeCloseTo(1.13, 2);
});

it.each(LANGUAGES)('words the chapter in %s, with a place for every study', (language) => {
  const blocks = Object.values(VALIDATION_EXAMPLES).flatMap((example) => example(language, DEFAULT_EDITION));
  const headings = blocks.filter(({ type }) => type === 'heading').map(({ text }) => text);
  expect(headings.toSorted()).toEqual(STUDIES.map(({ title }) => title[language]).toSorted());
  for (const { columns, rows: lines } of blocks.filter(({ type }) => type === 'table')) {
    expect(lines.filter(({ cells }) => cells.length !== columns.length)).toEqual([]);
    expect(lines.flatMap(({ cells }) => cells.map(plainText)).join()).not.toMatch(/undefined|NaN|(?<!R)\$/);
  }
});
