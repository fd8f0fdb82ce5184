import { RULES } from '../../core/checks/rules.ts';
import { LOAD_FACTOR } from '../../core/criteria/criteria.ts';
import { basicAnchorage, fbd } from '../../core/materials/anchorage.ts';
import { pressureAt, solveContact } from '../../core/pressure/contact.ts';
import { floorTo, roundDecimals } from '../../core/rounding.ts';
import type { SingleSolution } from '../../core/single/analysis.ts';
import { baseArea } from '../../core/single/body.ts';
import { DIRECTIONS, SIZE_STEP } from '../../core/single/problem.ts';
import { CM2_PER_M2, CM_PER_M } from '../../core/units.ts';
import type { SingleFile } from '../../input/single.ts';
import { flexible } from './bastos-flexible.ts';
import { compared, type Comparison, type Study } from './comparison.ts';
import { textbookEntry } from './published.ts';
import {
  checked,
  checkOf,
  convention,
  designed,
  footingOf,
  label,
  meshOf,
  slip,
  slopeOf,
  study,
} from './tools.ts';

/** The area, in m², at which the mean pressure would be the allowable one. */
function areaNeeded(solution: SingleSolution): number {
  const { demand, limit } = checkOf(solution, RULES.meanPressure.id);
  return (baseArea(solution.body) * demand) / limit;
}

/** The design moments under a uniform design pressure, in kPa. */
function underUniform(file: SingleFile, pressure: number): SingleSolution {
  const axial = (pressure * baseArea(checked(file).body)) / LOAD_FACTOR;
  return checked({ ...file, loads: [{ axial }] });
}

function centredFile(): SingleFile {
  const entry = textbookEntry('bastos-1');
  const { input } = entry;
  return {
    column: { a: input('ap_cm'), b: input('bp_cm'), barDiameter: input('column_bar_mm') },
    loads: [{ axial: input('Nk_kN') }],
    soil: { allowableStress: input('sigma_adm_kPa') },
    criteria: { profile: 'textbook', collar: 0 },
    footing: footingOf(entry),
  };
}

function centred(): Comparison[] {
  const { input, published } = textbookEntry('bastos-1');
  const file = centredFile();
  const solution = checked(file);
  const { footing } = designed(file);
  const struts = checkOf(solution, RULES.diagonalCompression.id);
  const rounded = meshOf(underUniform(file, published('pd') * CM2_PER_M2));
  const pressure = (LOAD_FACTOR * input('Nk_kN')) / baseArea(solution.body);
  const { a, b } = meshOf(solution);
  return [
    compared(label('area'), 'area', 4, published('S_required') / CM2_PER_M2, areaNeeded(solution)),
    compared(label('sideA'), 'length', 0, input('A_cm'), footing.a),
    compared(label('sideB'), 'length', 0, input('B_cm'), footing.b),
    compared(
      label('rigidHeight'),
      'length',
      1,
      published('h_rigid'),
      checkOf(solution, RULES.rigidity.id).demand,
    ),
    compared(label('slope'), 'angle', 1, published('slope'), slopeOf(solution)),
    compared(
      label('starters'),
      'length',
      0,
      published('lb_hooked_16mm'),
      checkOf(solution, RULES.starterBars.id).demand,
    ),
    compared(
      label('anchorage'),
      'length',
      0,
      published('lb_10mm'),
      basicAnchorage(10, fbd(input('fck_MPa'))),
    ),
    compared(label('designPressure'), 'soilStress', 1, published('pd') * CM2_PER_M2, pressure),
    compared(
      label('momentA'),
      'moment',
      2,
      published('M1A_d') / CM_PER_M,
      a.moment,
      convention('roundedPressure', rounded.a.moment),
    ),
    compared(
      label('momentB'),
      'moment',
      2,
      published('M1B_d') / CM_PER_M,
      b.moment,
      convention('roundedPressure', rounded.b.moment),
    ),
    compared(label('steelA'), 'steelArea', 2, published('As_A'), a.steel),
    compared(
      label('steelB'),
      'steelArea',
      2,
      published('As_B'),
      b.steel,
      convention('roundedPressure', rounded.b.steel),
    ),
    compared(label('strutStress'), 'strength', 2, published('tau_Sd'), struts.demand),
    compared(label('strutStrength'), 'strength', 2, published('tau_Rd2'), struts.limit),
  ];
}

/** T, from the design moment Td·d that the core keeps for struts. */
function tieOf(solution: SingleSolution): number {
  return (meshOf(solution).a.moment * CM_PER_M) / solution.footing.effectiveDepth / LOAD_FACTOR;
}

function byStruts(): Comparison[] {
  const { published } = textbookEntry('bastos-2');
  const file = centredFile();
  const solution = checked({ ...file, criteria: { ...file.criteria, method: 'struts' } });
  return [
    compared(
      label('strutDepth'),
      'length',
      1,
      published('d_min'),
      checkOf(solution, RULES.strutDepth.id).demand,
    ),
    compared(label('tie'), 'force', 1, published('Tx=Ty'), tieOf(solution)),
    compared(label('steelA'), 'steelArea', 2, published('As_A=As_B'), meshOf(solution).a.steel),
    compared(label('steelB'), 'steelArea', 2, published('As_A=As_B'), meshOf(solution).b.steel),
  ];
}

/** Montoya's λ4 and α, as the published corner pressures imply that they were read. */
const LAMBDA_4 = 0.1;
const ALPHA = (36 * Math.PI) / 180;

function twoMoments(): Comparison[] {
  const entry = textbookEntry('bastos-4');
  const { input, published } = entry;
  const [axial, momentA, momentB] = [input('Nk_kN'), input('Mk_along_A_kNm'), input('Mk_along_B_kNm')];
  const file: SingleFile = {
    column: { a: input('ap_cm'), b: input('bp_cm'), barDiameter: input('column_bar_mm') },
    loads: [{ axial, momentA, momentB }],
    soil: { allowableStress: input('sigma_adm_kPa') },
    materials: { fck: input('fck_MPa'), cover: input('cover_cm') },
    criteria: { profile: 'textbook', collar: 0 },
    footing: footingOf(entry),
  };
  const solution = checked(file);
  const trial = checked({
    ...file,
    footing: { ...file.footing, a: input('first_trial_cm'), b: input('first_trial_cm', 1) },
  });
  const lambda = ({ footing }: SingleSolution): number =>
    1 /
    (solveContact((momentA * CM_PER_M) / axial / footing.a, (momentB * CM_PER_M) / axial / footing.b)?.peak ??
      Infinity);
  const corner = ({ cases: [base] }: SingleSolution, x: number, y: number): number =>
    base?.bearing.contact ? base.bearing.mean * pressureAt(base.bearing.contact, x, y) : 0;
  const peakRead = (given: SingleSolution, reading: string): number =>
    given.pressure.mean / published(reading);
  const peak = roundDecimals(peakRead(solution, 'lambda1'), 0);
  const beside = (share: number): number =>
    peak - (peak * (1 + LAMBDA_4) * share) / (Math.sin(ALPHA) + Math.cos(ALPHA));
  const pressure = (
    name: Parameters<typeof label>[0],
    field: string,
    decimals: number,
    ours: number,
    theirs: number,
  ): Comparison =>
    compared(
      label(name),
      'soilStress',
      decimals,
      published(field),
      ours,
      convention('chartPressure', theirs),
    );
  return [
    compared(label('trialLambda'), 'ratio', 2, published('lambda1_first_trial'), lambda(trial)),
    pressure(
      'trialPeak',
      'sigma1_first_trial',
      0,
      corner(trial, 0.5, 0.5),
      peakRead(trial, 'lambda1_first_trial'),
    ),
    compared(label('lambda'), 'ratio', 2, published('lambda1'), lambda(solution)),
    pressure('peak', 'sigma1', 0, corner(solution, 0.5, 0.5), peak),
    pressure('corner2', 'sigma2', 1, corner(solution, 0.5, -0.5), beside(Math.sin(ALPHA))),
    pressure('corner3', 'sigma3', 1, corner(solution, -0.5, 0.5), beside(Math.cos(ALPHA))),
    ...DIRECTIONS.map((direction) => {
      const edge = roundDecimals(
        (published('sigma1') + published(direction === 'a' ? 'sigma2' : 'sigma3')) / 2,
        0,
      );
      const theirs = meshOf(underUniform(file, LOAD_FACTOR * edge))[direction].moment;
      return compared(
        label(direction === 'a' ? 'momentA' : 'momentB'),
        'moment',
        2,
        published(`M${direction.toUpperCase()}_d_from_published_pressures`) / CM_PER_M,
        meshOf(solution)[direction].moment,
        convention('twoCorners', theirs),
      );
    }),
    compared(
      label('starters'),
      'length',
      0,
      published('lb_hooked_20mm'),
      checkOf(solution, RULES.starterBars.id).demand,
    ),
  ];
}

function strip(): Comparison[] {
  const { input, published } = textbookEntry('bastos-6');
  const file: SingleFile = {
    kind: 'strip',
    column: { a: input('wall_cm') },
    loads: [{ axial: input('Nk_kN_per_m') }],
    soil: { allowableStress: input('sigma_adm_kPa') },
    materials: { fck: input('fck_MPa'), cover: input('cover_cm') },
    criteria: { profile: 'textbook', method: 'struts', selfWeight: 5, collar: 0 },
    footing: {
      a: input('A_cm'),
      height: input('h_cm'),
      edgeHeight: input('h0_cm'),
      effectiveDepth: input('d_cm'),
    },
  };
  const solution = checked(file);
  const width = areaNeeded(solution) * CM_PER_M;
  return [
    compared(label('width'), 'length', 1, published('A_required'), width),
    compared(
      label('sideA'),
      'length',
      0,
      input('A_cm'),
      designed(file).footing.a,
      slip('roundedDown', floorTo(width, SIZE_STEP)),
    ),
    compared(
      label('rigidHeight'),
      'length',
      1,
      published('h_rigid'),
      checkOf(solution, RULES.rigidity.id).demand,
    ),
    compared(label('tie'), 'lineLoad', 1, published('T'), tieOf(solution)),
    compared(label('steelA'), 'steelPerMetre', 2, published('As'), meshOf(solution).a.steel),
    compared(
      label('distribution'),
      'steelPerMetre',
      2,
      published('As_distribution'),
      meshOf(solution).b.steel,
    ),
  ];
}

export const BASTOS_STUDIES: readonly Study[] = [
  study('bastos-1', 'bastos', centred),
  study('bastos-2', 'bastos', byStruts),
  study('bastos-4', 'bastos', twoMoments),
  study('bastos-5', 'bastos', flexible),
  study('bastos-6', 'bastos', strip),
];
