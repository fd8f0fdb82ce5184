import { LOAD_FACTOR } from '../../core/criteria/criteria.ts';
import { contourAt } from '../../core/isolated/diagonal-compression.ts';
import { punchingContour, punchingStress, reactionInside } from '../../core/isolated/punching.ts';
import { checkSingle } from '../../core/single/analysis.ts';
import { DIRECTIONS } from '../../core/single/problem.ts';
import { CM2_PER_M2, CM_PER_M } from '../../core/units.ts';
import { openProblem } from '../single/offer.ts';
import { compared, type Comparison } from './comparison.ts';
import { textbookEntry } from './published.ts';
import { convention, footingOf, label, meshOf, slip } from './tools.ts';

/** The source's own roundings of π and of fyd, in kN/cm². */
const SHORT_PI = 3.1415;
const SHORT_FYD = 43.5;

/** Example 5, on the one contour that the source checks and with its steel ratio. */
export function flexible(): Comparison[] {
  const entry = textbookEntry('bastos-5');
  const { input, published } = entry;
  const column = { a: input('ap_cm'), b: input('bp_cm') };
  const [axial, depth, distance] = [input('Nk_kN'), input('d_cm'), input('a_star_cm')];
  const problem = openProblem({
    column,
    loads: [{ axial, momentA: input('Mk_kNm') }],
    // The soil stress enters none of these figures.
    soil: { allowableStress: 300 },
    criteria: { flexible: true, minimumSteel: 'none', collar: 0 },
    footing: footingOf(entry),
  });
  const solution = checkSingle(problem);
  const { body, footing, cases } = solution;
  const mesh = meshOf(solution);

  const bending = DIRECTIONS.flatMap((direction) => {
    const cross = direction === 'a' ? 'b' : 'a';
    const [width, top] = [footing[cross], column[cross]];
    const centroid = ((body[direction].longOverhang / 3) * (2 * width + top)) / (width + top);
    const moment = ((LOAD_FACTOR * axial) / 4) * (centroid + column[direction] / 6);
    const name = direction === 'a' ? 'A' : 'B';
    return [
      compared(
        label(`moment${name}`),
        'moment',
        2,
        published(`M${name}_trapezoids_d`) / CM_PER_M,
        mesh[direction].moment,
        convention('trapezoids', moment / CM_PER_M),
      ),
      compared(
        label(`steel${name}`),
        'steelArea',
        2,
        published(`As_${name}`),
        mesh[direction].steel,
        convention('trapezoids', moment / (0.85 * depth * SHORT_FYD)),
      ),
    ];
  });

  const contour = punchingContour(input('fck_MPa'), body, depth, input('rho'), distance);
  const shortArea = contour.area - (Math.PI - SHORT_PI) * distance ** 2;
  // Putting a* for d, where it stands for 2d, is the Wp of a contour twice as far out.
  const farModulus =
    contourAt(column.a, column.b, 2 * distance).modulusA - (Math.PI - SHORT_PI) * 2 * distance * column.a;
  const punching = cases.flatMap((base) => [
    compared(
      label('contourArea'),
      'area',
      4,
      published('area_in_contour') / CM2_PER_M2,
      contour.area / CM2_PER_M2,
      convention('shortPi', shortArea / CM2_PER_M2),
    ),
    compared(label('contourLength'), 'length', 1, published('u_star'), contour.perimeter),
    compared(
      label('punchingForce'),
      'force',
      1,
      published('F_Sd_red'),
      LOAD_FACTOR * (axial - reactionInside(body, base, contour)),
    ),
    compared(
      label('modulus'),
      'area',
      4,
      published('Wp_as_source') / CM2_PER_M2,
      contour.modulusA / CM2_PER_M2,
      slip('farContour', farModulus / CM2_PER_M2),
    ),
    compared(
      label('punchingStress'),
      'strength',
      3,
      published('tau_Sd_as_source'),
      punchingStress(problem, body, base, contour),
      slip('farContour', punchingStress(problem, body, base, { ...contour, modulusA: farModulus })),
    ),
    compared(label('punchingStrength'), 'strength', 3, published('tau_Rd1'), contour.strength),
  ]);
  return [...bending, ...punching];
}
