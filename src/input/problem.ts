import * as z from 'zod/mini';
import { isSingleSolution, type Mode, type Problem, type Solved } from '../core/footing.ts';
import type { SharedProblem } from '../core/boundary/problem.ts';
import type { SingleProblem } from '../core/single/problem.ts';
import type { Language } from '../i18n/language.ts';
import { INPUT } from '../i18n/messages/input.ts';
import { isSharedFile, SHARED_SCHEMAS, sharedProblemOf, type SharedFile } from './boundary/shared.ts';
import { refuse, type Path } from './error.ts';
import { FORMAT_VERSION } from './setting.ts';
import { SINGLE_SCHEMAS, singleProblemOf, type SingleFile } from './single.ts';
import { validate } from './validate.ts';

export const PROBLEM_SCHEMAS = { ...SINGLE_SCHEMAS, ...SHARED_SCHEMAS };

export type Kind = keyof typeof PROBLEM_SCHEMAS;
export const KINDS = Object.keys(PROBLEM_SCHEMAS) as Kind[];

/** A problem as a user writes it (docs/problem-files.md). */
export type ProblemFile = SingleFile | SharedFile;

const HEADER = z.object({ kind: z.optional(z.enum(KINDS)), version: z.optional(z.unknown()) });

export function parseProblemFile(value: unknown, language: Language, prefix: Path = []): ProblemFile {
  const { kind = 'isolated', version } = validate(HEADER, value, language, prefix);
  if (typeof version === 'number' && version > FORMAT_VERSION) {
    refuse([...prefix, 'version'], INPUT[language].newerFormat(FORMAT_VERSION), language);
  }
  return validate(PROBLEM_SCHEMAS[kind], value, language, prefix);
}

/** Fills in the defaults of a well-formed file, and refuses one that contradicts itself. */
export function problemOf(file: SingleFile, mode: Mode, language?: Language, prefix?: Path): SingleProblem;
export function problemOf(file: SharedFile, mode: Mode, language?: Language, prefix?: Path): SharedProblem;
export function problemOf(file: ProblemFile, mode: Mode, language?: Language, prefix?: Path): Problem;
export function problemOf(
  file: ProblemFile,
  mode: Mode,
  language: Language = 'en',
  prefix: Path = [],
): Problem {
  return isSharedFile(file)
    ? sharedProblemOf(file, mode, language, prefix)
    : singleProblemOf(file, mode, language, prefix);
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

/** The part of a problem file with which `check` reproduces a design. A beam and an inner footing follow from it. */
export function sizesOf(problem: Problem, solved: Solved): { readonly footing: Partial<Solved['footing']> } {
  const { a, height, edgeHeight, effectiveDepth } = solved.footing;
  // A depth that was derived must follow the height when the user changes it.
  const depth = problem.footing.effectiveDepth === undefined ? {} : { effectiveDepth };
  const plan = problem.kind === 'strip' ? { a } : { a, b: solved.footing.b };
  if (isSingleSolution(solved) || solved.kind !== 'combined')
    return { footing: { ...plan, height, edgeHeight, ...depth } };
  const { overhang, endB } = solved.footing;
  return { footing: { ...plan, height, ...depth, overhang, ...(endB && { endB }) } };
}
