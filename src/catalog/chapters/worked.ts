import { solve, type Mode, type Problem, type Result } from '../../core/footing.ts';
import type { SingleSolution } from '../../core/single/analysis.ts';
import type { SingleProblem } from '../../core/single/problem.ts';
import type { Language } from '../../i18n/language.ts';
import type { Edition } from '../../input/edition.ts';
import { problemOf, type ProblemFile } from '../../input/problem.ts';
import { singleProblemOf, type SingleFile } from '../../input/single.ts';
import { designSingle } from '../../core/design/design.ts';
import { checkSingle } from '../../core/single/analysis.ts';
import type { Block } from '../../report/document.ts';
import { reportBlocks } from '../../report/report.ts';

export interface Worked {
  readonly problem: Problem;
  readonly result: Result;
}

export interface WorkedSingle {
  readonly problem: SingleProblem;
  readonly result: SingleSolution;
}

/** An example takes the edition's materials, criteria and prices, less whatever it sets itself. */
export function inEdition<File extends ProblemFile>(file: File, edition: Edition): File {
  const { materials, criteria, prices } = edition;
  return { materials, prices, ...file, criteria: { ...criteria, ...file.criteria } };
}

/** The language is for the names of combinations. */
export function work(file: ProblemFile, language?: Language): Worked {
  const problem = problemOf(file, 'design', language);
  return { problem, result: solve(problem, 'design') };
}

/** Undefined when no footing passes. */
export function workSingle(file: SingleFile, mode: Mode = 'design'): WorkedSingle | undefined {
  const problem = singleProblemOf(file, mode, 'en', []);
  const result = mode === 'check' ? checkSingle(problem) : designSingle(problem);
  return result.footing && { problem, result };
}

/** In a chapter, the plan and one section are enough, and an even pressure needs no picture. */
function saysLittle(block: Block): boolean {
  if (block.type !== 'figure' || block.subject.kind !== 'single') return false;
  const { view, solution } = block.subject;
  if (view === 'pressure') return solution.cases.every(({ momentA, momentB }) => !momentA && !momentB);
  return view === 'section-b';
}

export function exampleBlocks({ problem, result }: Worked, language: Language): Block[] {
  return reportBlocks(problem, result, { language }, 'example').filter((block) => !saysLittle(block));
}
