import * as z from 'zod/mini';
import { DEFAULT_SOIL, type Soil } from '../core/setting.ts';
import { datumFor, STRESS_METHODS } from '../core/soil/allowable.ts';
import { sampleBearings, type BearingGround } from '../core/soil/bearing.ts';
import type { Language } from '../i18n/language.ts';
import { BORING_INPUT } from '../i18n/messages/boring.ts';
import { refuse, type Path } from './error.ts';
import { measure } from './schema.ts';
import { groundOf, LAYERS, UNIT_WEIGHT, WATER_TABLE, type LayerFile } from './soil/layers.ts';

export const ALLOWABLE_STRESS = measure('soilStress', 10, 10_000);
export const BASE_DEPTH = measure('length', 20, 2000);

export const SOIL_FIELDS = {
  allowableStress: z.optional(ALLOWABLE_STRESS),
  depth: z.optional(BASE_DEPTH),
  unitWeight: z.optional(UNIT_WEIGHT),
  friction: z.optional(measure('ratio', 0, 1.5)),
  adhesion: z.optional(measure('soilStress', 0, 500)),
  layers: z.optional(LAYERS),
  waterTable: z.optional(WATER_TABLE),
  method: z.optional(z.enum(STRESS_METHODS)),
};

/** The `soil` of a footing problem: an allowable stress, or a boring and the depth of the base in it. */
export const SOIL = z.strictObject(SOIL_FIELDS).check(
  z.check(({ value, issues }) => {
    const needed = value.layers ? 'depth' : 'allowableStress';
    if (value[needed] === undefined) issues.push({ code: 'custom', path: [needed], input: undefined });
  }),
);

export type SoilFile = z.output<typeof SOIL>;

function boringOf(file: SoilFile, given: LayerFile[], language: Language, path: Path): BearingGround {
  const words = BORING_INPUT[language];
  const { depth = 0, unitWeight = DEFAULT_SOIL.unitWeight, waterTable, method = 'n50' } = file;
  if (file.allowableStress !== undefined) refuse([...path, 'layers'], words.stressOrLayers, language);
  const ground = groundOf({ layers: given, waterTable, depth, unitWeight }, language, path);
  const index = ground.layers.findIndex((layer) => layer.bottom > depth);
  const bed = ground.layers[index];
  if (bed && datumFor(method)(bed) === undefined) {
    const key = bed.nspt === undefined ? 'nspt' : 'type';
    refuse([...path, 'layers', index, key], `${words.layer(index + 1)}: ${words.neededAtBase}`, language);
  }
  return { ...ground, method };
}

/** `prefix` leads to the problem. */
export function soilOf(file: SoilFile, language: Language = 'en', prefix: Path = []): Soil {
  const path = [...prefix, 'soil'];
  const boring = file.layers && boringOf(file, file.layers, language, path);
  const stray = (['waterTable', 'method'] as const).find((key) => !boring && file[key] !== undefined);
  if (stray) refuse([...path, stray], BORING_INPUT[language].onlyWithLayers, language);
  const allowableStress = boring ? sampleBearings(boring)[0]?.stress : file.allowableStress;
  if (allowableStress === undefined) throw new TypeError('A soil needs an allowable stress or a boring.');
  return {
    allowableStress,
    boring,
    depth: file.depth,
    unitWeight: file.unitWeight ?? DEFAULT_SOIL.unitWeight,
    friction: file.friction ?? DEFAULT_SOIL.friction,
    adhesion: file.adhesion ?? DEFAULT_SOIL.adhesion,
  };
}
