import * as z from 'zod/mini';
import { DEFAULT_MATERIALS, type Materials } from '../core/materials/concrete.ts';
import { DEFAULT_PRICES, type Prices } from '../core/quantities/quantities.ts';
import type { Language } from '../i18n/language.ts';
import { measure, NAME } from './schema.ts';
import { COMMON_FIELDS, type CriteriaFile } from './setting.ts';
import { ALLOWABLE_STRESS } from './soil-setting.ts';
import { validate, withDefaults } from './validate.ts';

/** What one handbook is computed for: ours, or an office's own. */
export interface Edition {
  /** The office's name. Empty in our own edition. */
  readonly name: string;
  readonly materials: Materials;
  /** As a problem file states them, so that a table's cell can be handed on as one. */
  readonly criteria: CriteriaFile;
  readonly prices: Prices;
  /** Each ascending. Eccentricities are percentages of the side. */
  readonly sides: readonly number[];
  readonly stresses: readonly number[];
  readonly eccentricities: readonly number[];
}

export const DEFAULT_EDITION: Edition = {
  name: '',
  materials: DEFAULT_MATERIALS,
  // On a weak soil a footing weighs far more than 10% of its load, and a table has no room for a warning.
  criteria: { verifyAllowance: true },
  prices: DEFAULT_PRICES,
  sides: Array.from({ length: 35 }, (_, index) => 60 + 10 * index),
  stresses: [50, 100, 150, 200, 250, 300, 400, 500],
  eccentricities: [5, 10, 15, 20, 25, 30],
};

function series(
  item: z.ZodMiniNumber<number>,
  most: number,
): z.ZodMiniOptional<z.ZodMiniArray<z.ZodMiniNumber<number>>> {
  return z.optional(z.array(item).check(z.minLength(1), z.maxLength(most)));
}

const { $schema, version, materials, criteria, prices } = COMMON_FIELDS;

/** The config of `sapatas build`. */
export const EDITION = z.strictObject({
  $schema,
  version,
  name: z.optional(NAME),
  materials,
  criteria,
  prices,
  sides: series(measure('length', 60, 800, true), 80),
  stresses: series(ALLOWABLE_STRESS, 16),
  eccentricities: series(measure('percent', 1, 45), 10),
});

function ascending(values: readonly number[]): number[] {
  return [...new Set(values)].sort((one, other) => one - other);
}

export function parseEdition(value: unknown, language: Language): Edition {
  const file = validate(EDITION, value, language);
  return {
    name: file.name ?? DEFAULT_EDITION.name,
    materials: withDefaults(DEFAULT_EDITION.materials, file.materials),
    criteria: withDefaults(DEFAULT_EDITION.criteria, file.criteria),
    prices: withDefaults(DEFAULT_EDITION.prices, file.prices),
    sides: ascending(file.sides ?? DEFAULT_EDITION.sides),
    stresses: ascending(file.stresses ?? DEFAULT_EDITION.stresses),
    eccentricities: ascending(file.eccentricities ?? DEFAULT_EDITION.eccentricities),
  };
}
