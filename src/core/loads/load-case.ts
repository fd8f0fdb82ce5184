/** Characteristic forces at the top of the footing. Positive values move the resultant toward +a or +b. */
export interface Forces {
  /** Positive in compression. */
  readonly axial: number;
  readonly momentA: number;
  readonly momentB: number;
  readonly shearA: number;
  readonly shearB: number;
}

export interface LoadCase extends Forces {
  readonly name: string;
  /** Wind is the main variable action. */
  readonly wind: boolean;
  /** The actions that pull, before those that press are set against them. */
  readonly pull?: number;
  /** It stands for a design combination divided by γf, so it loads the structure and not the soil. */
  readonly structureOnly?: boolean;
}

/** The tension that a safety factor multiplies. */
export function tensionOf(load: LoadCase): number {
  return Math.max(load.pull ?? 0, -load.axial);
}

/** Fills in what is left out with zeros. */
export function loadCase(given: Partial<LoadCase>, name = '1'): LoadCase {
  return {
    name: given.name ?? name,
    axial: given.axial ?? 0,
    momentA: given.momentA ?? 0,
    momentB: given.momentB ?? 0,
    shearA: given.shearA ?? 0,
    shearB: given.shearB ?? 0,
    wind: given.wind ?? false,
    pull: given.pull,
    structureOnly: given.structureOnly,
  };
}

export function scaleLoad(load: LoadCase, factor: number): LoadCase {
  return {
    name: load.name,
    axial: load.axial * factor,
    momentA: load.momentA * factor,
    momentB: load.momentB * factor,
    shearA: load.shearA * factor,
    shearB: load.shearB * factor,
    wind: load.wind,
    pull: load.pull && load.pull * factor,
    structureOnly: load.structureOnly,
  };
}

export function isAxialOnly(load: Forces): boolean {
  return load.momentA === 0 && load.momentB === 0 && load.shearA === 0 && load.shearB === 0;
}
