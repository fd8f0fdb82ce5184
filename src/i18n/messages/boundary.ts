import { catalogue } from '../language.ts';

/** The memória de cálculo and the drawings of footings at a boundary, and of combined ones. */
export const SHARED = catalogue({
  pt: {
    firstColumn: 'Pilar P1',
    innerColumn: 'Pilar P2',
    gap: 'Da divisa à face do pilar',
    span: 'Vão entre eixos',
    setback: 'Da divisa à borda da sapata',
    storeyHeight: 'Do topo da sapata ao tirante',
    restrainingMoment: 'Momento que o pilar pode tomar',
    columnOffset: 'Excentricidade do pilar',
    reaction: 'Reação na sapata de divisa',
    relief: 'Alívio do pilar interno',
    tieForce: 'Força no tirante',
    tieMoment: 'Momento na base do pilar',
    beam: 'Viga',
    beamMoment: 'Maior momento de cálculo',
    beamShear: 'Maior cortante de cálculo',
    innerFooting: 'Sapata interna',
    baseFooting: 'Sapata de divisa',
    endOverhang: 'Da ponta da base à face de P1',
    legs: (count: number) => `${count} ramos`,
    layers: 'em duas camadas',
    statics: 'Equilíbrio',
    axes: 'O lado A é perpendicular à divisa. Momentos e forças positivos em A apontam para dentro do terreno.',
    tieIdea:
      'O tirante e o atrito na base formam o binário que equilibra N·e. Abaixo, T e o seu momento estão somados a H e M.',
    leverIdea:
      'A viga é articulada em P2 e toma todo o momento na direção A: nela, a tensão no solo é uniforme. A sapata fica com as forças horizontais e o momento na direção B.',
    footMoment: 'Momento do pilar, levado à base',
    supports: { strap: 'a viga', transfer: 'o pedestal' },
    leverBase: (support: string, weight: string, beam: string) =>
      `Aqui N é a reação R1, e ${support} faz as vezes do pilar. O peso calculado é ${weight}, dos quais ${beam} vêm da viga.`,
    innerIdea: (beam: string) =>
      `Cada caso entra duas vezes: com metade do alívio e ${beam} de peso da viga, para a tensão no solo, e com o alívio todo (min).`,
    diagramIdea: (moment: string, shear: string, at: string) =>
      `Nos diagramas, o maior momento característico é ${moment}, a ${at} da origem, e a maior cortante é ${shear}.`,
    ownWeight: 'Os valores de cálculo somam o peso próprio da viga onde ele é desfavorável.',
    taperedBeam:
      'O trapézio é calculado com a largura média; onde é mais estreito, os esforços são majorados na mesma razão.',
    neutralAxis: 'Linha neutra',
    concreteShear: 'Parcela do concreto',
    resultant: 'Da ponta da base à resultante',
    centroid: 'Da ponta da base ao centroide',
    combinedIdea: (weight: string) =>
      `A sapata é um corpo rígido sob a soma dos dois pilares, com os momentos tomados no centroide. O peso calculado é ${weight}.`,
    trapezoidIdea: (gainA: string, gainB: string) =>
      `O trapézio entra como retângulo de mesma área, com os momentos multiplicados por ${gainA} em A e ${gainB} em B, o que cobre a tensão nos seus cantos.`,
    lengthwise: 'Direção longitudinal',
    under: (column: string) => `Faixa transversal e punção em ${column}`,
    band: (width: string, depth: string) => `A faixa tem ${width} de largura, e altura útil de ${depth}.`,
    boundary: 'divisa',
    drawings: {
      plan: 'Planta',
      elevation: 'Elevação',
      section: 'Corte transversal',
      diagrams: 'Diagramas de cálculo',
      inner: 'Sapata interna',
      sheet: 'Fôrma e armação',
    },
    comparison: {
      title: 'Três soluções para um pilar de divisa',
      names: { boundary: 'Sem viga', strap: 'Viga alavanca', transfer: 'Viga de transição' },
      governing: 'Governa',
      cheapest: (name: string, cost: string) =>
        `A mais barata que atende: ${name.toLowerCase()}, por ${cost}.`,
      none: 'Nenhuma das três atende.',
      scope: 'Os três quantitativos incluem a sapata interna.',
      leftOut: 'O custo sem viga não inclui o tirante nem o reforço do pilar.',
    },
  },
  en: {
    firstColumn: 'Column P1',
    innerColumn: 'Column P2',
    gap: 'From the boundary to the column’s face',
    span: 'Span between axes',
    setback: 'From the boundary to the footing’s edge',
    storeyHeight: 'From the footing’s top to the tie',
    restrainingMoment: 'Moment that the column may take',
    columnOffset: 'Column’s eccentricity',
    reaction: 'Reaction on the boundary footing',
    relief: 'Relief of the inner column',
    tieForce: 'Force in the tie',
    tieMoment: 'Moment at the column’s foot',
    beam: 'Beam',
    beamMoment: 'Largest design moment',
    beamShear: 'Largest design shear',
    innerFooting: 'Inner footing',
    baseFooting: 'Boundary footing',
    endOverhang: 'From the base’s end to the face of P1',
    legs: (count) => `${count} legs`,
    layers: 'in two layers',
    statics: 'Equilibrium',
    axes: 'Side A is perpendicular to the boundary. Positive moments and forces along A point into the plot.',
    tieIdea:
      'The tie and the friction under the base form the couple that balances N·e. Below, T and its moment are added to H and M.',
    leverIdea:
      'The beam is pinned at P2 and takes the whole moment along A, so the soil pressure is even that way. The footing keeps the horizontal forces and the moment along B.',
    footMoment: 'Column’s moment, taken to the base',
    supports: { strap: 'the beam', transfer: 'the pedestal' },
    leverBase: (support, weight, beam) =>
      `Here N is the reaction R1, and ${support} stands for the column. The computed weight is ${weight}, of which ${beam} is the beam’s.`,
    innerIdea: (beam) =>
      `Each case enters twice: with half the relief and ${beam} of the beam’s weight, for bearing, and with the whole relief (min).`,
    diagramIdea: (moment, shear, at) =>
      `In the diagrams, the largest characteristic moment is ${moment}, at ${at} from the origin, and the largest shear is ${shear}.`,
    ownWeight: 'Design values add the beam’s own weight where it is unfavourable.',
    taperedBeam:
      'The trapezoid is calculated at its mean width; where it is narrower, the forces are raised in the same ratio.',
    neutralAxis: 'Neutral axis',
    concreteShear: 'Concrete’s share',
    resultant: 'From the base’s end to the resultant',
    centroid: 'From the base’s end to the centroid',
    combinedIdea: (weight) =>
      `The footing is one rigid body under the sum of both columns, with moments taken about its centroid. The computed weight is ${weight}.`,
    trapezoidIdea: (gainA, gainB) =>
      `The trapezoid enters as a rectangle of the same area, with the moments multiplied by ${gainA} along A and ${gainB} along B, which covers the stress at its corners.`,
    lengthwise: 'Lengthwise',
    under: (column) => `Crosswise band and punching at ${column}`,
    band: (width, depth) => `The band is ${width} wide, with an effective depth of ${depth}.`,
    boundary: 'boundary',
    drawings: {
      plan: 'Plan',
      elevation: 'Elevation',
      section: 'Cross section',
      diagrams: 'Design diagrams',
      inner: 'Inner footing',
      sheet: 'Formwork and bars',
    },
    comparison: {
      title: 'Three solutions for a boundary column',
      names: { boundary: 'No beam', strap: 'Strap beam', transfer: 'Transfer beam' },
      governing: 'Governing',
      cheapest: (name, cost) => `The cheapest that passes: ${name.toLowerCase()}, at ${cost}.`,
      none: 'None of the three passes.',
      scope: 'All three take-offs include the inner footing.',
      leftOut: 'The cost with no beam leaves out the tie and the column’s extra steel.',
    },
  },
});
