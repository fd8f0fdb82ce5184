import { namesMatch } from '../../core/boundary/pairs.ts';
import { isolated } from '../../core/boundary/part.ts';
import type { SharedProblem } from '../../core/boundary/problem.ts';
import { columnsLength, NARROWEST_END } from '../../core/combined/shape.ts';
import type { Mode } from '../../core/footing.ts';
import type { Language } from '../../i18n/language.ts';
import { SHARED_INPUT } from '../../i18n/messages/boundary-input.ts';
import { INPUT } from '../../i18n/messages/input.ts';
import { formatQuantity } from '../../i18n/quantities.ts';
import { issueAt, type InputIssue, type Path } from '../error.ts';
import { MOST_LOAD_CASES } from '../loads.ts';
import { sizeIssues } from '../single.ts';

/** What no single field shows: sizes that contradict each other. */
export function sharedIssues(
  problem: SharedProblem,
  mode: Mode,
  language: Language,
  prefix: Path,
): InputIssue[] {
  const { column, footing, design } = problem;
  const words = SHARED_INPUT[language];
  const cm = (length: number): string => formatQuantity(length, 'length', { language });
  const issues = sizeIssues({ ...isolated(problem, problem, footing), design }, mode, language, prefix);
  const report = (path: Path, message: string): number => issues.push(issueAt([...prefix, ...path], message));
  const atLeast = (path: Path, given: number | undefined, needed: number, purpose: string): void => {
    if (given !== undefined && given < needed) report(path, words.atLeast(cm(needed), purpose, cm(given)));
  };

  if (problem.kind === 'boundary' || problem.kind === 'strap')
    atLeast(['footing', 'a'], footing.a, problem.gap + column.a, words.forColumn);
  if (problem.kind === 'boundary') return issues;

  const { inner, span, loads } = problem;
  atLeast(['span'], span, (column.a + inner.column.a) / 2 + 1, words.forSpan);
  if (!namesMatch(problem) && loads.length * inner.loads.length > MOST_LOAD_CASES)
    report(['inner', 'loads'], words.tooManyPairs(MOST_LOAD_CASES));

  if (problem.kind === 'combined') {
    const { a, b, endB, overhang = 0 } = problem.footing;
    atLeast(['footing', 'a'], a, columnsLength(problem) + overhang, words.forColumns);
    atLeast(['footing', endB ? 'endB' : 'b'], endB ?? b, inner.column.b, words.forColumns);
    atLeast(['gap'], problem.gap, overhang, words.forOverhang);
    if (b && endB && (endB > b || endB < NARROWEST_END * b))
      report(['footing', 'endB'], words.taper(cm(NARROWEST_END * b), cm(b)));
    return issues;
  }
  const { width = 0, height, effectiveDepth = 0 } = problem.beam;
  atLeast(['footing', 'b'], footing.b, width, words.forBeam);
  if (height !== undefined && effectiveDepth >= height)
    report(['beam', 'effectiveDepth'], INPUT[language].aboveHeight(cm(effectiveDepth), cm(height)));
  return [
    ...issues,
    ...sizeIssues(isolated(problem, inner, problem.inner.footing), 'design', language, [...prefix, 'inner']),
  ];
}
