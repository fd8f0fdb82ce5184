import { InputError } from '../input/error.ts';

export type FieldErrors = Readonly<Record<string, string>>;

/** The messages of an `InputError` by field. Any other error is ours, and is thrown on. */
export function fieldErrors(error: unknown): FieldErrors {
  if (!(error instanceof InputError)) throw error;
  return Object.fromEntries(error.issues.map(({ field, message }) => [field, message]));
}
