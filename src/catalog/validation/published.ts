/* eslint-disable no-restricted-imports -- the validation chapter is made at build time alone */
import { existsSync, readFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { fileURLToPath } from 'node:url';
import Papa from 'papaparse';

const FOLDER = join('content', 'published');

/** Upward from here, since this module runs from src/, from lib/ and from the site's bundle. */
function publishedText(name: string): string {
  let folder = dirname(fileURLToPath(import.meta.url));
  while (!existsSync(join(folder, FOLDER)) && dirname(folder) !== folder) folder = dirname(folder);
  const root = existsSync(join(folder, FOLDER)) ? folder : process.cwd();
  return readFileSync(join(root, FOLDER, name), 'utf8');
}

/** A field that is missing is an error, never a NaN. */
export interface PublishedRow {
  text(field: string): string;
  number(field: string): number;
}

function required<T>(value: T | undefined, place: string): T {
  if (value === undefined) throw new RangeError(`${place} is not in ${FOLDER}.`);
  return value;
}

function finite(value: unknown, place: string): number {
  const number = typeof value === 'string' && value !== '' ? Number(value) : value;
  return required(typeof number === 'number' && Number.isFinite(number) ? number : undefined, place);
}

export function publishedRows(name: string): PublishedRow[] {
  const { data } = Papa.parse<Record<string, string>>(publishedText(name), {
    header: true,
    skipEmptyLines: true,
  });
  return data.map((fields) => ({
    text: (field) => required(fields[field], `${name}: ${field}`),
    number: (field) => finite(fields[field], `${name}: ${field}`),
  }));
}

/** A worked example of textbook.json, in its source's own units. */
export interface TextbookEntry {
  /** `index` picks from an input that is a list. */
  input(field: string, index?: number): number;
  published(field: string): number;
}

interface TextbookRecord {
  readonly id: string;
  readonly inputs: Record<string, unknown>;
  readonly published: Record<string, readonly [value: number, unit: string]>;
}

export function textbookEntry(id: string): TextbookEntry {
  const records = JSON.parse(publishedText('textbook.json')) as TextbookRecord[];
  const { inputs, published } = required(
    records.find((record) => record.id === id),
    id,
  );
  return {
    input: (field, index = 0) => finite([inputs[field]].flat()[index], `${id}: ${field}`),
    published: (field) => finite(published[field]?.[0], `${id}: ${field}`),
  };
}
