import type { AnalysisNoteId } from '../../core/soil/analysis.ts';
import { catalogue } from '../language.ts';
import type { NoteWords } from './notes.ts';

export const SOIL_NOTES = catalogue<Record<AnalysisNoteId, NoteWords>>({
  pt: {
    'missing-modulus': (value) =>
      `A camada ${value('count')} não tem módulo: informe-o, ou um solo com correlação e NSPT maior que zero.`,
    consolidation: (value) =>
      `Há argila ou solo orgânico na sondagem (camada ${value('count')}). O adensamento não está incluído, e pode ser a maior parte do recalque.`,
    'fine-soil': (value) =>
      `O método de Schmertmann é para areias, e a camada ${value('count')} é silte ou argila: tome o recalque como ordem de grandeza.`,
    refusal: (value, limit) =>
      `Contagens acima de ${limit('count')}, como a da camada ${value('count')}, entram como ${limit('count')}.`,
    'unfit-bed': (value) =>
      `A camada ${value('count')}, sob a base, é aterro ou solo orgânico e pede estudo próprio.`,
    'uneven-moduli': (value, limit) =>
      `Os módulos no bulbo são muito desiguais: a média é ${limit('strength')}, mas em série dão ${value('strength')}. As molas podem estar rígidas demais, e o recalque elástico, baixo: compare com a média em série.`,
    'no-net-pressure': (value) =>
      `A tensão na base não passa da que o solo escavado exercia, ${value('soilStress')}: Schmertmann dá recalque nulo, e a recompressão não está incluída.`,
    'over-allowable': (value, limit) =>
      `A tensão aplicada, ${value('soilStress')}, passa da admissível por todos os métodos que se aplicam (no máximo ${limit('soilStress')}).`,
    'surface-base': () => 'A base foi tomada na superfície. Se ela é enterrada, informe a profundidade.',
  },
  en: {
    'missing-modulus': (value) =>
      `Layer ${value('count')} has no modulus: give one, or a soil with a correlation and a blow count above zero.`,
    consolidation: (value) =>
      `The boring has clay or organic soil (layer ${value('count')}). Consolidation is not covered, and may be most of the settlement.`,
    'fine-soil': (value) =>
      `Schmertmann’s method is for sands, and layer ${value('count')} is silt or clay: take the settlement as an order of magnitude.`,
    refusal: (value, limit) =>
      `Blow counts over ${limit('count')}, such as that of layer ${value('count')}, are taken as ${limit('count')}.`,
    'unfit-bed': (value) =>
      `Layer ${value('count')}, under the base, is fill or organic soil and needs a study of its own.`,
    'uneven-moduli': (value, limit) =>
      `The moduli in the bulb are very uneven: their mean is ${limit('strength')}, but in series they give ${value('strength')}. The springs may be too stiff and the elastic settlement too small: compare with the mean in series.`,
    'no-net-pressure': (value) =>
      `The pressure on the base is no more than that of the soil dug out, ${value('soilStress')}: Schmertmann gives no settlement, and recompression is not covered.`,
    'over-allowable': (value, limit) =>
      `The applied pressure, ${value('soilStress')}, is over the allowable stress by every method that applies (${limit('soilStress')} at most).`,
    'surface-base': () => 'The base was taken at the surface. If it is buried, give its depth.',
  },
});

export const SOIL = catalogue({
  pt: {
    title: 'Solo: tensão admissível, molas e recalque',
    footing: 'Base A × B',
    axial: 'Carga na base',
    pressure: 'Tensão aplicada',
    baseDepth: 'Profundidade da base',
    poisson: 'Coeficiente de Poisson',
    usual: 'usual para o solo sob a base',
    layer: 'Camada',
    from: 'De',
    to: 'Até',
    given: '* Módulo informado. Os demais seguem Teixeira e Godoy.',
    notMade: 'Não calculado.',
    allowable: 'Tensão admissível',
    method: 'Método',
    range: 'Validade',
    standing: 'Situação',
    inRange: 'Dentro da validade.',
    outOfRange: 'Fora da validade.',
    sands: 'areias',
    byClass: 'pela camada mais fraca',
    meanBlows: (blows: string, from: string, to: string) =>
      `NSPT médio no bulbo, de ${from} a ${to}: ${blows}`,
    springs: 'Molas',
    spring: 'Mola',
    unit: 'Unidade',
    springMethods: { radius: 'Raio equivalente', subgrade: 'Coeficiente de reação' },
    springKinds: {
      vertical: 'Vertical',
      rockingA: 'Rotação ao longo de A',
      rockingB: 'Rotação ao longo de B',
    },
    averages: { thickness: 'média pelas espessuras', series: 'média em série' },
    elasticity: (modulus: string, average: string, poisson: string) =>
      `E = ${modulus} (${average}, no bulbo); ν\u00a0=\u00a0${poisson}`,
    shearModulus: 'Módulo transversal',
    subgradeModulus: 'Coeficiente de reação vertical',
    settlement: 'Recalque',
    elastic: {
      rigid: 'Elástico, base rígida',
      centre: 'Elástico, base flexível: centro',
      corner: 'Elástico, base flexível: canto',
      mean: 'Elástico, base flexível: médio',
    },
    onSpring: 'Carga sobre a mola vertical',
    interpolations: { log: 'por log L/B (Cintra, Aoki e Albiero)', linear: 'linear (FHWA)' },
    peakStresses: { peak: 'na profundidade do pico', base: 'na base' },
    variant: (interpolation: string, stress: string, years: string) =>
      `Schmertmann (1978): interpolação ${interpolation}, tensão efetiva ${stress}, t = ${years} ${/^[01](,|$)/.test(years) ? 'ano' : 'anos'}.`,
    netPressure: 'Tensão líquida',
    peakInfluence: 'Pico do fator de influência',
    embedment: 'Correção do embutimento',
    creep: 'Correção do tempo',
    cone: (multiple: string) => `Fatias, com E = ${multiple}·qc onde o módulo não foi informado`,
    sum: 'Soma',
    profile: 'Perfil da sondagem',
    influence: 'Fator de influência sobre as camadas',
    bulb: 'bulbo',
    base: 'base',
    water: 'NA',
    name: 'Nome',
    alongX: 'A, em X',
    alongY: 'B, em Y',
    springTable: (method: string) => `Molas para o programa de pórtico (${method}); KRX gira em torno de X`,
  },
  en: {
    title: 'Soil: allowable stress, springs and settlement',
    footing: 'Base A × B',
    axial: 'Load on the base',
    pressure: 'Applied pressure',
    baseDepth: 'Depth of the base',
    poisson: 'Poisson’s ratio',
    usual: 'usual for the soil under the base',
    layer: 'Layer',
    from: 'From',
    to: 'To',
    given: '* Given modulus. The others follow Teixeira and Godoy.',
    notMade: 'Not computed.',
    allowable: 'Allowable stress',
    method: 'Method',
    range: 'Range',
    standing: 'Status',
    inRange: 'Within its range.',
    outOfRange: 'Outside its range.',
    sands: 'sands',
    byClass: 'by the weakest layer',
    meanBlows: (blows, from, to) => `Mean blow count over the bulb, from ${from} to ${to}: ${blows}`,
    springs: 'Springs',
    spring: 'Spring',
    unit: 'Unit',
    springMethods: { radius: 'Equivalent radius', subgrade: 'Subgrade modulus' },
    springKinds: { vertical: 'Vertical', rockingA: 'Rocking along A', rockingB: 'Rocking along B' },
    averages: { thickness: 'mean by thickness', series: 'mean in series' },
    elasticity: (modulus, average, poisson) =>
      `E = ${modulus} (${average}, over the bulb); ν\u00a0=\u00a0${poisson}`,
    shearModulus: 'Shear modulus',
    subgradeModulus: 'Modulus of subgrade reaction',
    settlement: 'Settlement',
    elastic: {
      rigid: 'Elastic, rigid base',
      centre: 'Elastic, flexible base: centre',
      corner: 'Elastic, flexible base: corner',
      mean: 'Elastic, flexible base: mean',
    },
    onSpring: 'Load over the vertical spring',
    interpolations: { log: 'by log L/B (Cintra, Aoki and Albiero)', linear: 'linear (FHWA)' },
    peakStresses: { peak: 'at the depth of the peak', base: 'at the base' },
    variant: (interpolation, stress, years) =>
      `Schmertmann (1978): interpolation ${interpolation}, effective stress ${stress}, t = ${years} ${years === '1' ? 'year' : 'years'}.`,
    netPressure: 'Net pressure',
    peakInfluence: 'Peak of the influence factor',
    embedment: 'Embedment correction',
    creep: 'Time correction',
    cone: (multiple) => `Slices, with E = ${multiple}·qc where no modulus was given`,
    sum: 'Sum',
    profile: 'Boring profile',
    influence: 'Influence factor over the layers',
    bulb: 'bulb',
    base: 'base',
    water: 'WT',
    name: 'Name',
    alongX: 'A, along X',
    alongY: 'B, along Y',
    springTable: (method) => `Springs for the frame program (${method}); KRX turns about X`,
  },
});
