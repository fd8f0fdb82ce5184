import { RESULT } from '../../i18n/messages/result.ts';
import type { Block, Step } from '../../report/document.ts';
import { plainText, type Rich } from '../../report/rich.ts';
import { gap, INKS, moved, panel, row, rule, textBox, type Style } from './box.ts';
import { chartSlice, figureSlices, type FigureBlock } from './figures.ts';
import { mathPieces } from './math.ts';
import type { Column, Slice } from './slice.ts';
import { tableSlices } from './table.ts';
import {
  blank,
  breakLines,
  lineArea,
  naturalWidth,
  stack,
  textLines,
  wordsOf,
  type Area,
  type Word,
} from './text.ts';

type Of<Type> = Extract<Block, { type: Type }>;

const LEADING = 1.4;
const NOTE_LEADING = 1.3;
const UNSPLIT_LINES = 14;
const SPACE = 6.5;
const INDENT = 15;
const HEADINGS = {
  1: { size: 14, before: 18, colour: INKS.accent },
  2: { size: 11.5, before: 14, colour: INKS.accent },
  3: { size: 10.2, before: 11, colour: INKS.text },
} as const;
const NOTE_INKS = { info: INKS.accent, warning: INKS.warning, pass: INKS.pass, fail: INKS.fail } as const;
const NOTE_MARKS = { info: 'i', warning: '!', pass: '✓', fail: '✗' } as const;
const VERDICT_TONES = { pass: 'pass', fail: 'fail', 'not-checked': 'warning' } as const;

/** Lines that may part between pages, but never leave one alone. */
function flowing(lines: readonly Area[], space = SPACE, keep = false): Slice[] {
  const last = lines.length - 1;
  return lines.map((line, index) => ({
    ...line,
    before: index === 0 ? space : 0,
    after: index === last ? space : 0,
    keep: index === last ? keep : index === 0 || index === last - 1,
  }));
}

/** Indented lines, with a mark hanging before the first. */
function hanging(mark: Area | undefined, lines: readonly Area[], indent: number): Area[] {
  return lines.map(({ height, marks }, index) => ({
    height,
    marks: [...(index === 0 && mark ? mark.marks : []), ...moved(marks, indent, 0)],
  }));
}

function headingSlices({ text, level }: Of<'heading'>, { style, width }: Column): Slice[] {
  const { size, before, colour } = HEADINGS[level];
  const area = stack(textLines(text, { ...style, face: 'bold', size, colour }, width, 1.2));
  return [{ ...area, before, after: 3, keep: true, bookmark: { title: plainText(text), level } }];
}

function listSlices({ items, ordered }: Of<'list'>, { style, width }: Column): Slice[] {
  const indent = ordered && items.length > 9 ? INDENT + 6 : INDENT;
  const slices = items.flatMap((item, index) => {
    const [mark] = textLines(
      ordered ? `${index + 1}.` : '•',
      { ...style, colour: INKS.accent },
      indent - 5,
      LEADING,
      'right',
    );
    return flowing(hanging(mark, textLines(item, style, width - indent, LEADING), indent), 2);
  });
  return slices.map((slice, index) => (index === slices.length - 1 ? { ...slice, after: SPACE } : slice));
}

/** Lines on a tinted band, with a bar down its side. */
function banded(lines: readonly Area[], width: number, colour: string): Slice[] {
  const padded = lines.map((line, index) =>
    stack([blank(index === 0 ? 5 : 0), line, blank(index === lines.length - 1 ? 5 : 0)]),
  );
  const pieces = lines.length <= UNSPLIT_LINES ? [stack(padded)] : padded;
  const tinted = pieces.map(({ height, marks }) => ({
    height,
    marks: [panel(0, 0, width, height, colour, 0.07), panel(0, 0, 2.2, height, colour), ...marks],
  }));
  return flowing(tinted, 8);
}

function noteSlices({ text, tone }: Of<'note'>, { style: base, width }: Column): Slice[] {
  const style = { ...base, size: 0.92 * base.size };
  const colour = NOTE_INKS[tone];
  const [mark] = textLines(NOTE_MARKS[tone], { ...style, face: 'bold', colour }, 25, NOTE_LEADING, 'center');
  return banded(hanging(mark, textLines(text, style, width - 31, NOTE_LEADING), 23), width, colour);
}

function codeSlices({ text }: Of<'code'>, { style, width }: Column): Slice[] {
  const spaced = text.replace(/^ +/gm, (spaces) => '\u00a0'.repeat(2 * spaces.length));
  return banded(
    hanging(undefined, textLines(spaced, { ...style, size: 9 }, width - 20, 1.3), 12),
    width,
    INKS.muted,
  );
}

function mathWords(source: string, style: Style): Word[] {
  return mathPieces(source, style, 'display').map((box) => ({ box }));
}

/** A formula a little too long for its line is set smaller, and a longer one wraps. */
function formulaSlices(math: string, { style, width }: Column): Slice[] {
  const factor = width / naturalWidth(mathWords(math, style));
  const size = style.size * (factor < 1 && factor > 0.85 ? 0.99 * factor : 1);
  const lines = breakLines(mathWords(math, { ...style, size }), width).map((line) =>
    stack([blank(2), lineArea(line, size, LEADING, (width - line.width) / 2), blank(2)]),
  );
  return [{ ...stack(lines), before: SPACE, after: SPACE }];
}

/** Consecutive formulas share a line while they fit it with room to spare. */
function formulaRows(blocks: readonly Of<'formula'>[], { style, width }: Column): string[] {
  const rows: string[] = [];
  for (const { math } of blocks) {
    const joined = String.raw`${rows.at(-1)} \qquad\quad {${math}}`;
    if (rows.length > 0 && naturalWidth(mathWords(joined, style)) < 0.9 * width)
      rows[rows.length - 1] = joined;
    else rows.push(math);
  }
  return rows;
}

/** The formula, its numbers and the result share a line where they fit, and otherwise the numbers open the next. */
function workingLines({ formula, numbers, result, verdict }: Step, style: Style, width: number): Area[] {
  const sign = (text: string, space: number): Word => ({
    box: row([gap(space * style.size), textBox(text, style), gap(space * style.size)]),
  });
  const isChain = numbers && !verdict && formula.match(/[=<>≤≥≈]|\\[lg]eq?\b/g)?.join() === '=';
  const symbols = mathWords(formula, style);
  const outcome = wordsOf(result, { ...style, face: 'bold' });
  const worked = [
    isChain ? sign('=', 0.26) : sign('⇒', 0.9),
    ...(numbers ? [...mathWords(numbers, style), sign('=', 0.26)] : []),
    ...(naturalWidth(outcome) < width / 2 ? breakLines(outcome, width).map((box) => ({ box })) : outcome),
  ];
  const set = (words: readonly Word[], x: number): Area[] =>
    breakLines(words, width - x).map((line) => stack([blank(1.5), lineArea(line, style.size, LEADING, x)]));
  const whole = [...symbols, ...worked];
  return naturalWidth(whole) <= width ? set(whole, 0) : [...set(symbols, 0), ...set(worked, INDENT)];
}

function stepSlices(step: Step, { style, width, locale }: Column): Slice[] {
  const small = { ...style, size: 9.2, colour: INKS.muted };
  const tone = step.verdict && VERDICT_TONES[step.verdict];
  const verdict = step.verdict && RESULT[locale.language].verdicts[step.verdict];
  const aside = row([
    textBox(step.clause ?? '', { ...small, size: 8.2 }),
    ...(tone
      ? [
          gap(9),
          textBox(`${NOTE_MARKS[tone]} ${verdict}`, { ...small, face: 'bold', colour: NOTE_INKS[tone] }),
        ]
      : []),
  ]);
  const label = textLines(step.label, small, Math.max(width / 3, width - aside.width - 12), 1.25);
  const area = stack([
    ...hanging(
      lineArea(aside, small.size, 1.25, width - aside.width),
      label.length > 0 ? label : [blank(11)],
      0,
    ),
    ...hanging(undefined, workingLines(step, style, width - INDENT), INDENT),
    { height: 4, marks: [rule(0, 4, width, 0.3, INKS.rule)] },
  ]);
  return [{ ...area, before: 4, after: 4 }];
}

const introduces = (text: Rich): boolean => plainText(text).endsWith(':');

/** A document's blocks as slices, with `undefined` for each page break. */
export function* blockSlices(blocks: readonly Block[], column: Column): Generator<Slice | undefined> {
  const figures: FigureBlock[] = [];
  const formulas: Of<'formula'>[] = [];
  for (const [index, block] of blocks.entries()) {
    const next = blocks[index + 1]?.type;
    switch (block.type) {
      case 'heading':
        yield* headingSlices(block, column);
        break;
      case 'paragraph': {
        const opensTable = next === 'table' && blocks[index - 1]?.type === 'heading';
        const keep = next === 'formula' || opensTable || introduces(block.text);
        yield* flowing(textLines(block.text, column.style, column.width, LEADING), SPACE, keep);
        break;
      }
      case 'list':
        yield* listSlices(block, column);
        break;
      case 'note':
        yield* noteSlices(block, column);
        break;
      case 'code':
        yield* codeSlices(block, column);
        break;
      case 'formula':
        formulas.push(block);
        if (next === 'formula') break;
        yield* formulaRows(formulas.splice(0), column).flatMap((math) => formulaSlices(math, column));
        break;
      case 'step':
        yield* stepSlices(block, column);
        break;
      case 'table':
        yield* tableSlices(block, column, block.whole && next === 'note');
        break;
      case 'figure':
        figures.push(block);
        if (next === 'figure') break;
        yield* figureSlices(figures.splice(0), column);
        break;
      case 'chart':
        yield chartSlice(block, column, next === undefined || next === 'page-break');
        break;
      case 'page-break':
        yield undefined;
    }
  }
}
