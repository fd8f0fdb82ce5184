import type { Position } from '../schedule/schedule.ts';
import { CM_PER_M } from '../units.ts';

/** Two indices into a list of positions. */
export type Pair = readonly [number, number];

/** Solves A·X = B for a symmetric, positive definite A. The core has no library of its own. */
export type LinearSolver = (a: number[][], b: number[][]) => number[][];

/** GJ/EI of a usual 20 × 50 beam. Without torsion a grid could warp freely, however stiff. */
export const TORSION_SHARE = 0.2;
/** Columns that stray less than this from one line stand in a row. */
const ROW_WIDTH = 100;
/** A beam is left out where a column sees its ends at 80° or more, as a bay's corner sees its diagonal. */
const DIAGONAL_COSINE = Math.cos((80 * Math.PI) / 180);

export function distance(from: Position, to: Position): number {
  return Math.hypot(to.x - from.x, to.y - from.y);
}

function endsOf(positions: readonly Position[], [from, to]: Pair): [Position, Position] {
  return [positions[from] as Position, positions[to] as Position];
}

/** The neighbours that a beam would join. Each one dropped has two shorter ones round it, so the grid holds together. */
export function beamsAmong(positions: readonly Position[], neighbours: readonly Pair[]): Pair[] {
  return neighbours.filter((pair) => {
    const [from, to] = endsOf(positions, pair);
    const span = distance(from, to);
    return !positions.some((third) => {
      const [one, other] = [distance(third, from), distance(third, to)];
      return (
        Math.max(one, other) < span && one ** 2 + other ** 2 - span ** 2 <= 2 * one * other * DIAGONAL_COSINE
      );
    });
  });
}

/** The unit vector across a row of columns; undefined when they spread over the plan. */
function acrossRow(positions: readonly Position[]): Position | undefined {
  const farthest = (from: Position): Position =>
    positions.reduce((best, other) => (distance(from, other) > distance(from, best) ? other : best));
  const start = farthest(positions[0] as Position);
  const end = farthest(start);
  const [x, y] = [(start.y - end.y) / distance(start, end), (end.x - start.x) / distance(start, end)];
  const inRow = positions.every((at) => Math.abs((at.x - start.x) * x + (at.y - start.y) * y) < ROW_WIDTH);
  return inRow ? { x, y } : undefined;
}

const zeros = (size: number): number[][] =>
  Array.from({ length: size }, () => new Array<number>(size).fill(0));

/** Over the settlements, then each node's slopes along x and along y; for EI = 1, in m. */
function assemble(positions: readonly Position[], beams: readonly Pair[]): number[][] {
  const count = positions.length;
  const matrix = zeros(3 * count);
  type Term = readonly [freedom: number, factor: number];
  const slope = (node: number, x: number, y: number): Term[] => [
    [count + 2 * node, x],
    [count + 2 * node + 1, y],
  ];
  /** One way of deforming, as a sum of freedoms, and the stiffness against it. */
  const resist = (stiffness: number, terms: readonly Term[]): void => {
    for (const [row, one] of terms) {
      const entries = matrix[row] as number[];
      for (const [column, other] of terms)
        entries[column] = (entries[column] ?? 0) + stiffness * (one * other);
    }
  };

  const across = acrossRow(positions);
  for (const [i, j] of beams) {
    const [from, to] = endsOf(positions, [i, j]);
    const span = distance(from, to) / CM_PER_M;
    const [x, y] = [(to.x - from.x) / CM_PER_M / span, (to.y - from.y) / CM_PER_M / span];
    // Bending in an S and in an arc, which add up to the usual beam element, and torsion.
    resist(3 / span, [...slope(i, x, y), ...slope(j, x, y), [i, 2 / span], [j, -2 / span]]);
    resist(1 / span, [...slope(i, x, y), ...slope(j, -x, -y)]);
    resist(TORSION_SHARE / span, [...slope(i, -y, x), ...slope(j, y, -x)]);
    // On vertical springs alone a row would tip sideways, which its footings prevent.
    if (across) for (const node of [i, j]) resist(1 / span, slope(node, across.x, across.y));
  }
  return matrix;
}

/** A grid of equal beams with free joints. `stiffness` gives the forces at the columns for their settlements, for EI = 1. */
export interface BeamGrid {
  readonly stiffness: readonly (readonly number[])[];
  readonly solve: LinearSolver;
}

/** The slopes are condensed out once, so that each round of springs solves a system a third the size. */
export function beamGrid(
  positions: readonly Position[],
  beams: readonly Pair[],
  solve: LinearSolver,
): BeamGrid {
  const count = positions.length;
  // One or two columns settle without bending anything.
  if (count < 3) return { stiffness: zeros(count), solve };
  const matrix = assemble(positions, beams);
  const slopeRows = matrix.slice(count);
  const slopes = solve(
    slopeRows.map((row) => row.slice(count)),
    slopeRows.map((row) => row.slice(0, count)),
  );
  const condensed = matrix.slice(0, count).map((row) => {
    const coupled = slopes.flatMap((values, index) =>
      row[count + index] ? [[row[count + index] ?? 0, values] as const] : [],
    );
    return row
      .slice(0, count)
      .map((entry, column) =>
        coupled.reduce((rest, [factor, values]) => rest - factor * (values[column] ?? 0), entry),
      );
  });
  const stiffness = condensed.map((row, i) => row.map((entry, j) => (entry + (condensed[j]?.[i] ?? 0)) / 2));
  return { stiffness, solve };
}

/** `loads` are the reactions on fixed supports, and `rigidity` is each beam's EI, in kN·m². */
export function reactionsOn(
  grid: BeamGrid,
  rigidity: number,
  springs: readonly number[],
  loads: readonly number[],
): number[] {
  const matrix = grid.stiffness.map((row, i) =>
    row.map((entry, j) => rigidity * entry + (i === j ? (springs[i] ?? 0) : 0)),
  );
  const settlements = grid.solve(
    matrix,
    loads.map((load) => [load]),
  );
  return springs.map((spring, index) => spring * (settlements[index]?.[0] ?? 0));
}
