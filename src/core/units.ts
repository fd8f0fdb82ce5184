/**
 * The one unit system of the core, and of problem files and results. Conversion happens only at the edge.
 */
export const UNITS = {
  length: 'cm',
  diameter: 'mm',
  settlement: 'mm',
  force: 'kN',
  lineLoad: 'kN/m',
  moment: 'kN·m',
  lineMoment: 'kN·m/m',
  soilStress: 'kPa',
  strength: 'MPa',
  unitWeight: 'kN/m³',
  subgradeModulus: 'kN/m³',
  spring: 'kN/m',
  rockingSpring: 'kN·m/rad',
  steelArea: 'cm²',
  steelPerMetre: 'cm²/m',
  area: 'm²',
  volume: 'm³',
  mass: 'kg',
  money: 'R$',
  angle: '°',
  percent: '%',
  ratio: '',
  count: '',
} as const;

export type Quantity = keyof typeof UNITS;

export const CM_PER_M = 100;
export const CM2_PER_M2 = 1e4;
export const CM3_PER_M3 = 1e6;
export const MM_PER_CM = 10;
export const KPA_PER_MPA = 1000;
/** A stress of 1 kN/cm², in MPa. */
export const MPA_PER_KN_CM2 = 10;
export const KN_PER_TF = 9.80665;
