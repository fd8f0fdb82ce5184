import type { WalkBar, WalkSubject } from '../../report/schedule/subject.ts';
import type { Drawing, Layer } from '../drawing.ts';
import { Pen } from '../pen.ts';

/** In text sizes. Each label stands over its bar, so that the figure fits a phone. */
const WIDTH = 24;
const PITCH = 2.9;
const THICKNESS = 0.95;
const THINNEST = 0.06;

const STYLES: Readonly<Record<WalkBar['tone'], { readonly layer: Layer; readonly fill: number }>> = {
  step: { layer: 'diagram', fill: 0.35 },
  total: { layer: 'concrete', fill: 0.75 },
  remainder: { layer: 'alert', fill: 0 },
};

/** A waterfall: each bar starts where the one before it ends, and totals start from the zero line. */
export function drawWalk({ title, origin, bars }: WalkSubject): Drawing {
  const pen = new Pen(1);
  const levels = bars.flatMap(({ from, to }) => [from, to]);
  const [least, most] = [Math.min(0, ...levels), Math.max(0, ...levels)];
  const x = (level: number): number => ((level - least) / (most - least || 1)) * WIDTH;

  pen.text([x(0), 1.9], origin, {
    layer: 'axis',
    size: 0.9,
    anchor: x(0) < WIDTH / 4 ? 'start' : x(0) > (3 * WIDTH) / 4 ? 'end' : 'middle',
  });
  pen.arrow('axis', [
    [x(0), 1.7],
    [x(0), 0.95],
  ]);
  bars.forEach(({ label, figure, from, to, tone }, index) => {
    const y = -index * PITCH;
    const [top, bottom] = [y - 0.45, y - 0.45 - THICKNESS];
    const { layer, fill } = STYLES[tone];
    const bold = tone === 'total';
    pen.text([0, y], label, { anchor: 'start', bold });
    pen.text([WIDTH + 4, bottom + 0.15], figure, {
      anchor: 'end',
      bold,
      layer: tone === 'remainder' ? 'alert' : 'text',
    });
    pen.line(
      'grid',
      [
        [0, (top + bottom) / 2],
        [WIDTH, (top + bottom) / 2],
      ],
      { stroke: 'dotted' },
    );
    const end = Math.abs(x(to) - x(from)) < THINNEST ? x(from) + THINNEST : x(to);
    pen.rectangle(layer, [x(from), top], [end, bottom], {
      fill,
      stroke: tone === 'remainder' ? 'dashed' : 'solid',
    });
    if (tone !== 'total' && Math.abs(end - x(from)) > 1)
      pen.arrow(layer, [
        [x(from), (top + bottom) / 2],
        [end, (top + bottom) / 2],
      ]);
    pen.line(
      'axis',
      [
        [x(0), top + 0.2],
        [x(0), bottom - 0.2],
      ],
      { stroke: 'bold' },
    );
  });
  return pen.drawing(title);
}
