import type { ChildProcess } from 'node:child_process';
import { rmSync } from 'node:fs';
import { resolve } from 'node:path';
import { LANGUAGES, localise } from '../i18n/language.ts';
import type { Edition } from '../input/edition.ts';
import { fingerprintOf } from './fingerprint.ts';
import { commitDraft, isCurrent, openDraft, write } from './folder.ts';
import {
  generatedFolder,
  MANIFEST_PATH,
  readManifest,
  type Manifest,
  type PublishedFile,
} from './manifest.ts';
import { ask, startWorker, stopWorker, workerScript } from './pool.ts';
import type { Progress } from './progress.ts';
import type { Job, Made } from './tasks.ts';

export interface GenerateOptions {
  readonly edition: Edition;
  readonly out?: string;
  /** Makes only what has a matching name (see `Progress`), for a quick look. */
  readonly only?: RegExp;
  /** One worker in place of two, which takes less processor time in all when other work shares the cores. */
  readonly alone?: boolean;
  readonly onProgress?: (progress: Progress) => void;
}

export interface Generated {
  readonly manifest: Manifest;
  /** False when the folder was already up to date. */
  readonly changed: boolean;
}

/** Does each item on whichever worker is free, and keeps their order. */
async function shareOut<Item, Done>(
  workers: readonly ChildProcess[],
  items: readonly Item[],
  work: (worker: ChildProcess, item: Item) => Promise<Done>,
): Promise<Done[]> {
  const done: Done[] = [];
  const queue = items.entries();
  await Promise.all(
    workers.map(async (worker) => {
      for (const [index, item] of queue) done[index] = await work(worker, item);
    }),
  );
  return done;
}

async function makeFiles(
  workers: readonly [ChildProcess, ...ChildProcess[]],
  job: Job,
  { only, onProgress }: GenerateOptions,
): Promise<Omit<Manifest, 'fingerprint' | 'edition'>> {
  const isChosen = (name: string): boolean => !only || name.search(only) >= 0;
  const [listed, schemas] = [await ask(workers[0], 'list', job), await ask(workers[0], 'schemas', job)];
  const sheets = listed.filter(({ name }) => isChosen(name));
  const total = sheets.length + (isChosen('volume') ? 1 : 0);
  let done = 0;

  // One worker takes all the sheets of a subject, in both languages, so that its sweep runs once.
  const subjects = [...new Set(sheets.map(({ subject }) => subject))];
  const byName = new Map<string, Made>();
  await shareOut(workers, subjects, async (worker, own) => {
    for (const { name } of sheets.filter(({ subject }) => subject === own)) {
      byName.set(name, await ask(worker, 'sheet', job, name));
      onProgress?.({ done: ++done, total, name });
    }
  });
  const made = sheets.flatMap(({ name }) => byName.get(name) ?? []);
  const entries = made.filter((sheet) => 'entry' in sheet);
  const files = {
    entries: entries.map(({ entry }) => entry),
    handouts: made.flatMap((sheet) => ('handout' in sheet ? sheet.handout : [])),
    schemas,
  };
  if (!isChosen('volume')) return files;

  const volumes = await shareOut(workers, LANGUAGES, (worker, language) =>
    ask(
      worker,
      'volume',
      job,
      language,
      entries.map(({ entry, pages }) => ({ entry, pages: pages[language] })),
    ),
  );
  onProgress?.({ done: total, total, name: 'volume' });
  return { ...files, volume: localise((language) => volumes[LANGUAGES.indexOf(language)] as PublishedFile) };
}

/** Makes every table, abacus, handout and volume of an edition. On failure the previous files stay whole. */
export async function generate(options: GenerateOptions): Promise<Generated> {
  const { edition, only } = options;
  const out = resolve(options.out ?? generatedFolder());
  const fingerprint = fingerprintOf([edition, only?.toString()]);
  if (isCurrent(out, fingerprint)) return { manifest: readManifest(out), changed: false };

  const script = await workerScript();
  const folder = openDraft(out);
  const workers = [startWorker(script), ...(options.alone ? [] : [startWorker(script)])] as const;
  try {
    const manifest: Manifest = {
      fingerprint,
      edition,
      ...(await makeFiles(workers, { edition, folder }, options)),
    };
    write(folder, MANIFEST_PATH, JSON.stringify(manifest));
    commitDraft(folder, out, fingerprint, only !== undefined);
    return { manifest: readManifest(out), changed: true };
  } finally {
    await Promise.all(workers.map(stopWorker));
    rmSync(folder, { recursive: true, force: true });
  }
}
