import { appendFileSync, existsSync, mkdtempSync, readdirSync, readFileSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { afterAll, beforeAll, expect, it } from 'vitest';
import { DEFAULT_EDITION } from '../../src/input/edition.ts';
import { fingerprintOf, hashFiles } from '../../src/publish/fingerprint.ts';
import { isCurrent, write } from '../../src/publish/folder.ts';
import { generate } from '../../src/publish/generate.ts';
import { generatedFolder, readManifest } from '../../src/publish/manifest.ts';

const scratch = mkdtempSync(join(tmpdir(), 'sapatas-'));
const out = join(scratch, 'out');
const options = { edition: DEFAULT_EDITION, out, only: /^(table|abacus)-struts$/ };
const progress = [];
let manifest;

beforeAll(async () => {
  write(out, '.draft-99999999/public/half.pdf', '');
  ({ manifest } = await generate({
    ...options,
    onProgress: ({ done, total }) => progress.push(`${done}/${total}`),
  }));
});
afterAll(() => rmSync(scratch, { recursive: true }));

it('reports its progress, and clears what an interrupted run left', () => {
  expect(progress).toEqual(['1/2', '2/2']);
  expect(readdirSync(out).sort()).toEqual(['.seal', 'csv', 'data', 'public']);
});

it('gives the same bytes as the full build did', () => {
  const files = [
    ...manifest.entries.flatMap((entry) => Object.values(entry.files).flat()),
    ...manifest.schemas,
  ];
  const paths = [
    ...files.map(({ address }) => `public/${address}`),
    'csv/struts.csv',
    'data/pt/abacus-struts.json',
  ];
  expect(paths.length).toBeGreaterThan(10);
  expect(
    paths.filter(
      (path) => !readFileSync(join(out, path)).equals(readFileSync(join(generatedFolder(), path))),
    ),
  ).toEqual([]);
});

it('does nothing when nothing changed, and is out of date for another edition', async () => {
  expect(await generate(options)).toEqual({ manifest, changed: false });
  expect(isCurrent(out, fingerprintOf([{ ...DEFAULT_EDITION, name: 'Office' }, String(options.only)]))).toBe(
    false,
  );
});

it('tells a changed or added source', () => {
  const root = join(scratch, 'sources');
  const hashes = [
    ['a/x.ts', '1'],
    ['a/x.ts', '2'],
    ['a/b/y.ts', ''],
  ].map(([path, text]) => {
    write(root, path, text);
    return hashFiles(root, ['a']);
  });
  expect(new Set(hashes).size).toBe(3);
});

it('leaves the previous files whole when it fails', async () => {
  await expect(generate({ ...options, edition: { ...DEFAULT_EDITION, stresses: [NaN] } })).rejects.toThrow(
    /NaN/,
  );
  expect(isCurrent(out, manifest.fingerprint)).toBe(true);
  expect(readdirSync(out)).toHaveLength(4);
});

it('notices an edited file and removes stale ones, but a partial run keeps the committed CSV', async () => {
  const pdf = join(out, 'public', manifest.entries[0].files.pt[0].address);
  appendFileSync(pdf, ' ');
  expect(isCurrent(out, manifest.fingerprint)).toBe(false);
  await generate({ ...options, only: /nothing/ });
  expect([existsSync(pdf), existsSync(join(out, 'csv/struts.csv')), readManifest(out).entries]).toEqual([
    false,
    true,
    [],
  ]);
});

it('refuses a folder of someone else’s files', async () => {
  write(scratch, 'mine/data/notes.txt', 'mine');
  await expect(generate({ ...options, out: join(scratch, 'mine') })).rejects.toThrow(/not generated/);
  expect(readdirSync(join(scratch, 'mine'), { recursive: true })).toHaveLength(2);
});
