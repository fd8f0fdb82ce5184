import {
  DxfWriter,
  LWPolylineFlags,
  point2d,
  point3d,
  TextHorizontalAlignment,
  Units,
} from '@tarikjabiri/dxf';
import type { Drawing, Layer, Shape } from '../figures/drawing.ts';

/** AutoCAD colour indices. */
const LAYER_COLOURS: Readonly<Record<Layer, number>> = {
  concrete: 7,
  column: 4,
  hidden: 8,
  steel: 1,
  soil: 34,
  pressure: 5,
  load: 3,
  diagram: 5,
  axis: 8,
  grid: 9,
  dimension: 8,
  text: 7,
  alert: 6,
};

const ALIGNMENTS = {
  start: TextHorizontalAlignment.Left,
  middle: TextHorizontalAlignment.Center,
  end: TextHorizontalAlignment.Right,
} as const;

/** A DXF's text height is that of a capital, not of the em. */
const CAPITAL_HEIGHT = 0.66;

/** A line break would start a new group, and `%%`, `^` and `\U+` are codes: none may come from a name. */
function dxfText(text: string): string {
  return text
    .replace(/[\p{Cc}\u00a0\u2028\u2029]/gu, ' ')
    .replace(/%(?=[%<])/g, '% ')
    .replaceAll('^', '^ ')
    .replace(/\\(?=[UM]\+)/gi, '\\ ');
}

function addShape(dxf: DxfWriter, shape: Shape): void {
  const layerName = shape.layer.toUpperCase();
  if (shape.type === 'circle') {
    dxf.addCircle(point3d(...shape.centre), shape.radius, { layerName });
  } else if (shape.type === 'path') {
    const vertices = shape.points.map((point) => ({ point: point2d(...point) }));
    const flags = shape.closed ? LWPolylineFlags.Closed : LWPolylineFlags.None;
    dxf.addLWPolyline(vertices, { layerName, flags });
  } else {
    const at = point3d(...shape.at);
    dxf.addText(at, shape.size * CAPITAL_HEIGHT, dxfText(shape.text), {
      layerName,
      rotation: shape.angle ?? 0,
      horizontalAlignment: ALIGNMENTS[shape.anchor ?? 'start'],
      secondAlignmentPoint: at,
    });
  }
}

/** At full size, in centimetres, with a layer for each thing depicted. */
export function drawingDxf({ shapes }: Drawing): string {
  const dxf = new DxfWriter();
  dxf.setUnits(Units.Centimeters);
  for (const layer of new Set(shapes.map((shape) => shape.layer)))
    dxf.addLayer(layer.toUpperCase(), LAYER_COLOURS[layer], 'Continuous');
  for (const shape of shapes) addShape(dxf, shape);
  return `${dxf.stringify()}\n`;
}
