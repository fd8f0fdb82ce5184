import { DEFAULT_MATERIALS } from '../../core/materials/concrete.ts';
import { DEFAULT_PRICES } from '../../core/quantities/quantities.ts';
import type { Edition } from '../../input/edition.ts';
import type { Draft } from './draft.ts';

function departures(values: object, defaults: Draft): Draft {
  return Object.fromEntries(Object.entries(values).filter(([key, value]) => value !== defaults[key]));
}

/** What the page opens with. The edition's choices are written in, so that a link means the same on any site. */
export function exampleDraft({ materials, criteria, prices }: Edition): Draft {
  return {
    column: { a: 20, b: 30 },
    loads: [{ axial: 400 }],
    soil: { allowableStress: 200 },
    materials: departures(materials, { ...DEFAULT_MATERIALS }),
    criteria,
    prices: departures(prices, { ...DEFAULT_PRICES }),
    // For the kinds with two columns.
    span: 400,
    inner: { column: { a: 30, b: 30 }, loads: [{ axial: 600 }] },
  };
}
