import type { Language } from '../../i18n/language.ts';

export const BOUNDARY_VIEWS = ['boundary', 'tie', 'strap', 'transfer', 'combined'] as const;
export const LESSON_VIEWS = [
  'cantilever',
  'struts',
  'eccentricity',
  'punching',
  'uplift',
  'block',
  ...BOUNDARY_VIEWS,
] as const;

/** A blackboard figure: the idea of a method, with symbols in place of numbers. */
export interface LessonSubject {
  readonly kind: 'lesson';
  readonly view: (typeof LESSON_VIEWS)[number];
  readonly language: Language;
}
