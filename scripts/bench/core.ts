import { solve } from '../../src/core/footing.ts';
import { KERN, solveContact } from '../../src/core/pressure/contact.ts';
import { parseProblem } from '../../src/input/problem.ts';
import { gridContact } from '../grid-pressure.ts';
import { median, seededIntegers, type Figure } from './figure.ts';

const INPUTS = 1000;
const ROUNDS = 9;
const ROUND_MILLISECONDS = 150;

/** The median over rounds, after as many to warm up. The results are summed so that no work can be optimised away. */
function microseconds<T>(inputs: readonly T[], work: (input: T) => number): number {
  let sum = 0;
  const rounds = Array.from({ length: 2 * ROUNDS }, () => {
    const start = performance.now();
    let runs = 0;
    while (performance.now() - start < ROUND_MILLISECONDS) {
      for (const input of inputs) sum += work(input);
      runs += inputs.length;
    }
    return ((performance.now() - start) * 1000) / runs;
  });
  if (!(sum > 0)) throw new Error('The work gave no result.');
  return median(rounds.slice(ROUNDS));
}

export function* coreFigures(): Generator<Figure> {
  const between = seededIntegers(1);
  const ratios: [number, number][] = [];
  while (ratios.length < INPUTS) {
    const [a, b] = [between(10, 300) / 1000, between(10, 300) / 1000];
    if (a + b > KERN) ratios.push([a, b]);
  }
  const exact = microseconds(ratios, ([a, b]) => solveContact(a, b)?.peak ?? NaN);
  const grid = microseconds(ratios.slice(0, 50), ([a, b]) => gridContact(a, b).peak);
  yield { work: 'Soil pressure outside the kern, two moments', value: exact, unit: 'µs', most: 2 };
  yield { work: 'The same on a 200 × 200 grid', value: grid, unit: 'µs' };
  yield { work: 'Grid time over exact time', value: grid / exact, unit: '×', least: 100 };

  const files = Array.from({ length: INPUTS }, () => {
    const load = {
      axial: between(100, 2500),
      momentA: between(-150, 150),
      momentB: between(-60, 60),
      shearA: between(-15, 15),
      shearB: between(-10, 10),
    };
    const soil = { allowableStress: between(150, 400), depth: 150 };
    return { column: { a: between(30, 80), b: between(19, 30) }, loads: [load], soil };
  });
  const problems = files.map((file) => parseProblem(file, 'design'));
  const sized = problems.map((problem, index) => {
    const { a, b, height, edgeHeight } = solve(problem, 'design').footing ?? {};
    return parseProblem({ ...files[index], footing: { a, b, height, edgeHeight } }, 'check');
  });
  yield {
    work: 'Full check of one load case',
    value: microseconds(sized, (problem) => solve(problem, 'check').checks.length),
    unit: 'µs',
    most: 7,
  };
  yield {
    work: 'Design, with the search for size and bars',
    value: microseconds(problems, (problem) => solve(problem, 'design').checks.length),
    unit: 'µs',
    most: 100,
  };
}
