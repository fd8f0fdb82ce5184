import { readdirSync, readFileSync } from 'node:fs';
import { describe, expect, it } from 'vitest';
import { CHAPTERS_EXAMPLES } from '../../../src/catalog/chapters/examples.ts';
import { LESSON_PLANS } from '../../../src/catalog/chapters/lessons.ts';
import { capacityTable } from '../../../src/catalog/single/capacity-table.ts';
import { CENTRED, oneWay, STRUTS, twoWay } from '../../../src/catalog/single/family.ts';
import { MINIMUM_STEEL_RULES } from '../../../src/core/criteria/criteria.ts';
import { PROFILE_NAMES } from '../../../src/core/criteria/profiles.ts';
import { draw } from '../../../src/figures/draw.ts';
import { LANGUAGES } from '../../../src/i18n/language.ts';
import { LESSONS } from '../../../src/i18n/messages/lessons.ts';
import { DEFAULT_EDITION, parseEdition } from '../../../src/input/edition.ts';
import { drawingSvg } from '../../../src/output/svg.ts';
import { documentText } from '../../../src/output/text.ts';
import { CRITERION_NAMES } from '../../../src/report/criteria.ts';
import { mathText } from '../../../src/report/notation.ts';
import { expectStepsToAddUp } from '../../support/steps.ts';

const folderOf = (language) => (language === 'pt' ? 'content/docs' : 'content/docs/en');
const pagesIn = (language) =>
  ['guia', 'metodo', 'ensino'].flatMap((folder) =>
    readdirSync(`${folderOf(language)}/${folder}`).map((name) => `${folder}/${name}`),
  );
const source = (page, language) => readFileSync(`${folderOf(language)}/${page}`, 'utf8');
const found = (text, pattern) => [...text.matchAll(pattern)].map((match) => match[1]);
const idsOf = (text) => found(text, /<Computed id="([^"]+)"/g);
const formulasOf = (text) => found(text, /\$\$?\s*([^$]+?)\s*\$\$?/g);

const PAGES = pagesIn('pt');
const OFFICE = parseEdition(
  {
    materials: { fck: 40, cover: 5 },
    criteria: { profile: 'tqs', method: 'struts' },
    sides: [80],
    stresses: [120],
  },
  'en',
);

describe('the chapters', () => {
  it('are the same pages in both languages', () => {
    expect(pagesIn('en')).toEqual(PAGES);
  });

  it.each(PAGES)('%s has the same examples, formulas, links and sections in both languages', (page) => {
    const [pt, en] = LANGUAGES.map((language) => {
      const text = source(page, language);
      return {
        ids: idsOf(text),
        formulas: formulasOf(text)
          .map((formula) => mathText(formula.replaceAll('{,}', '.')))
          .sort(),
        links: found(text, /\]\(([^)]+)\)/g),
        outline: found(text, /^(#+|:::\w+| {2}order: \d+)/gm),
      };
    });
    expect(en).toEqual(pt);
  });

  it('ask for every example, and for no other', () => {
    const asked = new Set(PAGES.flatMap((page) => idsOf(source(page, 'pt'))));
    expect([...asked].sort()).toEqual(Object.keys(CHAPTERS_EXAMPLES).sort());
  });

  it.each(LANGUAGES)('explain every criterion, profile and rule of minimum steel in %s', (language) => {
    const named = found(source('metodo/criterios.mdx', language), /`([^`]+)`/g);
    expect(named).toEqual(expect.arrayContaining([...CRITERION_NAMES, ...PROFILE_NAMES]));
    const first = named.indexOf(MINIMUM_STEEL_RULES[0]);
    expect(named.slice(first, first + MINIMUM_STEEL_RULES.length)).toEqual(MINIMUM_STEEL_RULES);
  });

  it.each(LANGUAGES)('lead each group of formulas with a paragraph in %s', (language) => {
    for (const [topic, { formulas }] of Object.entries(LESSON_PLANS)) {
      const leads = LESSONS[language][topic].map((text) => text.endsWith(':'));
      expect(leads, topic).toEqual(formulas.map((group) => group.length > 0));
    }
  });
});

describe.each(Object.entries(CHAPTERS_EXAMPLES))('the example %s', (_, example) => {
  it('prints and draws in both languages and in another edition, and its sums add up', () => {
    for (const [language, edition] of [
      ['pt', DEFAULT_EDITION],
      ['en', DEFAULT_EDITION],
      ['en', OFFICE],
    ]) {
      const blocks = example(language, edition);
      const drawings = blocks
        .filter(({ type }) => type === 'figure')
        .map(({ subject }) => drawingSvg(draw(subject)));
      expect(blocks).not.toEqual([]);
      expect(documentText({ language, title: '', blocks }) + drawings.join()).not.toMatch(
        /NaN|undefined|Infinity|\[object/,
      );
      if (language === 'en') expectStepsToAddUp(blocks);
    }
  });
});

describe('what the prose says of its examples', () => {
  const blocksOf = (id) => CHAPTERS_EXAMPLES[id]('en', DEFAULT_EDITION);
  const textOf = (id) =>
    documentText({ language: 'en', title: '', blocks: blocksOf(id) }).replace(/\s+/g, ' ');
  const rowsOf = (id) =>
    blocksOf(id)
      .find(({ type }) => type === 'table')
      .rows.map(({ cells }) => cells);
  const costsOf = (id) => rowsOf(id).map((cells) => Number(cells.at(-1)));

  it('every worked example passes', () => {
    const worked = Object.keys(CHAPTERS_EXAMPLES).filter((id) =>
      /^(example|worked)-(?!no-solution|summary)/.test(id),
    );
    for (const id of worked) expect(blocksOf(id).find(({ type }) => type === 'note').tone, id).toBe('pass');
  });

  it('each example is of its chapter’s kind', () => {
    expect(textOf('example-flexible')).toContain('Punching');
    expect(textOf('example-uplift')).toContain('Top steel');
    expect(textOf('example-one-moment')).toContain('inside the kern');
    expect(textOf('example-lifted-corner')).toContain('outside the kern');
    expect(textOf('example-no-solution')).toContain('No footing passes');
  });

  it('the comparisons come out as told', () => {
    const plans = costsOf('compare-plans');
    expect(plans.at(-1)).toBe(Math.min(...plans));
    for (const id of ['compare-offset', 'compare-block'])
      expect(costsOf(id)[0]).toBeGreaterThan(costsOf(id)[1]);
  });

  it('the four worked examples carry the loads of the tables’ cells', () => {
    const edition = { ...DEFAULT_EDITION, sides: [100], stresses: [100] };
    const cells = [CENTRED, STRUTS, oneWay(10), twoWay(10)].map(
      (family) => capacityTable(family, edition, 'en').sections[0].rows[0].cells,
    );
    expect(rowsOf('worked-summary').map((row) => Number(row[1]))).toEqual(cells.map(({ load }) => load));
    // 100 kPa on 1 m² carries N + 10%.
    expect(cells[0].load).toBe(90.9);
  });
});
