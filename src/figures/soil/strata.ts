import { slicesOf, type Boring } from '../../core/soil/boring.ts';
import { familyOf, type Family, type SoilType } from '../../core/soil/soils.ts';
import { CM_PER_M } from '../../core/units.ts';
import { SOIL_NAMES } from '../../i18n/messages/boring-table.ts';
import { SOIL } from '../../i18n/messages/soil.ts';
import { formatNumber } from '../../i18n/numbers.ts';
import type { Locale } from '../../i18n/quantities.ts';
import type { Path } from '../drawing.ts';
import { Pen } from '../pen.ts';

/** Across a section, in text sizes: the strip of soils, their names, and a plot against depth. */
const STRIP = 1.6;
export const PLOT = { left: 12.2, right: 22.2 } as const;
/** Two lines of text need this much room. */
const LEADING = 1.1;

/** A tone and a ruling, so that a photocopy tells the soils apart. */
const PATTERNS: Readonly<Record<Family, readonly [number, Path['stroke']]>> = {
  gravel: [0.3, 'dotted'],
  sand: [0.1, 'dotted'],
  silt: [0.18, 'dashed'],
  clay: [0.26, 'solid'],
  rock: [0.7, 'none'],
  unfit: [0.04, 'none'],
};

/** A section through the ground, from the surface down to `bottom`. Its unit is the text size. */
export class Section {
  readonly pen = new Pen(1);
  private readonly scale: number;
  private readonly bottom: number;
  private readonly locale: Locale;

  constructor(bottom: number, height: number, locale: Locale) {
    this.scale = height / bottom;
    this.bottom = bottom;
    this.locale = locale;
  }

  y(depth: number): number {
    return -depth * this.scale;
  }

  rule(layer: Path['layer'], depth: number, from: number, to: number, stroke?: Path['stroke']): void {
    this.pen.line(
      layer,
      [
        [from, this.y(depth)],
        [to, this.y(depth)],
      ],
      { stroke },
    );
  }

  /** A column of labels at depths. One that would touch an earlier one is left out. */
  labels(
    x: number,
    anchor: 'start' | 'end',
    entries: readonly (readonly [depth: number, text: string])[],
  ): void {
    const taken: number[] = [];
    for (const [depth, text] of entries) {
      const y = this.y(depth);
      if (!text || taken.some((other) => Math.abs(other - y) < LEADING)) continue;
      taken.push(y);
      this.pen.text([x, y - 0.33], text, { anchor });
    }
  }

  /** The plot's scale along the top, with a grid line for each tick. */
  axis(title: string, ticks: readonly (readonly [x: number, text: string])[]): void {
    for (const [x, text] of ticks) {
      this.pen.line('grid', [
        [x, 0],
        [x, this.y(this.bottom)],
      ]);
      this.pen.text([x, 0.45], text, { layer: 'dimension', size: 0.9 });
    }
    this.pen.text([(PLOT.left + PLOT.right) / 2, 1.7], title, { bold: true });
  }

  /** The soils, their names, the water table, and the depths: `marked` first, then the layers' bottoms. */
  strata(boring: Boring, marked: readonly number[] = []): void {
    const { pen, locale } = this;
    const slices = slicesOf(boring, 0, this.bottom);
    const runs: { type: SoilType | undefined; top: number; bottom: number }[] = [];
    for (const { layer, top, bottom } of slices) {
      const last = runs.at(-1);
      if (last && last.type === layer.type) last.bottom = bottom;
      else runs.push({ type: layer.type, top, bottom });
    }
    for (const { type, top, bottom } of runs) {
      const [fill, stroke] = type ? PATTERNS[familyOf(type)] : ([0, 'none'] as const);
      pen.rectangle('soil', [0, this.y(top)], [STRIP, this.y(bottom)], { fill });
      const rulings = stroke === 'none' ? 0 : Math.round((bottom - top) * this.scale * 2);
      for (let index = 1; index < rulings; index++)
        this.rule('soil', top + ((bottom - top) * index) / rulings, 0.25, STRIP - 0.25, stroke);
      this.rule('grid', bottom, STRIP, PLOT.right);
    }
    this.rule('soil', 0, 0, PLOT.right, 'bold');

    const { waterTable } = boring;
    const wet = waterTable !== undefined && waterTable <= this.bottom ? [waterTable] : [];
    for (const depth of wet) {
      const [x, y] = [PLOT.right + 0.6, this.y(depth)];
      this.rule('pressure', depth, 0, STRIP + 0.3, 'bold');
      this.rule('pressure', depth, PLOT.right, x + 0.6, 'bold');
      pen.polygon(
        'pressure',
        [
          [x, y],
          [x - 0.35, y + 0.6],
          [x + 0.35, y + 0.6],
        ],
        { fill: 1 },
      );
      pen.text([x + 0.6, y + 0.1], SOIL[locale.language].water, { layer: 'pressure', anchor: 'start' });
    }

    const names = SOIL_NAMES[locale.language];
    this.labels(
      STRIP + 0.5,
      'start',
      runs.map(({ type, top, bottom }) => [(top + bottom) / 2, type ? names[type] : '']),
    );
    const depths = [0, ...marked, ...wet, ...slices.map((slice) => slice.bottom)];
    const metres = (depth: number): string =>
      formatNumber(depth / CM_PER_M, locale.language, { decimals: 2 });
    this.labels(
      -0.4,
      'end',
      depths.map((depth) => [depth, metres(depth)]),
    );
    pen.text([-0.4, 1.7], 'z (m)', { anchor: 'end', bold: true });
  }
}
