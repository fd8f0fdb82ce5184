import type { CombinedProblem } from '../boundary/problem.ts';
import type { Checker } from '../checks/checklist.ts';
import { RULES } from '../checks/rules.ts';
import { contourAt, contourStress, type Contour } from '../isolated/diagonal-compression.ts';
import { punchingStrength } from '../isolated/punching.ts';
import type { LoadCase } from '../loads/load-case.ts';
import { strutStrength } from '../materials/concrete.ts';
import { EDGE_DISTANCE } from '../single/body.ts';
import type { Band } from './bands.ts';
import { widthAt, type Seat, type Shape } from './shape.ts';
import { soilAction, type Ground } from './soil.ts';

const CONTOURS = 10;

/** One contour round a column, under one load case. */
export interface Punch {
  readonly distance: number;
  readonly contour: Contour;
  readonly load: LoadCase;
  /** The column's load less the soil's push inside the contour. */
  readonly force: number;
  readonly stress: number;
  readonly strength: number;
}

export interface Punching {
  readonly steelRatio: number;
  /** The worst at the column's faces, and the worst beyond them. */
  readonly atFace: Punch;
  readonly beyond: Punch | undefined;
}

/** Where the base ends short of it the contour is open, and loses half the column's sides as at a slab's edge. */
function contourOf(
  { column, overhang }: Seat,
  distance: number,
  depth: number,
): Contour & { readonly area: number } {
  const { a, b } = column;
  const closed = contourAt(a, b, distance);
  if (overhang >= distance && overhang > EDGE_DISTANCE)
    return { ...closed, area: a * b + 2 * distance * (a + b) + Math.PI * distance ** 2 };
  const side = distance === 0 ? a : overhang + Math.min(a / 2, 1.5 * depth);
  const kept = Math.min(1, (b + Math.PI * distance + 2 * side) / closed.perimeter);
  return {
    ...closed,
    perimeter: closed.perimeter * kept,
    modulusA: closed.modulusA * kept,
    modulusB: closed.modulusB * kept,
    area:
      (a + Math.min(overhang, distance)) * (b + 2 * distance) + b * distance + (Math.PI * distance ** 2) / 2,
  };
}

export function punchesAt(
  problem: CombinedProblem,
  shape: Shape,
  ground: Ground,
  seat: Seat,
  depth: number,
  steelRatio: number,
  distance: number,
): Punch[] {
  const { fck } = problem.materials;
  const contour = contourOf(seat, distance, depth);
  const strength = distance > 0 ? punchingStrength(fck, depth, steelRatio, distance) : strutStrength(fck);
  const reach = seat.column.a / 2 + distance;
  const [from, to] = [Math.max(0, seat.x - reach), Math.min(shape.a, seat.x + reach)];
  return ground.cases.map((one) => {
    const load = { ...one.pair[seat.key], name: one.pair.name };
    const soil = soilAction(shape, ground, one);
    const pressure =
      (soil.leftOf(to).force - soil.leftOf(from).force) / ((to - from) * widthAt(shape, (from + to) / 2));
    // Once a corner lifts, the middle of the width may bear less than its mean.
    const relieved = distance > 0 && load.axial > 0 && !one.base.actual.contact?.liftedCorners;
    const force = relieved ? Math.max(0, load.axial - pressure * contour.area) : load.axial;
    return {
      distance,
      contour,
      load,
      force,
      strength,
      stress: contourStress(contour, depth, force, load, problem.criteria),
    };
  });
}

/** Contours as far as 2d, or the sides of the base. Beyond those the lengthwise shear takes over. */
export function checkColumn(
  problem: CombinedProblem,
  shape: Shape,
  ground: Ground,
  { seat, span }: Band,
  depth: number,
  steelRatio: number,
  checker: Checker,
): Punching {
  const worstAt = (distances: readonly number[]): Punch =>
    distances
      .flatMap((distance) => punchesAt(problem, shape, ground, seat, depth, steelRatio, distance))
      .reduce((worst, punch) =>
        punch.stress / punch.strength > worst.stress / worst.strength ? punch : worst,
      );
  const atFace = worstAt([0]);
  checker.require(RULES.diagonalCompression, atFace.stress, atFace.strength, atFace.load.name);
  const farthest = Math.min(2 * depth, span.shortOverhang);
  if (farthest <= 0) return { steelRatio, atFace, beyond: undefined };
  const beyond = worstAt(Array.from({ length: CONTOURS }, (_, index) => (farthest * (index + 1)) / CONTOURS));
  checker.require(RULES.punching, beyond.stress, beyond.strength, beyond.load.name);
  return { steelRatio, atFace, beyond };
}
