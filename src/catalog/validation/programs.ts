import { RULES } from '../../core/checks/rules.ts';
import type { ProfileName } from '../../core/criteria/profiles.ts';
import { roundDecimals } from '../../core/rounding.ts';
import { eccentricityRatio } from '../../core/single/base.ts';
import { baseArea } from '../../core/single/body.ts';
import { DIRECTIONS, type Direction } from '../../core/single/problem.ts';
import { CM_PER_M } from '../../core/units.ts';
import type { SingleFile } from '../../input/single.ts';
import { compared, type Comparison, type Study } from './comparison.ts';
import { publishedRows, type PublishedRow } from './published.ts';
import {
  checked,
  checkOf,
  convention,
  designed,
  label,
  meshOf,
  slopeOf,
  study,
  whereItShows,
} from './tools.ts';

/** The study takes 1 t as 10 kN, so 1 kgf/cm² is 100 kPa. */
const KN_PER_T = 10;
const KPA_PER_KGF_CM2 = 100;

function cypecadFile(row: PublishedRow, typed: (value: number) => number = Number): SingleFile {
  const moment = (field: string): number => typed(row.number(field) / CM_PER_M);
  return {
    column: { a: 14, b: 14 },
    loads: [
      {
        axial: typed(row.number('axial_kN')),
        momentA: moment('moment_a_kNcm'),
        momentB: moment('moment_b_kNcm'),
      },
    ],
    soil: { allowableStress: 100 },
    criteria: { profile: 'cypecad' },
    footing: { a: 100, b: 100, height: 35, edgeHeight: 15 },
  };
}

/** In percent, over a factor of 1. */
function overturningReserve(file: SingleFile): number {
  const unfactored = { ...file, criteria: { ...file.criteria, overturningFactor: 1 } };
  const { demand, limit } = checkOf(checked(unfactored), RULES.overturning.a.id);
  return 100 * (limit / demand - 1);
}

function cypecadCase(row: PublishedRow): Comparison[] {
  const name = row.text('case');
  const solution = checked(cypecadFile(row));
  const pressure = (key: 'mean' | 'peak', ours = 0): Comparison => {
    const published = row.number(`${key}_kgf_cm2`) * KPA_PER_KGF_CM2;
    return { ...compared(label(key, name), 'soilStress', 1, published, ours), tolerance: 0.005 * published };
  };
  const figures = [
    pressure('mean', solution.pressure.mean),
    pressure('peak', solution.pressure.max),
    ...DIRECTIONS.map((direction) =>
      compared(
        label(direction === 'a' ? 'momentA' : 'momentB', name),
        'moment',
        1,
        row.number(`design_moment_${direction}_tm`) * KN_PER_T,
        meshOf(solution)[direction].moment,
      ),
    ),
    compared(label('slope', name), 'angle', 4, row.number('slope_deg'), slopeOf(solution)),
  ];
  if (!row.text('overturning_reserve_pct')) return figures;
  const typed = convention(
    'typedLoads',
    overturningReserve(cypecadFile(row, (value) => roundDecimals(value, 1))),
  );
  const reserve = overturningReserve(cypecadFile(row));
  return [
    ...figures,
    compared(label('reserve', name), 'percent', 1, row.number('overturning_reserve_pct'), reserve, typed),
  ];
}

function cypecad(): Comparison[] {
  const rows = publishedRows('cypecad.csv');
  const volumes = rows.slice(0, 1).map((row) => checked(cypecadFile(row)).quantities.concrete);
  return [
    ...rows.flatMap(cypecadCase),
    ...volumes.map((volume) => compared(label('volume'), 'volume', 2, 0.23, volume)),
  ];
}

const CERRUTTI_SOIL = { allowableStress: 300, depth: 120, unitWeight: 17 };
const COVER = 4.5;
/** What the comparison of sizes allows: two steps of 5 cm. */
const SIZE_TOLERANCE = 10;

type Method = 'hand' | 'eberick' | 'tqs';
const PROFILES: Readonly<Record<Method, ProfileName>> = { hand: 'textbook', eberick: 'eberick', tqs: 'tqs' };

/** With the study's settings, the same for every column and method. */
export function threeMethodsFile(row: PublishedRow, method: Method, stage: 'first' | 'final'): SingleFile {
  const { number } = row;
  const size = (key: string): number => number(`${method}_${stage}_${key}_cm`);
  return {
    column: { a: number('column_a_cm'), b: number('column_b_cm'), barDiameter: number('bar_mm') },
    loads: [
      {
        axial: number('axial_kN'),
        momentA: number('moment_a_kNm'),
        momentB: number('moment_b_kNm'),
        shearA: number('shear_a_kN'),
        shearB: number('shear_b_kN'),
      },
    ],
    soil: CERRUTTI_SOIL,
    materials: { cover: COVER },
    criteria: {
      profile: PROFILES[method],
      selfWeight: 'computed',
      edgeFactor: 1,
      extraLoadFactor: 1,
      shearAtS2: false,
    },
    footing: { a: size('a'), b: size('b'), height: size('h') },
  };
}

function eachSide(
  compare: (row: PublishedRow, direction: Direction, subject: string) => Comparison,
): Comparison[] {
  return publishedRows('three-methods.csv').flatMap((row) =>
    DIRECTIONS.map((direction) => compare(row, direction, row.text('name'))),
  );
}

function finalSizes(method: Method): Comparison[] {
  return eachSide((row, direction, name) => {
    const ours = designed(threeMethodsFile(row, method, 'final')).footing[direction];
    const published = row.number(`${method}_final_${direction}_cm`);
    const side = label(direction === 'a' ? 'sideA' : 'sideB', name);
    return { ...compared(side, 'length', 0, published, ours), tolerance: SIZE_TOLERANCE };
  });
}

/** Half the step to which the hand sheet rounds its stresses, in kPa. */
const HAND_ROUNDING = 5;

function handSteel(): Comparison[] {
  return eachSide((row, direction, name) => {
    const given = threeMethodsFile(row, 'hand', 'first');
    const file = {
      ...given,
      criteria: { ...given.criteria, selfWeight: 5 },
      footing: { ...given.footing, effectiveDepth: row.number('hand_first_h_cm') - 5 },
    } as SingleFile;
    const solution = checked(file);
    const { mean, max = mean } = solution.pressure;
    const { steelRequired, working } = meshOf(solution)[direction];
    // The uniform pressure with the moment, at S1, of a diagram that falls from the highest corner to the lowest.
    const reach = (working?.demand.length ?? 0) / solution.footing[direction];
    const uniform = max - (2 * (max - mean) * reach) / 3;
    const theirs = meshOf(checked({ ...file, loads: [{ axial: uniform * baseArea(solution.body) }] }));
    const cause = convention('cornerToCorner', theirs[direction].steelRequired);
    const published = row.number(`hand_steel_${direction}_cm2`);
    const steel = compared(
      label(direction === 'a' ? 'steelA' : 'steelB', name),
      'steelArea',
      2,
      published,
      steelRequired,
      cause,
    );
    return whereItShows({ ...steel, tolerance: steel.tolerance + (published * HAND_ROUNDING) / uniform });
  });
}

function tqsMinimum(): Comparison[] {
  return eachSide((row, direction, name) => {
    const file = threeMethodsFile(row, 'tqs', 'first');
    const minimum = (given: SingleFile): number => meshOf(checked(given))[direction].steelMinimum;
    const rectangle = minimum({ ...file, criteria: { ...file.criteria, minimumSteel: 'rectangle' } });
    const published = row.number(`tqs_min_${direction}_cm2`);
    const steel = label(direction === 'a' ? 'minimumA' : 'minimumB', name);
    return compared(
      steel,
      'steelArea',
      2,
      published,
      minimum(file),
      convention('rectangleMinimum', rectangle),
    );
  });
}

export function upliftFile({ number }: PublishedRow): SingleFile {
  return {
    column: { a: number('column_a_cm'), b: number('column_b_cm') },
    loads: [{ axial: number('axial_kN'), momentA: number('moment_a_kNm'), shearA: number('shear_a_kN') }],
    soil: CERRUTTI_SOIL,
    materials: { cover: COVER },
    criteria: { selfWeight: 'computed', shape: 'prism' },
    footing: { a: number('a_cm'), b: number('b_cm'), height: number('height_cm') },
  };
}

function uplift(): Comparison[] {
  return publishedRows('uplift.csv').flatMap((row) => {
    const name = row.text('name');
    const { weight, cases, body } = checked(upliftFile(row));
    return cases.flatMap(({ momentA, actual }) => {
      const eccentricity = eccentricityRatio(momentA, actual.vertical, body.a) * body.a.side;
      return [
        compared(label('weight', name), 'force', 2, row.number('weight_kN'), weight.total),
        compared(label('baseMoment', name), 'moment', 2, row.number('base_moment_kNm'), momentA),
        compared(label('eccentricity', name), 'length', 2, row.number('eccentricity_cm'), eccentricity),
        compared(label('volume', name), 'volume', 2, row.number('volume_m3'), body.volume),
      ];
    });
  });
}

export const CYPECAD_STUDY = study('cypecad', 'squareTables', cypecad);

export const THREE_METHODS_STUDIES: readonly Study[] = [
  study('eberick-sizes', 'cerrutti', () => finalSizes('eberick')),
  study('tqs-sizes', 'cerrutti', () => finalSizes('tqs')),
  study('hand-sizes', 'cerrutti', () => finalSizes('hand')),
  study('hand-steel', 'cerrutti', handSteel),
  study('tqs-minimum', 'cerrutti', tqsMinimum),
];

export const UPLIFT_STUDY = study('uplift', 'cerrutti', uplift);
