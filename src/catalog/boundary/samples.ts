import type { Language } from '../../i18n/language.ts';
import { SHARED } from '../../i18n/messages/boundary.ts';
import type { SharedFile } from '../../input/boundary/shared.ts';
import type { Block } from '../../report/document.ts';
import { plainText } from '../../report/rich.ts';

export const SAMPLE_STRESS = 250;

/** The problems that the chapters and the handouts work. */
export const SAMPLE_STRAP = {
  kind: 'strap',
  column: { a: 40, b: 30 },
  loads: [{ axial: 400 }],
  span: 450,
  inner: { column: { a: 30, b: 30 }, loads: [{ axial: 700 }] },
  soil: { allowableStress: SAMPLE_STRESS },
} satisfies SharedFile;

export const SAMPLE_COMBINED = {
  kind: 'combined',
  column: { a: 30, b: 30 },
  loads: [{ axial: 600 }],
  span: 180,
  inner: { column: { a: 40, b: 30 }, loads: [{ axial: 900 }] },
  soil: { allowableStress: SAMPLE_STRESS },
} satisfies SharedFile;

/** The inner footing is an isolated one, whose steps and drawing other chapters show. Its loads stay. */
export function withoutInnerSteps(blocks: readonly Block[], language: Language): Block[] {
  let [inner, skipping] = [false, false];
  return blocks.filter((block) => {
    if (block.type === 'heading') {
      if (block.level < 3) inner = plainText(block.text).startsWith(SHARED[language].innerFooting);
      skipping = inner && block.level === 3;
    }
    return (
      !skipping &&
      !(block.type === 'figure' && block.subject.kind === 'boundary' && block.subject.view === 'inner')
    );
  });
}
