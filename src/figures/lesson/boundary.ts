import type { Pen } from '../pen.ts';
import { FORCE, points, segment, soilPush } from './strokes.ts';

// In elevation, with the boundary at x = 0 and the base at y = 0. The gap is drawn wide enough to label.
const GAP = 10;
const COLUMN = 24;
const AXIS = GAP + COLUMN / 2;
const SIDE = 110;
const HEIGHT = 30;
const INNER_AXIS = 250;
const INNER_HALF = 45;
const CONCRETE = { fill: 0.05, stroke: 'bold' } as const;

function propertyLine(pen: Pen, top: number): void {
  segment(pen, 'alert', 'dashed', 0, -24, 0, top);
}

/** A column standing on a level, under its load. */
function column(pen: Pen, axis: number, foot: number, load: string, height = 20): void {
  pen.rectangle('concrete', [axis - COLUMN / 2, foot], [axis + COLUMN / 2, foot + height], { fill: 0.2 });
  pen.arrow('load', points(axis, foot + height + 24, axis, foot + height + 1));
  pen.text([axis + 5, foot + height + 14], load, { ...FORCE, anchor: 'start' });
}

function base(pen: Pen, from: number, to: number, height = HEIGHT): void {
  pen.rectangle('concrete', [from, 0], [to, height], CONCRETE);
}

/** Dimensions e from the column's axis to the middle of the base, and A below it. */
function offsetAndSide(pen: Pen, from: number, to: number, level: number, top: number): void {
  const middle = (from + to) / 2;
  for (const x of [AXIS, middle]) segment(pen, 'axis', 'dashed', x, level - 3, x, x === AXIS ? top : HEIGHT);
  pen.across(AXIS, middle, level, 'e');
  pen.across(from, to, level - 17, 'A');
}

function boundary(pen: Pen): void {
  propertyLine(pen, 76);
  base(pen, 0, SIDE);
  column(pen, AXIS, HEIGHT, 'N');
  // A triangle has its resultant at a third of its length.
  pen.polygon('pressure', points(0, -2, 3 * AXIS, -2, 0, -32), { fill: 0.2 });
  pen.across(0, GAP, 58, 'f');
  offsetAndSide(pen, 0, SIDE, -44, HEIGHT);
}

function tie(pen: Pen): void {
  const floor = HEIGHT + 70;
  propertyLine(pen, floor + 30);
  base(pen, 0, SIDE);
  column(pen, AXIS, HEIGHT, 'N', floor + 5 - HEIGHT);
  pen.rectangle('concrete', [GAP + COLUMN, floor - 5], [SIDE - 20, floor + 5], { fill: 0.2 });
  pen.arrow('load', points(SIDE - 20, floor, SIDE + 12, floor));
  pen.text([SIDE, floor + 6], 'T', FORCE);
  pen.arrow('load', points(SIDE + 34, 0, SIDE + 2, 0));
  pen.text([SIDE + 20, -13], 'T', FORCE);
  soilPush(pen, 0, SIDE);
  pen.upright(0, HEIGHT, SIDE + 48, 'h');
  pen.upright(HEIGHT, floor, SIDE + 48, 'L');
  offsetAndSide(pen, 0, SIDE, -38, HEIGHT);
}

/** The two bases and columns that a beam joins, with the boundary one between `from` and `to`. */
function lever(pen: Pen, from: number, to: number, top: number): void {
  propertyLine(pen, top + 46);
  base(pen, from, to);
  base(pen, INNER_AXIS - INNER_HALF, INNER_AXIS + INNER_HALF);
  column(pen, AXIS, top, 'N1');
  column(pen, INNER_AXIS, top, 'N2');
  soilPush(pen, from, to);
  soilPush(pen, INNER_AXIS - INNER_HALF, INNER_AXIS + INNER_HALF);
  pen.text([to + 5, -15], 'R1', { layer: 'pressure', bold: true, anchor: 'start' });
  pen.text([INNER_AXIS, -34], 'N2 − ΔP', { layer: 'pressure', bold: true });
  pen.across(0, GAP, top + 28, 'f');
  pen.across(AXIS, INNER_AXIS, top + 52, 'z');
  offsetAndSide(pen, from, to, -38, top);
}

function strap(pen: Pen): void {
  lever(pen, 0, SIDE, HEIGHT);
  pen.rectangle('concrete', [SIDE, 8], [INNER_AXIS - INNER_HALF, HEIGHT], CONCRETE);
}

function transfer(pen: Pen): void {
  const [setback, soffit, top] = [34, HEIGHT + 10, HEIGHT + 32];
  lever(pen, setback, setback + SIDE, top);
  pen.rectangle('concrete', [GAP, soffit], [INNER_AXIS + COLUMN / 2, top], CONCRETE);
  for (const axis of [setback + SIDE / 2, INNER_AXIS])
    pen.rectangle('concrete', [axis - COLUMN / 2, HEIGHT], [axis + COLUMN / 2, soffit], CONCRETE);
  pen.across(0, setback, -55, 'r');
}

function combined(pen: Pen): void {
  const [first, second, half] = [-90, 60, 130];
  base(pen, -half, half);
  column(pen, first, HEIGHT, 'N1');
  column(pen, second, HEIGHT, 'N2');
  soilPush(pen, -half, half);
  segment(pen, 'axis', 'dashed', 0, -24, 0, 86);
  pen.across(first, 0, 82, 'xR');
  pen.across(first, second, 100, 'z');
  pen.across(-half, half, -38, 'A');
}

export const BOUNDARY_FIGURES = { boundary, tie, strap, transfer, combined };
