import type { ScheduledBars } from '../../core/reinforcement/schedule.ts';
import type { Language } from '../../i18n/language.ts';
import { formatPlain } from '../../i18n/numbers.ts';
import { barMark } from '../../report/tables.ts';
import { barsText } from '../../report/verdict.ts';
import type { Pen } from '../pen.ts';

/** N1: 12 Ø10 c/15, C=250 */
export function barLabel(
  schedule: readonly ScheduledBars[],
  bars: ScheduledBars,
  language: Language,
  perMetre = false,
): string {
  return `${barMark(schedule.indexOf(bars))}: ${barsText(bars, language, perMetre)}, C=${formatPlain(bars.length, language)}`;
}

/** Where the bars of a layer lie across it, from the middle. */
export function barPositions({ count, spacing }: ScheduledBars): number[] {
  return Array.from({ length: count }, (_, index) => (index - (count - 1) / 2) * spacing);
}

/** A bar drawn out of its section, hanging from `top` and centred on x = 0. Returns the level below its label. */
export function drawBentBar(
  pen: Pen,
  bars: ScheduledBars,
  top: number,
  legs: 'up' | 'down',
  label: string,
  language: Language,
): number {
  const half = bars.straight / 2;
  const bottom = top - Math.max(bars.leg, 1.2 * pen.size);
  const [run, tips] = legs === 'up' ? [bottom, bottom + bars.leg] : [bottom + bars.leg, bottom];
  pen.line(
    'steel',
    [
      [-half, tips],
      [-half, run],
      [half, run],
      [half, tips],
    ],
    { stroke: 'bold' },
  );
  pen.text([0, run + (legs === 'up' ? 0.4 : -1.1) * pen.size], formatPlain(bars.straight, language), {
    layer: 'steel',
  });
  pen.text([half + 0.4 * pen.size, (run + tips) / 2 - 0.3 * pen.size], formatPlain(bars.leg, language), {
    layer: 'steel',
    anchor: 'start',
  });
  pen.text([0, bottom - 1.5 * pen.size], label, { layer: 'steel' });
  return bottom - 2.6 * pen.size;
}
