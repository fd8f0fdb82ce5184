import { catalogue } from '../language.ts';

/** A title, and what the sheet answers. */
export type Heading = readonly [title: string, summary: string];

const heading = (title: string, summary: string): Heading => [title, summary];

export const TITLES = catalogue({
  pt: {
    byLoad: heading(
      'Sapata pela carga, pilar quadrado',
      'Dadas a carga e a tensão admissível, a sapata quadrada, suas barras e seu custo.',
    ),
    overview: heading(
      'Carga × solo em uma página',
      'O lado e a altura da sapata quadrada para cada carga e cada tensão admissível.',
    ),
    byLoadOn: (column: string) =>
      heading(
        `Sapata pela carga, pilar ${column}`,
        `Dadas a carga e a tensão admissível, a sapata de balanços iguais para um pilar de ${column} cm.`,
      ),
    cost: heading('Custo × carga', 'O custo da sapata quadrada, com uma curva para cada tensão admissível.'),
    centred: heading(
      'Sapata quadrada centrada, CEB-70',
      'A carga que cada lado suporta em cada solo, com a armadura pelo método do CEB-70.',
    ),
    struts: heading(
      'Sapata quadrada centrada, bielas',
      'A carga que cada lado suporta em cada solo, com a armadura pelo método das bielas.',
    ),
    steel: heading(
      'Armadura × lado: CEB-70 e bielas',
      'A armadura calculada pelos dois métodos, com a sapata sob toda a carga que o solo admite.',
    ),
    oneWay: (percent: string) =>
      heading(
        `Sapata quadrada, um momento, e = ${percent}% de A`,
        `A carga e o momento que cada lado suporta, com e = M/N igual a ${percent}% do lado em uma direção.`,
      ),
    twoWay: (percent: string) =>
      heading(
        `Sapata quadrada, dois momentos, e = ${percent}% de A`,
        `A carga e os momentos que cada lado suporta, com e = M/N igual a ${percent}% do lado nas duas direções.`,
      ),
    interaction: (stress: string) =>
      heading(
        `Carga × momento, ${stress}`,
        `O lado da sapata quadrada para uma carga e um momento em solo de ${stress}, sem calcular a excentricidade.`,
      ),
    pressure: heading(
      'Tensão máxima com duas excentricidades',
      'O fator K da tensão máxima e a fração comprimida de uma base retangular, sem tração no solo.',
    ),
    block: heading(
      'Bloco de concreto simples',
      'A carga que um bloco quadrado sem armadura suporta em cada solo.',
    ),
    strip: heading('Sapata corrida', 'A carga por metro de parede que cada largura suporta em cada solo.'),
    flexible: heading(
      'Sapata flexível',
      'A menor altura de uma sapata quadrada de topo plano, verificada à punção e ao cortante.',
    ),
    uplift: heading(
      'Sapata tracionada',
      'A tração que uma sapata quadrada segura com seu peso e o do reaterro, a cada profundidade.',
    ),
    bars: heading('Área de aço por metro', 'A área de aço para cada bitola e cada espaçamento.'),
    anchorage: heading(
      'Comprimentos de ancoragem',
      'O comprimento de ancoragem básico do aço CA-50, por bitola e classe de concreto.',
    ),
  },
  en: {
    byLoad: [
      'Footing by load, square column',
      'Given the load and the allowable stress: the square footing, its bars and its cost.',
    ],
    overview: [
      'Load × soil on one page',
      'The side and height of the square footing for each load and allowable stress.',
    ],
    byLoadOn: (column) => [
      `Footing by load, ${column} column`,
      `Given the load and the allowable stress: the footing with equal overhangs for a ${column} cm column.`,
    ],
    cost: ['Cost × load', 'The cost of the square footing, with a curve for each allowable stress.'],
    centred: [
      'Centred square footing, CEB-70',
      'The load that each side carries on each soil, with steel by the CEB-70 method.',
    ],
    struts: [
      'Centred square footing, struts',
      'The load that each side carries on each soil, with steel by the strut method.',
    ],
    steel: [
      'Steel × side: CEB-70 and struts',
      'The calculated steel by both methods, with the footing under all the load that the soil allows.',
    ],
    oneWay: (percent) => [
      `Square footing, one moment, e = ${percent}% of A`,
      `The load and moment that each side carries, with e = M/N at ${percent}% of the side in one direction.`,
    ],
    twoWay: (percent) => [
      `Square footing, two moments, e = ${percent}% of A`,
      `The load and moments that each side carries, with e = M/N at ${percent}% of the side in both directions.`,
    ],
    interaction: (stress) => [
      `Load × moment, ${stress}`,
      `The side of the square footing for a load and a moment on ${stress}, with no eccentricity to work out.`,
    ],
    pressure: [
      'Peak pressure with two eccentricities',
      'The peak-pressure factor K and the compressed share of a rectangular base, with no tension in the soil.',
    ],
    block: ['Plain concrete block', 'The load that a square block with no steel carries on each soil.'],
    strip: ['Strip footing', 'The load per metre of wall that each width carries on each soil.'],
    flexible: [
      'Flexible footing',
      'The least height of a square footing with a flat top, checked for punching and shear.',
    ],
    uplift: [
      'Footing in tension',
      'The tension that a square footing holds down with its weight and the backfill’s, at each depth.',
    ],
    bars: ['Steel area per metre', 'The steel area for each bar diameter and spacing.'],
    anchorage: [
      'Anchorage lengths',
      'The basic anchorage length of CA-50 steel, by bar diameter and concrete class.',
    ],
  },
});
