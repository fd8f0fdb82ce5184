import { STIRRUP_ROOM } from '../beam/bars.ts';
import { asBending, reinforceBeam, type Beam } from '../beam/beam.ts';
import { peakOf, type Diagram, type Peak, type Station } from '../beam/diagram.ts';
import { distributionAcross } from '../boundary/lever-base.ts';
import { pairingNotes, type Pair } from '../boundary/pairs.ts';
import { isolated, type Whole } from '../boundary/part.ts';
import { BOUNDARY_DEPTH, type CombinedFooting, type CombinedProblem } from '../boundary/problem.ts';
import { checkDepth, lapNotes, SHARED_RULES } from '../boundary/rules.ts';
import { Checklist, statusOf, type Checker } from '../checks/checklist.ts';
import type { Note } from '../checks/notes.ts';
import { RULES } from '../checks/rules.ts';
import { designFactor } from '../criteria/criteria.ts';
import { providedSteel, type Bending, type Mesh } from '../isolated/mesh.ts';
import { priced } from '../quantities/quantities.ts';
import { totalMass, type ScheduledBars } from '../reinforcement/schedule.ts';
import { NOISE } from '../rounding.ts';
import { worstPressure } from '../single/base.ts';
import { takeoffOf } from '../single/body.ts';
import { effectiveDepth, starterDepth } from '../single/heights.ts';
import { notesOf } from '../single/notes.ts';
import { LEAST_DEPTH, LEAST_SIDE } from '../single/problem.ts';
import { CM_PER_M, MM_PER_CM } from '../units.ts';
import { bandOf, type Band } from './bands.ts';
import { checkColumn, type Punching } from './punching.ts';
import { widthAt, type Shape } from './shape.ts';
import { checkGround, combinedDiagrams, groundOf, type Ground } from './soil.ts';

export interface CombinedStructure {
  /** The footing lengthwise. `moment` and `shear` are the largest design magnitudes. */
  readonly beam: Beam & {
    readonly moment: number;
    readonly shear: number;
    readonly diagrams: readonly Diagram[];
  };
  readonly bands: readonly (Band & Punching)[];
  /** Of the crosswise bars, which lie on the lengthwise ones. */
  readonly crossDepth: number;
  readonly bottom: Mesh;
  readonly top: Mesh;
  readonly schedule: readonly ScheduledBars[];
}

export interface CombinedSolution extends Whole {
  readonly kind: 'combined';
  readonly footing: CombinedFooting;
  readonly shape: Shape;
  readonly ground: Ground;
  /** Absent when some case has no equilibrium. */
  readonly structure: CombinedStructure | undefined;
}

/** A design is at least this share of the span tall, so that a plane pressure is a fair assumption. Practice. */
export const LEAST_STIFFNESS = 1 / 10;
/** From the lengthwise bars' plane up to the crosswise ones', with the thickest of those. */
const CROSS_BAR = 2;
/** A shorter stretch between the bands needs no bars of its own. */
const LEAST_STRETCH = 30;
/** A single footing's notes on its overhangs and its top do not apply. */
const SHARED_NOTES = /column|allowance|ground/;

function lengthwise(
  problem: CombinedProblem,
  shape: Shape,
  ground: Ground,
  checker: Checker,
): CombinedStructure['beam'] {
  const diagrams = combinedDiagrams(shape, ground);
  const factor = designFactor(problem.criteria);
  const plain = (measure: (station: Station) => number): number => factor * peakOf(diagrams, measure).value;
  // A trapezoid is designed at its mean width, so a force where it is narrower counts for more.
  const peak = (measure: (station: Station) => number): Peak =>
    peakOf(
      diagrams,
      (station) => factor * measure(station) * Math.max(1, shape.meanWidth / widthAt(shape, station.x)),
    );
  const body = {
    width: shape.meanWidth,
    height: ground.body.height,
    effectiveDepth: problem.footing.effectiveDepth,
    length: shape.a,
    room:
      Math.min(...shape.seats.map(({ overhang, column }) => overhang + column.a / 2)) -
      problem.materials.cover,
    slabWidth: shape.b,
  };
  const zones = [{ role: 'stirrups', from: 0, to: shape.a, shear: peak(({ shear }) => Math.abs(shear)) }];
  const demand = { hogging: peak(({ moment }) => -moment), sagging: peak(({ moment }) => moment), zones };
  const [moment, shear] = [plain((at) => Math.abs(at.moment)), plain((at) => Math.abs(at.shear))];
  return { ...reinforceBeam(problem, body, demand, checker), moment, shear, diagrams };
}

function structureOf(
  problem: CombinedProblem,
  shape: Shape,
  ground: Ground,
  checker: Checker,
): CombinedStructure {
  const beam = lengthwise(problem, shape, ground, checker);
  const [bottom, top] = [asBending(beam.bottom), asBending(beam.top)];
  const above = (Math.max(bottom.bars.diameter, top.bars.diameter) / MM_PER_CM + CROSS_BAR) / 2;
  const crossDepth = problem.footing.effectiveDepth ?? Math.max(LEAST_DEPTH, beam.effectiveDepth - above);
  const bands = shape.seats.map((seat) => {
    const band = bandOf(problem, shape, ground, seat, crossDepth, checker);
    const least = (one: Bending, other = one): number => Math.min(providedSteel(one), providedSteel(other));
    const perWidth =
      (least(bottom, band.top && top) / band.span.side) *
      (least(band.bottom, band.top) / (band.to - band.from));
    return {
      ...band,
      ...checkColumn(problem, shape, ground, band, crossDepth, Math.sqrt(perWidth) / crossDepth, checker),
    };
  });

  const across = (face: string, main: Bending, length: number): Bending =>
    distributionAcross(
      problem,
      `${face}-distribution`,
      (main.steel * CM_PER_M) / shape.meanWidth,
      length,
      shape.meanWidth,
    );
  const between = bands.reduce((left, { from, to }) => left - (to - from), shape.a);
  const topAcross = across('top', top, shape.a);
  const crosswise = [
    ...bands.flatMap((band) => (band.top ? [band.bottom, band.top] : [band.bottom])),
    ...(between >= LEAST_STRETCH ? [across('bottom', bottom, between)] : []),
    topAcross,
  ];
  const heaviest = (all: readonly Bending[]): Bending =>
    all.reduce((most, one) => (one.moment > most.moment ? one : most));
  return {
    beam,
    bands,
    crossDepth,
    bottom: { a: bottom, b: heaviest(bands.map((band) => band.bottom)) },
    top: { a: top, b: heaviest([topAcross, ...bands.flatMap((band) => band.top ?? [])]) },
    schedule: [...beam.schedule, ...crosswise.map(({ bars }) => bars)],
  };
}

export function startersDepth(problem: CombinedProblem): number {
  return Math.max(starterDepth(isolated(problem, problem)), starterDepth(isolated(problem, problem.inner)));
}

export function analyseCombined(
  problem: CombinedProblem,
  pairs: readonly Pair[],
  shape: Shape,
  height: number,
): CombinedSolution {
  const { a, b, endB, seats } = shape;
  const { gap, materials, criteria } = problem;
  const ground = groundOf(problem, pairs, shape, height);
  const checklist = new Checklist();
  checkGround(ground, shape, checklist);
  checklist.require(RULES.leastSide, LEAST_SIDE, Math.min(a, endB));
  if (b > a) checklist.require(RULES.sideRatio, b / a, criteria.maxSideRatio);

  const { edgeHeight = height } = problem.footing;
  if (edgeHeight < height) checklist.skip(SHARED_RULES.flatTop);

  const cases = ground.cases.map(({ base }) => base);
  const adrift = cases.find(({ actual }) => !actual.contact);
  if (adrift) checklist.skip(RULES.bending, adrift.load.name);
  const structure = adrift ? undefined : structureOf(problem, shape, ground, checklist);
  const depth =
    structure?.beam.effectiveDepth ??
    effectiveDepth(height, materials.cover + STIRRUP_ROOM, criteria.leastBar);
  if (criteria.anchorageFactor > 0) checklist.require(RULES.starterBars, startersDepth(problem), depth);

  // A base that stops well short of the boundary is an ordinary one.
  const atBoundary = gap !== undefined && gap - seats[0].overhang < BOUNDARY_DEPTH;
  const notes: Note[] = [...(atBoundary ? checkDepth(problem, checklist) : []), ...pairingNotes(problem)];
  if (endB < b) notes.push({ id: 'trapezoid', value: b, limit: endB });
  if (height < LEAST_STIFFNESS * problem.span - NOISE) notes.push({ id: 'flexible' });
  if (structure) notes.push(...lapNotes(structure.beam));
  for (const column of [problem, problem.inner]) {
    for (const note of notesOf(isolated(problem, column), ground.body, cases, {
      effectiveDepth: depth,
      flexible: false,
    }))
      if (SHARED_NOTES.test(note.id) && notes.every(({ id }) => id !== note.id)) notes.push(note);
  }
  const available = height - materials.cover - STIRRUP_ROOM;
  if (depth > available) notes.push({ id: 'generous-depth', value: depth, limit: available });

  const schedule = structure?.schedule ?? [];
  const takeoff = takeoffOf(ground.body, problem.soil.depth, totalMass(schedule));
  const formwork = ((b + endB + 2 * Math.hypot(a, (b - endB) / 2)) * height) / CM_PER_M ** 2;
  return {
    kind: 'combined',
    status: statusOf(checklist.checks),
    footing: {
      a,
      b,
      height,
      edgeHeight,
      effectiveDepth: depth,
      overhang: seats[0].overhang,
      ...(endB < b && { endB }),
    },
    pressure: worstPressure(cases),
    bending: structure?.bottom,
    topBending: structure?.top,
    checks: checklist.checks,
    quantities: priced({ ...takeoff, formwork }, problem.prices),
    notes,
    schedule,
    shape,
    ground,
    structure,
  };
}
