import { existsSync, readFileSync } from 'node:fs';
import { join, resolve } from 'node:path';
import type { AbacusSheet, Entry, TableSheet } from '../catalog/entry.ts';
import type { Frame } from '../figures/chart/frame.ts';
import type { Language, Localised } from '../i18n/language.ts';
import type { UnitSystem } from '../i18n/quantities.ts';
import type { Edition } from '../input/edition.ts';

export interface PublishedFile {
  /** Relative to the site's base, and to `public/` in the generated folder. */
  readonly address: string;
  readonly format: 'pdf' | 'svg' | 'csv' | 'json';
  readonly bytes: number;
  /** Of a PDF. */
  readonly pages?: number;
}

export interface PublishedEntry extends Omit<Entry, 'build'> {
  /** The PDF, then a table's CSV or one SVG for each chart of an abacus. */
  readonly files: Localised<readonly PublishedFile[]>;
}

export interface PublishedHandout {
  readonly id: string;
  readonly title: Localised<string>;
  readonly file: Localised<PublishedFile>;
}

/** What `generate` made. It is written last, so a folder that has one is complete. */
export interface Manifest {
  /** Of everything that the files were made from. */
  readonly fingerprint: string;
  readonly edition: Edition;
  readonly entries: readonly PublishedEntry[];
  readonly handouts: readonly PublishedHandout[];
  /** Absent when a filter left it out. */
  readonly volume?: Localised<PublishedFile>;
  readonly schemas: readonly PublishedFile[];
}

/** A chart ready to inline in a page. Its `viewBox` is the frame's width and height. */
export interface Plot {
  readonly svg: string;
  readonly frame: Frame;
}

export type EntryData =
  | { readonly kind: 'table'; readonly sheet: TableSheet }
  | {
      readonly kind: 'abacus';
      readonly sheet: AbacusSheet;
      /** One for each chart. `tf` is absent when neither axis changes with the units. */
      readonly plots: readonly ({ readonly kN: Plot } & Partial<Record<UnitSystem, Plot>>)[];
    };

export const MANIFEST_PATH = 'data/manifest.json';

export function dataPath(entry: Pick<Entry, 'kind' | 'id'>, language: Language): string {
  return `data/${language}/${entry.kind}-${entry.id}.json`;
}

export function generatedFolder(): string {
  return resolve(process.env.SAPATAS_GENERATED || 'generated');
}

function readJson(folder: string, path: string): unknown {
  const file = join(folder, path);
  if (!existsSync(file)) throw new Error(`${file} is missing. Run "npm run generate" first.`);
  return JSON.parse(readFileSync(file, 'utf8'));
}

export function readManifest(folder = generatedFolder()): Manifest {
  return readJson(folder, MANIFEST_PATH) as Manifest;
}

export function readEntryData(
  entry: Pick<Entry, 'kind' | 'id'>,
  language: Language,
  folder = generatedFolder(),
): EntryData {
  return readJson(folder, dataPath(entry, language)) as EntryData;
}
