import type { Check } from '../../core/checks/checklist.ts';
import type { Rule } from '../../core/checks/rules.ts';
import type { SingleSolution } from '../../core/single/analysis.ts';
import type { BaseCase } from '../../core/single/base.ts';
import { spansOf, type Span } from '../../core/single/body.ts';
import type { SingleProblem } from '../../core/single/problem.ts';
import { CM_PER_M } from '../../core/units.ts';
import { MEMO } from '../../i18n/messages/memo.ts';
import type { Locale } from '../../i18n/quantities.ts';
import type { Block } from '../document.ts';
import { stepWriter, type StepWriter } from '../steps.ts';

/** What every part of one footing's memória de cálculo draws on. */
export interface Memo extends StepWriter {
  readonly problem: SingleProblem;
  readonly solution: SingleSolution;
  readonly words: (typeof MEMO)['pt'];
}

export function memoOf(problem: SingleProblem, solution: SingleSolution, locale: Locale): Memo {
  const writer = stepWriter(locale, {
    perMetre: problem.kind === 'strip',
    loneCase: problem.loads.length === 1,
  });
  return { ...writer, problem, solution, words: MEMO[locale.language] };
}

export function metres(length: number): number {
  return length / CM_PER_M;
}

/** The symbols of a direction: its side, the side across it, and the column's. */
export function symbolsOf({ direction }: Span): { side: string; width: string; column: string } {
  return direction === 'a'
    ? { side: 'A', width: 'B', column: 'a_p' }
    : { side: 'B', width: 'A', column: 'b_p' };
}

export function along({ words }: Memo, label: string, span: Span): string {
  return `${label}, ${words.along(symbolsOf(span).side)}`;
}

/** A square that carries the same both ways, so that direction B would only repeat A. */
function isSymmetric({ body, cases, bending }: SingleSolution): boolean {
  const { a, b } = body;
  return (
    !body.continuous &&
    a.side === b.side &&
    a.columnSide === b.columnSide &&
    a.offset === b.offset &&
    bending?.a.bars.mass === bending?.b.bars.mass &&
    cases.every(({ momentA, momentB }) => momentA === momentB)
  );
}

export function distinctSpans({ solution }: Memo): Span[] {
  return isSymmetric(solution) ? [solution.body.a] : spansOf(solution.body);
}

/** The case of that name; the first, for a check that no case governs. */
export function caseNamed({ cases }: SingleSolution, name: string): BaseCase {
  return cases.reduce((found, base) => (base.load.name === name ? base : found));
}

/** The steps of a check, with the case that governs it. None when the check does not apply. */
export function ifChecked(
  { solution }: Memo,
  rule: Rule,
  write: (check: Check, base: BaseCase) => Block | Block[],
): Block[] {
  const check = solution.checks.find(({ id }) => id === rule.id);
  return check ? [write(check, caseNamed(solution, check.load))].flat() : [];
}
