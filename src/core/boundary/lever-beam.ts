import type { BeamSection } from '../beam/bars.ts';
import { reinforceBeam, type Beam } from '../beam/beam.ts';
import { peakOf, type Diagram, type Peak, type Station } from '../beam/diagram.ts';
import { Checklist, governing, statusOf, type Check } from '../checks/checklist.ts';
import { designFactor } from '../criteria/criteria.ts';
import { TALLEST } from '../design/height.ts';
import { CONCRETE_UNIT_WEIGHT } from '../materials/concrete.ts';
import { priced, type Quantities } from '../quantities/quantities.ts';
import { totalMass } from '../reinforcement/schedule.ts';
import { ceilTo } from '../rounding.ts';
import { starterDepth } from '../single/heights.ts';
import { SIZE_STEP, type Plan } from '../single/problem.ts';
import { CM2_PER_M2, CM3_PER_M3, CM_PER_M } from '../units.ts';
import { isolated } from './part.ts';
import type { LeverProblem } from './problem.ts';
import { SHARED_RULES } from './rules.ts';
import { leverDiagrams, type Lever } from './statics.ts';

/** Practice: the beam is this much wider than the column. */
export const BEAM_MARGIN = 5;
/** The stub on which a transfer beam clears its footing. */
export const PEDESTAL_HEIGHT = 10;
const LEAST_WIDTH = 20;
const LEAST_HEIGHT = 30;
const WIDENING = 20;
const MOST_WIDTH = 200;
/** The largest h/bw that a search offers. */
const SLENDEREST = 4;

export interface LeverBeam extends Beam {
  /** From the boundary to its end. */
  readonly start: number;
  /** The largest design magnitude under the column's loads. */
  readonly moment: number;
  readonly shear: number;
  readonly diagrams: readonly Diagram[];
  /** The design effects of its own weight, added where they do harm and left out where they help. */
  readonly own: { readonly hogging: number; readonly sagging: number; readonly shear: number };
  /** What of its weight each footing carries. */
  readonly weightOnBase: number;
  readonly weightOnInner: number;
  readonly checks: readonly Check[];
  readonly quantities: Quantities;
}

export function leastBeamWidth({ beam, column }: LeverProblem): number {
  return beam.width ?? ceilTo(Math.max(LEAST_WIDTH, column.b + BEAM_MARGIN), SIZE_STEP);
}

function beamMaker(
  problem: LeverProblem,
  lever: Lever,
  footingHeight: number,
): (section: BeamSection) => LeverBeam {
  const { column, inner, materials, soil } = problem;
  const strap = problem.kind === 'strap';
  const factor = designFactor(problem.criteria);
  const diagrams = leverDiagrams(problem, lever);
  const peak = (measure: (station: Station) => number): Peak =>
    peakOf(diagrams, (station) => factor * measure(station));
  const plus = (one: Peak, own: number): Peak => ({ value: one.value + own, x: one.x, load: one.load });

  const start = strap ? 0 : Math.min(problem.gap, lever.footingAxis - column.a / 2);
  const end = lever.innerAxis + inner.column.a / 2;
  const split = strap ? lever.footingEnd : Math.max(lever.footingAxis, lever.columnAxis) + column.a / 2;
  const [hogging, sagging] = [peak(({ moment }) => -moment), peak(({ moment }) => moment)];
  const near = peak(({ x, shear }) => (x <= split ? Math.abs(shear) : 0));
  const far = peak(({ x, shear }) => (x >= split ? Math.abs(shear) : 0));
  const free = (lever.innerAxis - (strap ? lever.footingEnd : lever.footingAxis)) / CM_PER_M;
  const cantilever = strap ? 0 : (lever.footingAxis - start) / CM_PER_M;
  const starters = starterDepth(isolated(problem, problem));
  const room = Math.min(problem.gap + column.a - start, lever.innerAxis) - materials.cover;

  return ({ width, height, effectiveDepth }) => {
    const perMetre = (CONCRETE_UNIT_WEIGHT * width * height) / CM2_PER_M2;
    const own = {
      hogging: (factor * perMetre * cantilever ** 2) / 2,
      sagging: (factor * perMetre * free ** 2) / 8,
      shear: factor * perMetre * Math.max(cantilever, (free + cantilever ** 2 / free) / 2),
    };
    const zones = [
      { role: 'stirrups-end', from: start, to: split, shear: plus(near, own.shear) },
      { role: 'stirrups-span', from: split, to: end, shear: plus(far, own.shear) },
    ];
    const checklist = new Checklist();
    const demand = { hogging: plus(hogging, own.hogging), sagging: plus(sagging, own.sagging), zones };
    const beam = reinforceBeam(
      problem,
      { width, height, effectiveDepth, length: end - start, room },
      demand,
      checklist,
    );
    checklist.require(SHARED_RULES.beamWidth, column.b + BEAM_MARGIN, width);
    if (strap) checklist.require(SHARED_RULES.beamHeight, footingHeight, height);
    if (starters > 0) checklist.require(SHARED_RULES.beamStarters, starters, beam.effectiveDepth);

    // In elevation. What a strap beam shares with the inner footing is counted twice, which errs on the dear side.
    const clear = end - lever.footingEnd;
    const over = strap ? lever.footingEnd * Math.max(0, height - footingHeight) : column.a * PEDESTAL_HEIGHT;
    const face = over + (strap ? clear : end - start) * height;
    const takeoff = {
      concrete: (face * width) / CM3_PER_M3,
      steel: totalMass(beam.schedule),
      formwork: (2 * face + width * (strap ? clear : end - start)) / CM2_PER_M2,
      blinding: 0,
      excavation: (width * clear * (soil.depth ?? height)) / CM3_PER_M3,
    };
    // A search makes many of these, and a spread would take most of its time.
    return Object.assign(beam, {
      start,
      diagrams,
      own,
      moment: Math.max(hogging.value, sagging.value),
      shear: Math.max(near.value, far.value),
      weightOnBase:
        (perMetre * (free + cantilever) ** 2) / (2 * free) +
        (CONCRETE_UNIT_WEIGHT * over * width) / CM3_PER_M3,
      weightOnInner: (perMetre * free) / 2,
      checks: checklist.checks,
      quantities: priced(takeoff, problem.prices),
    });
  };
}

function passes({ checks }: LeverBeam): boolean {
  return statusOf(checks) === 'pass';
}

/** A passing beam beats a failing one; then the cheaper wins, or the nearer to passing. */
function beats(one: LeverBeam, other: LeverBeam): boolean {
  if (passes(other)) return passes(one) && one.quantities.cost < other.quantities.cost;
  if (passes(one)) return true;
  const worst = ({ checks }: LeverBeam): number => governing(checks).utilisation ?? 0;
  return worst(one) < worst(other);
}

/** A slightly wider strap beam shortens the overhangs of a given footing enough to make it rigid. */
function narrowestOn(problem: LeverProblem, plan: Plan, footingHeight: number): number {
  const least = leastBeamWidth(problem);
  if (problem.kind !== 'strap' || problem.beam.width !== undefined) return least;
  const rigid = ceilTo(plan.b - 3 * footingHeight, SIZE_STEP);
  return rigid > least && rigid <= least + WIDENING ? rigid : least;
}

/** Keeps what is given of the section, and widens and deepens the rest while that lowers the cost. */
export function leverBeam(problem: LeverProblem, lever: Lever, plan: Plan, footingHeight: number): LeverBeam {
  const { width: givenWidth, height: givenHeight, effectiveDepth } = problem.beam;
  const make = beamMaker(problem, lever, footingHeight);
  const narrowest = Math.min(narrowestOn(problem, plan, footingHeight), plan.b);
  const forDepth = (effectiveDepth ?? 0) + problem.materials.cover + 2;
  const lowest =
    givenHeight ??
    ceilTo(Math.max(LEAST_HEIGHT, forDepth, problem.kind === 'strap' ? footingHeight : 0), SIZE_STEP);
  const widest = givenWidth ?? Math.max(narrowest, Math.min(MOST_WIDTH, plan.b));

  let best = make({ width: narrowest, height: lowest, effectiveDepth });
  for (let width = narrowest; width <= widest; width += SIZE_STEP) {
    const tallest =
      givenHeight ?? (width + SIZE_STEP > widest ? TALLEST : Math.min(TALLEST, SLENDEREST * width));
    let previous: LeverBeam | undefined;
    for (let height = lowest; height <= Math.max(lowest, tallest); height += SIZE_STEP) {
      const beam = make({ width, height, effectiveDepth });
      if (beats(beam, best)) best = beam;
      if (previous && passes(previous) && !beats(beam, previous)) break;
      previous = beam;
    }
    if (passes(best) && width > best.width) break;
  }
  return best;
}
