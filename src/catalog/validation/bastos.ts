import { RULES } from '../../core/checks/rules.ts';
import { LOAD_FACTOR } from '../../core/criteria/criteria.ts';
import { basicAnchorage, fbd } from '../../core/materials/anchorage.ts';
import { floorTo } from '../../core/rounding.ts';
import type { SingleSolution } from '../../core/single/analysis.ts';
import { baseArea } from '../../core/single/body.ts';
import { SIZE_STEP } from '../../core/single/problem.ts';
import { CM2_PER_M2, CM_PER_M } from '../../core/units.ts';
import type { SingleFile } from '../../input/single.ts';
import { flexible } from './bastos-flexible.ts';
import { twoMoments } from './bastos-moments.ts';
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
  underUniform,
} from './tools.ts';

/** The area, in m², at which the mean pressure would be the allowable one. */
function areaNeeded(solution: SingleSolution): number {
  const { demand, limit } = checkOf(solution, RULES.meanPressure.id);
  return (baseArea(solution.body) * demand) / limit;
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
