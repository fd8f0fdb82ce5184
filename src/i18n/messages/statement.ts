import { catalogue } from '../language.ts';

/** A problem's data, in sentences. */
export const STATEMENT = catalogue({
  pt: {
    column: (section: string, bar: string) => `Pilar de ${section}, com barras de ${bar}.`,
    wall: (thickness: string, bar: string) => `Parede de ${thickness}, com barras de ${bar}.`,
    loads: (forces: string) => `Esforços característicos: ${forces}.`,
    inCase: (forces: string, name: string) => `${forces} no caso ${name}`,
    pair: (first: string, second: string, span: string) =>
      `Pilares P1, de ${first}, e P2, de ${second}, com ${span} entre eixos.`,
    gap: (gap: string) => `A face de P1 fica a ${gap} da divisa.`,
    onColumn: (forces: string, column: string) => `${forces} em ${column}`,
    footing: (sides: string) => `Sapata de ${sides}.`,
    total: (load: string) => `Carga de ${load} na base, já com o peso próprio.`,
    layer: (bottom: string, soil: string, blows: string) => `até ${bottom}, ${soil} com ${blows} golpes`,
    boring: (layers: string) => `A sondagem mostra: ${layers}.`,
    dry: 'Não há água.',
    meanBlows: 'Número médio de golpes no bulbo',
    stress: (stress: string) => `Tensão admissível de ${stress}.`,
    depth: (depth: string, weight: string) => `Base a ${depth} de profundidade, em solo de ${weight}.`,
    plain: (concrete: string) => `Concreto ${concrete}.`,
    reinforced: (concrete: string, cover: string) =>
      `Concreto ${concrete}, aço CA-50, cobrimento de ${cover}.`,
  },
  en: {
    column: (section, bar) => `A ${section} column with ${bar} bars.`,
    wall: (thickness, bar) => `A ${thickness} wall with ${bar} bars.`,
    loads: (forces) => `Characteristic forces: ${forces}.`,
    inCase: (forces, name) => `${forces} in case ${name}`,
    pair: (first, second, span) =>
      `Columns P1, ${first}, and P2, ${second}, with ${span} between their axes.`,
    gap: (gap) => `The face of P1 is ${gap} from the boundary.`,
    onColumn: (forces, column) => `${forces} on ${column}`,
    footing: (sides) => `A ${sides} footing.`,
    total: (load) => `A load of ${load} on the base, self weight included.`,
    layer: (bottom, soil, blows) => `down to ${bottom}, ${soil} of ${blows} blows`,
    boring: (layers) => `The boring shows: ${layers}.`,
    dry: 'There is no water.',
    meanBlows: 'Mean blow count in the bulb',
    stress: (stress) => `Allowable stress of ${stress}.`,
    depth: (depth, weight) => `Base ${depth} deep, in soil of ${weight}.`,
    plain: (concrete) => `${concrete} concrete.`,
    reinforced: (concrete, cover) => `${concrete} concrete, CA-50 steel, ${cover} of cover.`,
  },
});
