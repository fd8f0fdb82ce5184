import type { Point } from '../../report/chart.ts';

export interface FrameAxis {
  /** In core units, whatever units the axis shows. */
  readonly domain: readonly [number, number];
  /** Where the domain's ends fall, in pixels from the picture's top left corner. */
  readonly range: readonly [number, number];
  readonly scale: 'linear' | 'log';
}

/** Where a chart's plot lies in its picture, so that a page can draw over it without Vega. */
export interface Frame {
  readonly width: number;
  readonly height: number;
  readonly x: FrameAxis;
  readonly y: FrameAxis;
}

export function toPixel({ domain: [low, high], range: [from, to], scale }: FrameAxis, value: number): number {
  const share = scale === 'log' ? Math.log(value / low) / Math.log(high / low) : (value - low) / (high - low);
  return from + share * (to - from);
}

export function fromPixel(
  { domain: [low, high], range: [from, to], scale }: FrameAxis,
  pixel: number,
): number {
  const share = (pixel - from) / (to - from);
  return scale === 'log' ? low * (high / low) ** share : low + share * (high - low);
}

export function framePoint(frame: Pick<Frame, 'x' | 'y'>, [x, y]: Point): Point {
  return [toPixel(frame.x, x), toPixel(frame.y, y)];
}
