import * as z from 'zod/mini';
import {
  METHODS,
  MINIMUM_STEEL_RULES,
  SHAPES,
  WEIGHT_RULES,
  type Criteria,
} from '../core/criteria/criteria.ts';
import { PROFILE_NAMES, PROFILES } from '../core/criteria/profiles.ts';
import { DEFAULT_MATERIALS } from '../core/materials/concrete.ts';
import { BAR_DIAMETERS } from '../core/materials/steel.ts';
import { DEFAULT_PRICES } from '../core/quantities/quantities.ts';
import type { Setting } from '../core/setting.ts';
import type { Language } from '../i18n/language.ts';
import type { Path } from './error.ts';
import { measure, NAME } from './schema.ts';
import { SOIL, soilOf } from './soil-setting.ts';
import { withDefaults } from './validate.ts';

/** Of problem files, configs and shared links. A file with none is version 1. */
export const FORMAT_VERSION = 1;

export const MATERIALS = z.partial(
  z.strictObject({ fck: measure('strength', 20, 50), cover: measure('length', 2, 10) }),
);

const SAFETY_FACTOR = measure('ratio', 1, 5);

const CRITERION_SCHEMAS = {
  method: z.enum(METHODS),
  selfWeight: z.union([measure('percent', 0, 100), z.enum(WEIGHT_RULES)]),
  verifyAllowance: z.boolean(),
  edgeFactor: measure('ratio', 1, 2),
  windIncrease: z.boolean(),
  overturningFactor: SAFETY_FACTOR,
  slidingFactor: SAFETY_FACTOR,
  upliftFactor: SAFETY_FACTOR,
  factoredTension: z.boolean(),
  singleLiftedCorner: z.boolean(),
  maxSideRatio: measure('ratio', 1, 10),
  leverArm: measure('ratio', 0.6, 0.95),
  extraLoadFactor: measure('ratio', 1, 2),
  minimumSteel: z.enum(MINIMUM_STEEL_RULES),
  leastBar: z.literal(BAR_DIAMETERS.filter((diameter): boolean => diameter < 25) as number[]),
  widestSpacing: measure('length', 15, 33),
  collar: measure('length', 0, 20),
  momentInShear: z.boolean(),
  shearAtS2: z.boolean(),
  anchorageFactor: measure('ratio', 0, 1.5),
  flexible: z.boolean(),
  shape: z.enum(SHAPES),
} satisfies { [Name in keyof Criteria]: z.ZodMiniType<Criteria[Name]> };

export const CRITERIA = z.partial(z.strictObject({ profile: z.enum(PROFILE_NAMES), ...CRITERION_SCHEMAS }));

const PRICE = measure('money', 0, 1e6);

export const PRICES = z.partial(
  z.strictObject({
    concrete: measure('money', 1, 1e6),
    steel: PRICE,
    formwork: PRICE,
    blinding: PRICE,
    excavation: PRICE,
  }),
);

/** The fields that a problem of any kind has. */
export const COMMON_FIELDS = {
  $schema: z.optional(z.string()),
  version: z.optional(z.literal(FORMAT_VERSION)),
  name: z.optional(NAME),
  soil: SOIL,
  materials: z.optional(MATERIALS),
  criteria: z.optional(CRITERIA),
  prices: z.optional(PRICES),
};

export type CriteriaFile = z.output<typeof CRITERIA>;
export type SettingFile = z.output<z.ZodMiniObject<typeof COMMON_FIELDS>>;

export function criteriaOf(file: CriteriaFile | undefined): Criteria {
  if (!file) return PROFILES.nbr;
  const { profile = 'nbr', ...overrides } = file;
  return withDefaults(PROFILES[profile], overrides);
}

export function settingOf(file: SettingFile, language: Language = 'en', prefix: Path = []): Setting {
  return {
    soil: soilOf(file.soil, language, prefix),
    materials: withDefaults(DEFAULT_MATERIALS, file.materials),
    criteria: criteriaOf(file.criteria),
    prices: withDefaults(DEFAULT_PRICES, file.prices),
  };
}
