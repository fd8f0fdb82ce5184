import type { Language } from '../../i18n/language.ts';
import { SHARED_SHEETS } from '../../i18n/messages/boundary-sheets.ts';
import { SHEETS } from '../../i18n/messages/sheets.ts';
import type { Edition } from '../../input/edition.ts';
import type { Chart, Point } from '../../report/chart.ts';
import { rich } from '../../report/rich.ts';
import type { AbacusSheet } from '../entry.ts';
import { chartOf } from '../shared/charts.ts';
import { assumptionsOf } from '../shared/edition.ts';
import { curveOf, readingOn } from './curves.ts';
import {
  combinedGrid,
  NO_BEAM_COLUMNS,
  noBeamGrid,
  STOREY_HEIGHT,
  strapGrid,
  type Grid,
  SPACINGS,
  STRAP_SPANS,
} from './sweeps.ts';

/** A chart for each span: a side against the load, with a curve for each stress. */
function sideCharts(
  edition: Edition,
  grid: Grid,
  spans: readonly number[],
  side: 'a' | 'b',
  load: string,
  language: Language,
): Chart[] {
  const words = SHARED_SHEETS[language];
  const symbol = side.toUpperCase();
  return spans.map((span, at) => {
    const curves = edition.stresses.map((stress, index) => {
      const points = (grid[index]?.[at] ?? []).flatMap(({ load: x, result }): Point[] =>
        // A reader takes B = 2A, which is too little where a short span made the footing wider than that.
        result.status === 'pass' && result.footing.b <= 2 * result.footing.a
          ? [[x, result.footing[side]]]
          : [],
      );
      return curveOf(stress, points, language);
    });
    return chartOf({
      title: words.ofSpan(span),
      x: { title: `${words.load} ${load}`, quantity: 'force' },
      y: { title: `${words.side} ${symbol}`, quantity: 'length' },
      legend: words.byStress,
      curves,
      reading: readingOn(
        curves,
        [200, side === 'a' ? 600 : 1500],
        [
          [load, 'force'],
          ['σadm', 'soilStress'],
          [symbol, 'length'],
        ],
        language,
      ),
      safe: 'below',
    });
  });
}

export function strapAbacus(edition: Edition, language: Language): AbacusSheet {
  const words = SHARED_SHEETS[language];
  return {
    charts: sideCharts(edition, strapGrid(edition), STRAP_SPANS, 'a', 'N1', language),
    assumptions: assumptionsOf(edition, language, { extra: words.atBoundary }),
    notes: [words.notes.strapAbacus, words.notes.joined].map(rich),
  };
}

export function combinedAbacus(edition: Edition, language: Language): AbacusSheet {
  const words = SHARED_SHEETS[language];
  return {
    charts: sideCharts(edition, combinedGrid(edition), SPACINGS, 'b', 'N1 + N2', language),
    assumptions: assumptionsOf(edition, language, { extra: [words.equalColumns] }),
    notes: [words.notes.combinedAbacus, words.notes.joined].map(rich),
  };
}

export function noBeamAbacus(edition: Edition, language: Language): AbacusSheet {
  const words = SHARED_SHEETS[language];
  // A curve needs more than one stress.
  const [only = 0] = edition.stresses;
  const drawn =
    edition.stresses.length > 1
      ? edition
      : { ...edition, stresses: [Math.max(10, only / 2), only, Math.min(10_000, 1.5 * only)] };
  const grid = noBeamGrid(drawn);
  const charts = (['free', 'tied'] as const).map((key) => {
    const curves = NO_BEAM_COLUMNS.map((side, at) =>
      curveOf(
        side,
        drawn.stresses.map((stress, index) => [stress, grid[index]?.[at]?.[key].offer?.load ?? 0]),
        language,
      ),
    );
    return chartOf({
      title: words.restraints[key],
      x: { title: SHEETS[language].stressAxis, quantity: 'soilStress' },
      y: { title: words.largestLoad, quantity: 'force' },
      legend: words.byColumn,
      curves,
      reading: readingOn(
        curves,
        [40, 200],
        [
          ['σadm', 'soilStress'],
          ['ap', 'length'],
          ['N', 'force'],
        ],
        language,
      ),
    });
  });
  return {
    charts,
    assumptions: assumptionsOf(edition, language, {
      extra: [...words.atBoundary, words.storey(STOREY_HEIGHT)],
    }),
    notes: [words.notes.noBeam, words.notes.tie, words.notes.joined].map(rich),
  };
}
