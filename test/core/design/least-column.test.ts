import { expect, it } from 'vitest';
import { columnCarries, leastColumn } from '../../../src/core/design/least-column.ts';
import { parseProblem } from '../../../src/input/problem.ts';

const problem = (load) =>
  parseProblem({ column: { a: 20, b: 20 }, loads: [load], soil: { allowableStress: 300 } }, 'design');
const carries = (load) => columnCarries({ a: 20, b: 20 }, problem(load).loads[0], problem(load));

it('holds a 20 × 20 column to its straight-line resistance', () => {
  // Steel 695.7 kN, concrete 607.1 kN, MRd = 55.65 kN·m, least eccentricity 2.1 cm.
  expect([carries({ axial: 623 }), carries({ axial: 625 })]).toEqual([true, false]);
  expect([carries({ axial: 100, momentA: 35 }), carries({ axial: 100, momentA: 18, momentB: -18 })]).toEqual([
    true,
    false,
  ]);
  expect([carries({ axial: -390 }), carries({ axial: -400 })]).toEqual([true, false]);
});

it('widens the column for diagonal compression on a low footing', () => {
  // d = 29 cm: τSd = 1.4 × 660/(100 × 29) = 3.2 MPa at 25 cm; 1.4 × 950/(100 × 29) = 4.6 MPa > 4.34.
  expect(leastColumn(problem({ axial: 660 }), { a: 120, b: 120 })).toBe(25);
  expect(leastColumn(problem({ axial: 950 }), { a: 120, b: 120 })).toBe(30);
  expect(leastColumn(problem({ axial: 950 }), { a: 250, b: 250 })).toBe(25);
});

it('finds none where no column fits', () => {
  expect(leastColumn(problem({ axial: 9000 }), { a: 60, b: 60 })).toBeUndefined();
});
