import type { Calls, Reply } from './protocol.ts';

interface Waiting {
  readonly resolve: (value: never) => void;
  readonly reject: (error: Error) => void;
}

/** The page's end of the worker, which holds the table and its results so that the page never waits on them. */
export class TableWorker {
  onProgress: ((share: number) => void) | undefined;
  private worker: Worker | undefined;
  private readonly waiting = new Map<number, Waiting>();
  private nextId = 0;

  private start(): Worker {
    const worker = new Worker(new URL('./worker.ts', import.meta.url), { type: 'module' });
    worker.onmessage = ({ data }: MessageEvent<Reply>) => {
      if ('progress' in data) return this.onProgress?.(data.progress);
      const waiting = this.waiting.get(data.id);
      this.waiting.delete(data.id);
      return data.failure === undefined
        ? waiting?.resolve(data.value as never)
        : waiting?.reject(new Error(data.failure));
    };
    worker.onerror = ({ message }) => {
      for (const { reject } of this.waiting.values()) reject(new Error(message));
      this.stop();
    };
    return worker;
  }

  call<Name extends keyof Calls>(name: Name, argument: Parameters<Calls[Name]>[0]): ReturnType<Calls[Name]> {
    // A new job makes whatever is under way useless, and only ending the worker interrupts it.
    if (name === 'run' && this.waiting.size > 0) this.stop();
    const id = this.nextId++;
    (this.worker ??= this.start()).postMessage({ id, name, argument });
    return new Promise((resolve, reject) => this.waiting.set(id, { resolve, reject })) as ReturnType<
      Calls[Name]
    >;
  }

  /** Calls under way never settle. */
  stop(): void {
    this.worker?.terminate();
    this.worker = undefined;
    this.waiting.clear();
  }
}
