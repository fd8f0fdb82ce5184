import * as z from 'zod/mini';
import { DEFAULT_SOIL } from '../../core/setting.ts';
import { DEFAULT_SOIL_OPTIONS, type SoilProblem, type Subsoil } from '../../core/soil/analysis.ts';
import { AVERAGES } from '../../core/soil/modulus.ts';
import { INTERPOLATIONS, LEAST_YEARS, PEAK_STRESSES } from '../../core/soil/schmertmann.ts';
import { SPRING_METHODS } from '../../core/soil/springs.ts';
import type { Language } from '../../i18n/language.ts';
import { BORING_TABLE } from '../../i18n/messages/boring-table.ts';
import { refuse, type Path } from '../error.ts';
import { measure } from '../schema.ts';
import { COMMON_FIELDS } from '../setting.ts';
import { FOOTING, SIDE } from '../single.ts';
import { BASE_DEPTH, SOIL_FIELDS } from '../soil-setting.ts';
import { validate, withDefaults } from '../validate.ts';
import { groundOf, LAYERS } from './layers.ts';

export const SOIL_OPTIONS = z.partial(
  z.strictObject({
    springs: z.enum(SPRING_METHODS),
    average: z.enum(AVERAGES),
    interpolation: z.enum(INTERPOLATIONS),
    peakStress: z.enum(PEAK_STRESSES),
    years: measure('ratio', LEAST_YEARS, 200),
  }),
);

/** A footing problem's `soil` is accepted whole, so that one can be copied across. */
const SUBSOIL = z.strictObject({
  ...SOIL_FIELDS,
  layers: LAYERS,
  depth: z.optional(z.union([BASE_DEPTH, z.literal(0)])),
  poisson: z.optional(measure('ratio', 0, 0.5)),
});

const { $schema, version, name } = COMMON_FIELDS;

/** What `sapatas soil` reads (docs/soil.md). `footing` may be that of a design's result. */
export const SOIL_PROBLEM = z.strictObject({
  $schema,
  version,
  name,
  footing: z.strictObject({ ...FOOTING.shape, a: SIDE, b: SIDE }),
  axial: z.optional(measure('force', 0, 1e6)),
  soil: SUBSOIL,
  options: z.optional(SOIL_OPTIONS),
});

export type SoilProblemFile = z.output<typeof SOIL_PROBLEM>;

const SUBSOIL_FILE = z.pick(SOIL_PROBLEM, { soil: true, options: true });

export function parseSubsoil(value: unknown, language: Language, prefix: Path = []): Subsoil {
  const file = validate(SUBSOIL_FILE, value, language, prefix);
  const { layers, waterTable, poisson, depth = 0, unitWeight = DEFAULT_SOIL.unitWeight } = file.soil;
  const options = withDefaults(DEFAULT_SOIL_OPTIONS, file.options);
  if (depth === 0 && options.peakStress === 'base')
    refuse([...prefix, 'soil', 'depth'], BORING_TABLE[language].depthNeeded, language);
  const ground = groundOf({ layers, waterTable, depth, unitWeight }, language, [...prefix, 'soil']);
  return { ...ground, poisson, options };
}

export interface NamedSoilProblem extends SoilProblem {
  readonly name?: string;
}

export function parseSoilProblem(value: unknown, language: Language, prefix: Path = []): NamedSoilProblem {
  const { name, footing, axial, soil, options } = validate(SOIL_PROBLEM, value, language, prefix);
  const subsoil = parseSubsoil({ soil, options }, language, prefix);
  return { name, footing: { a: footing.a, b: footing.b }, axial, subsoil };
}
