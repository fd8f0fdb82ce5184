import { compareBoundary } from '../../core/boundary/compare.ts';
import type { Restraint } from '../../core/boundary/problem.ts';
import { solve } from '../../core/footing.ts';
import { drawFooting } from '../../figures/footing.ts';
import { RESTRAINT } from '../../input/boundary/shared.ts';
import { parseProblem, PROBLEM_SCHEMAS, sizesOf } from '../../input/problem.ts';
import { comparisonBlocks } from '../../report/boundary/compare.ts';
import { dataBlocks, kindReport } from '../../report/kinds.ts';
import { accepts, type Draft } from './draft.ts';
import type { Engine } from './engine.ts';

/** Every kind, as the command line has them. */
export const FULL_ENGINE: Engine = {
  schemas: PROBLEM_SCHEMAS,
  parse: parseProblem,
  solve,
  sizes: sizesOf,
  data: dataBlocks,
  report: kindReport,
  draw: drawFooting,
  compare(problem, { restraint }: Draft, locale) {
    if (problem.kind !== 'strap' && problem.kind !== 'transfer') return [];
    // What was typed for the footing with no beam still serves that alternative.
    const given =
      accepts(RESTRAINT, restraint) && Object.values(restraint as Restraint).some(Number.isFinite);
    return comparisonBlocks(compareBoundary(problem, given ? (restraint as Restraint) : undefined), locale);
  },
};
