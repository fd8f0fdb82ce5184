import { fork, type ChildProcess } from 'node:child_process';
import { once } from 'node:events';
import { createRequire } from 'node:module';
import { extname } from 'node:path';
import { fileURLToPath, pathToFileURL } from 'node:url';
import type { Tasks } from './tasks.ts';
import type { Reply } from './worker.ts';

/** A process and not a thread: on Node 20 a thread cannot load TypeScript. */
export function startWorker(): ChildProcess {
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
