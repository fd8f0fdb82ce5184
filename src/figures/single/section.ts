import type { Face, Mesh } from '../../core/isolated/mesh.ts';
import { BLINDING_THICKNESS } from '../../core/quantities/quantities.ts';
import { heightAt, overhang, type Body, type Sense, type Span } from '../../core/single/body.ts';
import { MM_PER_CM } from '../../core/units.ts';
import { MEMO } from '../../i18n/messages/memo.ts';
import { formatPlain } from '../../i18n/numbers.ts';
import type { Point } from '../../report/chart.ts';
import type { SingleSubject } from '../../report/single/subject.ts';
import type { Pen } from '../pen.ts';
import { barLabel, barPositions, drawBentBar } from './bars.ts';
import { columnFace, drawSectionOutline, topEdge } from './outline.ts';

/** The level of the top bars, one cover under the surface. */
function topLevel(body: Body, span: Span, x: number, cover: number): number {
  const sense = x > span.offset ? 1 : -1;
  return heightAt(body, overhang(span, sense), sense * (x - columnFace(span, sense))) - cover;
}

/** From the bend: up the edge and then along the top, or straight down for a top bar. */
function legPoints(body: Body, span: Span, sense: Sense, face: Face, leg: number, cover: number): Point[] {
  const x = sense * (span.side / 2 - cover);
  const shoulder = topLevel(body, span, x, cover);
  if (face === 'top')
    return [
      [x, shoulder],
      [x, Math.max(cover, shoulder - leg)],
    ];
  const beyond = leg - (shoulder - cover);
  if (beyond <= 0)
    return [
      [x, cover],
      [x, cover + leg],
    ];
  const angle = Math.atan2(body.height - body.edgeHeight, Math.max(1, overhang(span, sense) - body.collar));
  return [
    [x, cover],
    [x, shoulder],
    [x - sense * beyond * Math.cos(angle), shoulder + beyond * Math.sin(angle)],
  ];
}

export function drawMesh(pen: Pen, body: Body, span: Span, face: Face, mesh: Mesh, cover: number): void {
  const [main, cross] = span.direction === 'a' ? [mesh.a.bars, mesh.b.bars] : [mesh.b.bars, mesh.a.bars];
  const end = (sense: Sense): Point[] => legPoints(body, span, sense, face, main.leg, cover);
  const inside = (x: number): number => Math.max(cover - span.side / 2, Math.min(span.side / 2 - cover, x));
  const crest =
    face === 'top'
      ? ([-1, 1] as const).map((sense): Point => [inside(topEdge(body, span, sense)), body.height - cover])
      : [];
  pen.line('steel', [...end(-1).reverse(), ...crest, ...end(1)], { stroke: 'bold' });
  const radius = Math.max(cross.diameter / MM_PER_CM / 2, 0.1 * pen.size);
  for (const x of barPositions(cross)) {
    pen.circle(
      'steel',
      [x, face === 'top' ? topLevel(body, span, x, cover) - 2 * radius : cover + 2 * radius],
      radius,
      1,
    );
  }
}

export function drawSection(
  pen: Pen,
  { problem, solution, locale: { language } }: SingleSubject,
  span: Span,
): void {
  const { body, bending, topBending, schedule } = solution;
  const [x, gap] = [span.side / 2, pen.size];
  const cm = (length: number): string => formatPlain(length, language);
  const stub = 2 * gap;

  pen.rectangle('hidden', [-x, -BLINDING_THICKNESS], [x, 0], { fill: 0.2 });
  drawSectionOutline(pen, body, span, stub);
  pen.across(columnFace(span, -1), columnFace(span, 1), body.height + stub + 0.6 * gap, cm(span.columnSide));
  pen.upright(0, body.height, x + 1.9 * gap, cm(body.height));
  if (body.edgeHeight < body.height) pen.upright(0, body.edgeHeight, -x - gap, cm(body.edgeHeight));
  let level = -BLINDING_THICKNESS - 1.8 * gap;
  pen.across(-x, x, level, `${span.direction.toUpperCase()} = ${cm(span.side)}`);
  pen.text([0, body.height + stub + 2.8 * gap], `${MEMO[language].views[`section-${span.direction}`]} (cm)`, {
    bold: true,
  });

  level -= gap;
  for (const [face, mesh] of [
    ['top', topBending],
    ['bottom', bending],
  ] as const) {
    if (!mesh) continue;
    drawMesh(pen, body, span, face, mesh, problem.materials.cover);
    const { bars } = mesh[span.direction];
    level = drawBentBar(
      pen,
      bars,
      level,
      face === 'top' ? 'down' : 'up',
      barLabel(schedule, bars, language, body.continuous),
      language,
    );
    if (!body.continuous) continue;
    pen.text([0, level - 0.3 * gap], barLabel(schedule, mesh.b.bars, language), { layer: 'steel' });
    level -= 1.4 * gap;
  }
}
