import { LOAD_FACTOR } from '../criteria/criteria.ts';
import { loadCase, scaleLoad, type Forces, type LoadCase } from './load-case.ts';

export const OCCUPANCIES = ['home', 'office', 'store'] as const;

/** ψ0 of the live load; `store` also stands for garages. */
export const LIVE_PSI = { home: 0.5, office: 0.7, store: 0.8 } as const;
export const WIND_PSI = 0.6;

export interface Actions {
  readonly permanent: Partial<Forces>;
  readonly live?: Partial<Forces>;
  /** One for each direction. A `reversible` one also acts with every sign changed. */
  readonly wind?: readonly (Partial<Forces> & { readonly name?: string; readonly reversible?: boolean })[];
  /** Left out, it is `store`, whose ψ0 is the largest. */
  readonly occupancy?: (typeof OCCUPANCIES)[number];
}

type Term = readonly [factor: number, action: LoadCase];

function sum(terms: readonly Term[], decimalMark: string): LoadCase {
  const total = (force: keyof Forces): number =>
    terms.reduce((running, [factor, action]) => running + factor * action[force], 0);
  const pull = terms.reduce((running, [factor, action]) => running + Math.max(0, -factor * action.axial), 0);
  return {
    name: terms
      .map(([factor, action]) => (factor === 1 ? '' : String(factor).replace('.', decimalMark)) + action.name)
      .join('+'),
    axial: total('axial'),
    momentA: total('momentA'),
    momentB: total('momentB'),
    shearA: total('shearA'),
    shearB: total('shearB'),
    wind: terms.some(([factor, action]) => action.wind && factor === 1),
    pull: pull > 0 ? pull : undefined,
  };
}

/**
 * γf must not raise a permanent load that holds the column down: the design combination is G + γf·V. Where that
 * is a tension, γf·(G + V) would leave the top steel short, or leave it out.
 */
function relieved(permanent: LoadCase, variables: readonly Term[], decimalMark: string): LoadCase[] {
  const eased: Term = [1, { ...scaleLoad(permanent, 1 / LOAD_FACTOR), name: 'G/γf' }];
  const load = sum([eased, ...variables], decimalMark);
  return permanent.axial > 0 && load.axial < 0 ? [{ ...load, structureOnly: true }] : [];
}

/** The service combinations. G and G + Q stand alone too, since a variable action may be a relief. */
export function combine(actions: Actions, decimalMark = '.'): LoadCase[] {
  const permanent: Term = [1, loadCase(actions.permanent, 'G')];
  const live = actions.live && loadCase(actions.live, 'Q');
  const winds = (actions.wind ?? []).flatMap((given, index) => {
    const wind = { ...loadCase(given, `V${index + 1}`), wind: true };
    return given.reversible ? [wind, { ...scaleLoad(wind, -1), name: `(−${wind.name})` }] : [wind];
  });

  const combinations: Term[][] = [[permanent]];
  if (live) combinations.push([permanent, [1, live]]);
  for (const wind of winds) {
    if (live) {
      combinations.push([permanent, [1, live], [WIND_PSI, wind]]);
      combinations.push([permanent, [1, wind], [LIVE_PSI[actions.occupancy ?? 'store'], live]]);
    }
    combinations.push([permanent, [1, wind]]);
  }
  const lifting = combinations.filter(([, ...variables]) =>
    variables.every(([, action]) => action.axial < 0),
  );
  return [
    ...combinations.map((terms) => sum(terms, decimalMark)),
    ...lifting.flatMap(([, ...variables]) => relieved(permanent[1], variables, decimalMark)),
  ];
}
