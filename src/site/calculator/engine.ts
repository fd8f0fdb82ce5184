import type { Mode, Problem, Result, Solved } from '../../core/footing.ts';
import { solveSingle } from '../../core/single/solve.ts';
import type { Drawing } from '../../figures/drawing.ts';
import { drawSingle } from '../../figures/single/single.ts';
import type { Language } from '../../i18n/language.ts';
import type { Locale } from '../../i18n/quantities.ts';
import type { Kind } from '../../input/problem.ts';
import type { Schema } from '../../input/schema.ts';
import { FORMAT_VERSION } from '../../input/setting.ts';
import { parseSingleProblem, SINGLE_SCHEMAS } from '../../input/single.ts';
import type { Block } from '../../report/document.ts';
import type { KindReport } from '../../report/kind-report.ts';
import { singleData, singleReport } from '../../report/single/report.ts';
import type { FootingSubject } from '../../report/subjects.ts';
import { valueAt, type Draft } from './draft.ts';

/** What the calculator calculates with. These are methods so that an engine may take its own kinds alone. */
export interface Engine {
  readonly schemas: Partial<Record<Kind, Schema>>;
  parse(file: unknown, mode: Mode, language: Language): Problem;
  solve(problem: Problem, mode: Mode): Result;
  /** The part of a problem file that gives this footing to a check. */
  sizes(problem: Problem, solved: Solved): object;
  data(problem: Problem, locale: Locale): Block[];
  report(problem: Problem, solved: Solved, locale: Locale): KindReport;
  draw(subject: FootingSubject): Drawing;
  /** The three solutions at a boundary side by side, for a kind that has the data of them all. */
  compare?(problem: Problem, draft: Draft, locale: Locale): Block[];
}

export function kindOf(file: unknown): Kind {
  return (valueAt(file, ['kind']) ?? 'isolated') as Kind;
}

/** One column or wall: all that most readers need, and all that the page loads at first. */
export const SINGLE_ENGINE: Engine = {
  schemas: SINGLE_SCHEMAS,
  parse: parseSingleProblem,
  solve: solveSingle,
  sizes: (_, { footing: { a, b, height, edgeHeight } }) => ({ footing: { a, b, height, edgeHeight } }),
  data: singleData,
  report: singleReport,
  draw: drawSingle,
};

export async function loadFullEngine(): Promise<Engine> {
  return (await import('./full-engine.ts')).FULL_ENGINE;
}

export async function engineFor(file: Draft): Promise<Engine> {
  const { version = FORMAT_VERSION } = file;
  const single = Object.hasOwn(SINGLE_SCHEMAS, kindOf(file)) && version === FORMAT_VERSION;
  return single ? SINGLE_ENGINE : loadFullEngine();
}
