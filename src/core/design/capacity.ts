import { governing, type Check } from '../checks/checklist.ts';
import { scaleLoad } from '../loads/load-case.ts';
import { analyse, givenSize, soilAccepts } from '../single/analysis.ts';
import { bodyOf } from '../single/body.ts';
import type { SingleProblem } from '../single/problem.ts';

export interface Capacity {
  /** The largest multiple of all the loads that passes; 0 when none does. */
  readonly factor: number;
  /** The check that stops it there. */
  readonly governing: Check;
}

const DOUBLINGS = 40;
const BISECTIONS = 34;

/** The boundary of a test that holds from 0 up to some value: the last value that passes, and the first that fails. */
export function largestPassing(
  passes: (value: number) => boolean,
): readonly [passing: number, failing: number] {
  let failing = 1;
  for (let step = 0; step < DOUBLINGS && passes(failing); step++) failing *= 2;
  let passing = failing / 2;
  for (let step = 0; !passes(passing); step++) {
    if (step === DOUBLINGS) return [0, passing];
    failing = passing;
    passing /= 2;
  }
  for (let step = 0; step < BISECTIONS; step++) {
    const middle = (passing + failing) / 2;
    if (passes(middle)) passing = middle;
    else failing = middle;
  }
  return [passing, failing];
}

/** How far a given footing's loads can grow, all in proportion. With `soil`, the structure is left out. */
export function capacityOf(problem: SingleProblem, scope: 'all' | 'soil' = 'all'): Capacity {
  const size = givenSize(problem);
  const body = bodyOf(problem, size);
  const trial = { ...problem };
  const scaled = (factor: number): SingleProblem => {
    trial.loads = problem.loads.map((load) => scaleLoad(load, factor));
    return trial;
  };
  const [passing, failing] = largestPassing((factor) =>
    scope === 'soil' ? soilAccepts(scaled(factor), body) : analyse(scaled(factor), size).status === 'pass',
  );
  const { checks } = analyse(scaled(failing), size);
  return {
    factor: passing,
    governing: governing(checks.filter((check) => scope === 'all' || check.group === 'soil')),
  };
}
