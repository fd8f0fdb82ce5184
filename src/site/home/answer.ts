import { sized, sizedSquare } from '../../catalog/single/by-load.ts';
import { LEAST_SQUARE_COLUMN, NO_COLUMN, type Offer } from '../../catalog/single/offer.ts';
import { forbiddenText } from '../../catalog/single/rows.ts';
import type { Language } from '../../i18n/language.ts';
import { HOME } from '../../i18n/messages/home.ts';
import type { Edition } from '../../input/edition.ts';
import { SINGLE_SCHEMAS } from '../../input/single.ts';
import { validate } from '../../input/validate.ts';
import { checkName } from '../../report/vocabulary.ts';
import type { QuantityValue } from '../controls/quantity-field.tsx';
import { fieldErrors, type FieldErrors } from '../errors.ts';

/** Named as in a problem file, so that an error finds its field. */
export type Question = Partial<
  Record<'loads[0].axial' | 'soil.allowableStress' | 'column.a' | 'column.b', QuantityValue>
>;

export interface Answer {
  readonly offer?: Offer;
  /** Why there is no footing for a well-formed question. */
  readonly refusal?: string;
  readonly errors?: FieldErrors;
}

/** The footing that the tables by load would print for these values. It is empty while the question is unfinished. */
export function answerOf(question: Question, edition: Edition, language: Language): Answer {
  const words = HOME[language];
  const { 'loads[0].axial': load, 'soil.allowableStress': stress, 'column.a': a, 'column.b': b } = question;
  if (
    typeof load !== 'number' ||
    typeof stress !== 'number' ||
    typeof a === 'string' ||
    typeof b === 'string'
  )
    return {};
  if (load <= 0) return { errors: { 'loads[0].axial': words.compression } };
  if ((a === undefined) !== (b === undefined))
    return { errors: { [a === undefined ? 'column.a' : 'column.b']: words.bothSides } };
  const column = { a: a ?? LEAST_SQUARE_COLUMN, b: b ?? LEAST_SQUARE_COLUMN };
  try {
    validate(
      SINGLE_SCHEMAS.isolated,
      { column, loads: [{ axial: load }], soil: { allowableStress: stress } },
      language,
    );
  } catch (error) {
    return { errors: fieldErrors(error) };
  }
  const sizing = a === undefined ? sizedSquare(edition, stress, load) : sized(edition, stress, load, column);
  if (sizing.offer) return { offer: sizing.offer };
  if (sizing.limit !== NO_COLUMN) return { refusal: words.refused(checkName(sizing.limit, language)) };
  return { refusal: a === undefined ? forbiddenText(NO_COLUMN, language) : words.noColumn };
}
