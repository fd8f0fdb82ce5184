import { RULES } from '../../core/checks/rules.ts';
import type { Bending } from '../../core/isolated/mesh.ts';
import { roundDecimals } from '../../core/rounding.ts';
import { rigidHeight } from '../../core/single/heights.ts';
import { CM_PER_M } from '../../core/units.ts';
import type { Language } from '../../i18n/language.ts';
import { TABLES } from '../../i18n/messages/single-tables.ts';
import { barsText } from '../../report/verdict.ts';
import { checkName } from '../../report/vocabulary.ts';
import type { SheetColumn, SheetRow } from '../entry.ts';
import { cellsOf, COLUMNS, grouped, LOAD_DECIMALS, measured, worded } from '../shared/columns.ts';
import { BEARING_CHECKS, NO_COLUMN, type Offer } from './offer.ts';
import type { Loading, Rating } from './rating.ts';

type Values = Record<string, number | string | undefined>;

/** The steel to provide and the bars, along one side. */
export function steelColumns(
  group: string,
  direction: 'A' | 'B',
  language: Language,
  withCalculated = false,
): SheetColumn[] {
  const area = (key: string, header: string): SheetColumn => measured(key, header, 'steelPerMetre', 2, 'up');
  return grouped(group, [
    ...(withCalculated ? [area(`required${direction}`, '$A_{s,calc}$')] : []),
    area(`steel${direction}`, '$A_s$'),
    worded(`bars${direction}`, TABLES[language].bars),
  ]);
}

/** Everything that a table may print of a footing, by column key. */
export function valuesOf({ problem, solution }: Offer, language: Language): Values {
  const { footing, body, bending, topBending, quantities } = solution;
  const strip = problem.kind === 'strip';
  const along = (direction: 'A' | 'B', layer: Bending | undefined, width: number): Values => ({
    [`required${direction}`]: layer && (layer.steelRequired * CM_PER_M) / width,
    [`steel${direction}`]: layer && (layer.steel * CM_PER_M) / width,
    [`bars${direction}`]: layer && barsText(layer.bars, language, strip && direction === 'A'),
  });
  const top = topBending && new Set([topBending.a, topBending.b].map(({ bars }) => barsText(bars, language)));
  return {
    side: footing.a,
    sideB: footing.b,
    column: problem.column.a,
    overhang: Math.max(body.a.longOverhang, body.b.longOverhang),
    height: footing.height,
    edgeHeight: footing.edgeHeight,
    rigidHeight: rigidHeight(body.a, body.b),
    ...along('A', bending?.a, footing.b),
    // A strip's distribution steel is per metre already.
    ...along('B', bending?.b, strip ? CM_PER_M : footing.a),
    top: top && [...top].join(' / '),
    weight: solution.weight.total,
    concrete: quantities.concrete,
    mass: quantities.steel,
    cost: quantities.cost,
  };
}

/** With the decimals that its smallest load needs. */
export function loadColumn(ratings: readonly Rating[], language: Language): SheetColumn {
  const finer = ratings.some(({ load }) => roundDecimals(load, LOAD_DECIMALS) !== load);
  return { ...COLUMNS[language].load, decimals: LOAD_DECIMALS + (finer ? 1 : 0) };
}

export function forbiddenText(limit: string, language: Language): string {
  const words = TABLES[language];
  return limit === NO_COLUMN ? words.noColumn : words.forbidden(checkName(limit, language));
}

function limitText(limit: string, language: Language): string {
  if (BEARING_CHECKS.includes(limit)) return 'σ';
  return limit === RULES.compressedArea.id ? '2/3' : checkName(limit, language);
}

export function ratingRow(
  rating: Rating,
  loading: Loading,
  columns: readonly SheetColumn[],
  language: Language,
): SheetRow {
  const { side, load, moment, limit, offer } = rating;
  if (!offer) return { cells: cellsOf(columns, { side }), forbidden: forbiddenText(limit, language) };
  const values: Values = {
    ...valuesOf(offer, language),
    load,
    moment,
    eccentricity: (side * (loading.eccentricityA ?? 0)) / 100,
    limit: limitText(limit, language),
  };
  return { cells: cellsOf(columns, { ...values, top: values.top ?? '–' }), problem: offer.file };
}
