import { draw } from '../../figures/draw.ts';
import type { Drawing, Shape } from '../../figures/drawing.ts';
import { COLOURS, DASHES, strokeWidth } from '../../figures/palette.ts';
import { usualTextSize } from '../../figures/pen.ts';
import type { Point } from '../../report/chart.ts';
import type { Block } from '../../report/document.ts';
import type { Rich } from '../../report/rich.ts';
import { INKS, moved, textBox, type Mark, type Style } from './box.ts';
import { textMeasure } from './fonts.ts';
import type { Column, Slice } from './slice.ts';
import { blank, stack, textArea, type Area } from './text.ts';

export type FigureBlock = Extract<Block, { type: 'figure' }>;

/** In points: a drawing's usual text, a chart's, and the gutter between drawings. */
const TEXT_SIZE = 9.6;
const CHART_TEXT_SIZE = 9;
const GUTTER = 16;
/** How far a figure shrinks to share a row, or to stay on its page. */
const SQUEEZE = 0.75;
/** A drawing's strokes are meant for larger text than a page has room for. */
const STROKE_SCALE = 0.8;
const ANCHORS = { start: 0, middle: 0.5, end: 1 } as const;
const CIRCLE = Array.from({ length: 36 }, (_, index): Point => [
  Math.cos((index * Math.PI) / 18),
  Math.sin((index * Math.PI) / 18),
]);

const widthOf = ({ bounds }: Drawing): number => bounds.right - bounds.left;
const heightOf = ({ bounds }: Drawing): number => bounds.top - bounds.bottom;

export function drawingArea(drawing: Drawing, scale: number, style: Style): Area {
  const place = ([x, y]: Point): Point => [
    (x - drawing.bounds.left) * scale,
    (drawing.bounds.top - y) * scale,
  ];
  const marksOf = (shape: Shape): Mark[] => {
    const colour = COLOURS[shape.layer];
    if (shape.type === 'text') {
      const box = textBox(shape.text, {
        ...style,
        face: shape.bold ? 'bold' : 'regular',
        size: shape.size * scale,
        colour,
      });
      const [x, y] = place(shape.at);
      const back = box.width * ANCHORS[shape.anchor ?? 'start'];
      const radians = ((shape.angle ?? 0) * Math.PI) / 180;
      const at = { x: x - back * Math.cos(radians), y: y + back * Math.sin(radians) };
      return box.marks.map((mark) => ({ ...mark, ...at, angle: shape.angle }));
    }
    const kind = (shape.type === 'path' && shape.stroke) || 'solid';
    const line =
      kind === 'none' ? {} : { stroke: STROKE_SCALE * strokeWidth(shape.layer, kind), dash: DASHES[kind] };
    const points =
      shape.type === 'path'
        ? shape.points
        : CIRCLE.map(([x, y]): Point => [
            shape.centre[0] + x * shape.radius,
            shape.centre[1] + y * shape.radius,
          ]);
    const closed = shape.type === 'circle' || shape.closed;
    return [
      { type: 'path', x: 0, y: 0, points: points.map(place), closed, colour, fill: shape.fill, ...line },
    ];
  };
  return { height: heightOf(drawing) * scale, marks: drawing.shapes.flatMap(marksOf) };
}

function captionArea(caption: Rich | undefined, style: Style, width: number): Area {
  if (!caption) return blank(0);
  return stack([
    blank(3),
    textArea(caption, { ...style, size: 8.8, colour: INKS.muted }, width, 1.25, 'center'),
  ]);
}

interface Figure {
  readonly drawing: Drawing;
  readonly caption: Rich | undefined;
  readonly scale: number;
  readonly width: number;
}

function rowArea(figures: readonly Figure[], column: Column, room: number): Area {
  const natural = figures.reduce((sum, figure) => sum + figure.width, 0);
  const free = column.width - GUTTER * (figures.length - 1);
  const cells = figures.map((figure) => {
    const width = (free * figure.width) / natural;
    return { ...figure, cell: width, text: captionArea(figure.caption, column.style, width) };
  });
  const captions = Math.max(...cells.map(({ text }) => text.height));
  const tallest = Math.max(...figures.map(({ drawing, scale }) => heightOf(drawing) * scale));
  const factor = Math.min(1, free / natural, (room - captions) / tallest);
  let x = 0;
  const marks = cells.flatMap(({ drawing, scale, width, cell, text }) => {
    const art = drawingArea(drawing, scale * factor, column.style);
    const left = x;
    x += cell + GUTTER;
    return [
      ...moved(art.marks, left + (cell - width * factor) / 2, (tallest * factor - art.height) / 2),
      ...moved(text.marks, left, tallest * factor),
    ];
  });
  return { height: tallest * factor + captions, marks };
}

/** Consecutive figures, as many to a row as stay legible. */
export function figureSlices(blocks: readonly FigureBlock[], column: Column): Slice[] {
  const rows: Figure[][] = [];
  for (const { subject, caption } of blocks) {
    const drawing = draw(subject);
    const scale = TEXT_SIZE / usualTextSize(drawing);
    const figure = { drawing, caption, scale, width: widthOf(drawing) * scale };
    const last = rows.at(-1);
    const needed = last?.reduce((sum, { width }) => sum + SQUEEZE * width + GUTTER, SQUEEZE * figure.width);
    if (last && needed !== undefined && needed <= column.width) last.push(figure);
    else rows.push([figure]);
  }
  return rows.map((figures) => ({
    ...blank(SQUEEZE * rowArea(figures, column, column.height).height),
    grow: (room) => rowArea(figures, column, room),
    before: 10,
    after: 12,
  }));
}

/** A chart takes what is left of its page when `fills`, and otherwise no more than a landscape shape. */
export function chartSlice(
  { chart, caption }: Extract<Block, { type: 'chart' }>,
  column: Column,
  fills: boolean,
): Slice {
  const text = captionArea(caption, column.style, column.width);
  const most = fills || chart.square ? Infinity : 0.78 * column.width;
  const grow = async (room: number): Promise<Area> => {
    const { renderChart } = await import('../../figures/chart/render.ts');
    const size = {
      width: column.width,
      height: Math.min(most, room - text.height),
      text: CHART_TEXT_SIZE,
      titled: true,
    };
    const { drawing } = await renderChart(chart, column.locale, textMeasure(column.fonts), size);
    const art = drawingArea(drawing, 1, column.style);
    return stack([{ ...art, marks: moved(art.marks, (column.width - widthOf(drawing)) / 2, 0) }, text]);
  };
  return { ...blank((fills ? 0.55 : 0.42) * column.height + text.height), grow, before: 10, after: 12 };
}
