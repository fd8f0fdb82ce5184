import type { Mode, Problem } from '../core/footing.ts';
import type { Language } from '../i18n/language.ts';
import { FILE } from '../i18n/messages/file.ts';
import { INPUT } from '../i18n/messages/input.ts';
import { InputError, refuse, type InputIssue, type Path } from './error.ts';
import { parseProblemFile, problemOf } from './problem.ts';

export const MOST_PROBLEMS = 50_000;

export interface NamedProblem {
  readonly name: string | undefined;
  readonly problem: Problem;
}

/** Reads one item, or a list of them. The faults of every item are reported together. */
export function parseEach<T>(
  json: unknown,
  language: Language,
  parse: (value: unknown, prefix: Path) => T,
): T[] {
  if (!Array.isArray(json)) return [parse(json, [])];
  const words = INPUT[language];
  if (json.length === 0) refuse([], `${FILE[language].file}: ${words.tooFew(1)}`, language);
  if (json.length > MOST_PROBLEMS)
    refuse([], `${FILE[language].file}: ${words.tooMany(MOST_PROBLEMS)}`, language);

  const issues: (readonly InputIssue[])[] = [];
  const items = json.flatMap((value: unknown, index): T[] => {
    try {
      return [parse(value, [index])];
    } catch (error) {
      if (!(error instanceof InputError)) throw error;
      issues.push(error.issues);
      return [];
    }
  });
  if (issues.length > 0) throw new InputError(issues.flat(), language);
  return items;
}

export function parseProblems(json: unknown, mode: Mode, language: Language): NamedProblem[] {
  return parseEach(json, language, (value, prefix) => {
    const file = parseProblemFile(value, language, prefix);
    return { name: file.name, problem: problemOf(file, mode, language, prefix) };
  });
}
