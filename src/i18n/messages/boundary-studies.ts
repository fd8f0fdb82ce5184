import { catalogue } from '../language.ts';

type Heading = readonly [title: string, source: string];

/** The validation chapter's rows on boundary and combined footings. */
export const SHARED_STUDIES = catalogue({
  pt: {
    studies: {
      'bastos-8': [
        'Sapata de divisa com viga alavanca',
        'Bastos, Sapatas de Fundação, UNESP, 2023, exemplo 8 (segundo Ferro, 2005).',
      ] as Heading,
      'bastos-9': ['Sapata associada', 'Bastos, Sapatas de Fundação, UNESP, 2023, exemplo 9.'] as Heading,
      'tqs-boundary': [
        'Três soluções de divisa no TQS',
        'Saídas do TQS em trabalho de graduação brasileiro sobre um sobrado (autor não indicado na nossa cópia). Cada sapata é tomada sozinha, como o TQS a calcula.',
      ] as Heading,
    },
    solutions: {
      'no-beam': 'sem viga',
      'no-beam-worst-wind': 'sem viga, pior vento',
      strap: 'alavanca',
      transfer: 'transição',
    },
    labels: {
      sideA: 'Lado perpendicular à divisa',
      sideB: 'Lado ao longo da divisa',
      eccentricity: 'Excentricidade',
      reaction: 'Reação R1',
      relief: 'Alívio ΔP',
      area: 'Área necessária',
      neededA: 'Comprimento necessário',
      neededB: 'Lado necessário ao longo da divisa',
      faceShear: 'Cortante na face do pilar',
      faceMoment: 'Momento na face do pilar',
      zeroShear: 'Posição do maior momento',
      spanMoment: 'Maior momento negativo',
      edgeMoment: 'Momento na borda da sapata',
      topSteel: 'Armadura superior',
      bottomSteel: 'Armadura inferior calculada',
      leastSteel: 'Armadura mínima',
      strut: 'VRd2',
      stirrups: 'Estribos',
      leastStirrups: 'Estribos mínimos',
      resultant: 'De P1 à resultante',
      lineLoad: 'Reação média por metro',
      rightOfFirst: 'Cortante à direita de P1',
      leftOfSecond: 'Cortante à esquerda de P2',
      rightOfSecond: 'Cortante à direita de P2',
      secondMoment: 'Momento em P2',
      firstBand: 'Momento transversal em P1',
      secondBand: 'Momento transversal em P2',
      punchingForce: 'Força de punção em P2',
      punchingStress: 'τSd em P2',
      punchingStrength: 'τRd1 em P2',
      volume: 'Volume',
      formwork: 'Fôrma',
      leastSteelA: 'Armadura mínima em A',
      leastSteelB: 'Armadura mínima em B',
      overturning: 'Segurança ao tombamento',
      sliding: 'Segurança ao deslizamento',
    },
    causes: {
      noGap: 'A fonte conta a folga de 2,5 cm em R1, mas não no diagrama, que por isso não fecha em P2.',
      noGapAndTable: 'Vem do momento sem a folga, e de um Ks tabelado com dois algarismos.',
      strutTable: 'A fonte usa o coeficiente de uma tabela, arredondado para 0,35 kN/cm².',
      stirrupTable:
        'Vem da cortante sem a folga, e de coeficientes arredondados. A nossa cortante soma o peso da viga.',
      evenPressure:
        'A fonte arredonda o comprimento e mantém a tensão uniforme, e o seu diagrama não fecha. Aqui a tensão se inclina o bastante para equilibrar as cargas.',
      steelTable: 'Vem do momento com tensão uniforme, e de um Ks tabelado com dois algarismos.',
      roundedTension: 'A fonte arredonda fctm para 2,21 MPa.',
      atFace: 'A fonte toma o momento na face do pilar; aqui, na seção S1 do CEB-70, 0,15·bp para dentro.',
      roundColumn:
        'O pilar da fonte é circular, e ela desconta a reação do solo sem majorá-la. Aqui ele é quadrado, e carga e reação levam o mesmo γf.',
      leastRatio:
        'O valor da fonte corresponde à taxa mínima de armadura; aqui vale a das barras escolhidas.',
      frustum:
        'O peso do TQS sai da fórmula do tronco de pirâmide, que só é exata para retângulos semelhantes.',
      cutOff:
        'O valor impresso é o nosso, cortado na segunda casa em vez de arredondado; a fonte não diz por quê.',
      opposedMoment:
        'O TQS divide N·(A/2 − e) + W·A/2 por |M + H·h|, e assim conta como tombante um momento que se opõe à excentricidade. Aqui, (N + W)·A/2 é dividido pelo momento na base.',
      edgeMoments:
        'O TQS divide N·(A/2 − e) + W·A/2 por |M + H·h|. Aqui N·e entra no momento na base da sapata sozinha; com a viga alavanca, é ela que o toma.',
    },
  },
  en: {
    studies: {
      'bastos-8': [
        'Boundary footing with a strap beam',
        'Bastos, Sapatas de Fundação, UNESP, 2023, example 8 (after Ferro, 2005).',
      ],
      'bastos-9': ['Combined footing', 'Bastos, Sapatas de Fundação, UNESP, 2023, example 9.'],
      'tqs-boundary': [
        'Three boundary solutions in TQS',
        'TQS output in a Brazilian undergraduate study of a two-storey house (author not stated in our copy). Each footing is taken on its own, as TQS calculates it.',
      ],
    },
    solutions: {
      'no-beam': 'no beam',
      'no-beam-worst-wind': 'no beam, worst wind',
      strap: 'strap',
      transfer: 'transfer',
    },
    labels: {
      sideA: 'Side perpendicular to the boundary',
      sideB: 'Side along the boundary',
      eccentricity: 'Eccentricity',
      reaction: 'Reaction R1',
      relief: 'Relief ΔP',
      area: 'Area needed',
      neededA: 'Length needed',
      neededB: 'Side needed along the boundary',
      faceShear: 'Shear at the column’s face',
      faceMoment: 'Moment at the column’s face',
      zeroShear: 'Position of the largest moment',
      spanMoment: 'Largest hogging moment',
      edgeMoment: 'Moment at the footing’s edge',
      topSteel: 'Top steel',
      bottomSteel: 'Bottom steel by calculation',
      leastSteel: 'Minimum steel',
      strut: 'VRd2',
      stirrups: 'Stirrups',
      leastStirrups: 'Minimum stirrups',
      resultant: 'From P1 to the resultant',
      lineLoad: 'Mean reaction per metre',
      rightOfFirst: 'Shear right of P1',
      leftOfSecond: 'Shear left of P2',
      rightOfSecond: 'Shear right of P2',
      secondMoment: 'Moment at P2',
      firstBand: 'Crosswise moment at P1',
      secondBand: 'Crosswise moment at P2',
      punchingForce: 'Punching force at P2',
      punchingStress: 'τSd at P2',
      punchingStrength: 'τRd1 at P2',
      volume: 'Volume',
      formwork: 'Formwork',
      leastSteelA: 'Minimum steel along A',
      leastSteelB: 'Minimum steel along B',
      overturning: 'Safety against overturning',
      sliding: 'Safety against sliding',
    },
    causes: {
      noGap:
        'The source counts the 2.5 cm gap in R1 but not in the diagram, which therefore does not close at P2.',
      noGapAndTable: 'It follows from the moment without the gap, and from a Ks tabulated to two figures.',
      strutTable: 'The source uses a table’s coefficient, rounded to 0.35 kN/cm².',
      stirrupTable:
        'It follows from the shear without the gap, and from rounded coefficients. Our shear adds the beam’s weight.',
      evenPressure:
        'The source rounds the length and keeps the pressure even, so its diagram does not close. Here the pressure tilts enough to balance the loads.',
      steelTable:
        'It follows from the moment under an even pressure, and from a Ks tabulated to two figures.',
      roundedTension: 'The source rounds fctm to 2.21 MPa.',
      atFace:
        'The source takes the moment at the column’s face; here it is at CEB-70’s section S1, 0.15·bp inside.',
      roundColumn:
        'The source’s column is round, and it deducts the soil’s reaction unfactored. Here it is square, and load and reaction take the same γf.',
      leastRatio:
        'The source’s value is that of the minimum steel ratio; here the ratio is that of the bars chosen.',
      frustum:
        'TQS’s weight follows the formula for a pyramid’s frustum, which is exact only for similar rectangles.',
      cutOff:
        'The printed figure is ours cut off at the second decimal instead of rounded; the source does not say why.',
      opposedMoment:
        'TQS divides N·(A/2 − e) + W·A/2 by |M + H·h|, and so counts as overturning a moment that opposes the offset. Here (N + W)·A/2 is divided by the moment at the base.',
      edgeMoments:
        'TQS divides N·(A/2 − e) + W·A/2 by |M + H·h|. Here N·e enters the base moment of the footing on its own; with the strap, the beam takes it.',
    },
  },
});
