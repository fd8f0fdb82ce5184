import { expect, it } from 'vitest';
import { formatNumber } from '../../src/i18n/numbers.ts';
import { formatQuantity } from '../../src/i18n/quantities.ts';

it.each([
  [1250.5, 'force', { language: 'pt' }, undefined, '1250,5 kN'],
  [12345.678, 'money', { language: 'pt' }, undefined, 'R$ 12 345,68'],
  [-0.001, 'moment', { language: 'en' }, undefined, '0.00 kN·m'],
  [98.0665, 'soilStress', { language: 'en', units: 'tf' }, undefined, '1.000 kgf/cm²'],
  [98, 'force', { language: 'pt', units: 'tf' }, { decimals: 0, rounding: 'down' }, '9,9 tf'],
  [60, 'length', { language: 'pt', units: 'tf' }, undefined, '60 cm'],
])('prints %f as %s', (value, quantity, locale, style, text) => {
  expect(formatQuantity(value, quantity, locale, style).replaceAll('\u00a0', ' ')).toBe(text);
});

it('refuses to print NaN', () => expect(() => formatNumber(NaN, 'en')).toThrow());
