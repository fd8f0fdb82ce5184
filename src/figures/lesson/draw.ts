import { S1_INSET } from '../../core/isolated/bending.ts';
import { pressureAt, solveContact } from '../../core/pressure/contact.ts';
import { spanOf, type Body } from '../../core/single/body.ts';
import { LESSON_FIGURES } from '../../i18n/messages/lesson-figures.ts';
import type { LessonSubject } from '../../report/lesson/subject.ts';
import type { Drawing } from '../drawing.ts';
import { Pen } from '../pen.ts';
import { drawSectionOutline } from '../single/outline.ts';
import { BOUNDARY_FIGURES } from './boundary.ts';
import { FORCE, points, segment, soilPush } from './strokes.ts';

const TEXT = 11;
const STUB = 20;
const COVER = 6;
const COLUMN = { a: 44, b: 44, barDiameter: 10, offsetA: 0, offsetB: 0 };
const FACE = COLUMN.a / 2;

/** A footing from −`half` to `half`, with the column's force: down, or up for a `sense` of −1. */
function footing(pen: Pen, half: number, height: number, edgeHeight: number, sense = 1, stub = STUB): void {
  const a = spanOf('a', 2 * half, COLUMN, 4);
  const body: Body = { a, b: a, height, edgeHeight, collar: 4, continuous: false, volume: 0 };
  drawSectionOutline(pen, body, a, stub);
  const middle = height + stub + 13;
  pen.arrow('load', points(0, middle + 12 * sense, 0, middle - 12 * sense));
  pen.text([10, middle], 'N', FORCE);
}

function hookedBar(pen: Pen, half: number, level: number, leg: number): void {
  const x = half - COVER;
  segment(pen, 'steel', 'bold', -x, level + leg, -x, level, x, level, x, level + leg);
}

function cantilever(pen: Pen): void {
  const section = FACE - S1_INSET * COLUMN.a;
  footing(pen, 110, 62, 26);
  hookedBar(pen, 110, COVER, 14);
  soilPush(pen, -110, section, 0);
  soilPush(pen, section, 110, 0.25);
  segment(pen, 'alert', 'dashed', section, -40, section, 62);
  pen.text([section - 4, -36], 'S1', { layer: 'alert', anchor: 'end' });
  pen.across(section, 110, -38, 'x');
  pen.across(FACE, 110, 72, 'c');
  pen.across(-110, 110, -56, 'A');
  pen.upright(COVER, 62, 128, 'd');
  pen.turn('load', [section + 4, 32], 15, -70, 70);
  pen.text([section + 24, 24], 'Md', { ...FORCE, anchor: 'start' });
  pen.text([-50, COVER + 5], 'As', { layer: 'steel', bold: true });
}

function struts(pen: Pen): void {
  footing(pen, 110, 62, 26);
  hookedBar(pen, 110, COVER, 14);
  soilPush(pen, -110, 110);
  for (const sense of [1, -1]) {
    for (const share of [1 / 6, 1 / 2, 5 / 6]) {
      const [top, bottom] = [sense * share * FACE, sense * share * 110];
      segment(pen, 'diagram', share === 1 / 2 ? 'bold' : 'dashed', top, 62, bottom, COVER);
    }
  }
  pen.text([0, COVER + 5], 'T', { layer: 'steel', bold: true });
  pen.across(0, 55, -38, 'A/4');
  pen.across(-110, 110, -56, 'A');
  pen.upright(COVER, 62, 128, 'd');
}

const ECCENTRICITIES = [
  [0.08, 'e < A/6'],
  [1 / 6, 'e = A/6'],
  [5 / 18, 'e = 5A/18'],
] as const;

function eccentricity(sheet: Pen): void {
  const side = 90;
  ECCENTRICITIES.forEach(([ratio, label], index) => {
    const contact = solveContact(ratio, 0);
    if (!contact) return;
    const pen = new Pen(TEXT);
    const depth = (x: number): number => -2 - 16 * pressureAt(contact, x, 0);
    const start = 0.5 - contact.share;
    pen.rectangle('concrete', [-side / 2, 0], [side / 2, 14], { fill: 0.05, stroke: 'bold' });
    segment(pen, 'axis', 'dashed', 0, 0, 0, 40);
    pen.arrow('load', points(ratio * side, 42, ratio * side, 14));
    pen.text([ratio * side, 46], 'N + W', FORCE);
    const outline = points(start * side, -2, side / 2, -2, side / 2, depth(0.5), start * side, depth(start));
    pen.polygon('pressure', outline, { fill: 0.2 });
    pen.text([side / 2, depth(0.5) - TEXT], 'σmax', { layer: 'pressure', anchor: 'end' });
    pen.text([0, 64], label, { bold: true });
    sheet.place(pen.shapes, [index * (side + 20), 0]);
  });
}

function punching(pen: Pen): void {
  const reach = FACE + 48;
  footing(pen, 130, 34, 34);
  hookedBar(pen, 130, COVER, 18);
  soilPush(pen, -reach, reach, 0.25);
  for (const sense of [1, -1]) {
    soilPush(pen, Math.min(sense * reach, sense * 130), Math.max(sense * reach, sense * 130), 0);
    segment(pen, 'alert', 'dashed', sense * FACE, 34, sense * reach, COVER, sense * reach, -30);
  }
  pen.text([0, -34], 'ΔN', { layer: 'pressure', bold: true });
  pen.across(FACE, reach, 44, 'a ≤ 2d');
  pen.upright(COVER, 34, 148, 'd');
}

function uplift(pen: Pen): void {
  footing(pen, 100, 44, 44, -1, 44);
  hookedBar(pen, 100, COVER, 12);
  hookedBar(pen, 100, 44 - COVER, -12);
  segment(pen, 'soil', 'bold', -125, 78, -FACE, 78);
  segment(pen, 'soil', 'bold', FACE, 78, 125, 78);
  for (const sense of [1, -1]) {
    pen.rectangle('soil', [sense * FACE, 44], [sense * 100, 78], { fill: 0.15, stroke: 'dashed' });
    pen.arrow('load', points(sense * 55, 72, sense * 55, 47));
    pen.text([sense * 55 + 6, 58], 'W/2', { ...FORCE, anchor: 'start' });
  }
  pen.text([0, 44 - COVER - TEXT], 'As', { layer: 'steel', bold: true });
  pen.across(-100, 100, -18, 'A');
}

function block(pen: Pen): void {
  const [half, height] = [64, 76];
  footing(pen, half, height, height);
  soilPush(pen, -half, half);
  for (const sense of [1, -1]) segment(pen, 'diagram', 'dashed', sense * FACE, height, sense * half, 0);
  pen.turn('dimension', [half, 0], 26, 180, 119);
  pen.text([half - 32, 14], 'β', { bold: true });
  pen.across(FACE, half, height + 10, 'c');
  pen.upright(0, height, half + 18, 'h');
}

const VIEWS = { cantilever, struts, eccentricity, punching, uplift, block, ...BOUNDARY_FIGURES };

export function drawLesson({ view, language }: LessonSubject): Drawing {
  const pen = new Pen(TEXT);
  VIEWS[view](pen);
  return pen.drawing(LESSON_FIGURES[language][view]);
}
