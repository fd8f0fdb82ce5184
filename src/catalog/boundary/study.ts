import type { Quantity } from '../../core/units.ts';
import { localise } from '../../i18n/language.ts';
import { SHARED_STUDIES } from '../../i18n/messages/boundary-studies.ts';
import { compared, type Cause, type Comparison, type Study } from '../validation/comparison.ts';

export type Words = (typeof SHARED_STUDIES)['pt'];

export function cause(key: keyof Words['causes'], reproduced: number, sourceError = false): Cause {
  return { text: localise((language) => SHARED_STUDIES[language].causes[key]), sourceError, reproduced };
}

export function studyOf(id: keyof Words['studies'], compare: Study['compare']): Study {
  const text = (index: 0 | 1): Study['title'] =>
    localise((language) => SHARED_STUDIES[language].studies[id][index]);
  return { id, title: text(0), source: text(1), compare };
}

export function row(
  key: keyof Words['labels'],
  quantity: Quantity,
  decimals: number,
  published: number,
  ours: number,
  why?: Cause,
): Comparison {
  return compared(
    localise((language) => SHARED_STUDIES[language].labels[key]),
    quantity,
    decimals,
    published,
    ours,
    why,
  );
}
