import { COLOURS } from '../../figures/palette.ts';
import type { Point } from '../../report/chart.ts';
import type { Face, Family } from './fonts.ts';

export const INKS = {
  text: COLOURS.text,
  muted: '#59626b',
  accent: COLOURS.diagram,
  pass: COLOURS.load,
  fail: COLOURS.alert,
  warning: '#8a5a00',
  rule: '#c3c9cf',
  wash: '#f0f2f4',
} as const;

export interface Style {
  readonly family: Family;
  readonly face: Face;
  readonly size: number;
  readonly colour: string;
  readonly href?: string;
}

export interface TextMark {
  readonly type: 'text';
  readonly x: number;
  readonly y: number;
  readonly width: number;
  readonly text: string;
  readonly style: Style;
  /** Degrees, anticlockwise. */
  readonly angle?: number;
  /** Vertical only, for a tall bracket. */
  readonly stretch?: number;
}

export interface PathMark {
  readonly type: 'path';
  readonly x: number;
  readonly y: number;
  /** Relative to x and y. */
  readonly points: readonly Point[];
  readonly colour: string;
  /** The line's width. */
  readonly stroke?: number;
  readonly dash?: readonly number[];
  /** The fill's opacity. */
  readonly fill?: number;
  readonly closed?: boolean;
}

/** Ink on a page, in points, with y pointing down. */
export type Mark = TextMark | PathMark;

/** Marks about a baseline that starts at the origin. */
export interface Box {
  readonly width: number;
  readonly above: number;
  readonly below: number;
  readonly marks: readonly Mark[];
}

export const ASCENT = 0.74;
export const DESCENT = 0.24;

export function textBox(source: string, style: Style): Box {
  const typeface = style.family[style.face];
  const text = typeface.printable(source);
  const width = style.size * typeface.width(text);
  const marks: Mark[] = text
    ? [{ type: 'text', x: 0, y: 0, width, text, style, angle: undefined, stretch: undefined }]
    : [];
  return { width, above: ASCENT * style.size, below: DESCENT * style.size, marks };
}

export function gap(width: number): Box {
  return { width, above: 0, below: 0, marks: [] };
}

export function moved(marks: readonly Mark[], dx: number, dy: number): Mark[] {
  return marks.map((mark) => {
    // Spelled out, since a spread here takes a seventh of a table's time.
    if (mark.type === 'path') {
      const { type, x, y, points, colour, stroke, dash, fill, closed } = mark;
      return { type, x: x + dx, y: y + dy, points, colour, stroke, dash, fill, closed };
    }
    const { type, x, y, width, text, style, angle, stretch } = mark;
    return { type, x: x + dx, y: y + dy, width, text, style, angle, stretch };
  });
}

function continues(last: TextMark, next: TextMark): boolean {
  const touches = last.y === next.y && Math.abs(last.x + last.width - next.x) < 1e-6;
  return touches && last.style === next.style && !last.stretch && !next.stretch;
}

/** Side by side. Touching text in one style becomes one mark, which keeps files small and words searchable. */
export function row(boxes: readonly Box[]): Box {
  if (boxes.length === 1 && boxes[0]) return boxes[0];
  const marks: Mark[] = [];
  let [width, above, below] = [0, 0, 0];
  for (const box of boxes) {
    for (const mark of moved(box.marks, width, 0)) {
      const last = marks.at(-1);
      if (last?.type === 'text' && mark.type === 'text' && continues(last, mark)) {
        const { family, face, size } = last.style;
        const kern =
          size * family[face].kern(last.text.charCodeAt(last.text.length - 1), mark.text.charCodeAt(0));
        const { type, x, y, style, angle, stretch } = last;
        marks[marks.length - 1] = {
          type,
          x,
          y,
          width: last.width + kern + mark.width,
          text: last.text + mark.text,
          style,
          angle,
          stretch,
        };
        width += box.marks.length === 1 ? kern : 0;
      } else marks.push(mark);
    }
    width += box.width;
    above = Math.max(above, box.above);
    below = Math.max(below, box.below);
  }
  return { width, above, below, marks };
}

export function scaled(box: Box, factor: number): Box {
  const marks = box.marks.map((mark): Mark => {
    const at = { x: mark.x * factor, y: mark.y * factor };
    if (mark.type === 'path')
      return { ...mark, ...at, points: mark.points.map(([x, y]) => [x * factor, y * factor]) };
    return {
      ...mark,
      ...at,
      width: mark.width * factor,
      style: { ...mark.style, size: mark.style.size * factor },
    };
  });
  return { width: box.width * factor, above: box.above * factor, below: box.below * factor, marks };
}

export function rule(x: number, y: number, width: number, stroke: number, colour: string): PathMark {
  // prettier-ignore
  return { type: 'path', x, y, points: [[0, 0], [width, 0]], stroke, colour };
}

export function panel(
  x: number,
  y: number,
  width: number,
  height: number,
  colour: string,
  fill = 1,
): PathMark {
  // prettier-ignore
  return { type: 'path', x, y, points: [[0, 0], [width, 0], [width, height], [0, height]], closed: true, fill, colour };
}
