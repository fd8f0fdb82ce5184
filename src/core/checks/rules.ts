import type { Quantity } from '../units.ts';

/** What a failure calls for: a larger base, other proportions, more height, or another method altogether. */
export type CheckGroup = 'soil' | 'plan' | 'structure' | 'scope';

export interface Rule<Id extends string = string> {
  readonly id: Id;
  readonly group: CheckGroup;
  /** Of both the demand and the limit. */
  readonly quantity: Quantity;
  /** Empty for a rule of practice. */
  readonly clause: string;
}

export function rule<Id extends string>(
  id: Id,
  group: CheckGroup,
  quantity: Quantity,
  clause = '',
): Rule<Id> {
  return { id, group, quantity, clause };
}

function bothWays<Id extends string>(
  id: Id,
  group: CheckGroup,
  quantity: Quantity,
  clause?: string,
): { readonly a: Rule<`${Id}-a`>; readonly b: Rule<`${Id}-b`> } {
  return { a: rule(`${id}-a`, group, quantity, clause), b: rule(`${id}-b`, group, quantity, clause) };
}

export const RULES = {
  meanPressure: rule('mean-pressure', 'soil', 'soilStress'),
  peakPressure: rule('peak-pressure', 'soil', 'soilStress'),
  compressedArea: rule('compressed-area', 'soil', 'percent', 'NBR 6122 7.6.2'),
  liftedCorners: rule('lifted-corners', 'soil', 'count'),
  overturning: bothWays('overturning', 'soil', 'moment'),
  sliding: rule('sliding', 'soil', 'force'),
  uplift: rule('uplift', 'soil', 'force'),
  leastSide: rule('least-side', 'plan', 'length', 'NBR 6122 7.7.1'),
  sideRatio: rule('side-ratio', 'plan', 'ratio'),
  rigidity: rule('rigidity', 'structure', 'length', 'NBR 6118 22.6.1'),
  starterBars: rule('starter-bars', 'structure', 'length', 'NBR 6118 22.6.4.1.2'),
  edgeHeight: rule('edge-height', 'structure', 'length'),
  diagonalCompression: rule('diagonal-compression', 'structure', 'strength', 'NBR 6118 19.5.3.1'),
  strutDepth: rule('strut-depth', 'structure', 'length'),
  strutLoad: rule('strut-load', 'scope', 'ratio'),
  bending: rule('bending', 'soil', 'moment'),
  steel: bothWays('steel', 'structure', 'steelArea'),
  barCrowding: rule('bar-crowding', 'structure', 'length'),
  barSpacing: rule('bar-spacing', 'plan', 'length'),
  barDiameter: rule('bar-diameter', 'structure', 'diameter'),
  bond: bothWays('bond', 'structure', 'strength', 'NBR 6118 9.3.2.3'),
  splitting: rule('splitting', 'structure', 'diameter'),
  shearAtS2: bothWays('shear-s2', 'structure', 'force', 'CEB-70'),
  punching: rule('punching', 'structure', 'strength', 'NBR 6118 19.5.3.2'),
  oneWayShear: bothWays('one-way-shear', 'structure', 'force', 'NBR 6118 19.4.1'),
  compressionZone: bothWays('compression-zone', 'structure', 'moment'),
  blockAngle: rule('block-angle', 'structure', 'length', 'NBR 6122 7.8.2'),
  blockShear: rule('block-shear', 'structure', 'strength'),
  blockTension: rule('block-tension', 'scope', 'force'),
} as const;

type IdsOf<T> = T extends Rule<infer Id> ? Id : IdsOf<T[keyof T]>;

/** The ids in a table of rules. */
export type RuleIds<Rules> = IdsOf<Rules[keyof Rules]>;
export type SingleCheckId = RuleIds<typeof RULES>;
