import { Checklist, governing, statusOf, type Check, type Status } from '../checks/checklist.ts';
import { totalQuantities, type Quantities } from '../quantities/quantities.ts';
import type { NoSolution } from '../result.ts';
import type { Footing } from '../single/problem.ts';
import { asSolved, solveOnBoring, type OnBoring } from '../soil/on-boring.ts';
import { centredPart, isolated, ofInner } from './part.ts';
import { columnAxis, type BoundaryProblem, type LeverProblem, type Restraint } from './problem.ts';
import { SHARED_RULES } from './rules.ts';
import { baseWidths, designShared, type SharedSolution } from './solve.ts';

export interface Alternative {
  readonly problem: BoundaryProblem | LeverProblem;
  readonly result: (SharedSolution | NoSolution) & OnBoring;
  /** These four take in the inner footing, so that the three are alike in scope. */
  readonly status: Status;
  readonly governing: Check;
  readonly innerFooting?: Footing;
  readonly quantities?: Quantities;
}

export interface BoundaryComparison {
  /** With no beam, with a strap beam and with a transfer beam. */
  readonly alternatives: readonly Alternative[];
  /** Of those that pass. */
  readonly cheapest: Alternative | undefined;
}

/** Designs the three solutions afresh for one column: sizes that were given for one would not suit the others. */
export function compareBoundary(given: LeverProblem, restraint?: Restraint): BoundaryComparison {
  const { soil, materials, criteria, prices, column, loads, gap, span, design } = given;
  const common = { soil, materials, criteria, prices, column, loads, gap, design, footing: {} };
  const lever = { ...common, span, inner: { ...given.inner, footing: {} }, beam: {} };
  const problems: Alternative['problem'][] = [
    { ...common, kind: 'boundary', restraint },
    { ...lever, kind: 'strap', setback: 0 },
    { ...lever, kind: 'transfer', setback: given.setback },
  ];
  const alternatives = problems.map((problem): Alternative => {
    const result = solveOnBoring(problem, designShared, baseWidths);
    if (!result.footing) return { problem, result, status: 'fail', governing: result.blocker };
    const alone = !('inner' in result);
    const inner = (alone ? centredPart(isolated(asSolved(given, result), given.inner)) : result.inner)
      .solution;
    const checks = [...result.checks];
    if (alone) {
      const checklist = new Checklist();
      checklist.require(SHARED_RULES.span, result.footing.a - columnAxis(given) + inner.footing.a / 2, span);
      checks.push(...checklist.checks, ...ofInner(inner.checks));
    }
    const quantities = alone ? totalQuantities([result.quantities, inner.quantities]) : result.quantities;
    return {
      problem,
      result,
      status: statusOf(checks),
      governing: governing(checks),
      innerFooting: inner.footing,
      quantities,
    };
  });
  const cost = ({ quantities }: Alternative): number => quantities?.cost ?? 0;
  const [cheapest] = alternatives
    .filter(({ status }) => status === 'pass')
    .sort((one, other) => cost(one) - cost(other));
  return { alternatives, cheapest };
}
