import { PROFILE_NAMES, PROFILES } from '../../core/criteria/profiles.ts';
import { DEFAULT_MATERIALS } from '../../core/materials/concrete.ts';
import { DEFAULT_PRICES } from '../../core/quantities/quantities.ts';
import { DEFAULT_SOIL } from '../../core/setting.ts';
import { DEFAULT_DESIGN } from '../../core/single/problem.ts';
import type { Path } from '../../input/error.ts';
import { valueAt, type Draft } from './draft.ts';
import type { Answer } from './session.ts';

/** What applies while a field is empty: a default, the profile's criterion, or what the calculation took. */
export function usualValues(draft: Draft, answer: Answer | undefined): (path: Path) => unknown {
  const profile = PROFILE_NAMES.find((name) => name === valueAt(draft, ['criteria', 'profile'])) ?? 'nbr';
  const defaults = {
    soil: { ...DEFAULT_SOIL, method: 'n50' },
    materials: DEFAULT_MATERIALS,
    criteria: { ...PROFILES[profile], profile: 'nbr' },
    prices: DEFAULT_PRICES,
    design: { plan: DEFAULT_DESIGN.plan },
    actions: { occupancy: 'store' },
  };
  const { problem, result } = answer ?? {};
  const sizes = problem && result?.footing && answer?.engine.sizes(problem, result);
  return (path) => {
    const taken = [sizes, problem, result].map((source) => valueAt(source, path)).find(Number.isFinite);
    const own = path[0] === 'inner' && path[1] === 'actions' ? path.slice(1) : path;
    return valueAt(defaults, own) ?? (valueAt(draft, path) === undefined ? taken : undefined);
  };
}
