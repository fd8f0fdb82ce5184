import type { Quantity } from '../core/units.ts';

export type Point = readonly [x: number, y: number];

export interface Axis {
  /** Without the unit, which follows from `quantity`. */
  readonly title: string;
  readonly quantity: Quantity;
  /** For a unit that is no quantity of the core. */
  readonly unit?: string;
  readonly domain: readonly [number, number];
  readonly scale?: 'linear' | 'log';
}

export interface Curve {
  /** Printed on the curve, so keep it short. Empty for none. */
  readonly label: string;
  readonly points: readonly Point[];
  readonly stroke?: 'solid' | 'bold' | 'dashed' | 'dotted';
  /** What the curve stands for, such as a side, so that a page can answer a reader's lookup. */
  readonly value?: number;
}

export interface Region {
  readonly label: string;
  readonly outline: readonly Point[];
  readonly tone: 'forbidden' | 'marked';
}

/** A worked reading: dashed arrows from one axis to the point and on to the other, or from both. */
export interface Reading {
  readonly point: Point;
  readonly from: 'x' | 'y' | 'both';
  readonly text: string;
}

/** One plot of an abacus, in core units and in one language. Whatever leaves the domains is clipped. */
export interface Chart {
  readonly title: string;
  readonly x: Axis;
  readonly y: Axis;
  /** Says what the labels on the curves mean: "Curves: side A (cm)". */
  readonly legend: string;
  readonly curves: readonly Curve[];
  readonly regions?: readonly Region[];
  readonly reading?: Reading;
  /**
   * Which way the safe curve lies from a point between two: a page names the nearest curve with a `value` that way.
   * Each such curve crosses a line in that direction once. Without it a page calls no curve safe.
   */
  readonly safe?: 'above' | 'below' | 'left' | 'right';
  /** The same scale on both axes. */
  readonly square?: boolean;
}
