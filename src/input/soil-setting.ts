import * as z from 'zod/mini';
import { DEFAULT_SOIL, type Soil } from '../core/setting.ts';
import { measure } from './schema.ts';

export const ALLOWABLE_STRESS = measure('soilStress', 10, 10_000);

/** The `soil` of a footing problem. */
export const SOIL = z.strictObject({
  allowableStress: ALLOWABLE_STRESS,
  depth: z.optional(measure('length', 20, 2000)),
  unitWeight: z.optional(measure('unitWeight', 5, 30)),
  friction: z.optional(measure('ratio', 0, 1.5)),
  adhesion: z.optional(measure('soilStress', 0, 500)),
});

export function soilOf(file: z.output<typeof SOIL>): Soil {
  return {
    allowableStress: file.allowableStress,
    depth: file.depth,
    unitWeight: file.unitWeight ?? DEFAULT_SOIL.unitWeight,
    friction: file.friction ?? DEFAULT_SOIL.friction,
    adhesion: file.adhesion ?? DEFAULT_SOIL.adhesion,
  };
}
