import type { Criteria } from '../core/criteria/criteria.ts';
import { PROFILE_NAMES, PROFILES, type ProfileName } from '../core/criteria/profiles.ts';
import type { Language } from '../i18n/language.ts';
import { CRITERIA_WORDS } from '../i18n/messages/criteria.ts';
import { formatPlain } from '../i18n/numbers.ts';

export type CriterionName = keyof Criteria;

export const CRITERION_NAMES = Object.keys(PROFILES.nbr) as CriterionName[];

const SUFFIXES: Partial<Record<CriterionName, string>> = {
  selfWeight: '%',
  leastBar: '\u00a0mm',
  widestSpacing: '\u00a0cm',
  collar: '\u00a0cm',
};

export function criterionValue(criteria: Criteria, name: CriterionName, language: Language): string {
  const words = CRITERIA_WORDS[language];
  const value = criteria[name];
  if (typeof value === 'boolean') return value ? words.yes : words.no;
  return typeof value === 'number'
    ? formatPlain(value, language) + (SUFFIXES[name] ?? '')
    : words.options[value];
}

export function differingCriteria(one: Criteria, other: Criteria): CriterionName[] {
  return CRITERION_NAMES.filter((name) => one[name] !== other[name]);
}

/** The profile that these criteria depart from least. */
export function nearestProfile(criteria: Criteria): ProfileName {
  const departures = (name: ProfileName): number => differingCriteria(criteria, PROFILES[name]).length;
  return PROFILE_NAMES.reduce((best, name) => (departures(name) < departures(best) ? name : best));
}
