import { heightRange } from '../../core/design/height.ts';
import { withColumnSide } from '../../core/design/least-column.ts';
import type { SingleSolution } from '../../core/single/analysis.ts';
import { spanOf } from '../../core/single/body.ts';
import { rigidHeight } from '../../core/single/heights.ts';
import { SIZE_STEP } from '../../core/single/problem.ts';
import { ceilTo, floorTo } from '../../core/rounding.ts';
import { CM_PER_M } from '../../core/units.ts';
import type { Language } from '../../i18n/language.ts';
import { SHEETS } from '../../i18n/messages/sheets.ts';
import { ABACUSES } from '../../i18n/messages/single-abacuses.ts';
import { formatPlain } from '../../i18n/numbers.ts';
import { formatQuantity } from '../../i18n/quantities.ts';
import type { Edition } from '../../input/edition.ts';
import type { Axis, Chart, Curve, Point } from '../../report/chart.ts';
import { rich } from '../../report/rich.ts';
import { sweep, type AbacusSheet } from '../entry.ts';
import { chartOf, steps } from '../shared/charts.ts';
import { stressText } from '../shared/columns.ts';
import { assumptionsOf } from '../shared/edition.ts';
import { familyAssumptions } from './capacity-table.ts';
import { CENTRED, FLEXIBLE, ratingsOn, sidesOf, STRUTS } from './family.ts';
import { LEAST_SQUARE_COLUMN } from './offer.ts';
import type { Rating } from './rating.ts';

const CURVES_PER_SHEET = 4;

/** The indices of the stresses on each sheet, dealt in turn so that neighbours on a sheet stand apart. */
function sheetsOf({ stresses }: Edition): number[][] {
  const count = Math.ceil(stresses.length / CURVES_PER_SHEET);
  return steps(0, count - 1, 1).map((first) => steps(first, stresses.length - 1, count));
}

function sheetTitle(indices: readonly number[], { stresses }: Edition, language: Language): string {
  return `σadm = ${indices.map((index) => formatPlain(stresses[index] ?? 0, language)).join('; ')} kPa`;
}

function sideAxis(sides: readonly number[], language: Language): Axis {
  const domain = [floorTo(Math.min(...sides) - 1, 20), ceilTo(Math.max(...sides), 20)] as const;
  return { title: SHEETS[language].sideAxis, quantity: 'length', domain };
}

function pointsOf(ratings: readonly Rating[], valueOf: (solution: SingleSolution) => number): Point[] {
  return ratings.flatMap(({ side, offer }): Point[] => (offer ? [[side, valueOf(offer.solution)]] : []));
}

function readingIndex(points: readonly unknown[]): number {
  return 2 * Math.floor(points.length / 3);
}

/** A chord between two of the table's sides could pass under the side between them, so every buildable one is rated. */
const everySide = sweep((edition): Edition => {
  const least = Math.min(...edition.sides);
  return { ...edition, sides: steps(least, Math.max(least + 2 * SIZE_STEP, ...edition.sides), SIZE_STEP) };
});

function steelPerMetre(kind: 'steelRequired' | 'steelMinimum'): (solution: SingleSolution) => number {
  return ({ bending, footing }) => ((bending?.a[kind] ?? 0) * CM_PER_M) / footing.b;
}

/** Calculated steel against side, by both methods. */
export function steelAbacus(given: Edition, language: Language): AbacusSheet {
  const words = ABACUSES[language];
  const edition = everySide(given);
  const area = (value: number): string =>
    formatQuantity(value, 'steelPerMetre', { language }, { rounding: 'up' });
  const charts = sheetsOf(edition).map((indices): Chart => {
    const pairs = indices.map((index) => {
      const [ceb = [], struts = []] = [CENTRED, STRUTS].map((family) =>
        pointsOf(ratingsOn(family, edition, index), steelPerMetre('steelRequired')),
      );
      return { stress: edition.stresses[index] ?? 0, ceb, struts };
    });
    const minima = indices.flatMap((index) =>
      pointsOf(ratingsOn(CENTRED, edition, index), steelPerMetre('steelMinimum')),
    );
    const minimum = edition.sides
      .map((side): Point => [
        side,
        Math.max(0, ...minima.filter(([at]) => at === side).map(([, steel]) => steel)),
      ])
      .filter(([, steel]) => steel > 0);
    const read = pairs.at(-1);
    const point = read?.ceb[readingIndex(read.ceb)];
    const beside = read?.struts.find(([side]) => side === point?.[0]);
    return chartOf({
      title: sheetTitle(indices, edition, language),
      x: sideAxis(edition.sides, language),
      y: { title: words.steelAxis, quantity: 'steelPerMetre' },
      legend: words.byMethod,
      curves: [
        ...pairs.flatMap(({ stress, ceb, struts }): Curve[] => [
          { label: formatPlain(stress, language), points: ceb, value: stress },
          { label: `${formatPlain(stress, language)} ${words.strutsMark}`, points: struts, stroke: 'dashed' },
        ]),
        { label: words.minimum, points: minimum, stroke: 'bold' },
      ],
      reading: read &&
        point &&
        beside && {
          point,
          from: 'x',
          text: `A = ${formatPlain(point[0], language)} cm, σadm = ${stressText(read.stress, language)} → ${area(point[1])} (${words.struts}: ${area(beside[1])})`,
        },
    });
  });
  return {
    charts,
    assumptions: assumptionsOf(given, language, { criteria: CENTRED.criteria }),
    notes: [rich(words.steel)],
  };
}

/** The least height against side, under the line where a footing becomes rigid. */
export function flexibleAbacus(edition: Edition, language: Language): AbacusSheet {
  const words = ABACUSES[language];
  const x = sideAxis(sidesOf(FLEXIBLE, edition), language);
  const charts = sheetsOf(edition).map((indices): Chart => {
    const curves = indices.map((index) => ({
      label: formatPlain(edition.stresses[index] ?? 0, language),
      value: edition.stresses[index] ?? 0,
      points: pointsOf(ratingsOn(FLEXIBLE, edition, index), ({ footing }) => footing.height),
    }));
    const offer = indices
      .flatMap((index) => ratingsOn(FLEXIBLE, edition, index))
      .find((rating) => rating.offer)?.offer;
    const problem = offer && { ...withColumnSide(offer.problem, LEAST_SQUARE_COLUMN), footing: {} };
    const rigid = x.domain.flatMap((side): Point[] => {
      const span = problem && spanOf('a', side, problem.column, 0);
      return span ? [[side, rigidHeight(span, span)]] : [];
    });
    const [left, right] = x.domain;
    const thinnest = problem && heightRange(problem, { a: right, b: right }).least;
    const read = curves[Math.floor((curves.length - 1) / 2)];
    const point = read?.points[readingIndex(read.points)];
    return chartOf({
      title: sheetTitle(indices, edition, language),
      x,
      y: { title: words.heightAxis, quantity: 'length' },
      legend: words.byStress,
      curves: [...curves, { label: words.rigidLimit, points: rigid, stroke: 'dashed' }],
      regions: thinnest
        ? [
            {
              label: words.tooThin,
              tone: 'forbidden',
              outline: [
                [left, 0],
                [right, 0],
                [right, thinnest],
                [left, thinnest],
              ],
            },
          ]
        : [],
      reading: read &&
        point && {
          point,
          from: 'x',
          text: `A = ${formatPlain(point[0], language)} cm, σadm = ${stressText(read.value, language)} → h = ${point[1]} cm`,
        },
    });
  });
  return {
    charts,
    assumptions: familyAssumptions(FLEXIBLE, edition, language),
    notes: [rich(words.flexible)],
  };
}
