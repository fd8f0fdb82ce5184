import type { Language } from '../../i18n/language.ts';
import { SHARED } from '../../i18n/messages/boundary.ts';
import { formatPlain } from '../../i18n/numbers.ts';
import { textWidth, type Pen } from '../pen.ts';

export function drawTitle(pen: Pen, x: number, y: number, title: string): void {
  pen.text([x, y], `${title} (cm)`, { bold: true });
}

export function drawPropertyLine(pen: Pen, x: number, bottom: number, top: number, language: Language): void {
  pen.line(
    'alert',
    [
      [x, bottom],
      [x, top],
    ],
    { stroke: 'dashed' },
  );
  pen.text([x - 0.3 * pen.size, top - 0.6 * pen.size], SHARED[language].boundary, {
    layer: 'alert',
    anchor: 'end',
    size: 0.85 * pen.size,
  });
}

/** Dimensions end to end. A figure with no room stands before the chain if it is the first, and is otherwise left out. */
export function drawChain(pen: Pen, stops: readonly number[], y: number, language: Language): void {
  const sorted = [...new Set(stops)].sort((one, other) => one - other);
  sorted.slice(1).forEach((to, index) => {
    const from = sorted[index] ?? to;
    const label = formatPlain(Math.round(10 * (to - from)) / 10, language);
    const fits = textWidth(label, pen.size) < to - from;
    pen.across(from, to, y, fits ? label : '');
    if (!fits && index === 0)
      pen.text([from - 0.5 * pen.size, y - 0.3 * pen.size], label, { layer: 'dimension', anchor: 'end' });
  });
}

/** Centred on y = 0. */
export function drawColumnPlan(pen: Pen, x: number, { a, b }: { a: number; b: number }): void {
  pen.rectangle('column', [x - a / 2, -b / 2], [x + a / 2, b / 2], { fill: 0.3 });
}

/** A column in elevation, with its name and sides on top. */
export function drawColumnStub(
  pen: Pen,
  x: number,
  { a, b }: { a: number; b: number },
  [bottom, top]: readonly [number, number],
  name: string,
  language: Language,
): void {
  pen.rectangle('column', [x - a / 2, bottom], [x + a / 2, top], { fill: 0.3 });
  const label = `${name} ${formatPlain(a, language)} × ${formatPlain(b, language)}`;
  pen.text([x + a / 2 + 0.4 * pen.size, top - pen.size], label, { anchor: 'start' });
}
