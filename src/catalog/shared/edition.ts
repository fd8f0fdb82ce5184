import { DEFAULT_MATERIALS } from '../../core/materials/concrete.ts';
import { DEFAULT_PRICES } from '../../core/quantities/quantities.ts';
import type { Language } from '../../i18n/language.ts';
import { CRITERIA_WORDS } from '../../i18n/messages/criteria.ts';
import { SHEETS } from '../../i18n/messages/sheets.ts';
import { formatPlain } from '../../i18n/numbers.ts';
import type { Edition } from '../../input/edition.ts';
import { criteriaOf, type CriteriaFile, type SettingFile } from '../../input/setting.ts';
import { criterionValue, differingCriteria, type CriterionName } from '../../report/criteria.ts';

function departs<T extends object>(given: T, usual: T): boolean {
  return (Object.keys(usual) as (keyof T)[]).some((key) => given[key] !== usual[key]);
}

/** The part of a problem file that an edition fixes. Defaults are left out, which keeps a row's link short. */
export function editionFile(edition: Edition, stress: number, criteria: CriteriaFile = {}): SettingFile {
  return {
    soil: { allowableStress: stress },
    criteria: { ...edition.criteria, ...criteria },
    ...(departs(edition.materials, DEFAULT_MATERIALS) && { materials: edition.materials }),
    ...(departs(edition.prices, DEFAULT_PRICES) && { prices: edition.prices }),
  };
}

/** Those that the line always states, or that the sheet's title does. */
const STATED: readonly CriterionName[] = [
  'method',
  'selfWeight',
  'verifyAllowance',
  'edgeFactor',
  'minimumSteel',
  'flexible',
];

export interface AssumptionOptions {
  /** What the sheet sets over the edition's criteria. */
  readonly criteria?: CriteriaFile;
  /** No steel, so no word of it. */
  readonly plain?: boolean;
  /** The sheet's problems give a depth. */
  readonly backfill?: boolean;
  /** The sheet's own clauses, without a full stop. */
  readonly extra?: readonly string[];
}

/** The line at the foot of a sheet. */
export function assumptionsOf(edition: Edition, language: Language, options: AssumptionOptions = {}): string {
  const words = SHEETS[language];
  const { names, profiles } = CRITERIA_WORDS[language];
  const { profile = 'nbr' } = edition.criteria;
  const criteria = criteriaOf({ ...edition.criteria, ...options.criteria });
  const value = (name: CriterionName): string => criterionValue(criteria, name, language);
  const { selfWeight, verifyAllowance } = criteria;
  const computed = options.backfill && selfWeight !== 'concrete' ? words.withBackfill : words.noBackfill;
  const allowance = verifyAllowance ? words.verifiedAllowance : words.allowance;
  const clauses = [
    `C${formatPlain(edition.materials.fck, language)}`,
    ...(options.plain ? [] : ['CA-50', words.cover(formatPlain(edition.materials.cover, language))]),
    words.profile(profiles[profile]),
    words.loads,
    typeof selfWeight === 'number' ? allowance(value('selfWeight'), computed) : words.computed(computed),
    words.edge(criteria.edgeFactor === 1 ? '' : `${value('edgeFactor')} `),
    ...(options.plain ? [] : [value('method'), words.minimum(value('minimumSteel'))]),
    ...differingCriteria(criteria, criteriaOf({ profile }))
      .filter((name) => !STATED.includes(name))
      .map((name) => `${names[name].charAt(0).toLowerCase()}${names[name].slice(1)}: ${value(name)}`),
    ...(options.extra ?? []),
  ];
  return `${clauses.join('; ')}.`;
}
