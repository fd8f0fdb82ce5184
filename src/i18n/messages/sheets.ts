import { catalogue } from '../language.ts';

/** What tables and abacuses of every subject share. */
export const SHEETS = catalogue({
  pt: {
    cover: (cover: string) => `cobrimento ${cover} cm`,
    profile: (name: string) => `perfil ${name}`,
    loads: 'cargas características',
    noBackfill: 'do concreto, sem reaterro',
    withBackfill: 'do concreto e do reaterro',
    allowance: (share: string, computed: string) =>
      `peso próprio: ${share} de N na tensão no solo e, no mais, o ${computed}`,
    verifiedAllowance: (share: string, computed: string) =>
      `o solo atende com ${share} de N de peso próprio e também com o peso real ${computed}`,
    computed: (computed: string) => `peso real ${computed}`,
    edge: (factor: string) => `σmáx ≤ ${factor}σadm`,
    minimum: (rule: string) => `armadura mínima: ${rule}`,
    onSoil: (stress: string) => `Tensão admissível de ${stress}`,
    column: 'Pilar',
    concrete: 'Concreto',
    steel: 'Aço',
    cost: 'Custo',
    stressAxis: 'Tensão admissível σadm',
    loadAxis: 'Carga N',
    momentAxis: 'Momento M',
    sideAxis: 'Lado A',
  },
  en: {
    cover: (cover) => `cover ${cover} cm`,
    profile: (name) => `${name} profile`,
    loads: 'characteristic loads',
    noBackfill: 'of the concrete, with no backfill',
    withBackfill: 'of the concrete and backfill',
    allowance: (share, computed) => `self weight: ${share} of N for bearing, and elsewhere that ${computed}`,
    verifiedAllowance: (share, computed) =>
      `the soil passes with ${share} of N as self weight and also with the real weight ${computed}`,
    computed: (computed) => `real weight ${computed}`,
    edge: (factor) => `σmax ≤ ${factor}σadm`,
    minimum: (rule) => `minimum steel: ${rule}`,
    onSoil: (stress) => `Allowable stress of ${stress}`,
    column: 'Column',
    concrete: 'Concrete',
    steel: 'Steel',
    cost: 'Cost',
    stressAxis: 'Allowable stress σadm',
    loadAxis: 'Load N',
    momentAxis: 'Moment M',
    sideAxis: 'Side A',
  },
});
