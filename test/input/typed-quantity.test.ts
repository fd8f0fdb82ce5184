import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { UNITS, type Quantity } from '../../src/core/units.ts';
import { LANGUAGES } from '../../src/i18n/language.ts';
import { formatNumber } from '../../src/i18n/numbers.ts';
import { displayUnit, UNIT_SYSTEMS } from '../../src/i18n/quantities.ts';
import { findUnit, quantitiesOf, readNumber, readQuantity, unitsOf } from '../../src/input/typed-quantity.ts';

const QUANTITIES = Object.keys(UNITS) as Quantity[];
const language = fc.constantFrom(...LANGUAGES);
const SEEDED = { seed: 6118, numRuns: 500 };

describe('a number', () => {
  test.each([
    ['2,5', 2.5],
    ['2.5', 2.5],
    [',5', 0.5],
    ['2,', 2],
    ['0.250', 0.25],
    ['0,250', 0.25],
    ['1250.500', 1250.5],
    ['1.2505', 1.2505],
    ['1.250,5', 1250.5],
    ['1,250.5', 1250.5],
    ['1.250,500', 1250.5],
    ['1.250.000', 1_250_000],
    ['1 250', 1250],
    ['12\u202f500,5', 12_500.5],
    ['\u00a0−3\u200b', -3],
    ['– 3', -3],
    ['+3', 3],
    ['-0', 0],
    ['1,250E+03', 1250],
    ['1.250e3', 1250],
  ])('%s reads the same in both languages', (text, value) => {
    for (const each of LANGUAGES) expect(readNumber(text, each)).toEqual({ value, ambiguous: false });
  });

  test.each([
    ['1.250', 1250, 1.25],
    ['1,250', 1.25, 1250],
    ['-125.000', -125_000, -125],
  ])('%s is ambiguous, and follows the language', (text, pt, en) => {
    expect(readNumber(text, 'pt')).toEqual({ value: pt, ambiguous: true });
    expect(readNumber(text, 'en')).toEqual({ value: en, ambiguous: true });
  });

  test.each([
    '',
    '-',
    '.',
    '1.2.3',
    '1.250.5',
    '1,25,0',
    '12.50,5',
    '2 5',
    '1 2500',
    '--3',
    '3-',
    '1e999',
    '0x10',
    'NaN',
    '30/15',
  ])('“%s” is refused', (text) => expect(readNumber(text, 'pt')).toBeUndefined());

  test('reads back what we print and what Intl prints', () => {
    const hundredths = fc.integer({ min: -1e10, max: 1e10 }).map((count) => count / 100);
    const printers = ['pt-BR', 'en', 'fr'].map(
      (tag) => new Intl.NumberFormat(tag, { minimumFractionDigits: 2 }),
    );
    fc.assert(
      fc.property(hundredths, language, language, (value, writer, reader) => {
        const texts = [
          formatNumber(value, writer, { decimals: 2 }),
          ...printers.map((each) => each.format(value)),
        ];
        for (const text of texts) expect(readNumber(text, reader)).toEqual({ value, ambiguous: false });
      }),
      SEEDED,
    );
  });
});

describe('a quantity', () => {
  test.each<[string, Quantity, number]>([
    ['30 tf', 'force', 294.1995],
    ['30t', 'force', 294.1995],
    ['30 Toneladas', 'force', 294.1995],
    ['1.250,5 KN', 'force', 1250.5],
    ['5000 kg', 'force', 49.03325],
    ['1,2 MN', 'force', 1200],
    ['2 kgf/cm²', 'soilStress', 196.133],
    ['2kg/cm2', 'soilStress', 196.133],
    ['2 kgf / cm^2', 'soilStress', 196.133],
    ['20 tf/m²', 'soilStress', 196.133],
    ['0,2 MPa', 'soilStress', 200],
    ['0,02 kN/cm2', 'soilStress', 200],
    ['25 N/mm²', 'strength', 25],
    ['C30', 'strength', 30],
    ['1,1 m', 'length', 110],
    ['1,5 metros', 'length', 150],
    ['250mm', 'length', 25],
    ['Ø12,5', 'diameter', 12.5],
    ['1000 kgf·m', 'moment', 9.80665],
    ['−28 kN.m', 'moment', -28],
    ['28kNm', 'moment', 28],
    ['2800 kN-cm', 'moment', 28],
    ['2 t x m', 'moment', 19.6133],
    ['2 tfm/m', 'lineMoment', 19.6133],
    ['10 t/m', 'lineLoad', 98.0665],
    ['1800 kg/m3', 'unitWeight', 17.65197],
    ['2 kgf/cm³', 'subgradeModulus', 19_613.3],
    ['R$ 1.450,00', 'money', 1450],
    ['10%', 'percent', 10],
    ['30º', 'angle', 30],
  ])('%s as a %s', (text, quantity, value) => {
    for (const units of UNIT_SYSTEMS)
      expect(readQuantity(text, quantity, { language: 'pt', units }).value).toBe(value);
  });

  test('with no unit is in the one displayed', () => {
    expect(readQuantity('30', 'force', { language: 'pt' }).value).toBe(30);
    expect(readQuantity('30', 'force', { language: 'pt', units: 'tf' }).value).toBe(294.1995);
    expect(readQuantity('30', 'length', { language: 'pt', units: 'tf' }).value).toBe(30);
  });

  test('stays ambiguous with a unit', () => {
    expect(readQuantity('1.250 kN', 'force', { language: 'pt' })).toMatchObject({
      value: 1250,
      ambiguous: true,
    });
  });

  test.each<[string, Quantity, string]>([
    ['30 kPa', 'force', '“kPa” measures something else; use kN, tf, kgf'],
    ['30 tf/m', 'moment', '“tf/m” measures something else; use kN·m, tf·m'],
    ['2 kg', 'soilStress', '“kg” measures something else; use kPa, kgf/cm², MPa'],
    ['30 kips', 'force', 'unknown unit “kips”; use kN, tf, kgf'],
    ['20x30', 'length', 'unknown unit “x30”; use cm, m'],
    ['2 m', 'ratio', 'type the number alone, with no unit'],
    ['tf', 'force', 'type a number, such as 2.5'],
    ['1e308 MN', 'force', 'type a number, such as 2.5'],
  ])('%s is no %s', (text, quantity, error) => {
    expect(readQuantity(text, quantity, { language: 'en' })).toEqual({ error });
  });

  test('any text gives a finite value or a message', () => {
    const pieces = fc.constantFrom(...'0159.,- e/²'.split(''), 'tf', 'm', 'kN', '\n');
    const text = fc.oneof(fc.string({ unit: 'binary' }), fc.string({ unit: pieces }));
    fc.assert(
      fc.property(text, fc.constantFrom(...QUANTITIES), language, (typed, quantity, each) => {
        const { value, error } = readQuantity(typed, quantity, { language: each });
        expect(Number.isFinite(value)).toBe(!error);
      }),
      SEEDED,
    );
  });
});

describe('the unit table', () => {
  test.each(QUANTITIES.filter((quantity) => UNITS[quantity]))('of %s agrees with the display', (quantity) => {
    for (const units of UNIT_SYSTEMS) {
      const { symbol, size } = displayUnit(quantity, units);
      expect(findUnit(symbol, quantity)?.size).toBeCloseTo(size, 9);
    }
    for (const unit of unitsOf(quantity)) expect(findUnit(unit.symbol, quantity)).toEqual(unit);
  });

  test('tells what a unit measures', () => {
    expect(quantitiesOf('tf.m')).toEqual(['moment']);
    expect(quantitiesOf('pilar')).toEqual([]);
    expect(quantitiesOf('')).toEqual([]);
  });
});
