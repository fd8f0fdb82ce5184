import { RULES } from '../../core/checks/rules.ts';
import { checkSingle, type SingleSolution } from '../../core/single/analysis.ts';
import type { SingleProblem } from '../../core/single/problem.ts';
import { singleProblemOf, type SingleFile } from '../../input/single.ts';

/** A footing as a table prints it. The solution is `check`'s own, so the calculator shows the same numbers. */
export interface Offer {
  readonly file: SingleFile;
  readonly problem: SingleProblem;
  readonly solution: SingleSolution;
}

/** Stands for a check's id where the footing is refused because no column on it could carry the load. */
export const NO_COLUMN = 'no-column';
export const BEARING_CHECKS: readonly string[] = [RULES.meanPressure.id, RULES.peakPressure.id];

/** The least square of whole 5 cm steps with the 360 cm² of NBR 6118 13.2.3. */
export const LEAST_SQUARE_COLUMN = 20;
export const LEAST_WALL = 15;

export function openProblem(file: SingleFile): SingleProblem {
  return singleProblemOf(file, 'design', 'en', []);
}

/** The file with the column, sizes and bars of a solution written in. */
function settled(file: SingleFile, { body, footing, bending }: SingleSolution): SingleFile {
  const { a, b, height, edgeHeight } = footing;
  if (file.kind === 'strip') {
    const main = bending?.a.bars;
    const bars = main && { a: { spacing: Math.round(main.spacing), diameter: main.diameter } };
    return { ...file, column: { a: body.a.columnSide }, footing: { a, height, edgeHeight }, bars };
  }
  const sizes = {
    column: { a: body.a.columnSide, b: body.b.columnSide },
    footing: { a, b, height, edgeHeight },
  };
  if (file.kind === 'block' || !bending) return { ...file, ...sizes };
  const [barsA, barsB] = [bending.a.bars, bending.b.bars].map(({ count, diameter }) => ({ count, diameter }));
  return { ...file, ...sizes, bars: { a: barsA, b: barsB } };
}

export function offerOf(draft: SingleFile, found: SingleSolution): Offer {
  const file = settled(draft, found);
  const problem = singleProblemOf(file, 'check', 'en', []);
  return { file, problem, solution: checkSingle(problem) };
}
