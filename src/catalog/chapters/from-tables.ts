import { floorTo } from '../../core/rounding.ts';
import { UNITS } from '../../core/units.ts';
import type { Language } from '../../i18n/language.ts';
import { CHAPTERS } from '../../i18n/messages/chapters.ts';
import { MEMO } from '../../i18n/messages/memo.ts';
import { RESULT } from '../../i18n/messages/result.ts';
import { formatQuantity, formatValue } from '../../i18n/quantities.ts';
import type { Edition } from '../../input/edition.ts';
import { paragraph, type Block, type TableRow } from '../../report/document.ts';
import { numberColumn, textColumn } from '../../report/tables.ts';
import { barsText, sizeText } from '../../report/verdict.ts';
import type { Example, Examples } from '../example.ts';
import { nearest } from '../shared/charts.ts';
import { sectionTable } from '../sheet.ts';
import { capacityAbacus } from '../single/capacity-abacus.ts';
import { capacityTable } from '../single/capacity-table.ts';
import { cellOf, CENTRED, oneWay, STRUTS, twoWay } from '../single/family.ts';
import type { Rating } from '../single/rating.ts';
import { exampleBlocks } from './worked.ts';

const SIDE = 100;
const STRESS = 100;
const ECCENTRICITY = 10;
const FAMILIES = {
  centred: CENTRED,
  struts: STRUTS,
  'one-way': oneWay(ECCENTRICITY),
  'two-way': twoWay(ECCENTRICITY),
};
type Loading = keyof typeof FAMILIES;
const LOADINGS = Object.keys(FAMILIES) as Loading[];

/** The table's own cell, so that the example and the table cannot disagree. */
function cell(loading: Loading, edition: Edition): Rating {
  return cellOf(FAMILIES[loading], edition, SIDE, STRESS);
}

function wholeExample(loading: Loading, edition: Edition, language: Language): Block[] {
  const { offer } = cell(loading, edition);
  if (!offer) return [{ type: 'note', tone: 'fail', text: `${RESULT[language].noSolution}.` }];
  return exampleBlocks({ problem: offer.problem, result: offer.solution }, language);
}

/** A drawing is the same when it has the same view and bars; the pressure always differs. */
function likeness(block: Block): string {
  if (block.type !== 'figure' || block.subject.kind !== 'single') return JSON.stringify(block);
  const { view, solution } = block.subject;
  return JSON.stringify([view, solution.footing, solution.schedule, view === 'pressure' && solution.cases]);
}

/** The verdict, and the line that stands for direction B. */
function isClosing(block: Block, language: Language): boolean {
  return block.type === 'note' || (block.type === 'paragraph' && block.text === MEMO[language].sameAlongB);
}

/** The first example is whole. The others leave out what it has already shown, and any heading left empty. */
function worked(loading: Loading): Example {
  return (language, edition) => {
    const blocks = wholeExample(loading, edition, language);
    if (loading === 'centred') return blocks;
    const shown = new Set(wholeExample('centred', edition, language).map(likeness));
    return blocks.reduceRight<Block[]>((kept, block) => {
      const [next] = kept;
      const needless =
        block.type === 'heading'
          ? !next || (next.type === 'heading' && next.level <= block.level)
          : shown.has(likeness(block)) && !isClosing(block, language);
      return needless ? kept : [block, ...kept];
    }, []);
  };
}

function summaryRow(loading: Loading, edition: Edition, language: Language): TableRow {
  const { load, moment, offer } = cell(loading, edition);
  const label = CHAPTERS[language].loadings[loading];
  const bending = offer?.solution.bending?.a;
  if (!offer || !bending) return { cells: [label, RESULT[language].noSolution], tone: 'muted' };
  return {
    cells: [
      label,
      formatValue(load, 'force', { language }),
      moment > 0 ? formatValue(moment, 'moment', { language }) : '–',
      sizeText(offer.solution.footing, 'isolated', language),
      formatValue(bending.steelRequired, 'steelArea', { language }, { rounding: 'up' }),
      barsText(bending.bars, language),
    ],
  };
}

const summary: Example = (language, edition) => [
  {
    type: 'table',
    columns: [
      textColumn(RESULT[language].load),
      numberColumn([{ math: 'N' }], UNITS.force),
      numberColumn([{ math: 'M' }], UNITS.moment),
      textColumn(CHAPTERS[language].footing),
      numberColumn([{ math: 'A_{s,calc}' }], UNITS.steelArea),
      textColumn(RESULT[language].roles['bottom-a']),
    ],
    rows: LOADINGS.map((loading) => summaryRow(loading, edition, language)),
  },
];

const READ_STRESS = 200;
const READ_LOAD = 400;
const NEIGHBOURS = 2;

/** A few rows of the centred table round the one that answers a round load. */
const tableExcerpt: Example = (language, edition) => {
  const locale = { language };
  const sheet = capacityTable(CENTRED, edition, language);
  const section = sheet.sections[edition.stresses.indexOf(nearest(edition.stresses, READ_STRESS, Number))];
  if (!section) return [];
  const loads = section.rows.map(({ cells }) => Number(cells.load ?? 0));
  const load = Math.min(READ_LOAD, floorTo(Math.max(...loads), 1));
  const found = loads.findIndex((capacity) => capacity >= load);
  const table = sectionTable(sheet, section, locale);
  const rows = table.rows
    .map((row, index): TableRow => (index === found ? { ...row, tone: 'strong' } : row))
    .slice(Math.max(0, found - NEIGHBOURS), found + NEIGHBOURS + 1);
  const side = formatQuantity(Number(section.rows[found]?.cells.side), 'length', locale);
  const reading = CHAPTERS[language].reading(formatQuantity(load, 'force', locale, { trim: true }), side);
  return [{ ...table, rows }, paragraph(reading)];
};

export const FROM_TABLES: Examples = {
  'reading-table': tableExcerpt,
  'reading-abacus': (language, edition) =>
    capacityAbacus(CENTRED, edition, language)
      .charts.slice(0, 1)
      .map((chart) => ({ type: 'chart', chart })),
  'worked-summary': summary,
  ...Object.fromEntries(LOADINGS.map((loading) => [`worked-${loading}`, worked(loading)])),
};
