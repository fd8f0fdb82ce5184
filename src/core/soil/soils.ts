/** The soils that have correlations with the blow count, from the stiffest for a given count to the softest. */
export const MINERAL_SOILS = [
  'gravel',
  'gravelly-sand',
  'sand',
  'silty-sand',
  'clayey-sand',
  'sandy-silt',
  'silt',
  'sandy-clay',
  'clayey-silt',
  'silty-clay',
  'clay',
] as const;
export const ROCKS = ['sound-rock', 'laminated-rock', 'conglomerate'] as const;
export const SOIL_TYPES = [...MINERAL_SOILS, ...ROCKS, 'fill', 'organic'] as const;

export type MineralSoil = (typeof MINERAL_SOILS)[number];
export type Rock = (typeof ROCKS)[number];
export type SoilType = (typeof SOIL_TYPES)[number];

/** `unfit` is what no footing should rest on without a study of its own: fill and organic soil. */
export type Family = 'gravel' | 'sand' | 'silt' | 'clay' | 'rock' | 'unfit';

export function isRock(type: SoilType | undefined): type is Rock {
  return ROCKS.some((rock) => rock === type);
}

export function familyOf(type: SoilType): Family {
  if (type === 'fill' || type === 'organic') return 'unfit';
  return isRock(type) ? 'rock' : (type.slice(type.indexOf('-') + 1) as Family);
}
