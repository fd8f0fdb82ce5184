import { LEAST_BLOCK_ANGLE } from '../../core/block/block.ts';
import type { SingleNoteId } from '../../core/checks/notes.ts';
import { RULES } from '../../core/checks/rules.ts';
import { providedSteel, type Mesh } from '../../core/isolated/mesh.ts';
import { meshRatio, punchingContours } from '../../core/isolated/punching.ts';
import { ceilTo } from '../../core/rounding.ts';
import { spansOf } from '../../core/single/body.ts';
import { longestOverhang, rigidHeight, starterDepth } from '../../core/single/heights.ts';
import { SIZE_STEP } from '../../core/single/problem.ts';
import { EXERCISES } from '../../i18n/messages/exercises.ts';
import { formatPlain } from '../../i18n/numbers.ts';
import type { SingleFile } from '../../input/single.ts';
import { sizeText } from '../../report/verdict.ts';
import { workSingle, type WorkedSingle } from '../chapters/worked.ts';
import type { Dice } from './dice.ts';
import {
  answer,
  drawLoad,
  drawMaterials,
  footingExercise,
  type Answer,
  type Exercise,
  type Setter,
} from './exercise.ts';
import { given } from './statement.ts';

/** In class d is h − 5 cm, so that it does not wait on the choice of bars. */
const BELOW_DEPTH = 5;

interface Settled extends WorkedSingle {
  readonly file: SingleFile;
}

/** Designs the footing and checks it with the class's d. Any note but those expected would be a surprise. */
function settle(draft: SingleFile, expected: readonly SingleNoteId[] = []): Settled | undefined {
  const designed = workSingle(draft)?.result.footing;
  if (!designed) return undefined;
  const { b, ...section } = { ...designed, effectiveDepth: designed.height - BELOW_DEPTH };
  const file =
    draft.kind === 'strip' ? { ...draft, footing: section } : { ...draft, footing: { ...section, b } };
  const checked = workSingle(file, 'check');
  if (checked?.result.status !== 'pass') return undefined;
  const { notes, pressure } = checked.result;
  const plain = pressure.contactRatio === 1 && notes.every((note) => expected.some((id) => id === note.id));
  return plain ? { ...checked, file } : undefined;
}

function drawColumn(dice: Dice): { a: number; b: number; barDiameter: number } {
  const b = dice.between(20, 30, 5);
  return { a: b + dice.between(10, 35, 5), b, barDiameter: dice.oneOf([10, 12.5, 16]) };
}

function planAnswers({ result: { footing, body } }: Settled): Answer[] {
  return [
    answer('a', 'A', 'length', footing.a),
    ...(body.continuous ? [] : [answer('b', 'B', 'length', footing.b)]),
    answer('height', 'h', 'length', footing.height),
  ];
}

function steelAnswers({ a, b }: Mesh, continuous: boolean): Answer[] {
  if (continuous) {
    return [
      answer('moment', 'M_d', 'lineMoment', a.moment),
      answer('steelRequired', 'A_{s,calc}', 'steelPerMetre', a.steelRequired),
      answer('steel', 'A_s', 'steelPerMetre', a.steel),
      answer('distribution', 'A_{s,dist}', 'steelPerMetre', b.steel),
    ];
  }
  return [
    answer('steelRequiredA', 'A_{s,calc,A}', 'steelArea', a.steelRequired),
    answer('steelRequiredB', 'A_{s,calc,B}', 'steelArea', b.steelRequired),
    answer('steelA', 'A_{s,A}', 'steelArea', a.steel),
    answer('steelB', 'A_{s,B}', 'steelArea', b.steel),
  ];
}

/** The sides are the least that the bearing stress allows: no other check has grown them. */
function soilSetsPlan({ file, problem, result: { footing } }: Settled): boolean {
  const a = footing.a - SIZE_STEP;
  const smaller: SingleFile =
    file.kind === 'strip'
      ? { ...file, footing: { ...file.footing, a } }
      : { ...file, footing: { ...file.footing, a, b: footing.b - SIZE_STEP } };
  const peak = workSingle(smaller, 'check')?.result.pressure.max ?? 0;
  return peak > problem.soil.allowableStress;
}

function rigidExercise(draft: SingleFile, method: 'ceb' | 'struts'): Exercise | undefined {
  const settled = settle(draft);
  const mesh = settled?.result.bending;
  if (!settled || !mesh || !soilSetsPlan(settled)) return undefined;
  const { body, footing, pressure } = settled.result;
  const least = Math.max(rigidHeight(body.a, body.b), starterDepth(settled.problem) + BELOW_DEPTH);
  const wholeDepth = spansOf(body).every(
    ({ direction }) => mesh[direction].working?.demand.depth === footing.effectiveDepth,
  );
  if (footing.height !== ceilTo(least, SIZE_STEP) || !wholeDepth) return undefined;
  const strip = body.continuous;
  return footingExercise(
    settled,
    (language) => EXERCISES[language].tasks[strip ? 'strip' : method],
    [
      'allowance',
      strip ? 'width' : 'overhangs',
      'height',
      'top',
      ...(method === 'ceb' ? [method] : []),
      'minimum',
      ...(strip ? (['distribution'] as const) : []),
    ],
    [
      ...planAnswers(settled),
      answer('edgeHeight', 'h_0', 'length', footing.edgeHeight),
      answer('peakPressure', 'σ_{max}', 'soilStress', pressure.max ?? 0),
      ...steelAnswers(mesh, strip),
    ],
  );
}

function rigid(method: 'ceb' | 'struts', moments: readonly ('momentA' | 'momentB')[] = []): Setter {
  return (dice) => {
    const column = drawColumn(dice);
    const axial = drawLoad(dice, column);
    // Eccentricities of 4 to 12 cm, which stay in the kern, where the answer needs no abacus.
    const drawn = moments.map((name) => [name, ceilTo((axial * dice.between(4, 12, 1)) / 100, 5)]);
    const draft: SingleFile = {
      column,
      loads: [{ axial, ...Object.fromEntries(drawn) }],
      soil: { allowableStress: dice.between(150, 400, 50) },
      materials: drawMaterials(dice),
      criteria: { method: method === 'ceb' ? 'ceb70' : method },
    };
    return rigidExercise(draft, method);
  };
}

const strip: Setter = (dice) =>
  rigidExercise(
    {
      kind: 'strip',
      column: { a: dice.between(15, 30, 5), barDiameter: dice.oneOf([8, 10]) },
      loads: [{ axial: dice.between(160, 400, 5) }],
      soil: { allowableStress: dice.between(120, 250, 10) },
      materials: drawMaterials(dice),
    },
    'ceb',
  );

/** The size, the bars and the critical contour are given: finding them by hand would take an afternoon. */
const flexible: Setter = (dice) => {
  const side = dice.between(25, 40, 5);
  const column = { a: side, b: side };
  const draft = {
    column,
    loads: [{ axial: drawLoad(dice, column) }],
    soil: { allowableStress: dice.between(100, 180, 10) },
    materials: drawMaterials(dice),
    criteria: { flexible: true, shape: 'prism', selfWeight: 'computed' },
  } satisfies SingleFile;
  const settled = settle(draft, ['flexible', 'long-overhang']);
  const mesh = settled?.result.bending;
  if (!settled?.result.flexible || !mesh) return undefined;
  const { body, footing, checks, cases, pressure } = settled.result;
  const [punching, shear] = [RULES.punching, RULES.oneWayShear.a].map(({ id }) =>
    checks.find((check) => check.id === id),
  );
  const ratio = meshRatio(body, footing.effectiveDepth, providedSteel(mesh.a), providedSteel(mesh.b));
  const contour = punchingContours(draft.materials.fck, body, footing.effectiveDepth, ratio).find(
    ({ strength }) => strength === punching?.limit,
  );
  const ownWeight = cases.every((base) => base.bearing === base.actual);
  if (!contour || !ownWeight || punching?.status !== 'pass' || shear?.status !== 'pass') return undefined;
  const { count, diameter } = mesh.a.bars;
  return footingExercise(
    settled,
    (language) =>
      EXERCISES[language].tasks.flexible(
        sizeText(footing, 'isolated', language),
        given(footing.effectiveDepth, 'length', language),
        `${count}\u00a0Ø${formatPlain(diameter, language)}`,
        given(contour.distance, 'length', language),
      ),
    ['weight', 'ceb', 'punching'],
    [
      answer('meanPressure', 'σ_{med}', 'soilStress', pressure.mean),
      answer('moment', 'M_d', 'moment', mesh.a.moment),
      answer('steelRequired', 'A_{s,calc}', 'steelArea', mesh.a.steelRequired),
      answer('punchingStress', 'τ_{Sd}', 'strength', punching.demand),
      answer('punchingStrength', 'τ_{Rd1}', 'strength', punching.limit),
      answer('shear', 'V_d', 'force', shear.demand),
      answer('shearResistance', 'V_{Rd}', 'force', shear.limit),
    ],
  );
};

const uplift: Setter = (dice) => {
  const side = dice.between(25, 40, 5);
  const draft = {
    column: { a: side, b: side },
    loads: [
      { name: 'G+Q', axial: dice.between(100, 300, 10) },
      { name: 'G+V', axial: -dice.between(40, 150, 5) },
    ],
    soil: {
      allowableStress: dice.between(150, 300, 50),
      depth: dice.between(120, 200, 10),
      unitWeight: dice.between(16, 19, 1),
    },
    materials: drawMaterials(dice),
    criteria: { selfWeight: 'computed' },
  } satisfies SingleFile;
  // The height is given, so the side must be the least for that height.
  const height = workSingle(draft)?.result.footing.height;
  const settled = settle({ ...draft, footing: { height } }, ['column-in-tension', 'top-steel']);
  if (!settled?.result.bending || !settled.result.topBending) return undefined;
  const { footing, weight, pressure, bending, topBending } = settled.result;
  return footingExercise(
    settled,
    (language) =>
      EXERCISES[language].tasks.uplift(
        given(footing.height, 'length', language),
        given(footing.effectiveDepth, 'length', language),
      ),
    ['weight', 'uplift', 'ceb'],
    [
      answer('a', 'A', 'length', footing.a),
      answer('weight', 'W', 'force', weight.total),
      answer('meanPressure', 'σ_{med}', 'soilStress', pressure.mean),
      answer('steelRequired', 'A_{s,inf}', 'steelArea', bending.a.steelRequired),
      answer('topSteelRequired', 'A_{s,sup}', 'steelArea', topBending.a.steelRequired),
    ],
  );
};

const block: Setter = (dice) => {
  const b = dice.between(25, 35, 5);
  const settled = settle({
    kind: 'block',
    column: { a: b + dice.between(0, 15, 5), b },
    loads: [{ axial: dice.between(250, 800, 10) }],
    soil: { allowableStress: dice.between(300, 500, 50) },
    materials: drawMaterials(dice),
  });
  if (!settled || !soilSetsPlan(settled)) return undefined;
  const { body, footing, checks, pressure } = settled.result;
  const shear = checks.find(({ id }) => id === RULES.blockShear.id);
  const least = ceilTo(longestOverhang(body.a, body.b) * Math.tan(LEAST_BLOCK_ANGLE), SIZE_STEP);
  if (footing.height !== least || shear?.status !== 'pass') return undefined;
  return footingExercise(
    settled,
    (language) => EXERCISES[language].tasks.block,
    ['allowance', 'overhangs', 'block'],
    [
      ...planAnswers(settled),
      answer('meanPressure', 'σ_{med}', 'soilStress', pressure.mean),
      answer('shearStress', 'τ_{Sd}', 'strength', shear.demand),
      answer('shearStrength', 'τ_{Rd}', 'strength', shear.limit),
    ],
  );
};

export const SINGLE_SETTERS = {
  centred: rigid('ceb'),
  struts: rigid('struts'),
  'one-moment': rigid('ceb', ['momentA']),
  'two-moments': rigid('ceb', ['momentA', 'momentB']),
  flexible,
  uplift,
  block,
  strip,
};
