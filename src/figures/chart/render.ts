import type { Locale } from '../../i18n/quantities.ts';
import type { Chart, Point } from '../../report/chart.ts';
import type { Drawing, Shape } from '../drawing.ts';
import { Pen } from '../pen.ts';
import { frameAxis, shownAxis, type ShownAxis } from './axes.ts';
import { finishPlot, readingArrow } from './finish.ts';
import type { Frame } from './frame.ts';
import { canvasMeasure, wrapText, type TextMeasure } from './measure.ts';
import { plotOf, shownReading } from './plot.ts';
import { sceneShapes } from './scene.ts';
import { AXIS } from './spec.ts';

export interface ChartSize {
  readonly width: number;
  /** The most that it may take. */
  readonly height: number;
  /** The size of its text. */
  readonly text: number;
  /** A web page prints the title itself. */
  readonly titled?: boolean;
}

/** In pixels. At this text size the frame is in the pixels of `drawingSvg`. */
export const PAGE_SIZE: ChartSize = { width: 700, height: 660, text: 14 };

export interface RenderedChart {
  readonly drawing: Drawing;
  readonly frame: Frame;
}

/** In ems. */
const LEADING = 1.3;
const TITLE = 1.25;
const NOTE = 0.85;
const KEY_WIDTH = 3.2;
const BELOW_PLOT = AXIS.tick + AXIS.labelPadding + AXIS.titlePadding + 2.5;

/** Shapes are laid out with y pointing down, as Vega does, and a drawing has it pointing up. */
function flipped(shape: Shape): Shape {
  const flip = ([x, y]: Point): Point => [x, -y];
  if (shape.type === 'path') return { ...shape, points: shape.points.map(flip) };
  return shape.type === 'circle'
    ? { ...shape, centre: flip(shape.centre) }
    : { ...shape, at: flip(shape.at) };
}

/** Lines of text down from a top left corner. */
class Caption extends Pen {
  height = 0;

  write(
    text: string,
    width: number,
    measure: TextMeasure,
    { scale = 1, indent = 0, bold = false } = {},
  ): void {
    const size = scale * this.size;
    for (const line of wrapText(text, width - indent, (part) => measure(part, size, bold))) {
      this.text([indent, this.height + size], line, { anchor: 'start', size, bold });
      this.height += LEADING * size;
    }
  }
}

function spanOf({ domain: [from, to], scale }: Frame['x']): number {
  return Math.abs(scale === 'log' ? Math.log(to / from) : to - from);
}

export async function renderChart(
  chart: Chart,
  locale: Locale,
  measure: TextMeasure = canvasMeasure(),
  { width, height: room, text: em, titled }: ChartSize = PAGE_SIZE,
): Promise<RenderedChart> {
  const [head, foot] = [new Caption(em), new Caption(em)];
  if (titled) head.write(chart.title, width, measure, { scale: TITLE, bold: true });
  foot.write(chart.legend, width, measure);
  const reading = shownReading(chart);
  if (reading) {
    const y = foot.height + 0.7 * em;
    readingArrow(foot, [
      [0, y],
      [(KEY_WIDTH - 0.5) * em, y],
    ]);
    foot.write(reading.text, width, measure, { indent: KEY_WIDTH * em });
  }

  const widthOf = (label: string): number => measure(label, em);
  const xAxis = (length: number): ShownAxis => shownAxis(chart.x, [0, length], locale, em, widthOf);
  const yAxis = (length: number): ShownAxis => shownAxis(chart.y, [length, 0], locale, em, () => em);
  const top = head.height + 0.7 * em;
  let plotHeight = room - top - BELOW_PLOT * em - foot.height;
  const margin =
    Math.max(...yAxis(plotHeight).labels.map(widthOf), em) +
    (AXIS.tick + AXIS.labelPadding + AXIS.titlePadding + 1.2) * em;
  const free = width - margin - Math.max(...xAxis(width).labels.map(widthOf), em) / 2 - 1;
  let plotWidth = free;
  if (chart.square) {
    const aspect = spanOf(frameAxis(chart.y, [0, 1])) / spanOf(frameAxis(chart.x, [0, 1]));
    plotWidth = Math.min(free, plotHeight / aspect);
    plotHeight = plotWidth * aspect;
  }
  const left = margin + (free - plotWidth) / 2;

  const plot = plotOf(chart, plotWidth, plotHeight, em, measure);
  const scene = await sceneShapes(plot, xAxis(plotWidth), yAxis(plotHeight), em, measure);
  const footTop = top + plotHeight + BELOW_PLOT * em;
  const height = Math.round(footTop + foot.height);
  head.place(finishPlot(scene, plot, [plotWidth, plotHeight], em), [left, top]);
  head.place(foot.shapes, [0, footTop]);
  return {
    drawing: {
      title: chart.title,
      bounds: { left: 0, top: 0, right: width, bottom: -height },
      shapes: head.shapes.map(flipped),
    },
    frame: {
      width,
      height,
      x: frameAxis(chart.x, [left, left + plotWidth]),
      y: frameAxis(chart.y, [top + plotHeight, top]),
    },
  };
}

/** A rendered chart as a file that travels alone: with a title, small print and a margin. */
export function standalone(
  { bounds, shapes }: Drawing,
  title: string,
  notes: readonly string[],
  measure: TextMeasure,
): Drawing {
  const em = PAGE_SIZE.text;
  const [head, foot, sheet] = [new Caption(em), new Caption(em), new Pen(em)];
  head.write(title, bounds.right, measure, { scale: TITLE, bold: true });
  for (const note of notes) foot.write(note, bounds.right, measure, { scale: NOTE });
  sheet.place(head.shapes.map(flipped), [0, head.height]);
  sheet.place(shapes, [0, 0]);
  sheet.place(foot.shapes.map(flipped), [0, bounds.bottom]);
  const margin = 2 * em;
  const [top, bottom] = [head.height + margin, bounds.bottom - foot.height - margin];
  return {
    title,
    bounds: { left: -margin, right: bounds.right + margin, top, bottom },
    shapes: sheet.shapes,
  };
}
