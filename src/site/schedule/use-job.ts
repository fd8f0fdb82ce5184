import { useEffect, useState } from 'preact/hooks';
import { TableWorker } from './client.ts';
import type { Answer, Job } from './protocol.ts';

/** Long enough to wait for the next key. */
const PAUSE_MS = 250;

export interface JobState {
  readonly worker: TableWorker;
  /** The last one, which stays while the next is worked out. */
  readonly answer: Answer | undefined;
  /** The answer is for an earlier job. */
  readonly busy: boolean;
  /** From 0 to 1, once the design has begun. */
  readonly progress: number | undefined;
  readonly failed: boolean;
}

/** Runs a job in the worker whenever it changes. Keep `job` the same object while it does not. */
export function useJob(job: Job | undefined): JobState {
  const [worker] = useState(() => new TableWorker());
  const [done, setDone] = useState<{ readonly job: Job; readonly answer?: Answer }>();
  const [progress, setProgress] = useState<number>();
  useEffect(() => () => worker.stop(), []);
  useEffect(() => {
    setProgress(undefined);
    if (!job) return setDone(undefined);
    const timer = setTimeout(() => {
      worker.onProgress = setProgress;
      worker.call('run', job).then(
        (answer) => setDone({ job, answer }),
        (error: unknown) => {
          console.error(error);
          setDone({ job });
        },
      );
    }, PAUSE_MS);
    return () => clearTimeout(timer);
  }, [job]);

  const busy = job !== undefined && done?.job !== job;
  return {
    worker,
    answer: job && done?.answer,
    busy,
    progress,
    failed: !busy && done !== undefined && !done.answer,
  };
}
