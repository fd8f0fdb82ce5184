import { MEMO } from '../../i18n/messages/memo.ts';
import type { SingleSubject, SingleView } from '../../report/single/subject.ts';
import { sizeText } from '../../report/verdict.ts';
import type { Drawing } from '../drawing.ts';
import { Pen, sideBySide, textSizeFor } from '../pen.ts';
import { drawPlan } from './plan.ts';
import { drawPressure } from './pressure.ts';
import { drawSection } from './section.ts';

/** Every view of one footing shares a text size, and so a scale. */
export function drawSingle(subject: SingleSubject): Drawing {
  const { problem, solution, locale, view } = subject;
  const { body } = solution;
  const title = `${MEMO[locale.language].views[view]}: ${sizeText(solution.footing, problem.kind, locale.language)}`;
  const drawView = (part: SingleView): Drawing => {
    const pen = new Pen(textSizeFor(1.15 * Math.max(body.a.side, body.b.side, body.height)));
    if (part === 'plan') drawPlan(pen, subject);
    else if (part === 'pressure') drawPressure(pen, subject);
    else drawSection(pen, subject, part === 'section-a' ? body.a : body.b);
    return pen.drawing(title);
  };
  if (view !== 'sheet') return drawView(view);
  const parts: SingleView[] = body.continuous ? ['section-a'] : ['plan', 'section-a', 'section-b'];
  return sideBySide(title, parts.map(drawView));
}
