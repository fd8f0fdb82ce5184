import type { JSX } from 'preact';
import { governing } from '../../core/checks/checklist.ts';
import { CALCULATOR } from '../../i18n/messages/calculator.ts';
import { RESULT } from '../../i18n/messages/result.ts';
import { formatQuantity, type Locale } from '../../i18n/quantities.ts';
import { sizeText, utilisationText } from '../../report/verdict.ts';
import { checkName } from '../../report/vocabulary.ts';
import { pathOf } from './draft.ts';
import { kindOf } from './engine.ts';
import { fullLabel } from './labels.ts';
import type { Answer, Outcome } from './session.ts';

const TONES = { pass: 'pass', fail: 'fail', incomplete: 'warning' } as const;

function Verdict({ answer, locale }: { readonly answer: Answer; readonly locale: Locale }): JSX.Element {
  const { problem, result } = answer;
  const { language } = locale;
  const words = RESULT[language];
  const worst = result.footing ? governing(result.checks) : result.blocker;
  const use =
    worst.status === 'not-checked'
      ? words.verdicts[worst.status]
      : utilisationText(worst.utilisation, language);
  const check = `${checkName(worst.id, language)}, ${use}`;
  return (
    <>
      <strong class="size">
        {result.footing ? sizeText(result.footing, problem.kind, language) : words.noSolution}
      </strong>
      {result.footing && <strong class="status">{words.status[result.status]}</strong>}
      <span class="reason">{(result.footing ? words.governs : words.blocks)(check)}</span>
      {result.footing && (
        <span class="cost">
          {formatQuantity(result.quantities.cost, 'money', locale, { decimals: 0, rounding: 'up' })}
          {problem.kind === 'strip' && '/m'}
        </span>
      )}
    </>
  );
}

function focusField(name: string): void {
  const field = document.getElementsByName(name)[0] ?? document.querySelector('.calculator .field-error');
  const fold = field?.closest('details');
  if (fold) fold.open = true;
  field?.scrollIntoView({ block: 'center' });
  field?.focus();
}

/** The answer in two lines, which stay in sight. While the problem has an error, they lead to it instead. */
export function VerdictBar({
  outcome,
  locale,
}: {
  readonly outcome: Outcome;
  readonly locale: Locale;
}): JSX.Element {
  const { file, answer, issues } = outcome;
  const words = CALCULATOR[locale.language];
  const { field = '', message = '' } = issues[0] ?? {};
  return (
    <div class={`verdict-bar note ${answer ? TONES[answer.result.status] : 'stale'}`} role="status">
      {answer ? (
        <Verdict answer={answer} locale={locale} />
      ) : (
        <>
          <strong class="size">{words.noResult}</strong>
          <span class="reason">
            {field ? (
              <button type="button" class="link" onClick={() => focusField(field)}>
                {words.mend(fullLabel(pathOf(field), kindOf(file), locale.language), issues.length - 1)}
              </button>
            ) : (
              message
            )}
          </span>
        </>
      )}
    </div>
  );
}
