import { overhang, type Body, type Sense, type Span } from '../../core/single/body.ts';
import type { Point } from '../../report/chart.ts';
import type { Pen } from '../pen.ts';

/** All from the middle of the base. */
export function columnFace(span: Span, sense: Sense): number {
  return span.offset + (sense * span.columnSide) / 2;
}

export function topEdge(body: Body, span: Span, sense: Sense): number {
  return columnFace(span, sense) + sense * Math.min(body.collar, overhang(span, sense));
}

export function drawPlanOutline(pen: Pen, body: Body): void {
  const { a, b } = body;
  pen.rectangle('concrete', [-a.side / 2, -b.side / 2], [a.side / 2, b.side / 2], {
    fill: 0.05,
    stroke: 'bold',
  });
  if (body.edgeHeight < body.height) {
    const top = (x: Sense, y: Sense): Point => [topEdge(body, a, x), topEdge(body, b, y)];
    pen.rectangle('concrete', top(-1, -1), top(1, 1));
    for (const x of [1, -1] as const) {
      for (const y of [1, -1] as const)
        pen.line('concrete', [top(x, y), [(x * a.side) / 2, (y * b.side) / 2]]);
    }
  }
  pen.rectangle('column', [columnFace(a, -1), columnFace(b, -1)], [columnFace(a, 1), columnFace(b, 1)], {
    fill: 0.3,
  });
}

/** The base lies on y = 0, and the column stands `stub` above the top. */
export function drawSectionOutline(pen: Pen, body: Body, span: Span, stub: number): void {
  const { height, edgeHeight } = body;
  const side = (sense: Sense): Point[] => [
    [(sense * span.side) / 2, 0],
    [(sense * span.side) / 2, edgeHeight],
    [topEdge(body, span, sense), height],
  ];
  pen.polygon('concrete', [...side(1), ...side(-1).reverse()], { fill: 0.05, stroke: 'bold' });
  pen.rectangle('column', [columnFace(span, -1), height], [columnFace(span, 1), height + stub], {
    fill: 0.3,
  });
}
