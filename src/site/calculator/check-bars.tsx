import type { JSX } from 'preact';
import { bySeverity, type Check } from '../../core/checks/checklist.ts';
import { RESULT } from '../../i18n/messages/result.ts';
import { formatQuantity, type Locale } from '../../i18n/quantities.ts';
import { utilisationText } from '../../report/verdict.ts';
import { checkName } from '../../report/vocabulary.ts';

/** The track runs past the limit, so that a failure is seen to cross it. */
const FULL_TRACK = 1.25;

function CheckBar({ check, locale }: { readonly check: Check; readonly locale: Locale }): JSX.Element {
  const { language } = locale;
  const words = RESULT[language];
  const figure = (value: number): string => formatQuantity(value, check.quantity, locale);
  const made = check.status !== 'not-checked';
  const details = [
    made && words.against(figure(check.demand), figure(check.limit)),
    check.load && words.inCase(check.load),
    check.clause,
  ];
  const share = made ? Math.min(1, Math.max(0, check.utilisation / FULL_TRACK)) : 1;
  return (
    <li class={check.status}>
      <span class="check-name">{checkName(check.id, language)}</span>
      <span class="check-use">
        <span class={check.status === 'pass' ? 'sr-only' : undefined}>{words.verdicts[check.status]} </span>
        {made && utilisationText(check.utilisation, language)}
      </span>
      <span class="check-track" style={{ '--share': share, '--limit': 1 / FULL_TRACK }} />
      <small>{details.filter(Boolean).join(' · ')}</small>
    </li>
  );
}

export function CheckBars({
  checks,
  locale,
}: {
  readonly checks: readonly Check[];
  readonly locale: Locale;
}): JSX.Element {
  return (
    <ol class="checks">
      {bySeverity(checks).map((check) => (
        <CheckBar key={check.id} check={check} locale={locale} />
      ))}
    </ol>
  );
}
