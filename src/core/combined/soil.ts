import { diagramOf, pointLoad, type Action, type Diagram } from '../beam/diagram.ts';
import type { Pair } from '../boundary/pairs.ts';
import { isolated } from '../boundary/part.ts';
import type { CombinedProblem } from '../boundary/problem.ts';
import { SHARED_RULES } from '../boundary/rules.ts';
import type { Checker } from '../checks/checklist.ts';
import type { LoadCase } from '../loads/load-case.ts';
import type { StripLoad } from '../pressure/strip-load.ts';
import {
  baseCase,
  checkBearing,
  checkStability,
  eccentricityRatio,
  netLoad,
  type BaseCase,
} from '../single/base.ts';
import { bodyOf, weightOf, type Body, type Weight } from '../single/body.ts';
import type { SingleProblem } from '../single/problem.ts';
import { CM_PER_M } from '../units.ts';
import { widthAt, type Shape } from './shape.ts';

export interface CombinedCase {
  readonly pair: Pair;
  /** Of both columns about the base's centroid, along a. */
  readonly moment: number;
  readonly base: BaseCase;
}

/** The footing as one rigid body under the columns' resultant: a rectangle of the same length and area. */
export interface Ground {
  readonly problem: SingleProblem;
  readonly body: Body;
  readonly weight: Weight;
  readonly cases: readonly CombinedCase[];
}

/** M + H·h along a, at the base. */
function footMoment(load: LoadCase, height: number): number {
  return load.momentA + (load.shearA * height) / CM_PER_M;
}

export function groundOf(
  problem: CombinedProblem,
  pairs: readonly Pair[],
  shape: Shape,
  height: number,
): Ground {
  const { seats, centroid, gainA, gainB } = shape;
  const { column, inner } = problem;
  // One stub with the area of both, for the backfill that they displace.
  const stub = { ...column, b: column.b + (inner.column.a * inner.column.b) / column.a };
  const single = isolated(problem, { column: stub, loads: [] });
  const body = bodyOf(single, { a: shape.a, b: shape.meanWidth, height, edgeHeight: height });
  const weight = weightOf(body, single);
  const cases = pairs.map((pair): CombinedCase => {
    const { name, first, second } = pair;
    const sum = (key: 'axial' | 'momentB' | 'shearA' | 'shearB'): number => first[key] + second[key];
    const moment = seats.reduce(
      (total, { key, x }) =>
        total + footMoment(pair[key], height) + (pair[key].axial * (x - centroid)) / CM_PER_M,
      0,
    );
    const [shearA, shearB] = [sum('shearA'), sum('shearB')];
    const load = {
      name,
      shearA,
      shearB,
      axial: sum('axial'),
      momentA: gainA * moment - (shearA * height) / CM_PER_M,
      momentB: gainB * sum('momentB') + ((gainB - 1) * shearB * height) / CM_PER_M,
      wind: first.wind && second.wind,
      pull: (first.pull ?? 0) + (second.pull ?? 0),
      structureOnly: first.structureOnly || second.structureOnly,
    };
    return { pair, moment, base: baseCase(problem, body, weight.total, load) };
  });
  return { problem: { ...single, loads: cases.map(({ base }) => base.load) }, body, weight, cases };
}

export function checkGround({ problem, body, cases }: Ground, shape: Shape, checker: Checker): void {
  for (const { base } of cases) {
    checkBearing(problem, base, checker);
    checkStability(problem, body, base, checker);
    if (shape.endB === shape.b) continue;
    // The equivalent rectangle holds only while the whole trapezoid is compressed.
    const vertical = Math.min(base.actual.vertical, base.bearing.vertical);
    const ratios =
      Math.abs(eccentricityRatio(base.momentA, 1, body.a)) +
      Math.abs(eccentricityRatio(base.momentB, 1, body.b));
    if (vertical > 0) checker.require(SHARED_RULES.kern, (6 * ratios) / vertical, 1, base.load.name);
  }
}

/** The soil's push less the weight, along the footing. */
export function soilAction(shape: Shape, { body }: Ground, { moment, base }: CombinedCase): Action {
  const { a, meanWidth, centroid, inertia } = shape;
  const perLength = (x: number): number =>
    widthAt(shape, x) * (base.load.axial / (a * meanWidth) + (moment * CM_PER_M * (x - centroid)) / inertia);
  const leftOf = (x: number): StripLoad => {
    if (shape.endB === shape.b) return netLoad(base.actual, body.a, -1, x);
    // Simpson's rule is exact for a linear pressure on a linear width.
    const [start, middle] = [perLength(0), 4 * perLength(x / 2)];
    return {
      force: (x * (start + middle + perLength(x))) / 6,
      moment: (x * x * (start + middle / 2)) / 6 / CM_PER_M,
    };
  };
  return { from: 0, to: a, leftOf };
}

/** The columns are point loads, which errs on the safe side under them. */
export function combinedActions(shape: Shape, ground: Ground, one: CombinedCase): Action[] {
  const columns = shape.seats.map(({ key, x }) =>
    pointLoad(x, -one.pair[key].axial, footMoment(one.pair[key], ground.body.height)),
  );
  return [soilAction(shape, ground, one), ...columns];
}

export function combinedDiagrams(shape: Shape, ground: Ground): Diagram[] {
  return ground.cases.map((one) => diagramOf(one.pair.name, combinedActions(shape, ground, one)));
}
