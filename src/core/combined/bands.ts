import type { CombinedProblem } from '../boundary/problem.ts';
import type { Checker } from '../checks/checklist.ts';
import { RULES } from '../checks/rules.ts';
import { designFactor } from '../criteria/criteria.ts';
import { cebSteel, S1_INSET, type Cantilever } from '../isolated/bending.ts';
import { checkBending, type Bending, type Face } from '../isolated/mesh.ts';
import { fbd } from '../materials/anchorage.ts';
import { placeBars, type Layer } from '../reinforcement/bars.ts';
import { minimumSteel } from '../reinforcement/minimum.ts';
import { floorTo } from '../rounding.ts';
import { spanOf, type Span } from '../single/body.ts';
import { rigidHeight } from '../single/heights.ts';
import { SIZE_STEP } from '../single/problem.ts';
import { CM_PER_M } from '../units.ts';
import { widthAt, type Seat, type Shape } from './shape.ts';
import type { Ground } from './soil.ts';

/** The strip across the footing that carries one column. */
export interface Band {
  readonly seat: Seat;
  readonly from: number;
  readonly to: number;
  readonly span: Span;
  readonly bottom: Bending;
  /** Present where the moment reverses. */
  readonly top: Bending | undefined;
}

/** A narrower band could not hold two bars. */
const LEAST_REACH = 15;

export function spanAcross(problem: CombinedProblem, shape: Shape, { column, x }: Seat): Span {
  return spanOf('b', widthAt(shape, x), column, problem.criteria.collar);
}

/** The column's load spread across the base, and its moment as a linear pressure: whole, once the base lifts. */
function cantileverOf(
  problem: CombinedProblem,
  ground: Ground,
  seat: Seat,
  span: Span,
  face: Face,
): Cantilever {
  const factor = designFactor(problem.criteria);
  const length = span.longOverhang + S1_INSET * span.columnSide;
  const share = length / span.side;
  let worst: Cantilever = { sense: 1, overhang: span.longOverhang, length, moment: 0, shear: 0, load: '' };
  for (const { pair, base } of ground.cases) {
    const load = pair[seat.key];
    const force = (face === 'top' ? -1 : 1) * load.axial * share;
    const turning = Math.abs(load.momentB + (load.shearB * ground.body.height) / CM_PER_M);
    const taken = base.actual.contact?.liftedCorners ? 1 : share * share * (3 - 2 * share);
    const moment = factor * ((force * length) / 2 / CM_PER_M + turning * taken);
    const shear = Math.max(
      worst.shear,
      factor * (force + (6 * turning * CM_PER_M * share * (1 - share)) / span.side),
    );
    worst = moment > worst.moment ? { ...worst, moment, shear, load: pair.name } : { ...worst, shear };
  }
  return worst;
}

/** It reaches d/2 beyond each face of the column, short of the base's end and of midspan. */
export function bandOf(
  problem: CombinedProblem,
  shape: Shape,
  ground: Ground,
  seat: Seat,
  depth: number,
  checker: Checker,
): Band {
  const { criteria, materials } = problem;
  const { height } = ground.body;
  const reach = seat.column.a / 2 + Math.max(LEAST_REACH, floorTo(depth / 2, SIZE_STEP));
  const middle =
    (shape.seats[0].x + shape.seats[1].x + shape.seats[0].column.a / 2 - shape.seats[1].column.a / 2) / 2;
  const from = Math.max(seat.key === 'first' ? 0 : middle, seat.x - reach);
  const to = Math.min(seat.key === 'first' ? middle : shape.a, seat.x + reach);
  const span = spanAcross(problem, shape, seat);
  checker.require(RULES.rigidity, rigidHeight(span, span), height);

  const reinforced = (face: Face, cantilever: Cantilever): Bending => {
    const demand = cebSteel(span, [cantilever], depth, criteria.leverArm);
    const width = to - from;
    const section = { width, height, depth, area: width * height };
    const steelMinimum = minimumSteel(criteria.minimumSteel, materials.fck, section, demand.steel);
    const steel = Math.max(demand.steel, steelMinimum);
    const layer: Layer = {
      steel,
      width,
      height,
      depth,
      role: `${face}-band-${seat.key}`,
      required: demand.steel,
      shear: cantilever.shear,
      bondStrength: fbd(materials.fck, face === 'top' ? 'poor' : 'good'),
      length: Math.ceil(span.side),
      overhang: span.shortOverhang,
      continuous: false,
    };
    const bars = placeBars(layer, problem);
    const bending = {
      moment: demand.moment,
      steelRequired: demand.steel,
      steelMinimum,
      steel,
      bars,
      working: { demand, layer },
    };
    checkBending(ground.problem, span, bending, face, checker);
    return bending;
  };
  const hogging = cantileverOf(problem, ground, seat, span, 'top');
  const bottom = reinforced('bottom', cantileverOf(problem, ground, seat, span, 'bottom'));
  return { seat, from, to, span, bottom, top: hogging.moment > 0 ? reinforced('top', hogging) : undefined };
}
