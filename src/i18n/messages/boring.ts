import type { StressMethod } from '../../core/soil/allowable.ts';
import type { BearingNoteId } from '../../core/soil/bearing.ts';
import { catalogue } from '../language.ts';
import type { CheckWords } from './checks.ts';
import type { NoteWords } from './notes.ts';

export const BORING_INPUT = catalogue({
  pt: {
    layer: (number: number) => `camada ${number}`,
    outOfOrder: (bottom: string, above: string) =>
      `fora de ordem: termina a ${bottom}, e a anterior a ${above}; meça a partir do terreno`,
    endsAboveBase: (bottom: string, depth: string) =>
      `a sondagem é curta: termina a ${bottom}, e a base fica a ${depth}`,
    unknownSoil: (name: string) =>
      `solo desconhecido, “${name}”; use areia, silte, argila, suas misturas (argila arenosa…), pedregulho, aterro, solo orgânico, rocha sã, rocha laminada ou conglomerado`,
    unknownBlows: (entry: string) => `“${entry}” não é um número de golpes, como 12 ou 30/15`,
    emptyLayer: 'informe o solo e o NSPT, ou o módulo',
    floats: 'abaixo do nível d’água, informe o peso específico total, acima de 10 kN/m³',
    stressOrLayers: 'informe a tensão admissível ou a sondagem, não as duas',
    onlyWithLayers: 'só vale com uma sondagem (layers)',
    neededAtBase: 'a base se apoia nela, e o método precisa deste dado',
  },
  en: {
    layer: (number) => `layer ${number}`,
    outOfOrder: (bottom, above) =>
      `out of order: it ends at ${bottom}, and the one before at ${above}; measure from the ground`,
    endsAboveBase: (bottom, depth) =>
      `the boring is too short: it ends at ${bottom}, and the base is at ${depth}`,
    unknownSoil: (name) =>
      `unknown soil, “${name}”; use sand, silt, clay, their mixtures (sandy clay…), gravel, fill, organic soil, sound rock, laminated rock or conglomerate`,
    unknownBlows: (entry) => `“${entry}” is not a blow count, such as 12 or 30/15`,
    emptyLayer: 'give the soil and the blow count, or the modulus',
    floats: 'below the water table give the total unit weight, over 10 kN/m³',
    stressOrLayers: 'give the allowable stress or the boring, not both',
    onlyWithLayers: 'applies only with a boring (layers)',
    neededAtBase: 'the base rests on it, and the method needs this value',
  },
});

export const BORING_CHECKS = catalogue<Record<'boring' | 'buoyancy', CheckWords>>({
  pt: {
    boring: [
      'Tensão admissível pela sondagem',
      'A sondagem não sustenta a tensão usada: veja os avisos, mude a profundidade ou informe a tensão.',
    ],
    buoyancy: [
      'Subpressão na base submersa',
      'O peso não foi reduzido pela água: verifique a estabilidade à parte.',
    ],
  },
  en: {
    boring: [
      'Allowable stress from the boring',
      'The boring does not support the stress used: see the warnings, change the depth or give the stress.',
    ],
    buoyancy: [
      'Buoyancy of a base under water',
      'The weight was not reduced for the water: check stability separately.',
    ],
  },
});

export const BORING_NOTES = catalogue<Record<BearingNoteId, NoteWords>>({
  pt: {
    'few-blows': (value, limit) =>
      `O NSPT médio, ${value('ratio')}, fica abaixo da validade do método, que começa em ${limit('count')}.`,
    'many-blows': (value, limit) =>
      `O NSPT médio, ${value('ratio')}, passa da validade do método: para dimensionar, vale ${limit('count')}.`,
    'wide-base': (value, limit) =>
      `A largura, ${value('length')}, passa da validade do método: para dimensionar, vale ${limit('length')}.`,
    'not-sand': (value) => `O método de Teixeira é para areias, e a camada ${value('count')} não é.`,
    'unfit-soil': (value) =>
      `A camada ${value('count')} é aterro ou solo orgânico, onde as correlações não valem.`,
    'no-presumed-value': (value) => `A tabela não dá tensão para a camada ${value('count')}.`,
    'short-boring': (value, limit) =>
      `A sondagem é curta: a camada ${value('count')}, a última, termina antes dos ${limit('length')} necessários.`,
    'missing-blows': (value) => `Falta o NSPT ou o solo da camada ${value('count')}, dentro do bulbo.`,
    'weak-layer': (value, limit) =>
      `A camada ${value('count')}, dentro do bulbo, tem NSPT ${limit('count')}: verifique-a à parte, e o recalque.`,
    'water-in-bulb': (value) =>
      `O nível d’água, a ${value('length')}, alcança o bulbo, e a tensão admissível não foi reduzida por isso.`,
  },
  en: {
    'few-blows': (value, limit) =>
      `The mean blow count, ${value('ratio')}, is below the method’s range, which starts at ${limit('count')}.`,
    'many-blows': (value, limit) =>
      `The mean blow count, ${value('ratio')}, is past the method’s range: design takes ${limit('count')}.`,
    'wide-base': (value, limit) =>
      `The width, ${value('length')}, is past the method’s range: design takes ${limit('length')}.`,
    'not-sand': (value) => `Teixeira’s method is for sands, and layer ${value('count')} is not one.`,
    'unfit-soil': (value) =>
      `Layer ${value('count')} is fill or organic soil, where the correlations do not hold.`,
    'no-presumed-value': (value) => `The table gives no stress for layer ${value('count')}.`,
    'short-boring': (value, limit) =>
      `The boring is too short: layer ${value('count')}, the last, ends above the ${limit('length')} needed.`,
    'missing-blows': (value) => `Layer ${value('count')}, within the bulb, lacks its blow count or its soil.`,
    'weak-layer': (value, limit) =>
      `Layer ${value('count')}, within the bulb, has a blow count of ${limit('count')}: check it on its own, and the settlement.`,
    'water-in-bulb': (value) =>
      `The water table, at ${value('length')}, reaches the bulb, and the allowable stress was not reduced for it.`,
  },
});

export const BEARING = catalogue({
  pt: {
    methods: {
      n50: 'N/50',
      mello: 'Mello',
      teixeira: 'Teixeira',
      presumptive: 'NBR 6122:1996 (revogada)',
    } as Record<StressMethod, string>,
    adopted: (stress: string, method: string, blows: string, bulb: string) =>
      `Tensão admissível adotada: ${stress}, por ${method}, com NSPT médio de ${blows} nos ${bulb} sob a base.`,
  },
  en: {
    methods: { n50: 'N/50', mello: 'Mello', teixeira: 'Teixeira', presumptive: 'NBR 6122:1996 (withdrawn)' },
    adopted: (stress, method, blows, bulb) =>
      `Allowable stress adopted: ${stress}, by ${method}, with a mean blow count of ${blows} over the ${bulb} under the base.`,
  },
});
