export const METHODS = ['ceb70', 'struts'] as const;
export const WEIGHT_RULES = ['computed', 'concrete'] as const;
export const SHAPES = ['sloped', 'prism'] as const;
export const MINIMUM_STEEL_RULES = [
  'section',
  'rectangle',
  'slab',
  'double',
  'none',
  'section-or-mesh',
  'light-section',
] as const;

export type MinimumSteelRule = (typeof MINIMUM_STEEL_RULES)[number];

/** Every choice that the codes leave open, or on which programs differ (docs/criteria.md). */
export interface Criteria {
  readonly method: (typeof METHODS)[number];
  /** A percentage of the load, `computed` (concrete and backfill) or `concrete` alone. */
  readonly selfWeight: number | (typeof WEIGHT_RULES)[number];
  /** With a percentage, the bearing stress must also pass under the computed weight. */
  readonly verifyAllowance: boolean;
  /** The peak pressure may reach this multiple of the allowable stress. */
  readonly edgeFactor: number;
  /** Raises the allowable stress by 15% in cases where wind is the main variable action. */
  readonly windIncrease: boolean;
  readonly overturningFactor: number;
  readonly slidingFactor: number;
  readonly upliftFactor: number;
  /** A column's tension takes `upliftFactor` in overturning and sliding too, as partial factors imply. */
  readonly factoredTension: boolean;
  readonly singleLiftedCorner: boolean;
  readonly maxSideRatio: number;
  /** z/d */
  readonly leverArm: number;
  /** γn, on top of γf. */
  readonly extraLoadFactor: number;
  readonly minimumSteel: MinimumSteelRule;
  readonly leastBar: number;
  readonly widestSpacing: number;
  /** The flat ring round the column on a sloped top. */
  readonly collar: number;
  /** Counts the column's moments in τSd. */
  readonly momentInShear: boolean;
  readonly shearAtS2: boolean;
  /** The share of lb that the column's starter bars need within d. */
  readonly anchorageFactor: number;
  /** Allows a height below the rigid limit, with punching and one-way shear checked. */
  readonly flexible: boolean;
  readonly shape: (typeof SHAPES)[number];
}

/** γf */
export const LOAD_FACTOR = 1.4;

export function designFactor(criteria: Criteria): number {
  return LOAD_FACTOR * criteria.extraLoadFactor;
}
