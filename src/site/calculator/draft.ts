import * as z from 'zod/mini';
import type { Path } from '../../input/error.ts';
import { fieldsOf, schemaAt, type Schema } from '../../input/schema.ts';

/**
 * A problem file while it is edited, in the core's units. It may hold text that cannot be read yet, the fields of
 * other kinds, and fields set aside under `~name`; `fileOf` takes what one schema knows.
 */
export type Draft = Readonly<Record<string, unknown>>;

function isBranch(value: unknown): value is Draft {
  return typeof value === 'object' && value !== null;
}

export function valueAt(node: unknown, path: Path): unknown {
  return path.reduce((parent, key) => (isBranch(parent) ? parent[key] : undefined), node);
}

export function withValue(draft: Draft, path: Path, value: unknown): Draft {
  const put = (node: unknown, [key, ...rest]: Path): unknown => {
    if (key === undefined) return value;
    const copy = typeof key === 'number' ? [...((node ?? []) as unknown[])] : { ...(node as Draft) };
    return Object.assign(copy, { [key]: put(valueAt(node, [key]), rest) });
  };
  return valueAt(draft, path) === value ? draft : (put(draft, path) as Draft);
}

/** Trades each field for what was set aside in its place. Twice is no change. */
export function exchanged(draft: Draft, paths: readonly Path[]): Draft {
  return paths.reduce((traded, path) => {
    const aside = [...path.slice(0, -1), `~${path.at(-1)}`];
    return withValue(withValue(traded, path, valueAt(draft, aside)), aside, valueAt(draft, path));
  }, draft);
}

/** Each value that is no object or list, with its path. */
export function leavesOf(node: unknown, path: Path = []): (readonly [Path, unknown])[] {
  if (!isBranch(node)) return node === undefined ? [] : [[path, node]];
  return Object.entries(node).flatMap(([key, child]) =>
    leavesOf(child, [...path, Array.isArray(node) ? Number(key) : key]),
  );
}

export function pathOf(field: string): Path {
  return (field.match(/[^.[\]]+/g) ?? []).map((key) => (/^\d+$/.test(key) ? Number(key) : key));
}

export function isWithin(path: Path, parent: Path): boolean {
  return parent.every((key, index) => path[index] === key);
}

export function accepts(schema: Schema, value: unknown): boolean {
  return z.safeParse(schema, value).success;
}

export function shapeOf(schema: Schema): 'list' | 'object' | 'value' {
  if (schemaAt(schema, [0])) return 'list';
  return Object.keys(fieldsOf(schema)).length > 0 ? 'object' : 'value';
}

function known(schema: Schema, node: unknown): unknown {
  const item = schemaAt(schema, [0]);
  if (item) return Array.isArray(node) ? Array.from(node, (each) => known(item, each)) : undefined;
  if (shapeOf(schema) === 'value') return node;
  const optional = accepts(schema, undefined);
  if (optional && node === undefined) return undefined;
  const entries = Object.entries(fieldsOf(schema))
    .map(([key, field]) => [key, known(field, valueAt(node, [key]))])
    .filter(([, value]) => value !== undefined);
  // A required object stays when empty, so that its missing fields are named one by one.
  return entries.length > 0 || !optional ? Object.fromEntries(entries) : undefined;
}

/** The problem file that a draft stands for under one kind's schema. It is yet to be validated. */
export function fileOf(schema: Schema, draft: Draft): Draft {
  return known(schema, draft) as Draft;
}

/** Whether the form can show all of a value, right or wrong. What it cannot show is refused, never dropped. */
export function fitsForm(schema: Schema, node: unknown): boolean {
  const shape = shapeOf(schema);
  if (shape === 'value') return typeof node === 'string' || Number.isFinite(node) || accepts(schema, node);
  if (!isBranch(node) || Array.isArray(node) !== (shape === 'list')) return false;
  return Object.entries(node).every(([key, child]) => {
    const field = key in Object.prototype ? undefined : schemaAt(schema, [key]);
    return field && fitsForm(field, child);
  });
}
