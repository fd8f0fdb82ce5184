import { fork, type ChildProcess } from 'node:child_process';
import { once } from 'node:events';
import { rmSync } from 'node:fs';
import { createRequire } from 'node:module';
import { extname, resolve } from 'node:path';
import { fileURLToPath, pathToFileURL } from 'node:url';
import { localise, type Localised } from '../i18n/language.ts';
import type { Edition } from '../input/edition.ts';
import { fingerprintOf } from './fingerprint.ts';
import { commitDraft, isCurrent, openDraft, write } from './folder.ts';
import type { Job, LanguageFiles, Progress } from './language-files.ts';
import { generatedFolder, MANIFEST_PATH, readManifest, type Manifest } from './manifest.ts';
import type { Report } from './worker.ts';

export type { Progress } from './language-files.ts';

export interface GenerateOptions {
  readonly edition: Edition;
  readonly out?: string;
  /** Makes only what has a matching name (see `Progress`), for a quick look. */
  readonly only?: RegExp;
  readonly onProgress?: (progress: Progress) => void;
}

export interface Generated {
  readonly manifest: Manifest;
  /** False when the folder was already up to date. */
  readonly changed: boolean;
}

/** A process and not a thread: on Node 20 a thread cannot load TypeScript. */
function startWorker(): ChildProcess {
  const extension = extname(fileURLToPath(import.meta.url));
  const loader =
    extension === '.ts'
      ? ['--import', pathToFileURL(createRequire(import.meta.url).resolve('tsx')).href]
      : [];
  return fork(fileURLToPath(new URL(`worker${extension}`, import.meta.url)), {
    // Layout makes short-lived objects by the million: a larger nursery halves the time spent collecting them.
    execArgv: [...loader, '--max-semi-space-size=64'],
    serialization: 'advanced',
    stdio: ['ignore', 'inherit', 'inherit', 'ipc'],
  });
}

function work(
  worker: ChildProcess,
  job: Job,
  onProgress: (progress: Progress) => void,
): Promise<LanguageFiles> {
  return new Promise((finish, fail) => {
    worker.on('message', (report: Report) => {
      if ('progress' in report) onProgress(report.progress);
      else if ('files' in report) finish(report.files);
      else fail(report.error);
    });
    worker.on('error', fail);
    worker.on('exit', (code, signal) =>
      fail(new Error(`The files in "${job.language}" were not finished (${signal ?? code}).`)),
    );
    worker.send(job);
  });
}

async function stop(worker: ChildProcess): Promise<void> {
  if (worker.kill()) await once(worker, 'exit');
}

function manifestOf(made: Localised<LanguageFiles>, edition: Edition, fingerprint: string): Manifest {
  const both = <T>(pick: (files: LanguageFiles) => T | undefined): Localised<T> =>
    localise((language) => pick(made[language]) as T);
  return {
    fingerprint,
    edition,
    entries: made.pt.entries.map((entry, index) => ({
      ...entry,
      files: both(({ entries }) => entries[index]?.files),
    })),
    handouts: made.pt.handouts.map((handout, index) => ({
      ...handout,
      file: both(({ handouts }) => handouts[index]?.file),
    })),
    volume: made.pt.volume && both(({ volume }) => volume),
    schemas: [...made.pt.schemas, ...made.en.schemas],
  };
}

/** Makes every table, abacus, handout and volume of an edition. On failure the previous files stay whole. */
export async function generate({
  edition,
  out = generatedFolder(),
  only,
  onProgress,
}: GenerateOptions): Promise<Generated> {
  const target = resolve(out);
  const fingerprint = fingerprintOf([edition, only?.toString()]);
  if (isCurrent(target, fingerprint)) return { manifest: readManifest(target), changed: false };

  const folder = openDraft(target);
  const workers = localise(startWorker);
  try {
    let done = 0;
    const count = ({ total, name }: Progress): void => onProgress?.({ done: ++done, total: 2 * total, name });
    const jobs = localise((language) => work(workers[language], { edition, language, folder, only }, count));
    const [pt, en] = await Promise.all([jobs.pt, jobs.en]);
    write(folder, MANIFEST_PATH, JSON.stringify(manifestOf({ pt, en }, edition, fingerprint)));
    commitDraft(folder, target, fingerprint, only !== undefined);
    return { manifest: readManifest(target), changed: true };
  } finally {
    await Promise.all(Object.values(workers).map(stop));
    rmSync(folder, { recursive: true, force: true });
  }
}
