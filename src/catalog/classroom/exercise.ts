import { ceilTo } from '../../core/rounding.ts';
import type { Quantity } from '../../core/units.ts';
import type { Language } from '../../i18n/language.ts';
import type { RuleName } from '../../i18n/messages/exercises.ts';
import { formatValue } from '../../i18n/quantities.ts';
import { paragraph, type Block } from '../../report/document.ts';
import { reportBlocks } from '../../report/report.ts';
import { rich } from '../../report/rich.ts';
import type { Worked } from '../chapters/worked.ts';
import type { Dice } from './dice.ts';
import { statement } from './statement.ts';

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

const ROUNDED_UP: readonly Quantity[] = ['steelArea', 'steelPerMetre', 'settlement'];

/** Rounded as in the memória de cálculo. */
export function answerText({ value, quantity }: Answer, language: Language): string {
  return formatValue(
    value,
    quantity,
    { language },
    { rounding: ROUNDED_UP.includes(quantity) ? 'up' : 'nearest' },
  );
}

export function footingExercise(
  { file, problem, result }: Worked & Pick<Exercise, 'file'>,
  task: (language: Language) => string,
  rules: readonly RuleName[],
  answers: readonly Answer[],
): Exercise {
  return {
    file,
    rules: ['factors', ...rules],
    answers,
    question: (language) => [paragraph(statement(problem, language)), paragraph(rich(task(language)))],
    solution: (language) => reportBlocks(problem, result, { language }, 'full'),
  };
}

export function drawMaterials(dice: Dice): { fck: number } {
  return { fck: dice.oneOf([20, 25, 30]) };
}

/** A load in tens of kN that the column would really carry: 6 to 10 MPa. */
export function drawLoad(dice: Dice, { a, b }: { a: number; b: number }): number {
  return dice.between(ceilTo(0.6 * a * b, 10), a * b, 10);
}
