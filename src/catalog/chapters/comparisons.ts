import { MINIMUM_STEEL_RULES, METHODS } from '../../core/criteria/criteria.ts';
import { PROFILE_NAMES } from '../../core/criteria/profiles.ts';
import { UNITS } from '../../core/units.ts';
import type { Language } from '../../i18n/language.ts';
import { CHAPTERS } from '../../i18n/messages/chapters.ts';
import { CRITERIA_WORDS } from '../../i18n/messages/criteria.ts';
import { RESULT } from '../../i18n/messages/result.ts';
import { formatQuantity, formatValue } from '../../i18n/quantities.ts';
import type { SingleFile } from '../../input/single.ts';
import { paragraph, type TableRow } from '../../report/document.ts';
import { numberColumn, textColumn } from '../../report/tables.ts';
import { sizeText, verdictNote } from '../../report/verdict.ts';
import { statement } from '../classroom/statement.ts';
import type { Example, Examples } from '../example.ts';
import { CASES } from './cases.ts';
import { inEdition, work, workSingle } from './worked.ts';

type Option = readonly [label: string, file: SingleFile];

/** The data of the first option, then each option designed. */
function comparison(optionsIn: (language: Language) => readonly Option[]): Example {
  return (language, edition) => {
    const words = CHAPTERS[language];
    const locale = { language };
    const options = optionsIn(language).map(([label, file]) => ({ label, file: inEdition(file, edition) }));
    const rows = options.map(({ label, file }): TableRow => {
      const worked = workSingle(file);
      if (!worked) return { cells: [label, RESULT[language].noSolution], tone: 'muted' };
      const { footing, quantities } = worked.result;
      return {
        cells: [
          label,
          sizeText(footing, worked.problem.kind, language).replaceAll(' ', '\u00a0'),
          formatValue(quantities.concrete, 'volume', locale, { rounding: 'up' }),
          formatValue(quantities.steel, 'mass', locale, { rounding: 'up' }),
          formatValue(quantities.cost, 'money', locale, { decimals: 0 }),
        ],
      };
    });
    const columns = [
      textColumn(words.option),
      textColumn(words.footing),
      numberColumn(words.concrete, UNITS.volume),
      numberColumn(words.steel, UNITS.mass),
      numberColumn(RESULT[language].cost, UNITS.money),
    ];
    const data = options.slice(0, 1).map(({ file }) => paragraph(statement(work(file).problem, language)));
    return [...data, { type: 'table', columns, rows }];
  };
}

function under<File extends SingleFile>(file: File, criteria: SingleFile['criteria']): File {
  return { ...file, criteria: { ...file.criteria, ...criteria } };
}

const cm = (length: number, language: Language): string => formatQuantity(length, 'length', { language });

const LONG_COLUMN = {
  column: { a: 70, b: 20 },
  loads: [{ axial: 900, momentA: 120 }],
  soil: { allowableStress: 250 },
  criteria: { method: 'ceb70' },
} satisfies SingleFile;
const FIXED_SIDE = 160;
const LARGEST_SIDE = 235;

export const COMPARISONS: Examples = {
  'compare-methods': comparison((language) =>
    METHODS.map((method) => [
      CRITERIA_WORDS[language].options[method],
      under(CASES.centred, { method, minimumSteel: 'none' }),
    ]),
  ),
  'compare-minimum-steel': comparison((language) =>
    MINIMUM_STEEL_RULES.map((minimumSteel) => [
      CRITERIA_WORDS[language].options[minimumSteel],
      under({ ...CASES.centred, soil: { allowableStress: 150 } }, { minimumSteel }),
    ]),
  ),
  'compare-plans': comparison((language) => {
    const { plans } = CHAPTERS[language];
    return [
      [plans.equal, LONG_COLUMN],
      [plans.square, { ...LONG_COLUMN, design: { plan: 'square' } }],
      [plans.fixed(cm(FIXED_SIDE, language)), { ...LONG_COLUMN, footing: { b: FIXED_SIDE } }],
      [plans.largest(cm(LARGEST_SIDE, language)), { ...LONG_COLUMN, design: { maxSide: LARGEST_SIDE } }],
      [plans.cheapest, { ...LONG_COLUMN, design: { plan: 'cheapest' } }],
    ];
  }),
  'compare-flexible': comparison((language) => [
    [CHAPTERS[language].rigid, under(CASES.flexible, { flexible: false, shape: 'sloped' })],
    [CHAPTERS[language].flexible, CASES.flexible],
  ]),
  'compare-offset': comparison((language) => {
    const { column } = CASES.offset;
    return [
      [CHAPTERS[language].centred, { ...CASES.offset, column: { ...column, offsetA: 0 } }],
      [CHAPTERS[language].offset(cm(column.offsetA, language)), CASES.offset],
    ];
  }),
  'compare-block': comparison((language) => [
    [CHAPTERS[language].block, CASES.block],
    [CHAPTERS[language].reinforced, { ...CASES.block, kind: 'isolated' }],
  ]),
  'compare-tops': comparison((language) => [
    [CHAPTERS[language].sloped, under(CASES.prism, { shape: 'sloped' })],
    [CHAPTERS[language].prism, CASES.prism],
  ]),
  // Each profile as it stands, whatever the edition's own criteria.
  'compare-profiles': (language, edition) =>
    comparison(() =>
      PROFILE_NAMES.map((profile) => [
        CRITERIA_WORDS[language].profiles[profile],
        { ...CASES['two-moments'], soil: { allowableStress: 250, depth: 150 }, criteria: { profile } },
      ]),
    )(language, { ...edition, criteria: {} }),
  'example-no-solution': (language, edition) => {
    const design = { maxSide: FIXED_SIDE };
    const { problem, result } = work(inEdition({ ...LONG_COLUMN, design }, edition));
    const limit = CHAPTERS[language].plans.largest(cm(design.maxSide, language));
    return [paragraph(`${limit}:`), verdictNote(result, problem.kind, { language })];
  },
};
