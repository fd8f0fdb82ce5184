import type { Check } from '../../core/checks/checklist.ts';
import type { Rule } from '../../core/checks/rules.ts';
import type { Setting } from '../../core/setting.ts';
import { SHARED } from '../../i18n/messages/boundary.ts';
import { MEMO } from '../../i18n/messages/memo.ts';
import type { Block } from '../document.ts';
import { stepWriter, type StepWriter } from '../steps.ts';
import type { SharedJob } from './subject.ts';

/** What every part of the memória de cálculo draws on. */
export interface SharedMemo extends StepWriter {
  readonly setting: Setting;
  readonly words: (typeof MEMO)['pt'] & (typeof SHARED)['pt'];
  /** The step of a check, or none when it does not apply. */
  checked(rule: Rule, formula: string, numbers?: string | ((check: Check) => string)): Block[];
}

export function sharedMemo({ problem, solution, locale }: SharedJob): SharedMemo {
  const columns = problem.kind === 'boundary' ? [problem] : [problem, problem.inner];
  const writer = stepWriter(locale, { loneCase: columns.every(({ loads }) => loads.length === 1) });
  return {
    ...writer,
    setting: problem,
    words: { ...MEMO[locale.language], ...SHARED[locale.language] },
    checked: (rule, formula, numbers) =>
      solution.checks
        .filter(({ id }) => id === rule.id)
        .map((check) =>
          writer.check(check, formula, typeof numbers === 'function' ? numbers(check) : numbers),
        ),
  };
}
