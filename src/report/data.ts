import type { Criteria } from '../core/criteria/criteria.ts';
import { PROFILES } from '../core/criteria/profiles.ts';
import type { Forces, LoadCase } from '../core/loads/load-case.ts';
import type { Setting } from '../core/setting.ts';
import type { Quantity } from '../core/units.ts';
import type { Language } from '../i18n/language.ts';
import { CRITERIA_WORDS } from '../i18n/messages/criteria.ts';
import { MEMO } from '../i18n/messages/memo.ts';
import { RESULT } from '../i18n/messages/result.ts';
import { formatPlain } from '../i18n/numbers.ts';
import { displayUnit, formatQuantity, formatValue, type Locale } from '../i18n/quantities.ts';
import { CRITERION_NAMES, criterionValue, differingCriteria, nearestProfile } from './criteria.ts';
import type { Table } from './document.ts';
import { numberColumn, textColumn } from './tables.ts';

export type Datum = readonly [label: string, value: string];

export function dataTable(data: readonly Datum[], language: Language): Table {
  const words = MEMO[language];
  return {
    type: 'table',
    columns: [words.datum, words.value].map(textColumn),
    rows: data.map((cells) => ({ cells })),
  };
}

/** The soil, the materials, and the profile with whatever departs from it. */
export function settingData({ soil, materials, criteria }: Setting, locale: Locale): Datum[] {
  const { language } = locale;
  const words = MEMO[language];
  const { names, profiles } = CRITERIA_WORDS[language];
  const amount = (value: number, quantity: Quantity): string =>
    formatQuantity(value, quantity, locale, { trim: true });
  const profile = nearestProfile(criteria);
  const commercial = profile !== 'nbr' && profile !== 'textbook';
  return [
    [words.allowableStress, amount(soil.allowableStress, 'soilStress')],
    [
      words.depth,
      soil.depth === undefined
        ? words.noDepth
        : `${amount(soil.depth, 'length')}; ${amount(soil.unitWeight, 'unitWeight')}`,
    ],
    [words.friction, `${formatPlain(soil.friction, language)}; ${amount(soil.adhesion, 'soilStress')}`],
    [
      words.materials,
      `C${formatPlain(materials.fck, language)}; CA-50; ${amount(materials.cover, 'length')}`,
    ],
    [words.profile, profiles[profile] + (commercial ? ` (${words.approximated})` : '')],
    ...differingCriteria(criteria, PROFILES[profile]).map((name): Datum => [
      names[name],
      criterionValue(criteria, name, language),
    ]),
  ];
}

export function criteriaTable(criteria: Criteria, language: Language): Table {
  const words = MEMO[language];
  return {
    type: 'table',
    columns: [words.criterion, words.value].map(textColumn),
    rows: CRITERION_NAMES.map((name) => ({
      cells: [CRITERIA_WORDS[language].names[name], criterionValue(criteria, name, language)],
    })),
  };
}

const FORCE_COLUMNS: readonly (readonly [keyof Forces, string, 'force' | 'moment'])[] = [
  ['axial', 'N', 'force'],
  ['momentA', 'M_A', 'moment'],
  ['momentB', 'M_B', 'moment'],
  ['shearA', 'H_A', 'force'],
  ['shearB', 'H_B', 'force'],
];

/** Forces that are zero in every case are left out. */
export function loadsTable(loads: readonly LoadCase[], locale: Locale, perMetre = false): Table {
  const shown = FORCE_COLUMNS.filter(
    ([force]) => force === 'axial' || loads.some((load) => load[force] !== 0),
  );
  return {
    type: 'table',
    caption: MEMO[locale.language].loads,
    columns: [
      textColumn(RESULT[locale.language].load),
      ...shown.map(([, math, quantity]) =>
        numberColumn([{ math }], displayUnit(quantity, locale.units).symbol + (perMetre ? '/m' : '')),
      ),
    ],
    rows: loads.map((load) => ({
      cells: [load.name, ...shown.map(([force, , quantity]) => formatValue(load[force], quantity, locale))],
    })),
  };
}
