import { governing, type Check } from '../core/checks/checklist.ts';
import type { Problem } from '../core/footing.ts';
import type { ScheduledBars } from '../core/reinforcement/schedule.ts';
import type { NoSolution, Solution } from '../core/result.ts';
import { NOISE } from '../core/rounding.ts';
import type { Size } from '../core/single/problem.ts';
import type { Language } from '../i18n/language.ts';
import { RESULT } from '../i18n/messages/result.ts';
import { formatNumber, formatPlain } from '../i18n/numbers.ts';
import { formatQuantity, type Locale } from '../i18n/quantities.ts';
import type { Block } from './document.ts';
import { checkName, checkRemedy } from './vocabulary.ts';

/** 230 × 195 × 60/20 cm. A strip has no second side, a prism no second height, and a trapezoid two widths. */
export function sizeText(
  size: Size & { readonly endB?: number },
  kind: Problem['kind'],
  language: Language,
): string {
  const plain = (length: number): string => formatPlain(length, language);
  const widths = size.endB === undefined || size.endB === size.b ? [size.b] : [size.b, size.endB];
  const heights = size.edgeHeight === size.height ? [size.height] : [size.height, size.edgeHeight];
  const parts = kind === 'strip' ? [[size.a], heights] : [[size.a], widths, heights];
  return `${parts.map((part) => part.map(plain).join('/')).join(' × ')}\u00a0cm`;
}

/** 12 Ø10 c/15. The spacing rounds down. With `perMetre` the count is left out. */
export function barsText(
  bars: Pick<ScheduledBars, 'count' | 'diameter' | 'spacing'>,
  language: Language,
  perMetre = false,
): string {
  const spacing = formatNumber(bars.spacing, language, { decimals: 1, rounding: 'down', trim: true });
  const placed = `Ø${formatPlain(bars.diameter, language)} ${RESULT[language].spacedAt}${spacing}`;
  return perMetre ? placed : `${formatPlain(bars.count, language)} ${placed}`;
}

/** Rounded up, so that a failure never prints as 100%. */
export function utilisationText(utilisation: number, language: Language): string {
  // A pass may exceed 1 by binary noise.
  const percent = utilisation > 1 && utilisation <= 1 + NOISE ? 100 : 100 * utilisation;
  return percent > 999 ? '> 999%' : `${formatNumber(percent, language, { rounding: 'up' })}%`;
}

/** Its name, with its figures and its load case. */
export function checkText(check: Check, locale: Locale): string {
  const words = RESULT[locale.language];
  const figure = (value: number): string => formatQuantity(value, check.quantity, locale);
  const details = [
    check.status === 'not-checked'
      ? words.verdicts[check.status]
      : words.against(figure(check.demand), figure(check.limit)),
  ];
  if (check.load) details.push(words.inCase(check.load));
  return `${checkName(check.id, locale.language)} (${details.join(', ')})`;
}

/** Why `design` found nothing, and what would help. */
export function reasonText(result: NoSolution, kind: Problem['kind'], locale: Locale): string {
  const { language } = locale;
  const words = RESULT[language];
  const sentences = [
    `${words.noSolution}.`,
    words.blocks(checkText(result.blocker, locale)),
    checkRemedy(result.blocker.id, language),
  ];
  if (result.unconstrained)
    sentences.push(words.unconstrained(sizeText(result.unconstrained, kind, language)));
  return sentences.join(' ');
}

/** The outcome in one box: the size, the status, the governing check and, short of a pass, what would help. */
export function verdictNote(result: Solution | NoSolution, kind: Problem['kind'], locale: Locale): Block {
  if (!result.footing) return { type: 'note', tone: 'fail', text: reasonText(result, kind, locale) };
  const { language } = locale;
  const words = RESULT[language];
  const worst = governing(result.checks);
  const remedy = result.status === 'pass' ? '' : ` ${checkRemedy(worst.id, language)}`;
  return {
    type: 'note',
    tone: result.status === 'incomplete' ? 'warning' : result.status,
    text: [
      { strong: `${sizeText(result.footing, kind, language)}. ${words.status[result.status]}.` },
      ` ${words.governs(checkText(worst, locale))}${remedy}`,
    ],
  };
}
