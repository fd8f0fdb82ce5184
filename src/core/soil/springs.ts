import { interpolate } from '../interpolation.ts';
import type { Plan } from '../single/problem.ts';
import { CM_PER_M, KPA_PER_MPA } from '../units.ts';

export const SPRING_METHODS = ['radius', 'subgrade'] as const;
export type SpringMethod = (typeof SPRING_METHODS)[number];

/** The soil as an elastic half-space. */
export interface Elasticity {
  readonly modulus: number;
  readonly poisson: number;
}

/** `rockingA` resists `momentA`, which moves the resultant along side a. */
export interface Springs {
  readonly vertical: number;
  readonly rockingA: number;
  readonly rockingB: number;
}

export interface RadiusSprings extends Springs {
  readonly shearModulus: number;
  /** Of the circle with the same area, and of those with the same inertias. */
  readonly radii: Springs;
}

export interface SubgradeSprings extends Springs {
  /** kv */
  readonly subgradeModulus: number;
  /** Is */
  readonly influence: number;
}

export function radiusSprings({ a, b }: Plan, { modulus, poisson }: Elasticity): RadiusSprings {
  const shearModulus = modulus / (2 * (1 + poisson));
  const stiffness = (shearModulus * KPA_PER_MPA) / (1 - poisson);
  const radii = {
    vertical: Math.sqrt((a * b) / Math.PI),
    rockingA: ((b * a ** 3) / (3 * Math.PI)) ** 0.25,
    rockingB: ((a * b ** 3) / (3 * Math.PI)) ** 0.25,
  };
  const rocking = (radius: number): number => (8 * stiffness * (radius / CM_PER_M) ** 3) / 3;
  return {
    vertical: (4 * stiffness * radii.vertical) / CM_PER_M,
    rockingA: rocking(radii.rockingA),
    rockingB: rocking(radii.rockingB),
    shearModulus,
    radii,
  };
}

export const INFLUENCE_RATIOS = [1, 1.5, 2, 5, 10, 100] as const;

/** Is at each of those ratios L/B: of a rigid base, and of a flexible one at its centre and on average. */
const INFLUENCE = {
  rigid: [0.82, 1.06, 1.2, 1.7, 2.1, 3.4],
  centre: [1.12, 1.36, 1.53, 2.1, 2.54, 4.01],
  mean: [0.95, 1.15, 1.3, 1.83, 2.25, 3.69],
} as const;

export const BASE_POINTS = ['rigid', 'centre', 'corner', 'mean'] as const;
export type BasePoint = (typeof BASE_POINTS)[number];

/** L/B */
export function sideRatio({ a, b }: Plan): number {
  return Math.max(a, b) / Math.min(a, b);
}

export function influenceFactor(ratio: number, point: BasePoint = 'rigid'): number {
  if (point === 'corner') return influenceFactor(ratio, 'centre') / 2;
  return interpolate(
    INFLUENCE[point].map((factor, index) => [INFLUENCE_RATIOS[index] ?? Infinity, factor] as const),
    ratio,
  );
}

export function subgradeSprings(
  plan: Plan,
  { modulus, poisson }: Elasticity,
  influence = influenceFactor(sideRatio(plan)),
): SubgradeSprings {
  const [a, b] = [plan.a / CM_PER_M, plan.b / CM_PER_M];
  const subgradeModulus = (modulus * KPA_PER_MPA) / ((1 - poisson ** 2) * influence * Math.min(a, b));
  return {
    vertical: subgradeModulus * a * b,
    rockingA: (subgradeModulus * b * a ** 3) / 12,
    rockingB: (subgradeModulus * a * b ** 3) / 12,
    subgradeModulus,
    influence,
  };
}

export const MM_PER_M = 1000;

export function springSettlement(load: number, { vertical }: Pick<Springs, 'vertical'>): number {
  return (MM_PER_M * load) / vertical;
}

/** σ·B·(1 − ν²)·Is/E under the whole pressure, which is the load over the subgrade spring. */
export function elasticSettlement(plan: Plan, axial: number, soil: Elasticity, point: BasePoint): number {
  return springSettlement(axial, subgradeSprings(plan, soil, influenceFactor(sideRatio(plan), point)));
}
