import type { Note, SingleNoteId } from '../checks/notes.ts';
import { LOAD_FACTOR } from '../criteria/criteria.ts';
import { blockStress } from '../materials/concrete.ts';
import { FYD } from '../materials/steel.ts';
import { NOISE } from '../rounding.ts';
import { MM_PER_CM, MPA_PER_KN_CM2 } from '../units.ts';
import type { BaseCase } from './base.ts';
import { slopeRun, type Body } from './body.ts';
import { longestOverhang, STEEPEST_GRADIENT, STEEPEST_TOP, usualEdgeHeight } from './heights.ts';
import type { SingleProblem } from './problem.ts';
import type { Structure } from './structure.ts';

// NBR 6118 13.2.3
export const LEAST_COLUMN_SIDE = 14;
export const LEAST_COLUMN_AREA = 360;
/** More steel than a column can hold at its laps: a load beyond this is a slip. */
const HEAVIEST_COLUMN_STEEL = 0.04;
/** d is commonly taken as h − 5 cm, a little over what cover and bars leave. */
const DEPTH_SLACK = 1;

type SingleNote = Note<SingleNoteId>;

function noteColumn({ kind, column, loads, materials }: SingleProblem, notes: SingleNote[]): void {
  const area = column.a * column.b;
  if (kind !== 'strip' && (Math.min(column.a, column.b) < LEAST_COLUMN_SIDE || area < LEAST_COLUMN_AREA)) {
    notes.push({ id: 'small-column' });
  }
  const heaviest = loads.reduce((most, load) => Math.max(most, load.axial), 0);
  const stress = (LOAD_FACTOR * heaviest * MPA_PER_KN_CM2) / area;
  const crushing = blockStress(materials.fck) + HEAVIEST_COLUMN_STEEL * FYD;
  if (stress > crushing) notes.push({ id: 'overloaded-column', value: stress, limit: crushing });
  if (loads.some((load) => load.axial < 0)) notes.push({ id: 'column-in-tension' });
}

/** Only the case that presses hardest matters: a light one is far from the allowable stress. */
function noteWeight(cases: readonly BaseCase[], notes: SingleNote[]): void {
  const { actual, bearing } = cases.reduce((most, base) =>
    base.bearing.mean > most.bearing.mean ? base : most,
  );
  if (actual.weight > bearing.weight) {
    notes.push({ id: 'weight-over-allowance', value: actual.weight, limit: bearing.weight });
  }
}

function noteShape(problem: SingleProblem, body: Body, structure: Structure, notes: SingleNote[]): void {
  const { height, edgeHeight } = body;
  const longest = longestOverhang(body.a, body.b);
  const run = slopeRun(body.a, body.b, body.collar, body.continuous);
  const shortest = body.continuous ? longest : Math.min(body.a.longOverhang, body.b.longOverhang);
  if (shortest < height / 2) notes.push({ id: 'short-overhang', value: shortest, limit: height / 2 });
  if (longest > 2 * height) notes.push({ id: 'long-overhang', value: longest, limit: 2 * height });
  if (height - edgeHeight > run * STEEPEST_GRADIENT + NOISE) {
    notes.push({
      id: 'steep-top',
      value: (Math.atan2(height - edgeHeight, run) * 180) / Math.PI,
      limit: STEEPEST_TOP,
    });
  }
  const usual = usualEdgeHeight(height);
  if (edgeHeight < usual - NOISE) notes.push({ id: 'low-edge', value: edgeHeight, limit: usual });

  const { bottom, top, effectiveDepth, flexible } = structure;
  const bar = bottom ? Math.max(bottom.a.bars.diameter, bottom.b.bars.diameter) / MM_PER_CM : 0;
  const available = height - problem.materials.cover - bar;
  if (effectiveDepth > available + DEPTH_SLACK)
    notes.push({ id: 'generous-depth', value: effectiveDepth, limit: available });
  if (flexible) notes.push({ id: 'flexible' });
  if (top) notes.push({ id: 'top-steel' });
}

export function notesOf(
  problem: SingleProblem,
  body: Body,
  cases: readonly BaseCase[],
  structure: Structure,
): SingleNote[] {
  const notes: SingleNote[] = [];
  noteColumn(problem, notes);
  noteWeight(cases, notes);
  const { depth } = problem.soil;
  if (depth !== undefined && body.height > depth)
    notes.push({ id: 'above-ground', value: body.height, limit: depth });
  if (problem.kind !== 'block') noteShape(problem, body, structure, notes);
  return notes;
}
