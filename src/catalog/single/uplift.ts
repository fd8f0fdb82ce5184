import { capacityOf } from '../../core/design/capacity.ts';
import { DEFAULT_SOIL } from '../../core/setting.ts';
import type { Language } from '../../i18n/language.ts';
import { CRITERIA_WORDS } from '../../i18n/messages/criteria.ts';
import { ABACUSES } from '../../i18n/messages/single-abacuses.ts';
import { TABLES } from '../../i18n/messages/single-tables.ts';
import { formatPlain } from '../../i18n/numbers.ts';
import { formatQuantity } from '../../i18n/quantities.ts';
import type { Edition } from '../../input/edition.ts';
import { criteriaOf, type CriteriaFile } from '../../input/setting.ts';
import type { Chart, Point } from '../../report/chart.ts';
import { rich } from '../../report/rich.ts';
import { sweep, type AbacusSheet, type TableSheet } from '../entry.ts';
import { chartOf, sideRanges } from '../shared/charts.ts';
import { COLUMNS, measured, worded } from '../shared/columns.ts';
import { assumptionsOf, editionFile } from '../shared/edition.ts';
import { rangeTitle, sideCurve } from './capacity-abacus.ts';
import { columnNote } from './notes.ts';
import { rate, type Loading, type Rating } from './rating.ts';
import { loadColumn, ratingRow, steelColumns } from './rows.ts';

const DEPTHS = [100, 150, 200, 250, 300] as const;
const TENSION: Loading = { tension: true };
const CRITERIA: CriteriaFile = { method: 'ceb70', selfWeight: 'computed', flexible: false, shape: 'prism' };
/** More than the weight at any of the depths, so that bearing decides nothing. */
const STRESS = 100;

interface Buried extends Rating {
  readonly depth: number;
}

/** A footing that would stand out of the ground is left out. */
const ratingsOf = sweep((edition): Buried[] =>
  DEPTHS.flatMap((depth) => {
    const setting = { ...editionFile(edition, STRESS, CRITERIA), soil: { allowableStress: STRESS, depth } };
    return edition.sides
      .map((side) => ({ ...rate(setting, side, TENSION), depth }))
      .filter(({ offer }) => (offer?.solution.footing.height ?? 0) <= depth || depth === DEPTHS.at(-1));
  }),
);

function assumptions(edition: Edition, language: Language): string {
  const factor = formatPlain(criteriaOf(edition.criteria).upliftFactor, language);
  const extra = [
    TABLES[language].buried(
      formatQuantity(DEFAULT_SOIL.unitWeight, 'unitWeight', { language }, { trim: true }),
    ),
    `${CRITERIA_WORDS[language].names.upliftFactor.toLowerCase()}: ${factor}`,
  ];
  return assumptionsOf(edition, language, { criteria: CRITERIA, backfill: true, extra });
}

export function upliftTable(edition: Edition, language: Language): TableSheet {
  const words = TABLES[language];
  const { side, column, overhang, height, concrete, mass } = COLUMNS[language];
  const columns = [
    side,
    { ...loadColumn(ratingsOf(edition), language), header: rich('$T$') },
    measured('weight', '$W$', 'force', 1, 'down'),
    column,
    overhang,
    height,
    ...steelColumns(words.bottom, 'A', language),
    worded('top', words.top),
    concrete,
    mass,
  ];
  const sections = DEPTHS.map((depth) => ({
    title: words.atDepth(formatQuantity(depth, 'length', { language })),
    parameters: [{ column: measured('depth', words.depth, 'length'), value: depth }],
    rows: ratingsOf(edition)
      .filter((rating) => rating.depth === depth)
      .map((rating) => ratingRow(rating, TENSION, columns, language)),
  }));
  return {
    columns,
    sections: sections.filter(({ rows }) => rows.length > 0),
    lookup: 'load',
    assumptions: assumptions(edition, language),
    notes: [words.notes.uplift, words.notes.upliftScope, columnNote(language)].map(rich),
  };
}

/** The weight is linear in the depth. A deeper footing may be lower, so each point also holds for the next one. */
function tensionCurve(ratings: readonly Buried[]): Point[] {
  return ratings.map(({ depth, load }, index) => {
    const next = ratings[index + 1];
    if (!next?.offer) return [depth, load];
    const { problem } = next.offer;
    const { factor } = capacityOf({ ...problem, soil: { ...problem.soil, depth } }, 'soil');
    return [depth, Math.min(load, factor * next.load)];
  });
}

export function upliftAbacus(edition: Edition, language: Language): AbacusSheet {
  const words = ABACUSES[language];
  const charts = sideRanges(edition.sides).map((sides): Chart => {
    const curves = sides.map((side) => {
      const ratings = ratingsOf(edition).filter((rating) => rating.side === side && rating.offer);
      return sideCurve(side, tensionCurve(ratings), language);
    });
    const read = curves[Math.floor((2 * curves.length) / 3)];
    const point = read?.points.at(-3);
    const tension = point && formatQuantity(point[1], 'force', { language }, { rounding: 'down' });
    return chartOf({
      title: rangeTitle(sides, language),
      x: { title: words.depthAxis, quantity: 'length', domain: [DEPTHS[0], Math.max(...DEPTHS)] },
      y: { title: words.tensionAxis, quantity: 'force' },
      legend: words.bySide,
      safe: 'above',
      curves,
      reading: read &&
        point && {
          point,
          from: 'x',
          text: `${TABLES[language].depth} ${point[0]} cm, A = ${read.label} cm → T = ${tension}`,
        },
    });
  });
  return {
    charts,
    assumptions: assumptions(edition, language),
    notes: [words.uplift, TABLES[language].notes.upliftScope].map(rich),
  };
}
