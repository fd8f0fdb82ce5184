import type { Check } from '../core/checks/checklist.ts';
import type { Quantity } from '../core/units.ts';
import { formatNumber, type NumberStyle } from '../i18n/numbers.ts';
import { formatQuantity, type Locale } from '../i18n/quantities.ts';
import type { Step } from './document.ts';
import type { Rich } from './rich.ts';
import { checkName } from './vocabulary.ts';

/** A formula's left-hand side, its right-hand side, and that with the numbers put in. */
export type Equation = readonly [symbol: string, formula: string, numbers?: string];

/** Writes the steps of a memória de cálculo. It words the core's numbers and computes none of its own. */
export interface StepWriter {
  readonly locale: Locale;
  /** A template for formulas: numbers get the decimal mark and five figures, and brackets when negative. */
  math(parts: TemplateStringsArray, ...values: readonly (number | string)[]): string;
  /** A value with its unit. Formulas are in the core's units, so the reader's own follow in brackets. */
  amount(value: number, quantity: Quantity, style?: NumberStyle): string;
  value(label: Rich, equation: Equation, value: number, quantity: Quantity, clause?: string): Step;
  /** A step's label, with the load case that it is for. */
  inCase(label: string, name: string): string;
  /** `formula` is the inequality, and `numbers` its demand side with the numbers put in. */
  check(check: Check, formula: string, numbers?: string): Step;
}

const FIGURES = 5;

const PER_METRE: Partial<Record<Quantity, Quantity>> = {
  force: 'lineLoad',
  moment: 'lineMoment',
  steelArea: 'steelPerMetre',
};

/** With `perMetre`, forces, moments and steel are for one metre of a strip. With `loneCase`, no step names it. */
export function stepWriter(locale: Locale, { perMetre = false, loneCase = false } = {}): StepWriter {
  const { language } = locale;
  const inCase: StepWriter['inCase'] = (label, name) => (name && !loneCase ? `${label} [${name}]` : label);

  const operand = (value: number | string): string => {
    if (typeof value === 'string') return value;
    const magnitude = Math.abs(value) < 1e-6 ? 0 : Math.floor(Math.log10(Math.abs(value)));
    const decimals = Math.max(0, Math.min(6, FIGURES - 1 - magnitude));
    const text = formatNumber(value, language, { decimals, trim: true });
    return text.startsWith('−') ? `(${text})` : text;
  };

  const amount: StepWriter['amount'] = (value, whole, style) => {
    const quantity = (perMetre && PER_METRE[whole]) || whole;
    const own = formatQuantity(value, quantity, { language }, style);
    const readers = formatQuantity(value, quantity, locale, style);
    return own === readers ? own : `${own} (${readers})`;
  };

  return {
    locale,
    amount,
    inCase,
    math: (parts, ...values) => String.raw(parts, ...values.map(operand)),
    value: (label, [symbol, formula, numbers], value, quantity, clause) => ({
      type: 'step',
      label,
      formula: `${symbol} = ${formula}`,
      numbers,
      result: amount(
        value,
        quantity,
        quantity === 'steelArea' || quantity === 'steelPerMetre' ? { rounding: 'up' } : undefined,
      ),
      clause,
    }),
    check: (check, formula, numbers) => ({
      type: 'step',
      label: inCase(checkName(check.id, language), check.load),
      formula,
      numbers: check.status === 'not-checked' ? undefined : numbers,
      result:
        check.status === 'not-checked'
          ? '–'
          : `${amount(check.demand, check.quantity)} ${check.status === 'pass' ? '≤' : '>'} ${amount(check.limit, check.quantity)}`,
      clause: check.clause || undefined,
      verdict: check.status,
    }),
  };
}
