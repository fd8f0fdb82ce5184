import { statusOf, type Check } from '../checks/checklist.ts';
import { rule } from '../checks/rules.ts';
import type { NoSolution, Solution } from '../result.ts';
import type { Setting } from '../setting.ts';
import { bearingOf, sampleBearings, type Bearing, type BearingGround } from './bearing.ts';

/** It cannot fail: it is left unmade when the boring does not support the stress. */
export const BORING_RULE = rule('boring', 'scope', 'soilStress');
const BUOYANCY_RULE = rule('buoyancy', 'scope', 'force');

export interface OnBoring {
  /** Present when the problem has a boring. Its stress is the one that the result was calculated under. */
  readonly bearing?: Bearing;
}

/** The problem that a result answers: with a boring, the one under the stress adopted. */
export function asSolved<P extends Setting>(problem: P, { bearing }: OnBoring): P {
  return bearing ? { ...problem, soil: { ...problem.soil, allowableStress: bearing.stress } } : problem;
}

/** Under water, soil and concrete keep at least this share of their weight. */
const SUBMERGED_SHARE = 0.4;
const HELD_BY_WEIGHT = /uplift|sliding|overturning/;

/** The weight is never reduced for buoyancy, so a pass that leans on it is no pass under water. */
function mayFloat({ depth, waterTable = Infinity }: BearingGround, { checks, pressure }: Solution): boolean {
  const leans = ({ id, utilisation = 0 }: Check): boolean =>
    HELD_BY_WEIGHT.test(id) && utilisation > SUBMERGED_SHARE;
  return waterTable < depth && (pressure.contactRatio < 1 || checks.some(leans));
}

function withBearing<S extends Solution>(solution: S, ground: BearingGround, bearing: Bearing): S & OnBoring {
  const rules = [
    ...(bearing.supported ? [] : [BORING_RULE]),
    ...(mayFloat(ground, solution) ? [BUOYANCY_RULE] : []),
  ];
  const unmade = rules.map((rule): Check => ({ ...rule, status: 'not-checked', load: '' }));
  const checks = [...solution.checks, ...unmade];
  const status = solution.status === 'pass' ? statusOf(checks) : solution.status;
  return { ...solution, status, checks, notes: [...solution.notes, ...bearing.notes], bearing };
}

/**
 * Runs any solver, iterating size and stress when the soil is a boring. A trial is safe when the bulbs of the
 * bases that it found allow the stress that it assumed, and only a safe trial is returned. Each trial narrows
 * the range of whole kPa between a safe stress and an unsafe one, so a cycle ends as a bisection.
 * `widthsOf` gives the shorter side of each base in a solution.
 */
export function solveOnBoring<P extends Setting, S extends Solution>(
  problem: P,
  solver: (problem: P) => S | NoSolution,
  widthsOf: (solution: S) => readonly number[],
): (S | NoSolution) & OnBoring {
  const { boring } = problem.soil;
  if (!boring) return solver(problem);

  let assumed = sampleBearings(boring).at(-1) as Bearing;
  let [low, high] = [0, Infinity];
  let best: ((S | NoSolution) & OnBoring) | undefined;
  for (;;) {
    const { stress } = assumed;
    const result = solver(asSolved(problem, { bearing: assumed }));
    let own = assumed;
    if (!result.footing) {
      low = stress;
      // The size that would pass was found under another size's bulb.
      best ??= { ...result, unconstrained: undefined, bearing: assumed };
    } else {
      const bearings = widthsOf(result).map((width) => bearingOf(boring, width));
      own = bearings.reduce((weakest, other) => (other.stress < weakest.stress ? other : weakest));
      if (own.stress < stress) high = stress;
      else {
        const doubted = bearings.find((other) => other !== own && !other.supported && own.supported);
        const notes = doubted?.notes ?? own.notes;
        low = stress;
        best = withBearing(result, boring, { ...own, stress, notes, supported: own.supported && !doubted });
        if (own.stress === stress) return best;
      }
    }
    const next = own.stress > low && own.stress < high ? own.stress : Math.floor((low + high) / 2);
    if (best && (next === low || next === Infinity)) return best;
    assumed = { ...own, stress: next };
  }
}
