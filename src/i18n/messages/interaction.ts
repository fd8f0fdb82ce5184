import { catalogue } from '../language.ts';

export const INTERACTION = catalogue({
  pt: {
    tooMany: (most: number) => `os recalques são calculados para até ${most} pilares: divida a planilha`,
    tooManyForGrid: (most: number) => `a grelha aceita até ${most} pilares: divida o edifício pelas juntas`,
    samePlace: (one: string, other: string) => `${one} e ${other} têm as mesmas coordenadas`,
    gridNeedsPlace: (name: string) =>
      `a grelha precisa das coordenadas X e Y de todos os pilares, e ${name} não as tem`,
    gridNeedsSpring: (name: string) =>
      `a grelha precisa de uma mola sob cada pilar, e ${name} ficou sem sapata ou sem mola: veja os avisos do cálculo sem a grelha`,
    noReaction: (names: string) => `faltam as reações de ${names}`,
    title: 'Recalques e interação solo-estrutura',
    andOthers: (name: string, others: number) => `${name} e mais ${others}`,
    noFooting: 'nenhuma sapata atende',
    unsized: 'Nenhuma sapata atende; veja o motivo na planilha de sapatas.',
    undesigned: 'Alguma verificação da sapata ou do solo ficou sem fazer.',
    unplaced: 'Sem coordenadas: fica fora do mapa e das distorções.',
    noPlaces:
      'A planilha não tem coordenadas X e Y: sem elas não há mapa, e a distorção angular não foi verificada.',
    atBoundary:
      'Está na divisa, mas foi calculado sobre uma sapata centrada: use “sapatas soil” com a base e a reação reais.',
    overlaps:
      'A base se sobrepõe à de uma vizinha: elas pedem uma sapata associada, e estes números não valem para ela.',
    bulbsMeet:
      'O bulbo encontra o de uma vizinha: o recalque será maior que o calculado para a sapata sozinha.',
    footings: 'Recalque de cada sapata',
    fixedFootings: 'Recalque de cada sapata, sem a interação',
    basis:
      'Cada sapata é tomada isolada e sozinha, sob a maior carga sem vento mais o peso dela e do reaterro.',
    map: 'Recalques por Schmertmann',
    distortion: 'Distorção angular',
    worst: (ratio: string, one: string, other: string) =>
      `A maior distorção é ${ratio}, entre ${one} e ${other}:`,
    grades: [
      'dentro de 1/500, seguro contra fissuras',
      'passa de 1/500, sem garantia contra fissuras',
      'passa de 1/300, fissura as paredes',
      'passa de 1/150, danifica a estrutura',
    ],
    largest: (shown: number, all: number) => `As ${shown} maiores, de ${all} pares de vizinhos`,
    pair: 'Entre',
    distance: 'Distância',
    difference: 'Diferença',
    round: 'Reações do pórtico sobre as molas',
    converged: 'Convergiu: nenhuma sapata mudou de tamanho com as novas reações.',
    notConverged: (count: number) =>
      `Ainda não convergiu: ${count} ${count === 1 ? 'sapata mudou' : 'sapatas mudaram'} de tamanho. Leve as novas molas ao pórtico e traga as reações de novo.`,
    totals: (before: string, after: string) =>
      `A carga total foi de ${before} para ${after}, e as molas só deveriam redistribuí-la. Confira as unidades e se as reações são características.`,
    before: 'Antes',
    after: 'Depois',
    change: 'Variação',
    load: 'Carga',
    size: 'Base',
    loadMap: 'Variação da carga',
    gains: 'ganha carga',
    loses: 'perde carga',
    estimate: 'Estimativa com grelha de vigas',
    frame: (storeys: number, beam: string, rigidity: string, beams: number) =>
      `${beams} vigas entre pilares vizinhos, cada uma com a rigidez de ${storeys} ${storeys === 1 ? 'pavimento' : 'pavimentos'} de vigas ${beam}: EI = ${rigidity} kN·m².`,
    settled: (rounds: number) =>
      `Os tamanhos se estabilizaram em ${rounds} ${rounds === 1 ? 'rodada' : 'rodadas'}.`,
    unsettled: (rounds: number) =>
      `Os tamanhos não se estabilizaram: o cálculo parou na rodada ${rounds}. Não use estes números.`,
    lifts: 'A mola ficaria tracionada, o que o solo não faz: a estimativa não vale aqui.',
    caution:
      'É uma estimativa. Use-a para aumentar as sapatas que ganham carga, não para reduzir as que perdem; os pilares e as vigas também sentem a redistribuição.',
    evened: (before: string, after: string, worstBefore: string, worstAfter: string) =>
      `Sobre as molas, e já com as sapatas redimensionadas, a diferença entre o maior e o menor recalque vai de ${before} para ${after}, e a maior distorção, de ${worstBefore} para ${worstAfter}.`,
    onSprings: 'Recalque na mola',
    alone: 'Sobre molas, sem a estrutura',
    joined: 'Sobre molas, com a grelha',
  },
  en: {
    tooMany: (most) => `settlements are computed for up to ${most} columns: split the table`,
    tooManyForGrid: (most) => `the grid takes up to ${most} columns: split the building at its joints`,
    samePlace: (one, other) => `${one} and ${other} have the same coordinates`,
    gridNeedsPlace: (name) => `the grid needs the X and Y of every column, and ${name} has none`,
    gridNeedsSpring: (name) =>
      `the grid needs a spring under every column, and ${name} has no footing or no spring: see the warnings of a run without the grid`,
    noReaction: (names) => `the reactions of ${names} are missing`,
    title: 'Settlements and soil–structure interaction',
    andOthers: (name, others) => `${name} and ${others} more`,
    noFooting: 'no footing passes',
    unsized: 'No footing passes; the footing schedule says why.',
    undesigned: 'Some check of the footing or of the soil could not be made.',
    unplaced: 'No coordinates: left out of the map and of the distortions.',
    noPlaces:
      'The table has no X and Y: without them there is no map, and angular distortion was not checked.',
    atBoundary:
      'It stands at the boundary but was taken on a centred footing: use “sapatas soil” with its real base and reaction.',
    overlaps:
      'The base overlaps a neighbour’s: they need a combined footing, for which these figures do not hold.',
    bulbsMeet: 'The bulb meets a neighbour’s: the settlement will be larger than that of the footing alone.',
    footings: 'Settlement of each footing',
    fixedFootings: 'Settlement of each footing, without the interaction',
    basis:
      'Each footing is taken as isolated and alone, under its greatest load without wind plus its weight and backfill.',
    map: 'Settlements by Schmertmann',
    distortion: 'Angular distortion',
    worst: (ratio, one, other) => `The largest distortion is ${ratio}, between ${one} and ${other}:`,
    grades: [
      'within 1/500, safe from cracks',
      'past 1/500, not safe from cracks',
      'past 1/300, cracks walls',
      'past 1/150, damages the structure',
    ],
    largest: (shown, all) => `The ${shown} largest, of ${all} pairs of neighbours`,
    pair: 'Between',
    distance: 'Distance',
    difference: 'Difference',
    round: 'The frame’s reactions on the springs',
    converged: 'Converged: no footing changed size under the new reactions.',
    notConverged: (count) =>
      `Not converged yet: ${count} ${count === 1 ? 'footing' : 'footings'} changed size. Take the new springs to the frame and bring its reactions back again.`,
    totals: (before, after) =>
      `The total load went from ${before} to ${after}, and springs should only move it about. Check the units, and that the reactions are characteristic.`,
    before: 'Before',
    after: 'After',
    change: 'Change',
    load: 'Load',
    size: 'Base',
    loadMap: 'Change of load',
    gains: 'gains load',
    loses: 'sheds load',
    estimate: 'Estimate with a grid of beams',
    frame: (storeys, beam, rigidity, beams) =>
      `${beams} beams between neighbouring columns, each as stiff as ${storeys} ${storeys === 1 ? 'storey' : 'storeys'} of ${beam} beams: EI = ${rigidity} kN·m².`,
    settled: (rounds) => `The sizes converged in ${rounds} ${rounds === 1 ? 'round' : 'rounds'}.`,
    unsettled: (rounds) =>
      `The sizes did not settle: the calculation stopped in round ${rounds}. Do not use these figures.`,
    lifts: 'The spring would be in tension, which soil cannot be: the estimate does not hold here.',
    caution:
      'This is an estimate. Use it to enlarge the footings that gain load, not to reduce those that shed it; the columns and beams feel the change too.',
    evened: (before, after, worstBefore, worstAfter) =>
      `On the springs, and with the footings resized, the gap between the largest and the least settlement goes from ${before} to ${after}, and the largest distortion from ${worstBefore} to ${worstAfter}.`,
    onSprings: 'Settlement on the spring',
    alone: 'On springs, without the frame',
    joined: 'On springs, with the grid',
  },
});
