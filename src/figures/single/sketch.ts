import { S1_INSET } from '../../core/isolated/bending.ts';
import { spanOf, type Body } from '../../core/single/body.ts';
import { MEMO } from '../../i18n/messages/memo.ts';
import type { SketchSubject } from '../../report/single/subject.ts';
import type { Drawing } from '../drawing.ts';
import { Pen } from '../pen.ts';
import { columnFace, drawPlanOutline, drawSectionOutline } from './outline.ts';

const COLUMN = { a: 44, b: 24, barDiameter: 10, offsetA: 0, offsetB: 0 };
const COLLAR = 4;
const TEXT = 13;
const STUB = 26;

/** A footing of pleasing proportions, and no more: nothing is calculated from it. */
const BODY: Body = {
  a: spanOf('a', 170, COLUMN, COLLAR),
  b: spanOf('b', 130, COLUMN, COLLAR),
  height: 50,
  edgeHeight: 22,
  collar: COLLAR,
  continuous: false,
  volume: 0,
};

function drawForces(sheet: Pen): void {
  for (const span of [BODY.a, BODY.b]) {
    const pen = new Pen(TEXT);
    const side = span.direction.toUpperCase();
    const top = BODY.height + STUB;
    const label = { layer: 'load', bold: true } as const;
    drawSectionOutline(pen, BODY, span, STUB);
    pen.arrow('load', [
      [0, top + 48],
      [0, top],
    ]);
    pen.text([0, top + 52], 'N', label);
    pen.turn('load', [0, top + 2], 28, 160, 20);
    pen.text([30, top + 22], `M${side}`, { ...label, anchor: 'start' });
    pen.arrow('load', [
      [columnFace(span, -1) - 44, BODY.height + 6],
      [columnFace(span, -1), BODY.height + 6],
    ]);
    pen.text([columnFace(span, -1) - 28, BODY.height + 11], `H${side}`, label);
    pen.polygon(
      'pressure',
      [
        [-span.side / 2, -2],
        [span.side / 2, -2],
        [span.side / 2, -24],
        [-span.side / 2, -10],
      ],
      { fill: 0.2 },
    );
    pen.across(-span.side / 2, span.side / 2, -42, side);
    sheet.place(pen.shapes, [span.direction === 'a' ? 0 : 175, 0]);
  }
}

function drawNotation(pen: Pen): void {
  const { a, b, height, edgeHeight } = BODY;
  const [x, cover] = [a.side / 2, 6];
  drawSectionOutline(pen, BODY, a, STUB);
  pen.line(
    'steel',
    [
      [cover - x, edgeHeight - 4],
      [cover - x, cover],
      [x - cover, cover],
      [x - cover, edgeHeight - 4],
    ],
    { stroke: 'bold' },
  );
  const section = columnFace(a, 1) - S1_INSET * a.columnSide;
  pen.line(
    'alert',
    [
      [section, -22],
      [section, height],
    ],
    { stroke: 'dashed' },
  );
  pen.text([section - 4, -17], 'S1', { layer: 'alert', anchor: 'end' });
  pen.across(section, x, -20, 'x');
  pen.across(columnFace(a, -1), columnFace(a, 1), height + STUB + 8, 'ap');
  pen.across(columnFace(a, 1), x, height + STUB + 8, 'c');
  pen.upright(0, edgeHeight, -x - 8, 'h0');
  pen.upright(cover, height, x + 22, 'd');
  pen.upright(0, height, x + 44, 'h');

  const plan = new Pen(TEXT);
  drawPlanOutline(plan, BODY);
  plan.across(-x, x, -b.side / 2 - 22, 'A');
  plan.upright(columnFace(b, -1), columnFace(b, 1), x + 22, 'bp');
  plan.upright(-b.side / 2, b.side / 2, x + 44, 'B');
  pen.place(plan.shapes, [0, -b.side / 2 - 38]);
}

export function drawSketch({ view, locale }: SketchSubject): Drawing {
  const pen = new Pen(TEXT);
  (view === 'forces' ? drawForces : drawNotation)(pen);
  return pen.drawing(MEMO[locale.language].views[view]);
}
