import { expect, it } from 'vitest';
import { singleEntries } from '../../../src/catalog/single/entries.ts';
import { LANGUAGES } from '../../../src/i18n/language.ts';
import { parseEdition } from '../../../src/input/edition.ts';
import { plainText } from '../../../src/report/rich.ts';
import { sheet, tableFaults } from './sheets.ts';

const few = { sides: [60, 130, 280], stresses: [80, 350], eccentricities: [12.5, 30] };

const EDITIONS = {
  'one of each': { sides: [100], stresses: [200], eccentricities: [10] },
  tqs: { ...few, criteria: { profile: 'tqs' } },
  eberick: { ...few, criteria: { profile: 'eberick' } },
  cypecad: { ...few, criteria: { profile: 'cypecad' } },
  textbook: { ...few, criteria: { profile: 'textbook', verifyAllowance: false } },
  struts: { ...few, criteria: { method: 'struts', minimumSteel: 'double' } },
  'flexible prisms': { ...few, criteria: { flexible: true, shape: 'prism', leastBar: 12.5 } },
  C50: { ...few, materials: { fck: 50, cover: 5 }, prices: { steel: 9.5 } },
  'broken figures': { sides: [63, 101], stresses: [98.0665], eccentricities: [16.67] },
  extremes: { sides: [60, 450], stresses: [20, 10_000], eccentricities: [1, 45] },
};

function numbersIn(value) {
  if (typeof value === 'number') return [value];
  return value && typeof value === 'object' ? Object.values(value).flatMap(numbersIn) : [];
}

it.each(Object.keys(EDITIONS))('builds the %s edition', { timeout: 60_000 }, (name) => {
  const edition = parseEdition(EDITIONS[name], 'en');
  const entries = singleEntries(edition);
  for (const key of ['id', 'slug']) {
    const names = entries.map((entry) => `${entry.kind}/${entry[key]}`);
    expect(new Set(names).size).toBe(entries.length);
    expect(names.filter((text) => !/^[a-z]+\/[a-z0-9-]+$/.test(text))).toEqual([]);
  }
  for (const entry of entries) {
    for (const language of LANGUAGES) {
      const built = entry.build(edition, language);
      expect(numbersIn(built).every(Number.isFinite), entry.id).toBe(true);
      expect(JSON.stringify(built), entry.id).not.toMatch(/NaN|undefined|Infinity/);
      const texts = [...built.notes, built.assumptions, ...(built.columns ?? []).map(({ header }) => header)];
      expect(texts.map(plainText).join(' '), entry.id).not.toMatch(/(?<!R)\$|\*\*/);
      expect((built.charts ?? built.sections).length, entry.id).toBeGreaterThan(0);
      if (entry.kind === 'table' && language === 'en') expect(tableFaults(entry.id, built)).toEqual([]);
    }
  }
});

it('states the weight rule that the edition really uses', () => {
  const line = (criteria) => sheet('table', 'centred', parseEdition({ ...few, criteria }, 'en')).assumptions;
  expect(line({})).toContain('with 10% of N as self weight and also with the real weight');
  expect(line({ verifyAllowance: false })).toContain('10% of N for bearing');
  expect(line({ profile: 'eberick' })).toContain('real weight of the concrete, with no backfill');
  expect(line({ leverArm: 0.9 })).toContain('lever arm z/d: 0.9');
});
