import { Delaunay } from 'd3-delaunay';
import { CholeskyDecomposition, Matrix } from 'ml-matrix';
import {
  beamGrid,
  beamsAmong,
  type BeamGrid,
  type LinearSolver,
  type Pair,
} from '../../core/interaction/grid.ts';
import type { Position } from '../../core/schedule/schedule.ts';

const cholesky: LinearSolver = (a, b) =>
  new CholeskyDecomposition(new Matrix(a)).solve(new Matrix(b)).to2DArray();

/** The sides of Delaunay's triangles. No two positions may coincide. */
export function neighboursOf(positions: readonly Position[]): Pair[] {
  if (positions.length < 3) return positions.length === 2 ? [[0, 1]] : [];
  const delaunay = Delaunay.from(
    positions,
    ({ x }) => x,
    ({ y }) => y,
  );
  return positions.flatMap((_, from) =>
    [...delaunay.neighbors(from)].filter((to) => to > from).map((to): Pair => [from, to]),
  );
}

/** Beams between neighbouring columns. */
export function gridOver(positions: readonly Position[]): {
  readonly beams: Pair[];
  readonly grid: BeamGrid;
} {
  const beams = beamsAmong(positions, neighboursOf(positions));
  return { beams, grid: beamGrid(positions, beams, cholesky) };
}
