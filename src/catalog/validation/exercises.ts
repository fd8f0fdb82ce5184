import { pressureAt, solveContact } from '../../core/pressure/contact.ts';
import { roundDecimals } from '../../core/rounding.ts';
import { CM_PER_M } from '../../core/units.ts';
import { localise } from '../../i18n/language.ts';
import { STUDY_WORDS } from '../../i18n/messages/studies.ts';
import { formatPlain } from '../../i18n/numbers.ts';
import type { SingleFile } from '../../input/single.ts';
import { compared, type Comparison, type Study } from './comparison.ts';
import { publishedRows, textbookEntry } from './published.ts';
import { checked, convention, designed, label, study } from './tools.ts';

const WEIGHTLESS = { profile: 'textbook', selfWeight: 0 } as const;

function alonsoPlan(): Comparison[] {
  const { input, published } = textbookEntry('alonso-3');
  const { footing } = designed({
    column: { a: input('ap_cm'), b: input('bp_cm') },
    loads: [{ axial: input('P_kN') }],
    soil: { allowableStress: input('sigma_adm_kPa') },
    criteria: WEIGHTLESS,
  });
  return [
    compared(label('sideA'), 'length', 0, published('A'), footing.a),
    compared(label('sideB'), 'length', 0, published('B'), footing.b),
  ];
}

function alonsoPressure(): Comparison[] {
  const { input, published } = textbookEntry('alonso-18');
  const [axial, moment] = [input('N_kN'), input('M_kNm')];
  const edge = (a: number, x: number, momentA: number): number => {
    const [base] = checked({
      column: { a: input('ap_cm'), b: input('bp_cm') },
      loads: [{ axial, momentA }],
      soil: { allowableStress: input('sigma_adm_kPa') },
      criteria: WEIGHTLESS,
      footing: { a, b: input('B_cm'), height: CM_PER_M },
    }).cases;
    return base?.bearing.contact ? base.bearing.mean * pressureAt(base.bearing.contact, x, 0) : 0;
  };
  const figures = [
    ['trialPeak', 'sigma_max_first_trial', input('first_trial_cm'), 0.5],
    ['peak', 'sigma_max', input('A_cm'), 0.5],
    ['least', 'sigma_min', input('A_cm'), -0.5],
  ] as const;
  return figures.map(([name, field, side, x]) => {
    const theirs = convention('roundedEccentricity', edge(side, x, axial * roundDecimals(moment / axial, 2)));
    return compared(label(name), 'soilStress', 0, published(field), edge(side, x, moment), theirs);
  });
}

/** The course gives a size for the first two, and leaves the others as exercises. */
export const IFSUL_PROBLEMS: readonly SingleFile[] = [
  {
    column: { a: 50, b: 25 },
    loads: [{ axial: 850 }],
    soil: { allowableStress: 290 },
    footing: { a: 200, b: 170, height: 75 },
  },
  {
    column: { a: 40, b: 25 },
    loads: [{ axial: 920, momentA: 74 }],
    soil: { allowableStress: 200 },
    materials: { fck: 20 },
    footing: { a: 260, b: 240, height: 85 },
  },
  {
    column: { a: 40, b: 25 },
    loads: [{ axial: 1000, momentA: 110, momentB: 40 }],
    soil: { allowableStress: 250 },
  },
  { kind: 'block', column: { a: 50, b: 40 }, loads: [{ axial: 3500 }], soil: { allowableStress: 400 } },
];

function ifsul(): Comparison[] {
  return IFSUL_PROBLEMS.filter((file) => file.footing).map((file) => {
    const { checks, footing } = checked(file);
    const failed = checks.filter(({ status }) => status !== 'pass').length;
    return compared(
      label('failed', `${footing.a} × ${footing.b} × ${footing.height}`),
      'count',
      0,
      0,
      failed,
    );
  });
}

function contact(): Comparison[] {
  return publishedRows('contact-pressure.csv').flatMap(({ number }) => {
    const ratios = [number('ecc_a'), number('ecc_b')] as const;
    const { peak = 0, share = 0 } = solveContact(...ratios) ?? {};
    const named = (name: 'factor' | 'share'): Comparison['label'] =>
      localise(
        (language) =>
          `${ratios.map((ratio) => formatPlain(ratio, language)).join('; ')}: ${STUDY_WORDS[language].labels[name]}`,
      );
    return [
      compared(named('factor'), 'ratio', 4, number('peak_factor'), peak),
      compared(named('share'), 'ratio', 4, number('compressed_share'), share),
    ];
  });
}

export const ALONSO_STUDIES: readonly Study[] = [
  study('alonso-3', 'alonso', alonsoPlan),
  study('alonso-18', 'alonso', alonsoPressure),
];
export const IFSUL_STUDY = study('ifsul', 'ifsul', ifsul);
export const CONTACT_STUDY = study('contact', 'reference', contact);
