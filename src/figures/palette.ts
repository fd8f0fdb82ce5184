import type { Layer, Path } from './drawing.ts';

/** On paper and on a light page. All are dark enough to photocopy, and no meaning rests on them alone. */
export const COLOURS: Readonly<Record<Layer, string>> = {
  concrete: '#2b3138',
  column: '#2b3138',
  hidden: '#66707a',
  steel: '#a8321e',
  soil: '#7a5c2e',
  pressure: '#1a5c8f',
  load: '#1b6b45',
  diagram: '#1a5c8f',
  axis: '#4a535c',
  grid: '#a9b1b9',
  dimension: '#4a535c',
  text: '#16191d',
  alert: '#b3261e',
};

type Stroke = Exclude<NonNullable<Path['stroke']>, 'none'>;

/** In points, whatever the drawing's scale. */
export const DASHES: Readonly<Record<Stroke, readonly number[]>> = {
  solid: [],
  fine: [],
  bold: [],
  dashed: [5, 3],
  dotted: [1, 2.5],
};

const WEIGHTS: Partial<Record<Stroke, number>> = { fine: 0.45, bold: 1.8 };
const THIN_LAYERS: ReadonlySet<Layer> = new Set(['hidden', 'axis', 'grid', 'dimension']);

export function strokeWidth(layer: Layer, stroke: Stroke): number {
  return (THIN_LAYERS.has(layer) ? 0.6 : 1.1) * (WEIGHTS[stroke] ?? 1);
}
