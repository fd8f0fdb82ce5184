import { describe, expect, it } from 'vitest';
import { HANDOUTS } from '../../../src/catalog/classroom/handouts.ts';
import { LANGUAGES } from '../../../src/i18n/language.ts';
import { DEFAULT_EDITION, parseEdition } from '../../../src/input/edition.ts';
import { typeset } from '../../../src/output/pdf/document.ts';
import { readFonts } from '../../../src/publish/fonts.ts';
import { expectStepsToAddUp } from '../../support/steps.ts';

const OFFICE = parseEdition(
  { name: 'Silva & Cia', criteria: { profile: 'tqs' }, sides: [80], stresses: [120] },
  'en',
);

describe.each(HANDOUTS)('the handout $id', (handout) => {
  it.each(LANGUAGES)(
    'has formulas, a figure, an example and an abacus on two to four pages in %s',
    async (language) => {
      const document = handout.document(language, DEFAULT_EDITION);
      expect(document.blocks.map(({ type }) => type)).toEqual(
        expect.arrayContaining(['formula', 'figure', 'step', 'chart']),
      );
      const { pages } = await typeset(document, readFonts());
      expect(pages.length).toBeGreaterThanOrEqual(2);
      expect(pages.length).toBeLessThanOrEqual(4);
    },
  );

  it('adds up in an office’s edition', () => {
    const { blocks, subtitle } = handout.document('en', OFFICE);
    expect(subtitle).toContain('Silva & Cia');
    expect(expectStepsToAddUp(blocks)).toBeGreaterThan(3);
  });
});
