import { inlines, type Inline, type Rich } from '../../report/rich.ts';
import {
  ASCENT,
  DESCENT,
  INKS,
  moved,
  row,
  scaled,
  textBox,
  type Box,
  type Mark,
  type Style,
} from './box.ts';
import { mathPieces } from './math.ts';

/** What a line cannot break inside. */
export interface Word {
  readonly box: Box;
  /** Set after it, unless it ends a line. */
  readonly space?: Box;
  readonly endsLine?: boolean;
}

/** Marks below a top left corner. */
export interface Area {
  readonly height: number;
  readonly marks: readonly Mark[];
}

export type Align = 'left' | 'right' | 'center';
const ALIGNMENT = { left: 0, center: 0.5, right: 1 } as const;

/** A longer run without a space, such as an address, may break anywhere. */
const LONGEST_WORD = 28;
const ONE_WORD = new RegExp(`^[^ \\t\\r\\n]{1,${LONGEST_WORD}}$`);
const TOKEN = new RegExp(`\\n|[ \\t\\r]+|[^ \\t\\r\\n]{1,${LONGEST_WORD}}`, 'gu');

function styled(inline: Exclude<Inline, { math: string }>, style: Style): readonly [string, Style] {
  if (typeof inline === 'string') return [inline, style];
  if ('strong' in inline) return [inline.strong, { ...style, face: 'bold' }];
  if ('emphasis' in inline) return [inline.emphasis, { ...style, face: 'italic' }];
  if ('code' in inline) return [inline.code, { ...style, face: 'bold', colour: INKS.muted }];
  return [inline.link, { ...style, colour: INKS.accent, href: inline.href }];
}

export function wordsOf(text: Rich, style: Style): Word[] {
  // Most of a handbook is table cells of one number.
  if (typeof text === 'string' && ONE_WORD.test(text)) return [{ box: textBox(text, style) }];
  return splitWords(text, style);
}

function splitWords(text: Rich, style: Style): Word[] {
  const words: Word[] = [];
  let parts: Box[] = [];
  const close = (rest?: Omit<Word, 'box'>): void => {
    if (parts.length > 0 || rest) words.push({ box: row(parts), ...rest });
    parts = [];
  };
  const add = (box: Box, isFirst: boolean): void => {
    if (!isFirst) close();
    parts.push(box);
  };
  for (const inline of inlines(text)) {
    if (typeof inline !== 'string' && 'math' in inline) {
      mathPieces(inline.math, style, 'inline').forEach((piece, index) => add(piece, index === 0));
      continue;
    }
    const [source, own] = styled(inline, style);
    source.match(TOKEN)?.forEach((token, index) => {
      if (token === '\n') close({ endsLine: true });
      else if (/^[ \t\r]/.test(token)) close({ space: textBox(' ', own) });
      else add(textBox(token, own), index === 0);
    });
  }
  close();
  return words;
}

/** Fills lines in turn. A word wider than the measure is shrunk to it. */
export function breakLines(words: readonly Word[], width: number): Box[] {
  const lines: Box[] = [];
  let line: Box[] = [];
  let used = 0;
  let space: Box | undefined;
  const close = (): void => {
    lines.push(row(line));
    [line, used, space] = [[], 0, undefined];
  };
  for (const word of words) {
    const box = word.box.width > width + 0.01 ? scaled(word.box, width / word.box.width) : word.box;
    if (line.length > 0 && used + (space?.width ?? 0) + box.width > width + 0.01) close();
    for (const part of space ? [space, box] : [box]) {
      line.push(part);
      used += part.width;
    }
    space = word.space;
    if (word.endsLine) close();
  }
  if (line.length > 0) close();
  return lines;
}

/** The width that words take on one line. */
export function naturalWidth(words: readonly Word[]): number {
  return words.reduce((sum, word) => sum + word.box.width + (word.space?.width ?? 0), 0);
}

/** A line at its leading, which only something as tall as a fraction widens. */
export function lineArea(line: Box, size: number, leading: number, x = 0): Area {
  const half = ((leading - ASCENT - DESCENT) * size) / 2;
  const above = Math.max(ASCENT * size + half, line.above + half / 4);
  const below = Math.max(DESCENT * size + half, line.below + half / 4);
  return { height: above + below, marks: moved(line.marks, x, above) };
}

export function textLines(
  text: Rich,
  style: Style,
  width: number,
  leading: number,
  align: Align = 'left',
): Area[] {
  return breakLines(wordsOf(text, style), width).map((line) =>
    lineArea(line, style.size, leading, ALIGNMENT[align] * (width - line.width)),
  );
}

export function stack(areas: readonly Area[]): Area {
  if (areas.length === 1 && areas[0]) return areas[0];
  let height = 0;
  const marks = areas.flatMap((area) => {
    height += area.height;
    return moved(area.marks, 0, height - area.height);
  });
  return { height, marks };
}

export function blank(height: number): Area {
  return { height, marks: [] };
}

export function textArea(text: Rich, style: Style, width: number, leading = 1.2, align?: Align): Area {
  return stack(textLines(text, style, width, leading, align));
}
