import { columnAxis } from '../boundary/problem.ts';
import { isSingleSolution, type Problem, type Solved } from '../footing.ts';
import type { Base, Corner } from './neighbours.ts';
import type { PlacedFooting } from './schedule.ts';

/** Along the heading from the first column's axis: where it starts and ends, and how wide it is at each end. */
type Stretch = readonly [from: number, to: number, width: number, endWidth?: number];

function baseStretches(problem: Problem, solved: Solved): Stretch[] {
  const { a, b } = solved.footing;
  if (isSingleSolution(solved)) return [[-a / 2, a / 2, b]];
  if (solved.kind === 'combined') {
    const start = -solved.shape.seats[0].x;
    return [[start, start + a, b, solved.footing.endB]];
  }
  const own: Stretch = [solved.eccentricity - a / 2, solved.eccentricity + a / 2, b];
  if (solved.kind === 'boundary' || !('span' in problem)) return [own];
  const inner = solved.inner.solution.footing;
  return [own, [problem.span - inner.a / 2, problem.span + inner.a / 2, inner.b]];
}

function cornersOf(
  { columns: [{ position }], heading: [cos, sin] }: PlacedFooting,
  [from, to, width, endWidth = width]: Stretch,
): Corner[] {
  if (!position) return [];
  const at = (along: number, across: number): Corner => [
    position.x + along * cos - across * sin,
    position.y + along * sin + across * cos,
  ];
  return [at(from, -width / 2), at(to, -endWidth / 2), at(to, endWidth / 2), at(from, width / 2)];
}

/** The bases of the footings that have a place on the plan. */
export function basesOf(footings: readonly PlacedFooting[]): Base[] {
  return footings.flatMap((footing, owner) => {
    const { name, columns, problem, result } = footing;
    if (!result.footing || !columns[0].position) return [];
    return baseStretches(problem, result).map((stretch, index, all) => ({
      name: all.length > 1 ? (columns[index]?.name ?? name) : name,
      owner,
      corners: cornersOf(footing, stretch),
      width: Math.min(stretch[1] - stretch[0], stretch[2]),
    }));
  });
}

/** The outline of a strap beam; empty for any other footing. */
export function beamOutline(footing: PlacedFooting): Corner[] {
  const { problem, result } = footing;
  if (!result.footing || !('beam' in result) || !('beam' in problem)) return [];
  return cornersOf(footing, [result.beam.start - columnAxis(problem), problem.span, result.beam.width]);
}
