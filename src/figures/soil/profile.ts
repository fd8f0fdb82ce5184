import { MOST_BLOWS, slicesOf } from '../../core/soil/boring.ts';
import { BORING_TABLE } from '../../i18n/messages/boring-table.ts';
import { SOIL } from '../../i18n/messages/soil.ts';
import { blowsText } from '../../report/soil/boring.ts';
import type { ProfileSubject } from '../../report/soil/subject.ts';
import type { Drawing } from '../drawing.ts';
import { PLOT, Section } from './strata.ts';

/** The layers, a bar for each blow count, and the bulb under a base. */
export function drawProfile({ boring, bulb, locale }: ProfileSubject): Drawing {
  const words = SOIL[locale.language];
  const slices = slicesOf(boring, 0, Infinity);
  const bottom = Math.max(slices.at(-1)?.bottom ?? 0, bulb?.[1] ?? 0);
  const section = new Section(bottom, Math.min(42, Math.max(14, 1.7 * slices.length)), locale);
  const { pen } = section;
  const x = (blows: number): number =>
    PLOT.left + ((PLOT.right - PLOT.left) * Math.min(blows, MOST_BLOWS)) / MOST_BLOWS;

  section.axis(
    BORING_TABLE[locale.language].blows,
    [0, 10, 20, 30, 40, 50].map((blows) => [x(blows), String(blows)]),
  );
  const counted = slices.filter(({ layer }) => layer.nspt !== undefined);
  for (const { layer, top, bottom } of counted)
    pen.rectangle('diagram', [x(0), section.y(top)], [x(layer.nspt ?? 0), section.y(bottom)], { fill: 0.2 });
  for (const { layer, top, bottom } of counted) {
    const [blows, height] = [layer.nspt ?? 0, section.y(top) - section.y(bottom)];
    const inside = blows > 0.8 * MOST_BLOWS;
    const at = [x(blows) + (inside ? -0.3 : 0.3), section.y(top) - height / 2 - 0.33] as const;
    if (height > 0.9) pen.text(at, blowsText(blows, locale), { anchor: inside ? 'end' : 'start' });
  }
  section.strata(boring, bulb);

  if (bulb) {
    const side = PLOT.right + (boring.waterTable === undefined ? 1.6 : 4.2);
    for (const depth of bulb) section.rule('dimension', depth, PLOT.right, side + 0.4);
    pen.rectangle('dimension', [PLOT.left, section.y(bulb[0])], [side, section.y(bulb[1])], {
      fill: 0.1,
      stroke: 'none',
    });
    pen.upright(section.y(bulb[1]), section.y(bulb[0]), side, words.bulb);
  }
  return pen.drawing(words.profile);
}
