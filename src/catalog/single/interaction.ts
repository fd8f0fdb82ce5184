import { largestPassing } from '../../core/design/capacity.ts';
import { heightRange } from '../../core/design/height.ts';
import { withColumnSide } from '../../core/design/least-column.ts';
import { loadCase } from '../../core/loads/load-case.ts';
import { floorTo } from '../../core/rounding.ts';
import { sizeOf, soilAccepts } from '../../core/single/analysis.ts';
import { bodyOf, type Body } from '../../core/single/body.ts';
import { SIZE_STEP, type SingleProblem } from '../../core/single/problem.ts';
import { CM_PER_M } from '../../core/units.ts';
import type { Language } from '../../i18n/language.ts';
import { SHEETS } from '../../i18n/messages/sheets.ts';
import { ABACUSES } from '../../i18n/messages/single-abacuses.ts';
import { formatPlain } from '../../i18n/numbers.ts';
import { formatQuantity } from '../../i18n/quantities.ts';
import type { Edition } from '../../input/edition.ts';
import type { Chart, Point, Reading, Region } from '../../report/chart.ts';
import { rich } from '../../report/rich.ts';
import { sweep, type AbacusSheet } from '../entry.ts';
import { chartOf, roundStep, sideRanges, steps } from '../shared/charts.ts';
import { stressText } from '../shared/columns.ts';
import { rangeTitle, sideCurve } from './capacity-abacus.ts';
import { familyAssumptions } from './capacity-table.ts';
import { CENTRED, oneWay, seriesOf } from './family.ts';
import { LEAST_SQUARE_COLUMN, type Offer } from './offer.ts';

/** e/A of the rays that every curve starts from. Past the last, an allowance for the weight has no equilibrium. */
const RAYS = [0, 0.04, 0.1, 0.18, 0.3, 0.5];
/** A chord may fall this share short of the curve. */
const SHORTFALL = 0.004;
const FINEST_RAY = 0.002;

/** One side on one soil. The reader's column is unknown, and with it the weight. */
interface Base {
  readonly side: number;
  readonly problem: SingleProblem;
  /** The lightest and the heaviest footing: what passes on both passes between them. */
  readonly bodies: readonly Body[];
}

function baseOf(side: number, offers: readonly Offer[]): Base | undefined {
  if (!offers[0]) return undefined;
  const problem = { ...offers[0].problem, footing: {}, bars: {} };
  const plan = { a: side, b: side };
  const widest = Math.max(...offers.map((offer) => offer.problem.column.a));
  const bodies = steps(LEAST_SQUARE_COLUMN, widest + SIZE_STEP, SIZE_STEP)
    .map((column) => withColumnSide(problem, column))
    .map((trial) => bodyOf(trial, sizeOf(trial, plan, heightRange(trial, plan).least)))
    .concat(offers.map(({ solution }) => solution.body))
    .sort((one, other) => one.volume - other.volume);
  return { side, problem, bodies: [...bodies.slice(0, 1), ...bodies.slice(-1)] };
}

function accepts({ problem, bodies }: Base, axial: number, momentA: number): boolean {
  const loaded = { ...problem, loads: [loadCase({ axial, momentA })] };
  return bodies.every((body) => soilAccepts(loaded, body));
}

/** The loads that pass form a convex region, so every chord is safe. Rays are added where a chord wastes much. */
function envelopeOf(base: Base): Point[] {
  const arm = base.side / CM_PER_M;
  const scale = base.problem.soil.allowableStress * arm * arm;
  const pointAt = (ratio: number): Point => {
    const [share] = largestPassing((trial) => accepts(base, trial * scale, trial * scale * ratio * arm));
    return [share * scale, share * scale * ratio * arm];
  };
  const between = (from: number, start: Point, to: number, end: Point): Point[] => {
    const beyond = (index: 0 | 1): number => ((start[index] + end[index]) / 2) * (1 + SHORTFALL);
    if (to - from < FINEST_RAY || !accepts(base, beyond(0), beyond(1))) return [end];
    const ratio = beyond(1) / beyond(0) / arm;
    const middle = pointAt(ratio);
    return [...between(from, start, ratio, middle), ...between(ratio, middle, to, end)];
  };
  const points: Point[] = [];
  for (const [index, ratio] of RAYS.entries()) {
    const [start, end] = [points.at(-1), pointAt(ratio)];
    points.push(...(start ? between(RAYS[index - 1] ?? 0, start, ratio, end) : [end]));
  }
  return [...points, [0, 0] as const].reverse();
}

interface Envelope extends Base {
  readonly points: readonly Point[];
}

function envelopesOn(edition: Edition, index: number): Envelope[] {
  const families = [CENTRED, ...edition.eccentricities.map(oneWay)].map((family) =>
    seriesOf(family, edition),
  );
  return edition.sides.flatMap((side, row) => {
    const base = baseOf(
      side,
      families.flatMap((series) => series[row]?.ratings[index]?.offer ?? []),
    );
    return base ? [{ ...base, points: envelopeOf(base) }] : [];
  });
}

const swept = sweep(() => new Map<number, Envelope[]>());

/** What no soil mends: the moments that lift too much of the heaviest base, or overturn it. */
function forbiddenFor(base: Base, { x, y }: Chart, language: Language): Region {
  const onRock: Base = {
    ...base,
    problem: { ...base.problem, soil: { ...base.problem.soil, allowableStress: Number.MAX_SAFE_INTEGER } },
    bodies: base.bodies.slice(-1),
  };
  const edge = steps(0, 1, 0.05).map((share): Point => {
    const axial = share * x.domain[1];
    return [axial, largestPassing((moment) => accepts(onRock, axial, moment))[1]];
  });
  const top = y.domain[1];
  const inside = edge.filter(([, moment]) => moment < top);
  const [last, next] = [inside.at(-1), edge[inside.length]];
  const exit =
    last && next ? last[0] + ((next[0] - last[0]) * (top - last[1])) / (next[1] - last[1]) : x.domain[1];
  return {
    label: ABACUSES[language].unstable(formatPlain(base.side, language)),
    tone: 'forbidden',
    outline: [...inside, [exit, top], [0, top]],
  };
}

/** A round load and moment just inside one of the curves, and the least side that takes them. */
function readingOf(
  range: readonly Envelope[],
  all: readonly Envelope[],
  language: Language,
): Reading | undefined {
  const base = range[Math.floor((2 * range.length) / 3)];
  const most = base?.points.at(-1)?.[0];
  if (!base || !most) return undefined;
  const axial = floorTo(0.7 * most, roundStep(most, 20));
  const [limit] = largestPassing((moment) => accepts(base, axial, moment));
  const moment = floorTo(limit * (1 - 2 * SHORTFALL), roundStep(limit, 50));
  const side = all.find((other) => accepts(other, axial, moment))?.side ?? base.side;
  const amount = (value: number, quantity: 'force' | 'moment' | 'length'): string =>
    formatQuantity(value, quantity, { language }, { trim: true });
  const text = `N = ${amount(axial, 'force')}, M = ${amount(moment, 'moment')} → A = ${amount(side, 'length')}`;
  return { point: [axial, moment], from: 'both', text };
}

/** Moment against load on one soil, a curve for each side. */
export function interactionAbacus(stress: number, edition: Edition, language: Language): AbacusSheet {
  const words = ABACUSES[language];
  const all = swept(edition).get(stress) ?? envelopesOn(edition, edition.stresses.indexOf(stress));
  swept(edition).set(stress, all);
  const charts = sideRanges(edition.sides).map((sides): Chart => {
    const range = all.filter(({ side }) => sides.includes(side));
    const chart = chartOf({
      title: `${rangeTitle(sides, language)}, σadm = ${stressText(stress, language)}`,
      x: { title: SHEETS[language].loadAxis, quantity: 'force' },
      y: { title: SHEETS[language].momentAxis, quantity: 'moment' },
      legend: words.bySide,
      safe: 'above',
      curves: range.map(({ side, points }) => sideCurve(side, points, language)),
      reading: readingOf(range, all, language),
    });
    return { ...chart, regions: range.slice(-1).map((base) => forbiddenFor(base, chart, language)) };
  });
  return {
    charts,
    assumptions: familyAssumptions(CENTRED, edition, language),
    notes: [words.interaction, words.interactionScope].map(rich),
  };
}
