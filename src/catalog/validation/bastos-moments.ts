import { RULES } from '../../core/checks/rules.ts';
import { LOAD_FACTOR } from '../../core/criteria/criteria.ts';
import { pressureAt, solveContact } from '../../core/pressure/contact.ts';
import { roundDecimals } from '../../core/rounding.ts';
import type { SingleSolution } from '../../core/single/analysis.ts';
import { DIRECTIONS } from '../../core/single/problem.ts';
import { CM_PER_M } from '../../core/units.ts';
import type { SingleFile } from '../../input/single.ts';
import { compared, type Comparison } from './comparison.ts';
import { textbookEntry } from './published.ts';
import { checked, checkOf, convention, footingOf, label, meshOf, underUniform } from './tools.ts';

/** Montoya's λ4 and α, as the published corner pressures imply that they were read. */
const LAMBDA_4 = 0.1;
const ALPHA = (36 * Math.PI) / 180;

/** Example 4. */
export function twoMoments(): Comparison[] {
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
