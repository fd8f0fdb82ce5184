import { loadCase } from '../../core/loads/load-case.ts';
import { NOISE } from '../../core/rounding.ts';
import { baseCase, peakPressure } from '../../core/single/base.ts';
import { CM_PER_M } from '../../core/units.ts';
import type { Language } from '../../i18n/language.ts';
import { SHEETS } from '../../i18n/messages/sheets.ts';
import { ABACUSES } from '../../i18n/messages/single-abacuses.ts';
import { formatPlain } from '../../i18n/numbers.ts';
import { formatQuantity } from '../../i18n/quantities.ts';
import type { Edition } from '../../input/edition.ts';
import type { Chart, Curve, Point, Reading, Region } from '../../report/chart.ts';
import { rich } from '../../report/rich.ts';
import type { AbacusSheet } from '../entry.ts';
import { chartOf, nearest, roundDomain, sideRanges, steps } from '../shared/charts.ts';
import { stressText } from '../shared/columns.ts';
import { familyAssumptions } from './capacity-table.ts';
import { seriesOf, type Family, type Series } from './family.ts';
import { BEARING_CHECKS, type Offer } from './offer.ts';
import { loadOn } from './rating.ts';

/** The allowable stress that a footing needs under that load. */
function stressNeeded({ problem, solution }: Offer, family: Family, load: number): number {
  const { body, weight } = solution;
  const { bearing } = baseCase(problem, body, weight.total, loadCase(loadOn(body.a.side, family, load)));
  const { edgeFactor } = problem.criteria;
  return Math.max(bearing.mean, peakPressure(bearing) / edgeFactor);
}

/**
 * Between two of the table's stresses the curve is that of the stronger soil's footing. The stress that one footing
 * needs is convex in the load, so chords stay on the safe side.
 */
function capacityCurve({ ratings }: Series, family: Family, edition: Edition): Point[] {
  const points: Point[] = [];
  let [weaker, carried] = [0, 0];
  for (const [index, stress] of edition.stresses.entries()) {
    const { offer, load = 0 } = ratings[index] ?? {};
    if (offer && load > carried) {
      for (const share of steps(0, 1, 0.25)) {
        const axial = carried + share * (load - carried);
        points.push([Math.max(weaker, stressNeeded(offer, family, axial)), axial]);
      }
      carried = load;
    }
    if (carried > 0) points.push([stress, carried]);
    weaker = stress;
  }
  return points;
}

function readingOf(
  range: readonly Series[],
  family: Family,
  edition: Edition,
  language: Language,
): Reading | undefined {
  const stress = nearest(edition.stresses, 0.6 * Math.max(...edition.stresses), Number);
  const rating = range[Math.floor((2 * range.length) / 3)]?.ratings[edition.stresses.indexOf(stress)];
  if (!rating?.offer) return undefined;
  const { side, load, moment } = rating;
  const locale = { language };
  const figures = [
    `N = ${formatQuantity(load, family.kind === 'strip' ? 'lineLoad' : 'force', locale, { rounding: 'down' })}`,
    ...(family.eccentricityA ? [`M = ${formatQuantity(moment, 'moment', locale)}`] : []),
  ];
  const given = `σadm = ${stressText(stress, language)}, A = ${formatQuantity(side, 'length', locale)}`;
  return { point: [stress, load], from: 'x', text: `${given} → ${figures.join(', ')}` };
}

/** "A de 60 a 120 cm" */
export function rangeTitle(sides: readonly number[], language: Language): string {
  const [least, most] = [Math.min(...sides), Math.max(...sides)].map((side) => formatPlain(side, language));
  return least === most ? `A = ${least} cm` : ABACUSES[language].sides(`${least}`, `${most}`);
}

export function sideCurve(side: number, points: readonly Point[], language: Language): Curve {
  return {
    label: formatPlain(side, language),
    points,
    stroke: side % 50 === 0 ? 'bold' : 'solid',
    value: side,
  };
}

/** The loads that the largest side's weight cannot hold down, however good the soil. */
function aboveLevel({ side, ratings }: Series, { curves, x, y }: Chart, language: Language): Region[] {
  const strongest = ratings.at(-1);
  const knee = curves.at(-1)?.points.find(([, load]) => load >= (strongest?.load ?? 0) - NOISE);
  if (!knee || !strongest?.offer || BEARING_CHECKS.includes(strongest.limit)) return [];
  const [right, top] = [x.domain[1], y.domain[1]];
  const label = ABACUSES[language].unstable(formatPlain(side, language));
  return knee[1] < top
    ? [{ label, tone: 'forbidden', outline: [knee, [right, knee[1]], [right, top], [knee[0], top]] }]
    : [];
}

/** Load against soil stress, a curve for each side. */
export function capacityAbacus(family: Family, edition: Edition, language: Language): AbacusSheet {
  const words = ABACUSES[language];
  const all = seriesOf(family, edition);
  const { eccentricityA, eccentricityB, kind } = family;
  const curveOf = (series: Series): Curve => {
    const { side } = series;
    const arm = eccentricityA && ` (${formatPlain((eccentricityA * side) / 100 / CM_PER_M, language)})`;
    const curve = sideCurve(side, capacityCurve(series, family, edition), language);
    return { ...curve, label: curve.label + (arm ?? '') };
  };
  const levels = all.some(({ ratings }) => ratings.some(({ limit }) => !BEARING_CHECKS.includes(limit)));
  const charts = sideRanges(all.map(({ side }) => side)).map((sides): Chart => {
    const range = all.filter(({ side }) => sides.includes(side));
    // Room above a level curve for the forbidden region and its label.
    const domain = roundDomain(
      range.flatMap(({ ratings }) => ratings.map(({ load }) => (levels ? 1.1 : 1) * load)),
    );
    const chart = chartOf({
      title: rangeTitle(sides, language),
      x: { title: SHEETS[language].stressAxis, quantity: 'soilStress' },
      y: { title: SHEETS[language].loadAxis, quantity: kind === 'strip' ? 'lineLoad' : 'force', domain },
      legend: eccentricityA ? words.bySideAndArm(eccentricityB ? 'MA = MB' : 'M') : words.bySide,
      safe: 'above',
      curves: range.map(curveOf),
      reading: readingOf(range, family, edition, language),
    });
    return { ...chart, regions: range.slice(-1).flatMap((series) => aboveLevel(series, chart, language)) };
  });
  return {
    charts,
    assumptions: familyAssumptions(family, edition, language),
    notes: [words.capacity, ...(eccentricityA ? [words.arm] : []), ...(levels ? [words.level] : [])].map(
      rich,
    ),
  };
}
