import type { Checker } from '../checks/checklist.ts';
import type { Mesh } from '../isolated/mesh.ts';
import type { BaseCase } from './base.ts';
import type { Body, Span } from './body.ts';
import type { SingleProblem } from './problem.ts';

export interface Structure {
  readonly effectiveDepth: number;
  /** Absent for a plain block, and when some case has no equilibrium. */
  readonly bottom?: Mesh;
  readonly top?: Mesh;
  readonly flexible: boolean;
}

/** What sets one kind of single footing apart. The soil checks, the search and the quantities are common. */
export interface StructuralModel {
  /** Below this no height can pass, so the search starts here. Not rounded. */
  leastHeight(problem: SingleProblem, a: Span, b: Span): number;
  check(problem: SingleProblem, body: Body, cases: readonly BaseCase[], checker: Checker): Structure;
}
