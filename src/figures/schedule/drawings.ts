import { SCHEDULE } from '../../i18n/messages/schedule.ts';
import type { Locale } from '../../i18n/quantities.ts';
import type { Schedule } from '../../input/schedule/schedule.ts';
import { planSubject } from '../../report/schedule/plan.ts';
import type { Drawing } from '../drawing.ts';
import { Pen, usualTextSize } from '../pen.ts';
import { footingSheets } from '../sheets.ts';
import { drawFoundationPlan } from './plan.ts';

export const MOST_DETAILED = 300;
const GAP = 500;

/** The plan in its place, with each footing's details beside it. Undefined when there is nothing to draw. */
export function scheduleDrawing(schedule: Schedule, locale: Locale): Drawing | undefined {
  const words = SCHEDULE[locale.language];
  const subject = planSubject(schedule, locale.language);
  const plan = subject && drawFoundationPlan(subject);
  const details = footingSheets(schedule.footings.slice(0, MOST_DETAILED), locale);
  if (!details) return plan;

  const pen = new Pen(usualTextSize(details));
  const [x, y] = plan ? [plan.bounds.right + GAP, plan.bounds.top] : [0, 0];
  pen.place(plan?.shapes ?? [], [0, 0]);
  pen.place(details.shapes, [x - details.bounds.left, y - details.bounds.top]);
  if (schedule.footings.length > MOST_DETAILED)
    pen.text([x, y + 2 * pen.size], words.detailsCut(MOST_DETAILED), { anchor: 'start', layer: 'alert' });
  return pen.drawing(words.title);
}
