import { pairsOf } from '../boundary/pairs.ts';
import { isolated } from '../boundary/part.ts';
import type { CombinedProblem } from '../boundary/problem.ts';
import { firstSound, isSound, sensible, sidesFor } from '../boundary/search.ts';
import { Screen } from '../checks/checklist.ts';
import { TALLEST } from '../design/height.ts';
import { leastArea } from '../design/search.ts';
import type { Range } from '../design/plans.ts';
import { ceilTo, floorTo } from '../rounding.ts';
import { rigidHeight } from '../single/heights.ts';
import { LEAST_SIDE, SIZE_STEP } from '../single/problem.ts';
import { spanAcross } from './bands.ts';
import { analyseCombined, LEAST_STIFFNESS, startersDepth, type CombinedSolution } from './combined.ts';
import { columnsLength, NARROWEST_END, resultantOf, shapeOf, type Shape } from './shape.ts';
import { checkGround, groundOf } from './soil.ts';

const LEAST_HEIGHT = 30;
/** Beyond the inner column, where the resultant asks for no more. */
const LEAST_END = 10;

const nearestStep = (length: number): number => floorTo(length + SIZE_STEP / 2, SIZE_STEP);

/**
 * Ever wider bases, as long as it takes to centre them with an end overhang equal to the side one. A boundary
 * caps that length; where the capped base would miss the inner column, it reaches it and may taper.
 */
function growingShapes(problem: CombinedProblem, resultant: number, tapering: boolean): Shape[] {
  const { column, inner, span, criteria, footing } = problem;
  const widest = Math.max(column.b, inner.column.b);
  const before = footing.overhang ?? problem.gap;
  const rangeA = sidesFor(
    problem,
    'a',
    columnsLength(problem) + Math.min(before ?? Infinity, footing.overhang ?? LEAST_END) + LEAST_END,
  );
  const rangeB = sidesFor(problem, 'b', Math.max(widest + 2 * criteria.collar, footing.endB ?? 0));
  const between = Math.max(0, Math.min(span, resultant));
  const half = Math.max(between + column.a / 2, span - between + inner.column.a / 2);
  const capped = before === undefined ? Infinity : before + column.a / 2 + between;

  const shapes: Shape[] = [];
  for (let b = rangeB.least; b <= rangeB.most; b += SIZE_STEP) {
    const free = footing.overhang === undefined ? ceilTo(2 * half + b - widest, SIZE_STEP) : Infinity;
    const a = Math.max(rangeA.least, Math.min(rangeA.most, free, nearestStep(2 * capped)));
    const share = capped / a;
    const balanced = nearestStep((b * (3 * share - 1)) / (2 - 3 * share));
    const narrowest = ceilTo(
      Math.max(LEAST_SIDE, NARROWEST_END * b, inner.column.b + 2 * criteria.collar),
      SIZE_STEP,
    );
    const endB =
      footing.endB ??
      (tapering && 2 * capped < a - SIZE_STEP ? Math.min(b, Math.max(narrowest, balanced)) : b);
    if (shapes.length > 0 && (b > criteria.maxSideRatio * a || endB < NARROWEST_END * b)) break;
    shapes.push(shapeOf(problem, { a, b, endB }, resultant));
  }
  return shapes;
}

function heightsFor(problem: CombinedProblem, shape: Shape): Range {
  const { footing, materials, span } = problem;
  if (footing.height !== undefined) return { least: footing.height, most: footing.height };
  const rigid = shape.seats
    .map((seat) => spanAcross(problem, shape, seat))
    .map((across) => rigidHeight(across, across));
  const forDepth = Math.max(startersDepth(problem), footing.effectiveDepth ?? 0) + materials.cover + 2;
  const least = ceilTo(
    Math.max(LEAST_HEIGHT, LEAST_STIFFNESS * span, forDepth, footing.edgeHeight ?? 0, ...rigid),
    SIZE_STEP,
  );
  return { least, most: Math.max(TALLEST, 2 * least) };
}

export function searchCombined(problem: CombinedProblem): CombinedSolution {
  const pairs = pairsOf(problem);
  const resultant = resultantOf(pairs, problem.span);
  const totals = pairs.map(({ first, second }) => ({ ...first, axial: first.axial + second.axial }));
  const search = (tapering: boolean): CombinedSolution =>
    firstSound({
      plans: sensible(growingShapes(problem, resultant, tapering), problem, [problem, problem.inner]),
      leastArea: leastArea(isolated(problem, { column: problem.column, loads: totals })),
      heights: (shape) => heightsFor(problem, shape),
      bears: (shape, height) => {
        const screen = new Screen();
        checkGround(groundOf(problem, pairs, shape, height), shape, screen);
        return screen.passed;
      },
      analyse: (shape, height) => analyseCombined(problem, pairs, shape, height),
    });

  // A given width is a rectangle's, unless the other end's is given too.
  const tapering = problem.gap !== undefined && problem.footing.b === undefined;
  let best = search(tapering);
  if (!isSound(best) && tapering && best.footing.endB) best = search(false);

  // The lowest that passes may be choked with steel.
  const { most } = heightsFor(problem, best.shape);
  for (let height = best.footing.height + SIZE_STEP; isSound(best) && height <= most; height += SIZE_STEP) {
    const taller = analyseCombined(problem, pairs, best.shape, height);
    if (!isSound(taller) || taller.quantities.cost >= best.quantities.cost) break;
    best = taller;
  }
  return best;
}
