import * as z from 'zod/mini';
import type { LeverProblem, Restraint } from '../../core/boundary/problem.ts';
import type { Language } from '../../i18n/language.ts';
import type { Path } from '../error.ts';
import { validate } from '../validate.ts';
import { RESTRAINT, restraintOf, SHARED_SCHEMAS, sharedProblemOf } from './shared.ts';

/** A transfer problem with no sizes, and with the restraint of the one that has no beam. Its `kind` does not matter. */
export const COMPARISON = z.strictObject({
  ...z.omit(SHARED_SCHEMAS.transfer, { footing: true, beam: true }).shape,
  kind: z.optional(z.enum(['boundary', 'strap', 'transfer'])),
  inner: z.omit(SHARED_SCHEMAS.transfer.shape.inner, { footing: true }),
  restraint: z.optional(RESTRAINT),
});

export interface ComparisonProblem {
  readonly name: string | undefined;
  readonly problem: LeverProblem;
  readonly restraint: Restraint | undefined;
}

export function parseComparison(value: unknown, language: Language, prefix: Path = []): ComparisonProblem {
  const file = validate(COMPARISON, value, language, prefix);
  const problem = sharedProblemOf({ ...file, kind: 'transfer' }, 'design', language, prefix) as LeverProblem;
  return { name: file.name, problem, restraint: restraintOf(file.restraint) };
}
