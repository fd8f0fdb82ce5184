import { catalogue } from '../language.ts';

/** The soil's rows in the validation chapter. */
export const SOIL_STUDY_WORDS = catalogue({
  pt: {
    building: 'Molas e recalque de um edifício sobre areia',
    buildingSource:
      'Silva Júnior, Análise dos efeitos do recalque em um edifício de concreto armado com apoios elásticos e discretizados, UniCEUB, 2017.',
    vertical: 'mola vertical',
    stiff: 'rotação, lado maior',
    soft: 'rotação, lado menor',
    onSpring: 'S1, recalque na mola',
    ownOptions: 'S1, Schmertmann, com os módulos do estudo e σv na base',
    defaults: 'S1, Schmertmann, com os módulos do estudo',
    atBase:
      'O estudo toma a tensão efetiva na base, e não na profundidade do pico, o que aumenta o fator de influência.',
    fhwa: 'Recalque por Schmertmann, com interpolação linear',
    fhwaSource: 'FHWA NHI-06-089, exemplo 8-2, citado de segunda mão e convertido de pés e polegadas.',
    peak: 'Pico do fator de influência',
    embedment: 'Correção do embutimento',
    after: (years: string) => `Recalque em ${years} ano`,
    subgrade: 'Coeficiente de reação e molas de rotação',
    subgradeSource:
      'Estudo de graduação sobre três soluções de divisa para uma casa de dois pavimentos (autor não informado na nossa cópia).',
    modulus: 'coeficiente de reação',
    roundedRatio:
      'O valor publicado corresponde a ler Is em L/B = 1,4, com uma casa decimal; a razão exata é 1,44.',
  },
  en: {
    building: 'Springs and settlement of a building on sand',
    buildingSource:
      'Silva Júnior, Análise dos efeitos do recalque em um edifício de concreto armado com apoios elásticos e discretizados, UniCEUB, 2017.',
    vertical: 'vertical spring',
    stiff: 'rocking, long side',
    soft: 'rocking, short side',
    onSpring: 'S1, settlement on the spring',
    ownOptions: 'S1, Schmertmann, with the study’s moduli and σv at the base',
    defaults: 'S1, Schmertmann, with the study’s moduli',
    atBase:
      'The study takes the effective stress at the base, not at the depth of the peak, which raises the influence factor.',
    fhwa: 'Settlement by Schmertmann, with linear interpolation',
    fhwaSource: 'FHWA NHI-06-089, example 8-2, quoted at second hand and converted from feet and inches.',
    peak: 'Peak of the influence factor',
    embedment: 'Embedment correction',
    after: (years) => `Settlement after ${years} year`,
    subgrade: 'Subgrade modulus and rocking springs',
    subgradeSource:
      'An undergraduate study of three boundary solutions for a two-storey house (author not stated in our copy).',
    modulus: 'subgrade modulus',
    roundedRatio:
      'The published value is what comes of reading Is at L/B = 1.4, to one decimal; the exact ratio is 1.44.',
  },
});
