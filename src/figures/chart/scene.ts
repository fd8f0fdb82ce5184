import * as vega from 'vega';
import { compile } from 'vega-lite';
import type { Point } from '../../report/chart.ts';
import type { Shape } from '../drawing.ts';
import type { ShownAxis } from './axes.ts';
import type { TextMeasure } from './measure.ts';
import type { Plot } from './plot.ts';
import { chartData, chartSpec, HALF_CAPITAL, type Look } from './spec.ts';

/** As much of Vega's scenegraph as an abacus uses. Its own types leave these fields out. */
interface SceneMark {
  readonly marktype: string;
  readonly role: string;
  readonly items: readonly SceneItem[];
}

interface SceneItem {
  readonly x?: number;
  readonly y?: number;
  readonly x2?: number;
  readonly y2?: number;
  readonly text: string;
  readonly fontSize: number;
  readonly fontWeight?: string;
  readonly angle?: number;
  readonly align?: 'left' | 'center' | 'right';
  readonly baseline?: keyof typeof BASELINES;
  readonly datum: { readonly look?: Look };
  readonly items?: readonly SceneMark[];
}

const ANCHORS = { left: 'start', center: 'middle', right: 'end' } as const;
/** From where Vega puts a text down to its baseline, in ems. */
const BASELINES = { top: 0.79, middle: HALF_CAPITAL, bottom: -0.21, alphabetic: 0 } as const;
const ROLE_LOOKS: Readonly<Record<string, Look>> = {
  'axis-grid': { layer: 'axis', stroke: 'fine' },
  'axis-tick': { layer: 'axis' },
};

/** Shapes in pixels, with y pointing down. */
function shapesOf({ marktype, role, items }: SceneMark, [left, top]: Point): Shape[] {
  const at = (x = 0, y = 0): Point => [left + x, top + y];
  const lookOf = (item: SceneItem | undefined): Look =>
    item?.datum.look ?? ROLE_LOOKS[role] ?? { layer: 'text' };
  switch (marktype) {
    case 'group':
      return items.flatMap(({ x, y, items: marks = [] }) =>
        marks.flatMap((mark) => shapesOf(mark, at(x, y))),
      );
    case 'rule':
      return items.map((item) => ({
        type: 'path',
        ...lookOf(item),
        points: [at(item.x, item.y), at(item.x2 ?? item.x, item.y2 ?? item.y)],
      }));
    case 'line':
      return [{ type: 'path', ...lookOf(items[0]), points: items.map(({ x, y }) => at(x, y)) }];
    case 'text':
      return items.map((item) => {
        const { x = 0, y = 0, angle = 0, fontSize } = item;
        const drop = BASELINES[item.baseline ?? 'alphabetic'] * fontSize;
        const radians = (angle * Math.PI) / 180;
        return {
          type: 'text',
          layer: lookOf(item).layer,
          at: at(x - drop * Math.sin(radians), y + drop * Math.cos(radians)),
          text: item.text,
          size: fontSize,
          anchor: ANCHORS[item.align ?? 'left'],
          angle: -angle,
          bold: item.fontWeight === 'bold',
        };
      });
    default:
      throw new RangeError(`An abacus has no ${marktype} mark.`);
  }
}

/** A warning means that something was left undrawn, so it stops the build. */
function strictLogger(complaints: string[]): vega.LoggerInterface {
  return vega.logger(
    vega.Warn,
    undefined,
    (_method, _level, parts) => void complaints.push([...parts].join(' ')),
  );
}

const runtimes = new Map<string, vega.Runtime>();

function runtimeFor(x: ShownAxis, y: ShownAxis, logger: vega.LoggerInterface): vega.Runtime {
  const key = `${x.scale} ${y.scale}`;
  const runtime =
    runtimes.get(key) ?? vega.parse(compile(chartSpec({ x: x.scale, y: y.scale }), { logger }).spec);
  runtimes.set(key, runtime);
  return runtime;
}

/** The axes, grids, curves, regions and labels as Vega lays them out, about the plot's top left corner. */
export async function sceneShapes(
  plot: Plot,
  x: ShownAxis,
  y: ShownAxis,
  em: number,
  measure: TextMeasure,
): Promise<Shape[]> {
  // Without a canvas, Vega overestimates widths by a third or more.
  (
    vega as unknown as { textMetrics: { width: (item: SceneItem, text: string) => number } }
  ).textMetrics.width = (item, text) => measure(text, item.fontSize, item.fontWeight === 'bold');
  const complaints: string[] = [];
  const logger = strictLogger(complaints);
  const view = new vega.View(runtimeFor(x, y, logger), { renderer: 'none', logger });
  view.width(x.range[1]).height(y.range[0]).signal('em', em).signal('xAxis', x).signal('yAxis', y);
  for (const [name, rows] of Object.entries(chartData(plot, x, y, em))) view.data(name, rows);
  await view.runAsync();
  const shapes = shapesOf((view.scenegraph() as unknown as { root: SceneMark }).root, [0, 0]);
  view.finalize();
  if (complaints.length > 0) throw new Error(`Vega: ${complaints.join('; ')}`);
  return shapes;
}
