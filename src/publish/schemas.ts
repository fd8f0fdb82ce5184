import * as z from 'zod/mini';
import { UNITS } from '../core/units.ts';
import { EDITION } from '../input/edition.ts';
import { PROBLEM_SCHEMAS } from '../input/problem.ts';
import { measureOf, type Schema } from '../input/schema.ts';
import { SOIL_PROBLEM } from '../input/soil/problem.ts';

const oneOrMany = (schema: Schema): Schema => z.union([schema, z.array(schema)]);

function nameUnit({
  zodSchema,
  jsonSchema,
}: {
  zodSchema: Schema;
  jsonSchema: z.core.JSONSchema.BaseSchema;
}): void {
  const unit = UNITS[measureOf(zodSchema)?.quantity ?? 'count'];
  if (unit && jsonSchema.type) jsonSchema.description = unit;
}

/** The JSON Schema of each file that users write, by its address. */
export function jsonSchemas(): (readonly [address: string, text: string])[] {
  const files = [
    ['problem', 'Sapatas problem file', oneOrMany(z.union(Object.values(PROBLEM_SCHEMAS)))],
    ['soil', 'Sapatas soil file', oneOrMany(SOIL_PROBLEM)],
    ['config', 'Sapatas edition', EDITION],
  ] as const;
  return files.map(([name, title, schema]) => [
    `schema/${name}.schema.json`,
    `${JSON.stringify({ title, ...z.toJSONSchema(schema, { io: 'input', reused: 'ref', override: nameUnit }) }, undefined, 2)}\n`,
  ]);
}
