import { expect, test } from 'vitest';
import { stressSection } from '../../../src/catalog/shared/columns.ts';
import { sectionMenu } from '../../../src/site/catalog/sections.ts';

test('a soil stress in kgf/cm² rounds up, since the rows need all of it', () => {
  // 50 kPa is 0.50986 kgf/cm², and 120 kPa is 1.22366.
  const { sections } = sectionMenu(
    { sections: [50, 120].map((stress) => stressSection(stress, [], 'pt')) },
    'pt',
  );
  expect(sections.map(({ key, name }) => [key, name.tf.replaceAll('\u00a0', ' ')])).toEqual([
    ['50', '0,51 kgf/cm² (50 kPa)'],
    ['120', '1,23 kgf/cm² (120 kPa)'],
  ]);
});

test('a stress that is not the allowable one goes by its own title', () => {
  const column = { key: 'stress', header: 'q', quantity: 'soilStress' };
  const section = { title: 'Applied stress of 50 kPa', parameters: [{ column, value: 50 }], rows: [] };
  expect(sectionMenu({ sections: [section] }, 'en')).toMatchObject({
    label: 'Section',
    sections: [{ name: { kN: section.title } }],
  });
});
