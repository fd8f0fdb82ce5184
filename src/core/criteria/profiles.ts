import type { Criteria } from './criteria.ts';

export const PROFILE_NAMES = ['nbr', 'textbook', 'eberick', 'tqs', 'cypecad'] as const;
export type ProfileName = (typeof PROFILE_NAMES)[number];

const nbr: Criteria = {
  method: 'ceb70',
  selfWeight: 10,
  verifyAllowance: false,
  edgeFactor: 1,
  windIncrease: false,
  // NBR 6122's partial factors multiplied out: action × 1.4, favourable weight ÷ 1.2, soil resistance ÷ 1.4.
  overturningFactor: 1.68,
  slidingFactor: 2.35,
  upliftFactor: 1.68,
  factoredTension: true,
  singleLiftedCorner: false,
  maxSideRatio: 2.5,
  leverArm: 0.85,
  extraLoadFactor: 1,
  minimumSteel: 'section',
  leastBar: 8,
  widestSpacing: 20,
  collar: 2.5,
  momentInShear: true,
  shearAtS2: false,
  anchorageFactor: 0.7,
  flexible: false,
  shape: 'sloped',
};

const globalFactors: Criteria = {
  ...nbr,
  overturningFactor: 1.5,
  slidingFactor: 1.5,
  upliftFactor: 1.5,
  factoredTension: false,
};

/** The commercial profiles approximate what published studies describe. They are not the vendors' work. */
export const PROFILES: Readonly<Record<ProfileName, Criteria>> = {
  nbr,
  textbook: { ...globalFactors, edgeFactor: 1.3, minimumSteel: 'none', momentInShear: false },
  eberick: {
    ...globalFactors,
    selfWeight: 'computed',
    leverArm: 0.8,
    minimumSteel: 'rectangle',
    singleLiftedCorner: true,
  },
  tqs: {
    ...globalFactors,
    selfWeight: 'concrete',
    edgeFactor: 1.3,
    extraLoadFactor: 1.2,
    minimumSteel: 'section-or-mesh',
    leastBar: 10,
    collar: 5,
    shearAtS2: true,
  },
  cypecad: {
    ...globalFactors,
    selfWeight: 'concrete',
    edgeFactor: 1.25,
    minimumSteel: 'light-section',
    leastBar: 10,
    widestSpacing: 30,
    collar: 0,
  },
};
