import * as z from 'zod/mini';
import type { Mode, Problem } from '../core/footing.ts';
import type { Language } from '../i18n/language.ts';
import { INPUT } from '../i18n/messages/input.ts';
import { refuse, type Path } from './error.ts';
import { FORMAT_VERSION } from './setting.ts';
import { SINGLE_SCHEMAS, singleProblemOf, type SingleFile } from './single.ts';
import { validate } from './validate.ts';

export const PROBLEM_SCHEMAS = { ...SINGLE_SCHEMAS };

export type Kind = keyof typeof PROBLEM_SCHEMAS;
export const KINDS = Object.keys(PROBLEM_SCHEMAS) as Kind[];

/** A problem as a user writes it (docs/problem-files.md). */
export type ProblemFile = SingleFile;

const HEADER = z.object({ kind: z.optional(z.enum(KINDS)), version: z.optional(z.unknown()) });

export function parseProblemFile(value: unknown, language: Language, prefix: Path = []): ProblemFile {
  const { kind = 'isolated', version } = validate(HEADER, value, language, prefix);
  if (typeof version === 'number' && version > FORMAT_VERSION) {
    refuse([...prefix, 'version'], INPUT[language].newerFormat(FORMAT_VERSION), language);
  }
  return validate(PROBLEM_SCHEMAS[kind], value, language, prefix);
}

/** Fills in the defaults of a well-formed file, and refuses one that contradicts itself. */
export function problemOf(
  file: ProblemFile,
  mode: Mode,
  language: Language = 'en',
  prefix: Path = [],
): Problem {
  return singleProblemOf(file, mode, language, prefix);
}

/** Throws an `InputError` that names every field at fault. */
export function parseProblem(
  value: unknown,
  mode: Mode,
  language: Language = 'en',
  prefix: Path = [],
): Problem {
  return problemOf(parseProblemFile(value, language, prefix), mode, language, prefix);
}
