import { RULES } from '../../core/checks/rules.ts';
import type { Language } from '../../i18n/language.ts';
import { VALIDATION } from '../../i18n/messages/validation.ts';
import { formatNumber, formatPlain } from '../../i18n/numbers.ts';
import type { Block, TableRow } from '../../report/document.ts';
import { numberColumn, textColumn } from '../../report/tables.ts';
import { sizeText } from '../../report/verdict.ts';
import { checkName } from '../../report/vocabulary.ts';
import type { Example, Examples } from '../example.ts';
import { stressText } from '../shared/columns.ts';
import { openProblem } from '../single/offer.ts';
import { classicBlocks, studyBlocks, summaryTable } from './blocks.ts';
import { CLASSIC_TABLES } from './classic.ts';
import { IFSUL_PROBLEMS } from './exercises.ts';
import { upliftFile } from './programs.ts';
import { publishedRows } from './published.ts';
import { STUDIES, STUDY_GROUPS } from './studies.ts';
import { checked, checkOf, designed } from './tools.ts';

/** What `check` says of the study's footings. */
function upliftVerdicts(language: Language): Block[] {
  const words = VALIDATION[language];
  const rows = publishedRows('uplift.csv').map((row): TableRow => {
    const file = upliftFile(row);
    const solution = checked(file);
    const held = checkOf(solution, RULES.uplift.id).limit / -row.number('axial_kN');
    const failed = solution.checks
      .filter(({ status }) => status === 'fail')
      .map(({ id }) => checkName(id, language));
    return {
      cells: [
        row.text('name'),
        sizeText(solution.footing, 'isolated', language),
        formatNumber(held, language, { decimals: 2 }),
        failed.join('; '),
      ],
    };
  });
  const columns = [
    textColumn(words.column),
    textColumn(words.adopted),
    numberColumn('W/T'),
    textColumn(words.fails),
  ];
  return [{ type: 'table', columns, rows }];
}

function ifsulDesigns(language: Language): Block[] {
  const words = VALIDATION[language];
  const rows = IFSUL_PROBLEMS.map((file): TableRow => {
    const { kind, column, loads, soil, footing } = openProblem(file);
    const forces = loads.flatMap(({ axial, momentA, momentB }) => [axial, momentA, momentB]);
    const { a, b, height } = footing;
    return {
      cells: [
        `${column.a} × ${column.b}${kind === 'block' ? `, ${words.block}` : ''}`,
        forces.map((force) => formatPlain(force, language)).join('; '),
        stressText(soil.allowableStress, language),
        height ? `${a} × ${b} × ${height}\u00a0cm` : words.exercise,
        sizeText(designed(file).footing, kind, language),
      ],
    };
  });
  const columns = [words.column, words.forces, words.soil, words.adopted, words.ours].map(textColumn);
  return [{ type: 'table', columns, rows }];
}

const SECTIONS = Object.entries(STUDY_GROUPS).map(([name, studies]): [string, Example] => [
  `validation-${name}`,
  (language) => studies.flatMap((study) => studyBlocks(study, language)),
]);

/** Each study has its own settings, so none of this depends on the edition. */
export const VALIDATION_EXAMPLES: Examples = {
  ...Object.fromEntries(SECTIONS),
  'validation-classic': (language) => CLASSIC_TABLES.flatMap((table) => classicBlocks(table, language)),
  'validation-summary': (language) => [summaryTable(STUDIES, language)],
  'validation-uplift-verdicts': upliftVerdicts,
  'validation-ifsul-designs': ifsulDesigns,
};
