import { catalogue } from '../language.ts';

export const AUDIT_CHAPTER = catalogue({
  pt: {
    hand: 'À mão',
    concrete: 'Concreto (m³)',
    footing: 'Sapata',
    peak: 'Tensão máxima',
    moment: 'Momento de cálculo',
    ours: 'Este manual',
    under: (profile: string) => `No perfil ${profile}`,
    mistake: 'Engano cometido',
    found: 'Indício apontado',
    none: 'nenhum',
    mistakes: {
      none: 'nenhum',
      tenfold: 'kN lançados como tf',
      swapped: 'sapata girada de 90°',
      factored: 'cargas já majoradas',
    },
  },
  en: {
    hand: 'By hand',
    concrete: 'Concrete (m³)',
    footing: 'Footing',
    peak: 'Peak pressure',
    moment: 'Design moment',
    ours: 'Ours',
    under: (profile) => `Under the ${profile} profile`,
    mistake: 'Slip made',
    found: 'Sign found',
    none: 'none',
    mistakes: {
      none: 'none',
      tenfold: 'kN entered as tf',
      swapped: 'footing turned by 90°',
      factored: 'loads already factored',
    },
  },
});
