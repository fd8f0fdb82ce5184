import { InputError } from '../../input/error.ts';

/** A result, or the fault in the reader's input that kept it from being found. */
export function attempt<T>(compute: () => T): { readonly value?: T; readonly error?: InputError } {
  try {
    return { value: compute() };
  } catch (error) {
    if (error instanceof InputError) return { error };
    throw error;
  }
}

/** Reads no more of a file than it takes to refuse one that is past the limit. */
export async function bytesOf(file: File, megabytes: number): Promise<Uint8Array> {
  return new Uint8Array(await file.slice(0, megabytes * 2 ** 20 + 1).arrayBuffer());
}
