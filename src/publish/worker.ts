import { TASKS, type Tasks } from './tasks.ts';

export type Reply = { readonly result: unknown } | { readonly error: unknown };

async function reply(task: keyof Tasks, inputs: unknown[]): Promise<Reply> {
  try {
    return { result: await Reflect.apply(TASKS[task], undefined, inputs) };
  } catch (error) {
    return { error };
  }
}

// Without the parent nobody will take the files, whether it finished or was killed.
process.on('disconnect', () => process.exit());
process.on('message', async ({ task, inputs }: { task: keyof Tasks; inputs: unknown[] }) => {
  process.send?.(await reply(task, inputs), () => undefined);
});
