import { catalogue } from '../language.ts';

export const HANDOUT = catalogue({
  pt: {
    subtitle: 'Apostila de fundações rasas',
    idea: 'A ideia e as fórmulas',
    example: 'Exemplo',
    abacus: (title: string) => `Ábaco: ${title}`,
    fileName: 'apostila',
  },
  en: {
    subtitle: 'A handout on shallow foundations',
    idea: 'The idea and the formulas',
    example: 'Worked example',
    abacus: (title) => `Abacus: ${title}`,
    fileName: 'handout',
  },
});
