import { catalogue } from '../language.ts';

/** The home page and its quick lookup. */
export const HOME = catalogue({
  pt: {
    quickLookup: 'Consulta rápida',
    load: 'Carga característica N',
    stress: 'Tensão admissível',
    column: (side: string) => `Pilar, lado ${side}`,
    optional: 'opcional',
    fill: 'Informe a carga e a tensão admissível.',
    bothSides: 'Informe os dois lados do pilar, ou nenhum.',
    compression: 'Informe uma carga de compressão, positiva. Para tração, use a calculadora.',
    question: (load: string, stress: string) => `${load} centrados sobre ${stress}`,
    height: 'Altura h / rodapé h₀',
    givenColumn: 'Pilar',
    leastColumn: 'Pilar mínimo',
    bars: (direction: string) => `Barras, direção ${direction}`,
    barsEachWay: 'Barras em cada direção',
    noColumn: 'Esse pilar não resiste a essa carga. Confira a carga, sua unidade e a seção.',
    refused: (check: string) => `Nenhuma sapata rígida atende. O que impede: ${check}.`,
    inTable: 'Ver na tabela',
    scope:
      'Sapata rígida sob carga centrada. Com momentos, outros casos de carga ou divisa, use a calculadora.',
  },
  en: {
    quickLookup: 'Quick lookup',
    load: 'Characteristic load N',
    stress: 'Allowable stress',
    column: (side) => `Column, side ${side}`,
    optional: 'optional',
    fill: 'Give the load and the allowable stress.',
    bothSides: 'Give both sides of the column, or neither.',
    compression: 'Give a positive load, in compression. For tension, use the calculator.',
    question: (load, stress) => `${load}, centred, on ${stress}`,
    height: 'Height h / edge h₀',
    givenColumn: 'Column',
    leastColumn: 'Least column',
    bars: (direction) => `Bars along ${direction}`,
    barsEachWay: 'Bars each way',
    noColumn: 'That column cannot carry that load. Check the load, its unit and the section.',
    refused: (check) => `No rigid footing passes. What stops it: ${check}.`,
    inTable: 'See it in the table',
    scope:
      'A rigid footing under a centred load. For moments, more load cases or a boundary, use the calculator.',
  },
});
