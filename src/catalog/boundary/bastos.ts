import { diagramOf, peakOf, pointLoad, spreadLoad, stationAt, type Action } from '../../core/beam/diagram.ts';
import { flexure, leastStirrupSteel, strutShear } from '../../core/beam/section.ts';
import type { LeverSolution } from '../../core/boundary/lever.ts';
import { pairsOf } from '../../core/boundary/pairs.ts';
import type { CombinedProblem, LeverProblem } from '../../core/boundary/problem.ts';
import { leverActions, type LeverCase } from '../../core/boundary/statics.ts';
import type { CombinedSolution, CombinedStructure } from '../../core/combined/combined.ts';
import { punchesAt, type Punch } from '../../core/combined/punching.ts';
import { resultantOf } from '../../core/combined/shape.ts';
import { combinedActions, type CombinedCase } from '../../core/combined/soil.ts';
import { LOAD_FACTOR } from '../../core/criteria/criteria.ts';
import { solve } from '../../core/footing.ts';
import { punchingStrength } from '../../core/isolated/punching.ts';
import { fctm, minimumSteelRatio, strutStrength } from '../../core/materials/concrete.ts';
import { roundDecimals } from '../../core/rounding.ts';
import { CM2_PER_M2, CM_PER_M, MPA_PER_KN_CM2 } from '../../core/units.ts';
import { problemOf } from '../../input/problem.ts';
import type { Cause, Comparison } from '../validation/comparison.ts';
import { textbookEntry } from '../validation/published.ts';
import { cause, row, studyOf } from './study.ts';

/** As = Ks·Md/d, with Ks read to two figures from a design table. `moment` is characteristic. */
function tabulatedSteel(fck: number, width: number, depth: number, moment: number): number {
  const perDepth = (LOAD_FACTOR * moment * CM_PER_M) / depth;
  return roundDecimals(flexure(fck, width, depth, LOAD_FACTOR * moment).steel / perDepth, 3) * perDepth;
}

const hogging = (actions: readonly Action[]): ReturnType<typeof peakOf> =>
  peakOf([diagramOf('', actions)], ({ moment }) => -moment);

export const BASTOS_STRAP = studyOf('bastos-8', () => {
  const { input, published } = textbookEntry('bastos-8');
  const [fck, depth, width, side, load] = [
    input('fck_MPa'),
    input('d_cm'),
    input('beam_bw_cm'),
    input('B1_cm'),
    input('N1k_kN'),
  ];
  const column = { a: input('P1_normal_to_boundary_cm'), b: input('P1_along_boundary_cm') };
  const file = {
    kind: 'strap' as const,
    column,
    loads: [{ axial: load }],
    gap: input('gap_cm'),
    span: input('axis_distance_cm'),
    inner: { column, loads: [{ axial: input('N2k_kN') }] },
    soil: { allowableStress: input('sigma_adm_kPa') },
    materials: { fck },
    criteria: { profile: 'textbook' as const },
    beam: { width, height: input('beam_h_cm'), effectiveDepth: depth },
  };
  const problem = problemOf(
    { ...file, footing: { height: input('h_cm'), effectiveDepth: depth } },
    'design',
  ) as LeverProblem;
  const { footing, eccentricity, reaction, relief, beam, lever, pressure } = solve(
    problem,
    'design',
  ) as LeverSolution;
  const ours = leverActions(problem, lever, lever.cases[0] as LeverCase);
  const theirs = [spreadLoad(0, column.a, -load), spreadLoad(0, side, reaction)];
  const [face, theirFace] = [stationAt(ours, problem.gap + column.a), stationAt(theirs, column.a)];
  const noGap = (reproduced: number): Cause => cause('noGap', reproduced, true);
  const moment = (field: string): number => published(field) / CM_PER_M;
  const area = (footing.a * footing.b * pressure.mean) / problem.soil.allowableStress;
  const tabulatedStirrups = (2.55 * LOAD_FACTOR * -roundDecimals(theirFace.shear, 1)) / depth - 0.17 * width;
  return [
    row('sideA', 'length', 0, side, footing.a),
    row('sideB', 'length', 0, input('A1_cm'), footing.b),
    row('eccentricity', 'length', 0, published('e'), eccentricity),
    row('reaction', 'force', 1, published('R1'), reaction),
    row('relief', 'force', 1, published('V_span=relief'), relief),
    row('area', 'area', 3, published('S1') / CM2_PER_M2, area / CM2_PER_M2),
    row('neededB', 'length', 1, published('A1_required'), area / footing.a),
    row('faceShear', 'force', 1, published('V_column_face'), face.shear, noGap(theirFace.shear)),
    row('faceMoment', 'moment', 2, moment('M_column_face'), face.moment, noGap(theirFace.moment)),
    row('zeroShear', 'length', 1, published('x_Mmax'), hogging(ours).x),
    row('spanMoment', 'moment', 2, moment('M_max'), -hogging(ours).value, noGap(-hogging(theirs).value)),
    row(
      'edgeMoment',
      'moment',
      2,
      moment('M_footing_edge'),
      stationAt(ours, side).moment,
      noGap(stationAt(theirs, side).moment),
    ),
    row(
      'topSteel',
      'steelArea',
      2,
      published('As_top'),
      beam.top.steel,
      cause('noGapAndTable', tabulatedSteel(fck, width, depth, hogging(theirs).value), true),
    ),
    row(
      'strut',
      'force',
      1,
      published('V_Rd2'),
      strutShear(fck, width, depth),
      cause('strutTable', roundDecimals(strutStrength(fck) / MPA_PER_KN_CM2, 2) * width * depth),
    ),
    row(
      'stirrups',
      'steelPerMetre',
      1,
      published('Asw'),
      beam.stirrups[0]?.steel ?? 0,
      cause('stirrupTable', tabulatedStirrups, true),
    ),
    row('leastStirrups', 'steelPerMetre', 2, published('Asw_min'), leastStirrupSteel(fck, width)),
  ];
});

export const BASTOS_COMBINED = studyOf('bastos-9', () => {
  const { input, published } = textbookEntry('bastos-9');
  const [fck, a, b, depth, round] = [
    input('fck_MPa'),
    input('A_cm'),
    input('B_cm'),
    input('d_cm'),
    input('P2_diameter_cm'),
  ];
  const [first, second] = [input('N1k_kN'), input('N2k_kN')];
  const column = { a: input('P1_cm', 0), b: input('P1_cm', 1) };
  const problem = problemOf(
    {
      kind: 'combined',
      column,
      loads: [{ axial: first }],
      gap: input('P1_axis_to_boundary_cm') - column.a / 2,
      span: input('axis_distance_cm'),
      inner: { column: { a: round, b: round }, loads: [{ axial: second }] },
      soil: { allowableStress: input('sigma_adm_kPa') },
      materials: { fck },
      criteria: { profile: 'textbook' },
      footing: { a, b, height: input('h_cm'), effectiveDepth: depth },
    },
    'check',
  ) as CombinedProblem;
  const { shape, ground, structure } = solve(problem, 'check') as CombinedSolution;
  const { beam, bands } = structure as CombinedStructure;
  const [one, two] = shape.seats;
  const resultant = resultantOf(pairsOf(problem), problem.span);

  const ours = combinedActions(shape, ground, ground.cases[0] as CombinedCase);
  const soil = spreadLoad(0, a, first + second);
  const theirs = [soil, pointLoad(one.x, -first), pointLoad(two.x, -second)];
  const fromTheRight = soil.leftOf(a - two.x).moment;
  const even = (reproduced: number): Cause => cause('evenPressure', reproduced);
  const shearRow = (
    key: 'rightOfFirst' | 'leftOfSecond' | 'rightOfSecond',
    field: string,
    x: number,
  ): Comparison =>
    row(
      key,
      'force',
      1,
      published(field),
      Math.abs(stationAt(ours, x).shear),
      even(Math.abs(stationAt(theirs, x).shear)),
    );
  const moment = (field: string): number => published(field) / CM_PER_M;
  const table = (characteristic: number): Cause =>
    cause('steelTable', tabulatedSteel(fck, b, depth, characteristic));
  const bandRow = (index: 0 | 1, key: 'firstBand' | 'secondBand', load: number, side: number): Comparison => {
    const atFace = (roundDecimals(load / b, 2) * ((b - side) / 2) ** 2) / 2 / CM_PER_M;
    return row(
      key,
      'moment',
      1,
      moment(`M_transverse_P${index + 1}`),
      (bands[index]?.bottom.moment ?? 0) / LOAD_FACTOR,
      cause('atFace', atFace),
    );
  };

  const distance = (b - round) / 2;
  const [punch] = punchesAt(problem, shape, ground, two, depth, bands[1]?.steelRatio ?? 0, distance) as [
    Punch,
  ];
  const theirForce = LOAD_FACTOR * second - ((first + second) / (a * b)) * Math.PI * (b / 2) ** 2;
  const justPast = 1e-6;
  return [
    row('resultant', 'length', 0, published('x_resultant') * CM_PER_M, resultant),
    row('neededA', 'length', 0, published('A_required') * CM_PER_M, 2 * (one.x + resultant)),
    row(
      'lineLoad',
      'lineLoad',
      1,
      published('line_load') * CM_PER_M,
      (ground.cases[0]?.base.load.axial ?? 0) / (a / CM_PER_M),
    ),
    shearRow('rightOfFirst', 'V_right_of_P1', one.x + justPast),
    shearRow('leftOfSecond', 'V_left_of_P2', two.x),
    shearRow('rightOfSecond', 'V_right_of_P2', two.x + justPast),
    row('spanMoment', 'moment', 1, moment('M_span'), -hogging(ours).value, even(-hogging(theirs).value)),
    row('secondMoment', 'moment', 1, moment('M_at_P2'), stationAt(ours, two.x).moment, even(fromTheRight)),
    row('topSteel', 'steelArea', 2, published('As_top'), beam.top.steel, table(hogging(theirs).value)),
    row('bottomSteel', 'steelArea', 2, published('As_bottom_calc'), beam.bottom.steel, table(fromTheRight)),
    row('leastSteel', 'steelArea', 2, published('As_min'), beam.bottom.minimum),
    row(
      'leastStirrups',
      'steelPerMetre',
      2,
      published('Asw_min'),
      leastStirrupSteel(fck, b),
      cause('roundedTension', (leastStirrupSteel(fck, b) * roundDecimals(fctm(fck), 2)) / fctm(fck)),
    ),
    bandRow(0, 'firstBand', first, column.b),
    bandRow(1, 'secondBand', second, round),
    row(
      'punchingForce',
      'force',
      0,
      published('F_Sd_red_P2'),
      LOAD_FACTOR * punch.force,
      cause('roundColumn', theirForce),
    ),
    row(
      'punchingStress',
      'strength',
      2,
      published('tau_Sd_P2'),
      punch.stress,
      cause('roundColumn', (theirForce * MPA_PER_KN_CM2) / (Math.PI * b * depth)),
    ),
    row(
      'punchingStrength',
      'strength',
      2,
      published('tau_Rd1_P2'),
      punch.strength,
      cause('leastRatio', punchingStrength(fck, depth, minimumSteelRatio(fck), distance)),
    ),
  ];
});
