import { RULES } from '../../core/checks/rules.ts';
import { CONCRETE_UNIT_WEIGHT } from '../../core/materials/concrete.ts';
import { roundDecimals } from '../../core/rounding.ts';
import { checkSingle } from '../../core/single/analysis.ts';
import type { BaseCase } from '../../core/single/base.ts';
import { CM3_PER_M3, CM_PER_M, type Quantity } from '../../core/units.ts';
import { localise } from '../../i18n/language.ts';
import { SHARED_STUDIES } from '../../i18n/messages/boundary-studies.ts';
import { problemOf } from '../../input/problem.ts';
import { compared, meets, type Cause, type Comparison } from '../validation/comparison.ts';
import { publishedRows, type PublishedRow } from '../validation/published.ts';
import { cause, studyOf, type Words } from './study.ts';

/** TQS takes a tonne as 10 kN. */
const KN_PER_TONNE = 10;
const FRICTION = 0.3;

/** TQS calculates each as an isolated footing with its column off centre, and so do these rows. */
function rowsOf({ text, number }: PublishedRow): Comparison[] {
  const force = (field: string): number => KN_PER_TONNE * number(field);
  const footing = {
    a: number('a_cm'),
    b: number('b_cm'),
    height: number('height_cm'),
    edgeHeight: number('edge_height_cm'),
  };
  const [axial, momentA, shearA, offset] = [
    force('axial_tf'),
    force('moment_a_tfm'),
    force('shear_a_tf'),
    number('offset_a_cm'),
  ];
  const file = {
    // The printed moment opposes the offset.
    column: { a: number('column_a_cm'), b: number('column_b_cm'), offsetA: -offset },
    loads: [{ axial, momentA, shearA }],
    soil: { allowableStress: 300, friction: FRICTION },
    criteria: { profile: 'tqs' as const, collar: number('collar_cm') },
    footing,
  };
  const problem = problemOf(file, 'check');
  const { quantities, bending, checks, cases, body } = checkSingle(problem);
  const solution = text('solution') as keyof Words['solutions'];
  const row = (
    key: keyof Words['labels'],
    quantity: Quantity,
    field: string,
    ours: number,
    why?: Cause,
  ): Comparison => {
    const label = localise((language) => {
      const words = SHARED_STUDIES[language];
      return `${text('name')}, ${words.solutions[solution]}: ${words.labels[key].charAt(0).toLowerCase()}${words.labels[key].slice(1)}`;
    });
    const plain = compared(label, quantity, 2, number(field), ours);
    return meets(ours, plain) ? plain : { ...plain, cause: why };
  };

  // A check holds its safety factor in the demand.
  const safety = (id: string, factor: number): number =>
    factor / (checks.find((check) => check.id === id)?.utilisation ?? NaN);
  const arm = footing.a / 2 / CM_PER_M;
  const turning = Math.abs((cases[0] as BaseCase).momentA + (axial * offset) / CM_PER_M);
  const [base, top] = [body.a.side * body.b.side, body.a.top * body.b.top];
  const frustum = ((body.height - body.edgeHeight) / 3) * (base + top + Math.sqrt(base * top));
  const theirWeight = (CONCRETE_UNIT_WEIGHT * (base * body.edgeHeight + frustum)) / CM3_PER_M3;
  const theirs = (axial * (arm - offset / CM_PER_M) + theirWeight * arm) / turning;
  const overturning = safety(RULES.overturning.a.id, problem.criteria.overturningFactor);
  const why = solution === 'transfer' ? 'frustum' : solution === 'strap' ? 'edgeMoments' : 'opposedMoment';
  const stability = [
    row('overturning', 'ratio', 'overturning', overturning, cause(why, theirs, why === 'opposedMoment')),
  ];
  const leastSteel = (key: 'leastSteelA' | 'leastSteelB', field: string, ours = 0): Comparison =>
    row(key, 'steelArea', field, ours, cause('cutOff', roundDecimals(ours, 2, 'down')));
  // The second case of a footing repeats its geometry.
  if (text('sliding') === '') return stability;
  return [
    row('volume', 'volume', 'volume_m3', quantities.concrete),
    row('formwork', 'area', 'formwork_m2', quantities.formwork),
    leastSteel('leastSteelA', 'min_steel_a_cm2', bending?.a.steelMinimum),
    leastSteel('leastSteelB', 'min_steel_b_cm2', bending?.b.steelMinimum),
    ...stability,
    row(
      'sliding',
      'ratio',
      'sliding',
      safety(RULES.sliding.id, problem.criteria.slidingFactor),
      cause('frustum', (FRICTION * (axial + theirWeight)) / Math.abs(shearA)),
    ),
  ];
}

export const TQS_BOUNDARY = studyOf('tqs-boundary', () => publishedRows('tqs-boundary.csv').flatMap(rowsOf));
