import { MEMO } from '../../i18n/messages/memo.ts';
import { formatPlain } from '../../i18n/numbers.ts';
import type { SingleSubject } from '../../report/single/subject.ts';
import type { Pen } from '../pen.ts';
import { barLabel, barPositions } from './bars.ts';
import { columnFace, drawPlanOutline } from './outline.ts';

export function drawPlan(pen: Pen, { solution, locale: { language } }: SingleSubject): void {
  const { body, bending, schedule } = solution;
  const { a, b } = body;
  const [x, y, gap] = [a.side / 2, b.side / 2, pen.size];
  const cm = (length: number): string => formatPlain(length, language);

  // The bottom mesh shows through one quarter, as if cut away.
  if (bending) {
    for (const at of barPositions(bending.a.bars))
      if (at < 0)
        pen.line('steel', [
          [-bending.a.bars.straight / 2, at],
          [0, at],
        ]);
    for (const at of barPositions(bending.b.bars))
      if (at < 0)
        pen.line('steel', [
          [at, -bending.b.bars.straight / 2],
          [at, 0],
        ]);
    pen.text([0, -y - 1.4 * gap], barLabel(schedule, bending.a.bars, language), { layer: 'steel' });
    pen.text([-x - 0.7 * gap, 0], barLabel(schedule, bending.b.bars, language), {
      layer: 'steel',
      angle: 90,
    });
  }
  drawPlanOutline(pen, body);

  const chain = (span: typeof a, draw: (from: number, to: number, label: string) => void): void => {
    const stops = [-span.side / 2, columnFace(span, -1), columnFace(span, 1), span.side / 2];
    stops.reduce((from, to) => {
      // An overhang too short for its figure follows from the others.
      if (to > from) draw(from, to, to - from > 1.6 * gap || from === stops[1] ? cm(to - from) : '');
      return to;
    });
  };
  chain(a, (from, to, label) => pen.across(from, to, y + gap, label));
  pen.across(-x, x, y + 2.8 * gap, `A = ${cm(a.side)}`);
  chain(b, (from, to, label) => pen.upright(from, to, x + 1.9 * gap, label));
  pen.upright(-y, y, x + 3.7 * gap, `B = ${cm(b.side)}`);
  pen.text([0, y + 5 * gap], `${MEMO[language].views.plan} (cm)`, { bold: true });
}
