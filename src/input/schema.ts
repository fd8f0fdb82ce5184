import * as z from 'zod/mini';
import type { Quantity } from '../core/units.ts';
import type { Path } from './error.ts';

export type Schema = z.core.$ZodType;

/** What a numeric field means, for messages, forms and the published JSON Schema. */
export interface Measure {
  readonly quantity: Quantity;
  readonly least: number;
  readonly most: number;
}

const measures = new WeakMap<Schema, Measure>();

/** A number in the core's unit. Its range is wide for real work and narrow enough to catch a wrong unit. */
export function measure(
  quantity: Quantity,
  least: number,
  most: number,
  whole = quantity === 'count',
): z.ZodMiniNumber<number> {
  const schema = (whole ? z.int() : z.number()).check(z.gte(least), z.lte(most));
  measures.set(schema, { quantity, least, most });
  return schema;
}

export const NAME = z.string().check(z.maxLength(200));

function definition(schema: Schema): z.core.$ZodTypes['_zod']['def'] {
  return (schema as z.core.$ZodTypes)._zod.def;
}

/** The forms that a value may take, with `optional` and unions opened. */
function formsOf(schema: Schema): Schema[] {
  const def = definition(schema);
  if (def.type === 'optional') return formsOf(def.innerType);
  return def.type === 'union' ? def.options.flatMap(formsOf) : [schema];
}

/** An object's fields, or those of an array's items. */
export function fieldsOf(schema: Schema): Readonly<Record<string, Schema>> {
  const def = formsOf(schema).map(definition)[0];
  if (def?.type === 'array') return fieldsOf(def.element);
  return def?.type === 'object' ? def.shape : {};
}

export function schemaAt(schema: Schema, [key, ...rest]: Path): Schema | undefined {
  if (key === undefined) return schema;
  const def = formsOf(schema).map(definition)[0];
  const child = def?.type === 'array' ? def.element : fieldsOf(schema)[key];
  return child && schemaAt(child, rest);
}

export function measureOf(schema: Schema): Measure | undefined {
  return (
    measures.get(schema) ??
    formsOf(schema)
      .map((form) => measures.get(form))
      .find(Boolean)
  );
}

/** The fixed values that a field takes, if any. */
export function optionsOf(schema: Schema): unknown[] {
  return formsOf(schema)
    .map(definition)
    .flatMap((def) =>
      def.type === 'enum' ? Object.values(def.entries) : def.type === 'literal' ? def.values : [],
    );
}
