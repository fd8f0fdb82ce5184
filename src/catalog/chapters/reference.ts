import { PROFILE_NAMES, PROFILES } from '../../core/criteria/profiles.ts';
import { basicAnchorage, fbd } from '../../core/materials/anchorage.ts';
import {
  CONCRETE_CLASSES,
  fcd,
  fctd,
  minimumSteelRatio,
  strutStrength,
} from '../../core/materials/concrete.ts';
import { BAR_DIAMETERS } from '../../core/materials/steel.ts';
import { UNITS } from '../../core/units.ts';
import { CHAPTERS } from '../../i18n/messages/chapters.ts';
import { CRITERIA_WORDS } from '../../i18n/messages/criteria.ts';
import { MEMO } from '../../i18n/messages/memo.ts';
import { formatNumber, formatPlain } from '../../i18n/numbers.ts';
import { formatQuantity, formatValue } from '../../i18n/quantities.ts';
import { criteriaOf } from '../../input/setting.ts';
import { CRITERION_NAMES, criterionValue } from '../../report/criteria.ts';
import { dataTable } from '../../report/data.ts';
import type { TableRow } from '../../report/document.ts';
import { rich } from '../../report/rich.ts';
import { numberColumn, textColumn } from '../../report/tables.ts';
import type { Example, Examples } from '../example.ts';
import { CASES } from './cases.ts';
import { inEdition, workSingle } from './worked.ts';

const concreteClasses: Example = (language) => [
  {
    type: 'table',
    columns: [
      textColumn(CHAPTERS[language].concrete),
      ...['f_{cd}', 'f_{ctd}', 'f_{bd}', 'τ_{Rd2}'].map((math) => numberColumn([{ math }], UNITS.strength)),
      numberColumn([{ math: 'ρ_{min}' }], UNITS.percent),
    ],
    rows: CONCRETE_CLASSES.map((fck) => ({
      cells: [
        `C${fck}`,
        ...[fcd, fctd, fbd, strutStrength].map((strength) =>
          formatValue(strength(fck), 'strength', { language }),
        ),
        formatNumber(100 * minimumSteelRatio(fck), language, { decimals: 3 }),
      ],
    })),
  },
];

const anchorageLengths: Example = (language, { materials: { fck }, criteria }) => {
  const words = CHAPTERS[language];
  const { anchorageFactor } = criteriaOf(criteria);
  const up = (length: number): string => formatNumber(length, language, { rounding: 'up' });
  const headers = [
    `$l_b$, ${words.goodBond}`,
    `$l_b$, ${words.poorBond}`,
    `$${formatPlain(anchorageFactor, language)}·l_b$`,
  ];
  return [
    {
      type: 'table',
      caption: words.anchorage(`C${formatPlain(fck, language)}`),
      columns: [
        numberColumn('Ø', UNITS.diameter),
        ...headers.map((header) => numberColumn(rich(header), UNITS.length)),
      ],
      rows: BAR_DIAMETERS.map((diameter) => {
        const good = basicAnchorage(diameter, fbd(fck));
        const lengths = [good, basicAnchorage(diameter, fbd(fck, 'poor')), anchorageFactor * good];
        return { cells: [formatNumber(diameter, language, { decimals: 1 }), ...lengths.map(up)] };
      }),
    },
  ];
};

const WEIGHED_STRESSES = [100, 150, 200, 300, 500];
const WEIGHED_DEPTH = 150;

/** What the footing that a 10% allowance gives really weighs. */
const weightShares: Example = (language, edition) => {
  const words = CHAPTERS[language];
  const locale = { language };
  const axial = CASES.centred.loads[0]?.axial ?? 0;
  const rows = WEIGHED_STRESSES.flatMap((allowableStress): TableRow[] => {
    const soil = { allowableStress, depth: WEIGHED_DEPTH };
    const worked = workSingle(inEdition({ ...CASES.centred, soil }, { ...edition, criteria: {} }));
    if (!worked) return [];
    const { concrete, total } = worked.result.weight;
    const shares = [concrete, total].map((weight) => formatValue((100 * weight) / axial, 'percent', locale));
    return [{ cells: [formatPlain(allowableStress, language), ...shares] }];
  });
  const columns = [
    numberColumn([{ math: 'σ_{adm}' }], UNITS.soilStress),
    numberColumn(words.bare, UNITS.percent),
    numberColumn(words.buried(formatQuantity(WEIGHED_DEPTH, 'length', locale)), UNITS.percent),
  ];
  const caption = rich(words.weightShare(formatQuantity(axial, 'force', locale, { trim: true })));
  return [{ type: 'table', caption, columns, rows }];
};

/** Only the criteria on which the profiles differ. */
const profiles: Example = (language) => {
  const words = CRITERIA_WORDS[language];
  const rows = CRITERION_NAMES.filter((name) =>
    PROFILE_NAMES.some((profile) => PROFILES[profile][name] !== PROFILES.nbr[name]),
  ).map((name) => ({
    cells: [
      words.names[name],
      ...PROFILE_NAMES.map((profile) => criterionValue(PROFILES[profile], name, language)),
    ],
  }));
  const headers = [MEMO[language].criterion, ...PROFILE_NAMES.map((profile) => words.profiles[profile])];
  return [{ type: 'table', columns: headers.map(textColumn), rows }];
};

const assumptions: Example = (language, { materials, criteria }) => {
  const resolved = criteriaOf(criteria);
  const cover = formatQuantity(materials.cover, 'length', { language });
  return [
    dataTable(
      [
        [MEMO[language].materials, `C${formatPlain(materials.fck, language)}; CA-50; ${cover}`],
        ...CRITERION_NAMES.map(
          (name) => [CRITERIA_WORDS[language].names[name], criterionValue(resolved, name, language)] as const,
        ),
      ],
      language,
    ),
  ];
};

export const REFERENCE_TABLES: Examples = {
  'concrete-classes': concreteClasses,
  'anchorage-lengths': anchorageLengths,
  'weight-shares': weightShares,
  'criteria-profiles': profiles,
  'edition-assumptions': assumptions,
};
