import { roundDecimals } from '../../core/rounding.ts';
import { DEFAULT_SOIL_OPTIONS } from '../../core/soil/analysis.ts';
import type { Ground } from '../../core/soil/boring.ts';
import { schmertmann, type Schmertmann, type SchmertmannOptions } from '../../core/soil/schmertmann.ts';
import {
  influenceFactor,
  radiusSprings,
  sideRatio,
  springSettlement,
  subgradeSprings,
} from '../../core/soil/springs.ts';
import type { Plan } from '../../core/single/problem.ts';
import { CM2_PER_M2, CM_PER_M, KN_PER_TF, KPA_PER_MPA, type Quantity } from '../../core/units.ts';
import { localise, type Localised } from '../../i18n/language.ts';
import { SOIL_STUDY_WORDS } from '../../i18n/messages/soil-studies.ts';
import { formatPlain } from '../../i18n/numbers.ts';
import { displayUnit } from '../../i18n/quantities.ts';
import { compared, type Comparison, type Study } from '../validation/comparison.ts';
import { publishedRows, textbookEntry } from '../validation/published.ts';

type Phrase = Exclude<keyof (typeof SOIL_STUDY_WORDS)['pt'], 'after'>;

const said = (phrase: Phrase, subject = ''): Localised<string> =>
  localise((language) => (subject && `${subject}, `) + SOIL_STUDY_WORDS[language][phrase]);

function within(
  share: number,
  label: Localised<string>,
  quantity: Quantity,
  published: number,
  ours: number,
): Comparison {
  return {
    label,
    quantity,
    decimals: quantity === 'settlement' ? 2 : 0,
    published,
    ours,
    tolerance: share * published,
  };
}

function settled(
  plan: Plan,
  axial: number,
  ground: Ground,
  options: Partial<SchmertmannOptions>,
): Schmertmann {
  const result = schmertmann(plan, axial, ground, { ...DEFAULT_SOIL_OPTIONS, ...options });
  if (!result) throw new RangeError('A published boring must reach the bottom of the zone of influence.');
  return result;
}

/** The moduli that the study prints for S1, by depth from the ground. */
const S1_GROUND: Ground = {
  depth: 100,
  unitWeight: 20,
  layers: [
    { bottom: 183.5, modulus: 62.6 },
    { bottom: 200, modulus: 63.1 },
    { bottom: 300, modulus: 67 },
    { bottom: 400, modulus: 83 },
    { bottom: 434, modulus: 93.7 },
  ],
};

function building(): Comparison[] {
  const sizes = new Set<string>();
  return publishedRows('springs.csv').flatMap((row) => {
    const plan = { a: row.number('long_cm'), b: row.number('short_cm') };
    const size = `${plan.a} × ${plan.b}`;
    if (sizes.has(size)) return [];
    sizes.add(size);
    const ours = radiusSprings(plan, { modulus: 67.5, poisson: 0.4 });
    const springs = [
      within(0.001, said('vertical', size), 'spring', row.number('vertical_kN_m'), ours.vertical),
      within(0.001, said('stiff', size), 'rockingSpring', row.number('rocking_stiff_kNm_rad'), ours.rockingA),
      within(0.001, said('soft', size), 'rockingSpring', row.number('rocking_soft_kNm_rad'), ours.rockingB),
    ];
    if (row.text('name') !== 'S1') return springs;

    const [axial, published] = [row.number('axial_kN'), row.number('schmertmann_mm')];
    const atBase = settled(plan, axial, S1_GROUND, { peakStress: 'base' }).settlement;
    return [
      within(0.01, said('ownOptions'), 'settlement', published, atBase),
      {
        ...within(
          0.01,
          said('defaults'),
          'settlement',
          published,
          settled(plan, axial, S1_GROUND, {}).settlement,
        ),
        cause: { text: said('atBase'), sourceError: false, reproduced: atBase },
      },
      compared(
        said('onSpring'),
        'settlement',
        2,
        row.number('spring_settlement_mm'),
        springSettlement(axial, ours),
      ),
      ...springs,
    ];
  });
}

const CM_PER_FOOT = 30.48;
const MM_PER_INCH = 25.4;
const KPA_PER_PSF = 0.04788026;
const MPA_PER_TSF = (2000 * KPA_PER_PSF) / KPA_PER_MPA;

function fhwa(): Comparison[] {
  const { input, published } = textbookEntry('fhwa-8-2');
  const plan = { a: input('L_ft') * CM_PER_FOOT, b: input('B_ft') * CM_PER_FOOT };
  const depth = input('depth_ft') * CM_PER_FOOT;
  const weightOver = (psf: number, feet: number): number =>
    (psf * KPA_PER_PSF * CM_PER_M) / (feet * CM_PER_FOOT);
  // The manual gives the stresses at the base and at the peak, from which the unit weights follow.
  const ground: Ground = {
    depth,
    unitWeight: weightOver(input('sigma_v_at_peak_psf') - input('p0_psf'), published('z_peak')),
    layers: [
      { bottom: depth, unitWeight: weightOver(input('p0_psf'), input('depth_ft')) },
      { bottom: depth + 3 * CM_PER_FOOT, modulus: 142 * MPA_PER_TSF },
      { bottom: depth + 8 * CM_PER_FOOT, modulus: 426 * MPA_PER_TSF },
      { bottom: depth + 16 * CM_PER_FOOT, modulus: 1159 * MPA_PER_TSF },
    ],
  };
  const axial = (input('q_psf') * KPA_PER_PSF * plan.a * plan.b) / CM2_PER_M2;
  const after = (years: number): Schmertmann =>
    settled(plan, axial, ground, { interpolation: 'linear', years });
  return [
    compared(said('peak'), 'ratio', 2, published('Iz_peak'), after(1).peakInfluence),
    compared(said('embedment'), 'ratio', 3, published('C1'), after(1).embedment),
    ...[0.1, 1].map((years) =>
      within(
        0.01,
        localise((language) => SOIL_STUDY_WORDS[language].after(formatPlain(years, language))),
        'settlement',
        published(`s_${years}yr`) * MM_PER_INCH,
        after(years).settlement,
      ),
    ),
  ];
}

/** Sides, kv in kgf/cm³, and the rocking springs along the long and the short side in tf·m/rad. */
const SUBGRADE = [
  [90, 75, 2.29, 104, 73],
  [130, 90, 1.73, 286, 137],
] as const;

function subgrade(): Comparison[] {
  const soil = { modulus: (150 * displayUnit('soilStress', 'tf').size) / KPA_PER_MPA, poisson: 0.21 };
  return SUBGRADE.flatMap(([a, b, modulus, stiff, soft]) => {
    const ours = subgradeSprings({ a, b }, soil);
    const theirs = subgradeSprings({ a, b }, soil, influenceFactor(roundDecimals(sideRatio({ a, b }), 1)));
    const figures = [
      ['modulus', 'subgradeModulus', 'subgradeModulus', modulus * displayUnit('subgradeModulus', 'tf').size],
      ['stiff', 'rockingA', 'rockingSpring', stiff * KN_PER_TF],
      ['soft', 'rockingB', 'rockingSpring', soft * KN_PER_TF],
    ] as const;
    return figures.map(([phrase, key, quantity, published]) => {
      const comparison = within(0.02, said(phrase, `${a} × ${b}`), quantity, published, ours[key]);
      const cause = { text: said('roundedRatio'), sourceError: false, reproduced: theirs[key] };
      return a === 130 ? { ...comparison, cause } : comparison;
    });
  });
}

export const SOIL_STUDIES: readonly Study[] = [
  { id: 'springs', title: said('building'), source: said('buildingSource'), compare: building },
  { id: 'fhwa', title: said('fhwa'), source: said('fhwaSource'), compare: fhwa },
  { id: 'subgrade', title: said('subgrade'), source: said('subgradeSource'), compare: subgrade },
];
