import { ceilTo } from '../../core/rounding.ts';
import { UNITS } from '../../core/units.ts';
import { SOIL } from '../../i18n/messages/soil.ts';
import { formatNumber } from '../../i18n/numbers.ts';
import type { InfluenceSubject } from '../../report/soil/subject.ts';
import type { Drawing } from '../drawing.ts';
import { PLOT, Section } from './strata.ts';

/** Schmertmann's diagram over the layers, with the modulus of each. */
export function drawInfluence({ ground, result, locale }: InfluenceSubject): Drawing {
  const words = SOIL[locale.language];
  const { depth } = ground;
  const { baseInfluence, peakInfluence, peakDepth, bottom, slices } = result;
  const section = new Section(bottom, 18, locale);
  const { pen } = section;
  const most = ceilTo(peakInfluence + 0.15, peakInfluence > 0.85 ? 1 : 0.2);
  const x = (influence: number): number => PLOT.left + ((PLOT.right - PLOT.left) * influence) / most;
  const number = (value: number, decimals: number, trim = false): string =>
    formatNumber(value, locale.language, { decimals, trim });

  const parts = most < 0.9 ? 4 : 5;
  const ticks = Array.from({ length: parts + 1 }, (_, index) => (most * index) / parts);
  section.axis(
    'Iz',
    ticks.map((tick) => [x(tick), number(tick, 1, true)]),
  );
  section.strata(ground, [depth, bottom, peakDepth]);
  for (const slice of slices) section.rule('grid', slice.bottom, PLOT.left, PLOT.right);
  pen.polygon(
    'diagram',
    [
      [x(0), section.y(depth)],
      [x(baseInfluence), section.y(depth)],
      [x(peakInfluence), section.y(peakDepth)],
      [x(0), section.y(bottom)],
    ],
    { fill: 0.2, stroke: 'bold' },
  );
  section.rule('concrete', depth, PLOT.left, PLOT.right, 'bold');
  if (section.y(depth) < -1.2)
    pen.text([PLOT.right - 0.2, section.y(depth) + 0.35], words.base, { anchor: 'end' });
  pen.text([x(peakInfluence) + 0.3, section.y(peakDepth) + 0.25], number(peakInfluence, 2), {
    layer: 'diagram',
    anchor: 'start',
    bold: true,
  });

  // The peak cuts a layer in two slices, which share one label.
  const layers = slices.filter((slice, index) => slice.number !== slices[index - 1]?.number);
  const side = PLOT.right + (ground.waterTable !== undefined && ground.waterTable <= bottom ? 5.4 : 3.4);
  pen.text([side, 1.7], `E (${UNITS.strength})`, { anchor: 'end', bold: true });
  section.labels(
    side,
    'end',
    layers.map(({ layer, top, modulus }) => [(top + Math.min(layer.bottom, bottom)) / 2, number(modulus, 1)]),
  );
  return pen.drawing(words.influence);
}
