import { fork, type ChildProcess } from 'node:child_process';
import { once } from 'node:events';
import { mkdirSync, renameSync, writeFileSync } from 'node:fs';
import { dirname, extname, join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { PACKAGE_ROOT } from './fingerprint.ts';
import type { Tasks } from './tasks.ts';
import type { Reply } from './worker.ts';

const SOURCE = fileURLToPath(new URL(`worker${extname(fileURLToPath(import.meta.url))}`, import.meta.url));

/** In a checkout the worker is bundled first: loaded through tsx, it starts later and runs a fifth slower. */
export async function workerScript(): Promise<string> {
  if (!SOURCE.endsWith('.ts')) return SOURCE;
  // Two folders below the root, as its source is, so that paths from `import.meta.url` still hold.
  const outfile = join(PACKAGE_ROOT, 'node_modules/.cache/sapatas-worker.mjs');
  const { build } = await import('esbuild');
  const { outputFiles } = await build({
    entryPoints: [SOURCE],
    outfile,
    bundle: true,
    packages: 'external',
    platform: 'node',
    format: 'esm',
    write: false,
  });
  // Swapped in whole, since another generation may be starting from it.
  const draft = `${outfile}.${process.pid}`;
  mkdirSync(dirname(outfile), { recursive: true });
  writeFileSync(draft, outputFiles.map(({ text }) => text).join(''));
  renameSync(draft, outfile);
  return outfile;
}

export function startWorker(script: string): ChildProcess {
  return fork(script, {
    // Layout makes short-lived objects by the million: a larger nursery halves the time spent collecting them.
    execArgv: ['--max-semi-space-size=64'],
    serialization: 'advanced',
    stdio: ['ignore', 'inherit', 'inherit', 'ipc'],
  });
}

/** Runs one task in a worker that is idle. */
export function ask<Name extends keyof Tasks>(
  worker: ChildProcess,
  task: Name,
  ...inputs: Parameters<Tasks[Name]>
): Promise<Awaited<ReturnType<Tasks[Name]>>> {
  return new Promise((finish, fail) => {
    const died = (code: number | null, signal: string | null): void =>
      fail(new Error(`A worker stopped before it finished (${signal ?? code}).`));
    worker.once('exit', died);
    worker.once('message', (reply: Reply) => {
      worker.off('exit', died);
      if ('error' in reply) fail(reply.error);
      else finish(reply.result as Awaited<ReturnType<Tasks[Name]>>);
    });
    worker.send({ task, inputs }, (error) => error && fail(error));
  });
}

export async function stopWorker(worker: ChildProcess): Promise<void> {
  if (worker.kill()) await once(worker, 'exit');
}
