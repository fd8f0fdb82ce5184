import { isRock, type SoilType } from './soils.ts';

export interface Layer {
  /** From the ground. The top is the bottom of the layer above. */
  readonly bottom: number;
  readonly type?: SoilType;
  /** Blows per 30 cm. */
  readonly nspt?: number;
  /** Used as it is, wherever a modulus is needed. */
  readonly modulus?: number;
  readonly unitWeight?: number;
}

export interface Boring {
  readonly layers: readonly Layer[];
  /** From the ground. */
  readonly waterTable?: number;
}

/** A boring, and the level at which a base rests in it. */
export interface Ground extends Boring {
  readonly depth: number;
  /** Of the layers that state none. */
  readonly unitWeight: number;
}

/** The part of a layer between two depths. */
export interface Slice {
  readonly layer: Layer;
  /** From 1, as messages name it. */
  readonly number: number;
  readonly top: number;
  readonly bottom: number;
}

/** Practice: a higher count is a refusal, which says no more about the soil. */
export const MOST_BLOWS = 50;
/** In widths of the base. */
export const BULB_DEPTH = 2;
export const WATER_UNIT_WEIGHT = 10;
/** Depths are logged to the centimetre. */
const DEPTH_PRECISION = 1;

export function slicesOf({ layers }: Boring, from: number, to: number): Slice[] {
  const slices: Slice[] = [];
  let top = from;
  for (const [index, layer] of layers.entries()) {
    const bottom = Math.min(layer.bottom, to);
    if (bottom <= top) continue;
    slices.push({ layer, number: index + 1, top, bottom });
    top = bottom;
  }
  return slices;
}

export function bulbBottom({ depth }: Ground, width: number): number {
  return depth + BULB_DEPTH * width;
}

export function reaches(slices: readonly Slice[], depth: number): boolean {
  return (slices.at(-1)?.bottom ?? -Infinity) >= depth - DEPTH_PRECISION;
}

/** The slices above the first whose layer lacks a datum. */
export function whileKnown(slices: readonly Slice[], datum: (layer: Layer) => unknown): readonly Slice[] {
  const unknown = slices.findIndex(({ layer }) => datum(layer) === undefined);
  return unknown < 0 ? slices : slices.slice(0, unknown);
}

/** Weighted by thickness, over slices that all have the datum. */
export function meanOver(slices: readonly Slice[], datum: (layer: Layer) => number | undefined): number {
  let [sum, thickness] = [0, 0];
  for (const { layer, top, bottom } of slices) {
    sum += (datum(layer) ?? 0) * (bottom - top);
    thickness += bottom - top;
  }
  return thickness > 0 ? sum / thickness : 0;
}

/** The count that the correlations take. Rock is a refusal. */
export function blowsOf({ nspt, type }: Layer): number | undefined {
  if (nspt !== undefined) return Math.min(nspt, MOST_BLOWS);
  return isRock(type) ? MOST_BLOWS : undefined;
}
