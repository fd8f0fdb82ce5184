import type { Rounding } from '../../core/rounding.ts';
import type { Quantity } from '../../core/units.ts';
import type { Language } from '../../i18n/language.ts';
import type { RuleName } from '../../i18n/messages/exercises.ts';
import { formatValue } from '../../i18n/quantities.ts';
import type { Block } from '../../report/document.ts';
import type { Dice } from './dice.ts';

/** One figure that the student is asked for. */
export interface Answer {
  /** Its field in the JSON key. */
  readonly name: string;
  readonly symbol: string;
  readonly quantity: Quantity;
  readonly value: number;
}

export interface Exercise {
  /** The solved problem, as `sapatas check` or `sapatas soil` reads it. */
  readonly file: object;
  /** What the sheet must state for the answers to be unique. */
  readonly rules: readonly RuleName[];
  readonly answers: readonly Answer[];
  question(language: Language): Block[];
  solution(language: Language): Block[];
}

/** Draws one problem. Undefined when the stated rules alone would not lead to its solution. */
export type Setter = (dice: Dice) => Exercise | undefined;

export function answer(name: string, symbol: string, quantity: Quantity, value: number): Answer {
  return { name, symbol, quantity, value };
}

/** Rounded as in the memória de cálculo. */
export function answerText({ value, quantity }: Answer, language: Language): string {
  const rounding: Rounding = quantity === 'steelArea' || quantity === 'steelPerMetre' ? 'up' : 'nearest';
  return formatValue(value, quantity, { language }, { rounding });
}
