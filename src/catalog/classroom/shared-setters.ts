import type { SharedSolution } from '../../core/boundary/solve.ts';
import { ceilTo } from '../../core/rounding.ts';
import { SIZE_STEP } from '../../core/single/problem.ts';
import { CM2_PER_M2 } from '../../core/units.ts';
import { solve, type Mode } from '../../core/footing.ts';
import { EXERCISES } from '../../i18n/messages/exercises.ts';
import type { SharedFile } from '../../input/boundary/shared.ts';
import { problemOf } from '../../input/problem.ts';
import type { SharedProblem } from '../../core/boundary/problem.ts';
import { answer, drawLoad, drawMaterials, footingExercise, type Setter } from './exercise.ts';
import { given, sidesText } from './statement.ts';

const ALLOWANCE = 1.1;
/** Leaves room for stirrups and two layers of bars. */
const BELOW_BEAM_DEPTH = 10;

function passing(
  file: SharedFile,
  mode: Mode,
): { problem: SharedProblem; result: SharedSolution } | undefined {
  const problem = problemOf(file, mode);
  const result = solve(problem, mode);
  if (result.status !== 'pass' || result.notes.some(({ id }) => id.endsWith('weight-over-allowance')))
    return undefined;
  return { problem, result };
}

/** The width that a base of that length needs under an even pressure. */
function leastWidth(load: number, length: number, stress: number): number {
  return ceilTo((ALLOWANCE * load * CM2_PER_M2) / (stress * length), SIZE_STEP);
}

/** The side across the boundary and the beam are given, since they come from trial and cost. */
const strap: Setter = (dice) => {
  const column = { a: dice.between(20, 35, 5), b: dice.between(25, 30, 5) };
  const side = dice.between(30, 40, 5);
  const draft = {
    kind: 'strap',
    column,
    loads: [{ axial: drawLoad(dice, column) }],
    span: dice.between(350, 600, 25),
    inner: { column: { a: side, b: side }, loads: [{ axial: drawLoad(dice, { a: side, b: side }) }] },
    soil: { allowableStress: dice.between(200, 350, 50) },
    materials: drawMaterials(dice),
  } satisfies SharedFile;
  const designed = passing(draft, 'design')?.result;
  if (designed?.kind !== 'strap') return undefined;
  const { a, height } = designed.footing;
  const b = leastWidth(designed.reaction, a, draft.soil.allowableStress);
  const depth = designed.beam.height + SIZE_STEP;
  const beam = { width: designed.beam.width, height: depth, effectiveDepth: depth - BELOW_BEAM_DEPTH };
  const file = { ...draft, footing: { a, b, height }, beam };
  const checked = passing(file, 'check');
  if (checked?.result.kind !== 'strap') return undefined;
  const { result } = checked;
  return footingExercise(
    { file, ...checked },
    (language) =>
      EXERCISES[language].tasks.strap(
        given(a, 'length', language),
        sidesText({ a: beam.width, b: beam.height }, language),
        given(beam.effectiveDepth, 'length', language),
      ),
    ['allowance', 'width', 'strap'],
    [
      answer('eccentricity', 'e', 'length', result.eccentricity),
      answer('reaction', 'R_1', 'force', result.reaction),
      answer('relief', 'ΔP', 'force', result.relief),
      answer('b', 'B', 'length', b),
      answer('moment', 'M_d', 'moment', result.beam.moment),
      answer('shear', 'V_d', 'force', result.beam.shear),
      answer('steelRequired', 'A_{s,calc}', 'steelArea', result.beam.top.steel),
    ],
  );
};

/** The loads share the total in twentieths, so that the base centres exactly and the pressure is even. */
const combined: Setter = (dice) => {
  const total = dice.between(1000, 2400, 100);
  const second = (total * dice.between(11, 13, 1)) / 20;
  const side = total > 1600 ? 40 : 35;
  const column = { a: side, b: side };
  const draft = {
    kind: 'combined',
    column,
    loads: [{ axial: total - second }],
    span: dice.between(180, 300, 10),
    inner: { column, loads: [{ axial: second }] },
    soil: { allowableStress: dice.between(150, 250, 50) },
    materials: drawMaterials(dice),
  } satisfies SharedFile;
  const designed = passing(draft, 'design')?.result.footing;
  if (!designed) return undefined;
  const { a, height } = designed;
  const file = { ...draft, footing: { a, b: leastWidth(total, a, draft.soil.allowableStress), height } };
  const checked = passing(file, 'check');
  if (checked?.result.kind !== 'combined') return undefined;
  const { footing, structure, ground } = checked.result;
  const band = structure?.bands[1];
  if (!structure || !band || ground.cases.some(({ moment }) => moment !== 0)) return undefined;
  return footingExercise(
    { file, ...checked },
    (language) => EXERCISES[language].tasks.combined(given(a, 'length', language)),
    ['allowance', 'width', 'ceb', 'combined'],
    [
      answer('overhang', 'c_1', 'length', footing.overhang),
      answer('b', 'B', 'length', footing.b),
      answer('moment', 'M_d', 'moment', structure.beam.moment),
      answer('shear', 'V_d', 'force', structure.beam.shear),
      answer('crossMoment', 'M_{d,2}', 'moment', band.bottom.moment),
    ],
  );
};

export const SHARED_SETTERS = { strap, combined };
