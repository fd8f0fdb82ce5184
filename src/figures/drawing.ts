import type { Point } from '../report/chart.ts';

/** What a shape depicts. It sets the DXF layer, and the stroke and fill on paper and on screen. */
export type Layer =
  | 'concrete'
  | 'column'
  | 'hidden'
  | 'steel'
  | 'soil'
  | 'pressure'
  | 'load'
  | 'diagram'
  | 'axis'
  | 'grid'
  | 'dimension'
  | 'text'
  | 'alert';

export interface Path {
  readonly type: 'path';
  readonly layer: Layer;
  readonly points: readonly Point[];
  readonly closed?: boolean;
  /** How dark the layer's colour fills the outline, from 0 (the default, none) to 1. */
  readonly fill?: number;
  readonly stroke?: 'solid' | 'fine' | 'bold' | 'dashed' | 'dotted' | 'none';
}

export interface Circle {
  readonly type: 'circle';
  readonly layer: Layer;
  readonly centre: Point;
  readonly radius: number;
  readonly fill?: number;
}

export interface Label {
  readonly type: 'text';
  readonly layer: Layer;
  /** On the baseline. */
  readonly at: Point;
  readonly text: string;
  /** Font size in drawing units. */
  readonly size: number;
  readonly anchor?: 'start' | 'middle' | 'end';
  /** Degrees, anticlockwise. */
  readonly angle?: number;
  readonly bold?: boolean;
}

export type Shape = Path | Circle | Label;

/** Vector art for SVG, PDF and DXF. y points up; footings are drawn in cm, so a DXF is at full size. */
export interface Drawing {
  /** Also the text alternative. */
  readonly title: string;
  readonly bounds: {
    readonly left: number;
    readonly bottom: number;
    readonly right: number;
    readonly top: number;
  };
  readonly shapes: readonly Shape[];
}
