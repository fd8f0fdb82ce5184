import { growingPlans } from '../design/plans.ts';
import { firstPassing } from '../design/search.ts';
import type { Mesh } from '../isolated/mesh.ts';
import type { Solution } from '../result.ts';
import type { Setting } from '../setting.ts';
import type { SingleSolution } from '../single/analysis.ts';
import { DEFAULT_DESIGN, type SingleProblem } from '../single/problem.ts';
import type { LoadedColumn } from './problem.ts';
import { INNER } from './rules.ts';

/** One footing of a larger whole, as the single footing that it is calculated as. */
export interface Part {
  readonly problem: SingleProblem;
  readonly solution: SingleSolution;
}

/** Its checks, notes, bars and quantities cover every part. The rest is of the first column's footing. */
export interface Whole extends Solution {
  readonly bending: Mesh | undefined;
  readonly topBending: Mesh | undefined;
}

export function isolated(
  { soil, materials, criteria, prices }: Setting,
  { column, loads }: LoadedColumn,
  footing: SingleProblem['footing'] = {},
): SingleProblem {
  return {
    kind: 'isolated',
    soil,
    materials,
    criteria,
    prices,
    column,
    loads,
    footing,
    bars: {},
    design: DEFAULT_DESIGN,
  };
}

/** The usual centred footing or, when none passes, the one that shows why. */
export function centredPart(problem: SingleProblem): Part {
  return { problem, solution: firstPassing(problem, growingPlans(problem)) };
}

export function ofInner<T extends { readonly id: string }>(records: readonly T[]): T[] {
  return records.map((record) => ({ ...record, id: INNER + record.id }));
}
