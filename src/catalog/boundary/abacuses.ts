import { flexure } from '../../core/beam/section.ts';
import { peakOf } from '../../core/beam/diagram.ts';
import type { LeverProblem } from '../../core/boundary/problem.ts';
import { RELIEF_SHARE } from '../../core/boundary/lever.ts';
import { leverDiagrams, leverOf } from '../../core/boundary/statics.ts';
import { designFactor } from '../../core/criteria/criteria.ts';
import type { Quantity } from '../../core/units.ts';
import type { Language } from '../../i18n/language.ts';
import { SHARED_SHEETS } from '../../i18n/messages/boundary-sheets.ts';
import { SHEETS } from '../../i18n/messages/sheets.ts';
import { formatPlain } from '../../i18n/numbers.ts';
import { formatQuantity } from '../../i18n/quantities.ts';
import type { Edition } from '../../input/edition.ts';
import { problemOf } from '../../input/problem.ts';
import { criteriaOf } from '../../input/setting.ts';
import type { Chart, Curve, Point, Reading } from '../../report/chart.ts';
import { rich } from '../../report/rich.ts';
import type { AbacusSheet } from '../entry.ts';
import { chartOf, nearest, steps } from '../shared/charts.ts';
import { assumptionsOf, editionFile } from '../shared/edition.ts';
import {
  combinedGrid,
  NO_BEAM_COLUMNS,
  noBeamGrid,
  SPACINGS,
  STOREY_HEIGHT,
  STRAP_SPANS,
  strapGrid,
  type Grid,
} from './sweeps.ts';
import { BEAM_WIDTHS, beamAssumptions, beamDepth, reliefShare } from './tables.ts';

/** A longer span and a thinner column both raise the moment, so these serve the usual ones on the safe side. */
const LONG_SPAN = 800;
const THIN_COLUMN = 20;

type Term = readonly [symbol: string, quantity: Quantity];

function curveOf(value: number, points: readonly Point[], language: Language): Curve {
  return { label: formatPlain(value, language), points, value };
}

/** On the curve and at the point nearest those asked for. None when there is no curve. */
function readingOn(
  curves: readonly Curve[],
  [value, x]: Point,
  terms: readonly [x: Term, curve: Term, y: Term],
  language: Language,
): Reading | undefined {
  const drawn = curves.filter(({ points }) => points.length > 1);
  if (drawn.length === 0) return undefined;
  const curve = nearest(drawn, value, (one) => one.value ?? 0);
  const point = nearest(curve.points, x, ([at]) => at);
  const [first, second, answer] = [point[0], curve.value ?? 0, point[1]].map((figure, index) => {
    const [symbol, quantity] = terms[index] as Term;
    return `${symbol} = ${formatQuantity(figure, quantity, { language }, { decimals: quantity === 'ratio' ? 2 : 0, rounding: 'up' })}`;
  });
  return { point, from: 'x', text: `${first}, ${second} → ${answer}` };
}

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
        result.status === 'pass' ? [[x, result.footing[side]]] : [],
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

export function leverAbacus(edition: Edition, language: Language): AbacusSheet {
  const words = SHARED_SHEETS[language];
  const { upliftFactor } = criteriaOf(edition.criteria);
  const factor = formatPlain(upliftFactor, language);
  const ratios = steps(0, 0.4, 0.005);
  const times = (scale: number): Point[] => ratios.map((ratio) => [ratio, scale * reliefShare(ratio)]);
  const x = { title: 'e/z', quantity: 'ratio', domain: [0, 0.4] } as const;
  const loads = [100, 200, 300, 400, 500, 600, 800, 1000, 1250, 1500, 2000].map((load) =>
    curveOf(load, times(load / 100), language),
  );
  const example = 0.15;
  const share = formatQuantity(
    reliefShare(example),
    'percent',
    { language },
    { decimals: 1, rounding: 'up' },
  );
  return {
    charts: [
      chartOf({
        title: words.reliefShare,
        x,
        y: { title: words.shareAxis, quantity: 'percent', domain: [0, 70] },
        legend: words.byUse(factor),
        curves: [
          { label: `${factor}·ΔP`, points: times(upliftFactor), stroke: 'dashed' },
          { label: 'ΔP = R1 − N1', points: times(1), stroke: 'bold' },
          { label: 'ΔP/2', points: times(RELIEF_SHARE) },
        ],
        reading: {
          point: [example, reliefShare(example)],
          from: 'x',
          text: `e/z = ${formatPlain(example, language)} → ΔP = ${share} · N1`,
        },
      }),
      chartOf({
        title: words.reliefForce,
        x,
        y: { title: 'ΔP = R1 − N1', quantity: 'force', domain: [0, 500] },
        legend: words.byLoad,
        curves: loads,
        reading: readingOn(
          loads,
          [600, example],
          [
            ['e/z', 'ratio'],
            ['N1', 'force'],
            ['ΔP', 'force'],
          ],
          language,
        ),
        safe: 'above',
      }),
    ],
    assumptions: words.leverAssumptions,
    notes: [words.notes.lever].map(rich),
  };
}

export function beamAbacus(edition: Edition, language: Language): AbacusSheet {
  const words = SHARED_SHEETS[language];
  const unit = { column: { a: THIN_COLUMN, b: THIN_COLUMN }, loads: [{ axial: 1 }] };
  const problem = problemOf(
    { kind: 'strap', ...unit, span: LONG_SPAN, inner: unit, ...editionFile(edition, 100) },
    'design',
  ) as LeverProblem;
  const moments = [60, 80, 100, 120, 140, 160, 180, 200, 225, 250, 300].map((side) => {
    const perLoad =
      designFactor(problem.criteria) *
      peakOf(leverDiagrams(problem, leverOf(problem, side, 0)), ({ moment }) => -moment).value;
    return curveOf(
      side,
      steps(0, 2000, 100).map((load) => [load, load * perLoad]),
      language,
    );
  });
  const sections = BEAM_WIDTHS.map((width) => {
    const resistance = (height: number): number =>
      flexure(edition.materials.fck, width, beamDepth(edition, height), 0).resistance;
    return curveOf(
      width,
      steps(30, 200, 5).map((height) => [resistance(height), height]),
      language,
    );
  });
  const moment = { title: words.designMoment, quantity: 'moment', domain: [0, 2000] } as const;
  return {
    charts: [
      chartOf({
        title: words.strapMoment,
        x: { title: `${words.load} N1`, quantity: 'force' },
        y: moment,
        legend: words.bySide,
        curves: moments,
        reading: readingOn(
          moments,
          [140, 600],
          [
            ['N1', 'force'],
            ['A', 'length'],
            ['Md', 'moment'],
          ],
          language,
        ),
        safe: 'above',
      }),
      chartOf({
        title: words.leastHeight,
        x: moment,
        y: { title: words.heightAxis, quantity: 'length', domain: [0, 160] },
        legend: words.byWidth,
        curves: sections,
        reading: readingOn(
          sections,
          [30, 450],
          [
            ['Md', 'moment'],
            ['bw', 'length'],
            ['h', 'length'],
          ],
          language,
        ),
        safe: 'below',
      }),
    ],
    assumptions: beamAssumptions(edition, language),
    notes: [words.notes.strapMoment(THIN_COLUMN, LONG_SPAN), words.notes.beam].map(rich),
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
