import type { SoilType } from '../../core/soil/soils.ts';
import { catalogue } from '../language.ts';

export const SOIL_NAMES = catalogue<Record<SoilType, string>>({
  pt: {
    gravel: 'pedregulho',
    'gravelly-sand': 'areia com pedregulhos',
    sand: 'areia',
    'silty-sand': 'areia siltosa',
    'clayey-sand': 'areia argilosa',
    'sandy-silt': 'silte arenoso',
    silt: 'silte',
    'sandy-clay': 'argila arenosa',
    'clayey-silt': 'silte argiloso',
    'silty-clay': 'argila siltosa',
    clay: 'argila',
    'sound-rock': 'rocha sã',
    'laminated-rock': 'rocha laminada',
    conglomerate: 'conglomerado',
    fill: 'aterro',
    organic: 'solo orgânico',
  },
  en: {
    gravel: 'gravel',
    'gravelly-sand': 'gravelly sand',
    sand: 'sand',
    'silty-sand': 'silty sand',
    'clayey-sand': 'clayey sand',
    'sandy-silt': 'sandy silt',
    silt: 'silt',
    'sandy-clay': 'sandy clay',
    'clayey-silt': 'clayey silt',
    'silty-clay': 'silty clay',
    clay: 'clay',
    'sound-rock': 'sound rock',
    'laminated-rock': 'laminated rock',
    conglomerate: 'conglomerate',
    fill: 'fill',
    organic: 'organic soil',
  },
});

/** Reading a boring log, and the editor in which one is typed. */
export const BORING_TABLE = catalogue({
  pt: {
    boring: 'Sondagem',
    depth: 'Profundidade',
    blows: 'NSPT',
    soil: 'Solo',
    unitWeight: 'Peso específico',
    waterTable: 'Nível d’água',
    noLog:
      'não há sondagem aqui: use as colunas “Profundidade (m)”, “NSPT” e “Solo”, com a profundidade medida do terreno até a base de cada camada',
    manyLogs: (sheets: string) => `há mais de uma sondagem (${sheets}): deixe só uma no arquivo`,
    twoColumns: (one: string, other: string) =>
      `as colunas ${one} e ${other} parecem trazer o mesmo dado: apague ou renomeie uma delas`,
    noDepthUnit:
      'as profundidades estão sem unidade: escreva-a no cabeçalho, “Profundidade (m)”, ou use --boring-unit',
    noUnit: (header: string) =>
      `a coluna “${header}” está sem unidade: escreva-a no cabeçalho, entre parênteses`,
    noWaterUnit: 'o nível d’água está sem unidade: escreva, por exemplo, “NA 2,5 m”',
    noDepth: 'falta a profundidade',
    notNumber: (cell: string) => `${cell} não é um número`,
    wrongUnit: (cell: string, unit: string) => `em ${cell}, “${unit}” não é uma unidade desta coluna`,
    gap: (top: string, above: string) => `fora de ordem: começa a ${top}, e a anterior termina a ${above}`,
    date: 'a planilha o transformou em data: formate a coluna como texto e digite de novo',
    depthNeeded: 'a tensão efetiva na base é nula; informe a profundidade, em cm',
    label: 'Sondagem: profundidade, NSPT e solo',
    hint: 'Uma camada por linha, com a profundidade da sua base. Digite, cole de uma planilha ou abra um arquivo.',
    placeholder: '1  4  aterro\n2  9  areia siltosa\n3  14\n4  30/15  areia',
    unit: 'Unidade, se faltar',
    dry: 'não informado',
    open: 'Abrir CSV ou XLSX',
    understood: (layers: number, bottom: string) =>
      `Entendida: ${layers} ${layers === 1 ? 'camada' : 'camadas'}, até ${bottom}`,
  },
  en: {
    boring: 'Boring',
    depth: 'Depth',
    blows: 'NSPT',
    soil: 'Soil',
    unitWeight: 'Unit weight',
    waterTable: 'Water table',
    noLog:
      'there is no boring here: use the columns “Depth (m)”, “NSPT” and “Soil”, with the depth measured from the ground to the bottom of each layer',
    manyLogs: (sheets) => `there is more than one boring (${sheets}): leave only one in the file`,
    twoColumns: (one, other) =>
      `columns ${one} and ${other} seem to hold the same thing: delete or rename one`,
    noDepthUnit: 'the depths have no unit: write it in the header, “Depth (m)”, or use --boring-unit',
    noUnit: (header) => `column “${header}” has no unit: write it in the header, in brackets`,
    noWaterUnit: 'the water table has no unit: write, for example, “Water table 2.5 m”',
    noDepth: 'the depth is missing',
    notNumber: (cell) => `${cell} is not a number`,
    wrongUnit: (cell, unit) => `in ${cell}, “${unit}” is not a unit for this column`,
    gap: (top, above) => `out of order: it starts at ${top}, and the one before ends at ${above}`,
    date: 'the spreadsheet turned it into a date: format the column as text and type it again',
    depthNeeded: 'the effective stress at the base is zero; give the depth, in cm',
    label: 'Boring: depth, blow count and soil',
    hint: 'One layer to a line, with the depth of its bottom. Type, paste from a spreadsheet or open a file.',
    placeholder: '1  4  fill\n2  9  silty sand\n3  14\n4  30/15  sand',
    unit: 'Unit, if missing',
    dry: 'none given',
    open: 'Open CSV or XLSX',
    understood: (layers, bottom) =>
      `Understood: ${layers} ${layers === 1 ? 'layer' : 'layers'}, down to ${bottom}`,
  },
});
