import { catalogue } from '../language.ts';

/** A problem's data, in sentences. */
export const STATEMENT = catalogue({
  pt: {
    column: (section: string, bar: string) => `Pilar de ${section}, com barras de ${bar}.`,
    wall: (thickness: string, bar: string) => `Parede de ${thickness}, com barras de ${bar}.`,
    loads: (forces: string) => `Esforços característicos: ${forces}.`,
    inCase: (forces: string, name: string) => `${forces} no caso ${name}`,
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
    stress: (stress) => `Allowable stress of ${stress}.`,
    depth: (depth, weight) => `Base ${depth} deep, in soil of ${weight}.`,
    plain: (concrete) => `${concrete} concrete.`,
    reinforced: (concrete, cover) => `${concrete} concrete, CA-50 steel, ${cover} of cover.`,
  },
});
