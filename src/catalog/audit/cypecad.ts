import { governing } from '../../core/checks/checklist.ts';
import type { ProfileName } from '../../core/criteria/profiles.ts';
import { checkSingle, type SingleSolution } from '../../core/single/analysis.ts';
import { CM_PER_M, UNITS } from '../../core/units.ts';
import type { Language } from '../../i18n/language.ts';
import { AUDIT_CHAPTER } from '../../i18n/messages/audit-chapter.ts';
import { CRITERIA_WORDS } from '../../i18n/messages/criteria.ts';
import { RESULT } from '../../i18n/messages/result.ts';
import { formatValue } from '../../i18n/quantities.ts';
import { problemOf } from '../../input/problem.ts';
import type { Block } from '../../report/document.ts';
import { numberColumn, textColumn } from '../../report/tables.ts';
import { utilisationText } from '../../report/verdict.ts';
import { checkName } from '../../report/vocabulary.ts';
import { publishedRows, type PublishedRow } from '../validation/published.ts';

/** The source takes 1 t as 10 kN, and so 1 kgf/cm² as 100 kPa. */
const KN_PER_TONNE = 10;
const KPA_PER_KGF_CM2 = 100;

function checked(row: PublishedRow, profile: ProfileName): SingleSolution {
  const load = {
    axial: row.number('axial_kN'),
    momentA: row.number('moment_a_kNcm') / CM_PER_M,
    momentB: row.number('moment_b_kNcm') / CM_PER_M,
  };
  const file = {
    column: { a: 14, b: 14 },
    loads: [load],
    soil: { allowableStress: 100 },
    criteria: { profile },
    footing: { a: 100, b: 100, height: 35, edgeHeight: 15 },
  };
  return checkSingle(problemOf(file, 'check'));
}

/** CYPECAD's printed check of three footings, beside ours under its profile and under our own. */
export function cypecadBlocks(language: Language): Block[] {
  const words = AUDIT_CHAPTER[language];
  const { profiles } = CRITERIA_WORDS[language];
  const locale = { language };
  const cases = publishedRows('cypecad.csv').map((row) => ({
    row,
    program: checked(row, 'cypecad'),
    ours: checked(row, 'nbr'),
  }));
  const stress = (value = 0): string => formatValue(value, 'soilStress', locale);
  const moment = (value = 0): string => formatValue(value, 'moment', locale, { decimals: 1 });
  const verdict = ({ status, checks }: SingleSolution): string => {
    const { id, utilisation = 0 } = governing(checks.filter(({ group }) => group === 'soil'));
    return `${RESULT[language].status[status]}. ${checkName(id, language)}: ${utilisationText(utilisation, language)}`;
  };
  const pair = (group: string, unit: string): ReturnType<typeof numberColumn>[] =>
    [profiles.cypecad, words.ours].map((header) => ({ ...numberColumn(header, unit), group }));
  return [
    {
      type: 'table',
      columns: [
        textColumn(words.footing),
        ...pair(words.peak, UNITS.soilStress),
        ...pair(words.moment, UNITS.moment),
      ],
      rows: cases.map(({ row, program }) => ({
        cells: [
          row.text('case'),
          stress(row.number('peak_kgf_cm2') * KPA_PER_KGF_CM2),
          stress(program.pressure.max),
          moment(row.number('design_moment_a_tm') * KN_PER_TONNE),
          moment(program.bending?.a.moment),
        ],
      })),
    },
    {
      type: 'table',
      columns: [words.footing, words.under(profiles.cypecad), words.under(profiles.nbr)].map(textColumn),
      rows: cases.map(({ row, program, ours }) => ({
        cells: [row.text('case'), verdict(program), verdict(ours)],
      })),
    },
  ];
}
