/** In R$ for a unit of each quantity. */
export interface Prices {
  readonly concrete: number;
  readonly steel: number;
  readonly formwork: number;
  readonly blinding: number;
  readonly excavation: number;
}

/** Illustrative only: round figures from no price survey. */
export const DEFAULT_PRICES: Prices = {
  concrete: 550,
  steel: 12,
  formwork: 90,
  blinding: 450,
  excavation: 70,
};

export const BLINDING_THICKNESS = 5;

/** Steel in kg, formwork in m², the rest in m³. */
export type Takeoff = Readonly<Record<keyof Prices, number>>;

export interface Quantities extends Takeoff {
  readonly cost: number;
}

export function priced(takeoff: Takeoff, prices: Prices): Quantities {
  const { concrete, steel, formwork, blinding, excavation } = takeoff;
  const cost =
    concrete * prices.concrete +
    steel * prices.steel +
    formwork * prices.formwork +
    blinding * prices.blinding +
    excavation * prices.excavation;
  return { concrete, steel, formwork, blinding, excavation, cost };
}

export function totalQuantities(parts: readonly Quantities[]): Quantities {
  const total = (item: keyof Quantities): number => parts.reduce((sum, part) => sum + part[item], 0);
  return {
    concrete: total('concrete'),
    steel: total('steel'),
    formwork: total('formwork'),
    blinding: total('blinding'),
    excavation: total('excavation'),
    cost: total('cost'),
  };
}
