import type { SoilType } from '../../core/soil/soils.ts';

const SPECIAL: readonly (readonly [RegExp, SoilType])[] = [
  [/\b(aterro|entulho|piso|fill|rubble|made ground)\b/, 'fill'],
  [/\b(organic|turf|vegetal|peat|topsoil)/, 'organic'],
];
const ROCK: readonly (readonly [RegExp, SoilType])[] = [
  [/\b(rocha sa|sound rock)\b/, 'sound-rock'],
  [/\b(rocha laminada|laminated rock)\b/, 'laminated-rock'],
  [/\bconglomera(do|te)\b/, 'conglomerate'],
];
const NOUNS = /\b(?:(areia|sand)|(silte|silt)|(argila|clay)|pedregulho|cascalho|gravel)s?\b/;

/**
 * The soil that a log's description names, in Portuguese or English: "Areia fina, pouco siltosa, cinza",
 * "stiff sandy CLAY", "silty-sand". The first noun is the soil; of several admixtures, the weakest counts.
 */
export function soilTypeOf(description: string): SoilType | undefined {
  const text = description
    .replace(/([a-z])([A-Z])/g, '$1 $2')
    .normalize('NFD')
    .replace(/\p{M}/gu, '')
    .toLowerCase()
    .replace(/[^a-z]+/g, ' ');
  const named = (names: typeof SPECIAL): SoilType | undefined => names.find(([name]) => name.test(text))?.[1];
  const noun = NOUNS.exec(text);
  const special = named(SPECIAL);
  if (special || !noun) return special ?? named(ROCK);

  const clayey = /\b(argil|clay)/.test(text);
  const silty = /\bsilt/.test(text);
  const sandy = /\b(areia|areno|sand)/.test(text);
  const [, sand, silt, clay] = noun;
  if (clay) return silty ? 'silty-clay' : sandy ? 'sandy-clay' : 'clay';
  if (silt) return clayey ? 'clayey-silt' : sandy ? 'sandy-silt' : 'silt';
  // A gravel with fines is no better than a sand with them.
  if (clayey || silty) return clayey ? 'clayey-sand' : 'silty-sand';
  if (!sand) return 'gravel';
  return /\b(pedregulh|cascalh|gravel)/.test(text) ? 'gravelly-sand' : 'sand';
}
