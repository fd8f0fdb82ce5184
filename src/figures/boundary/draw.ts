import { designFactor } from '../../core/criteria/criteria.ts';
import { SHARED } from '../../i18n/messages/boundary.ts';
import type {
  BoundarySubject,
  BoundaryView,
  CombinedJob,
  LeverJob,
  NoBeamJob,
  SharedJob,
} from '../../report/boundary/subject.ts';
import { sizeText } from '../../report/verdict.ts';
import type { Drawing } from '../drawing.ts';
import { boundsOf, Pen, sideBySide, textSizeFor } from '../pen.ts';
import { drawPlan } from '../single/plan.ts';
import { drawSection } from '../single/section.ts';
import { drawCombinedElevation, drawCombinedPlan, drawCombinedSection } from './combined.ts';
import { drawDiagrams } from './diagrams.ts';
import { drawLeverElevation, drawLeverPlan, drawLeverSection, innerSubject } from './lever.ts';
import { drawPropertyLine } from './marks.ts';

type View = Exclude<BoundaryView, 'sheet'>;

function drawNoBeam(pen: Pen, view: View, { solution, locale }: NoBeamJob): void {
  const subject = { kind: 'single', view: 'plan', ...solution.base, locale } as const;
  const { a, b, height } = solution.base.solution.body;
  if (view === 'plan') drawPlan(pen, subject);
  else drawSection(pen, subject, view === 'elevation' ? a : b);
  if (view === 'section') return;
  const [bottom, top] =
    view === 'plan'
      ? [-b.side / 2 - 0.5 * pen.size, b.side / 2 + 2.2 * pen.size]
      : [-pen.size, height + 2.2 * pen.size];
  drawPropertyLine(pen, -a.side / 2, bottom, top, locale.language);
}

function drawLever(pen: Pen, view: View, job: LeverJob): void {
  const {
    problem,
    solution: { beam, lever },
    locale,
  } = job;
  if (view === 'plan') drawLeverPlan(pen, job);
  else if (view === 'elevation') drawLeverElevation(pen, job);
  else if (view === 'section') drawLeverSection(pen, job);
  else if (view === 'diagrams')
    drawDiagrams(
      pen,
      beam.diagrams,
      designFactor(problem.criteria),
      [lever.columnAxis, lever.innerAxis],
      locale,
    );
  else {
    const subject = innerSubject(job);
    const section = new Pen(pen.size);
    drawPlan(pen, subject);
    drawSection(section, subject, subject.solution.body.a);
    const { top, bottom } = boundsOf(pen.shapes);
    pen.place(section.shapes, [0, bottom - boundsOf(section.shapes).top - pen.size]);
    pen.text([0, top + pen.size], SHARED[locale.language].innerFooting, { bold: true });
  }
}

function drawCombined(pen: Pen, view: View, job: CombinedJob): void {
  const {
    problem,
    solution: { structure, shape },
    locale,
  } = job;
  if (view === 'plan') drawCombinedPlan(pen, job);
  else if (view === 'elevation') drawCombinedElevation(pen, job);
  else if (view === 'section') drawCombinedSection(pen, job);
  else
    drawDiagrams(
      pen,
      structure?.beam.diagrams ?? [],
      designFactor(problem.criteria),
      shape.seats.map(({ x }) => x),
      locale,
    );
}

/** The length that sets a view's text size. The long views take smaller text, or the bars would drown in it. */
function extentOf({ family, solution }: SharedJob, view: BoundaryView): number {
  const { a, b, height } =
    view === 'inner' && family === 'lever' ? solution.inner.solution.footing : solution.footing;
  if (family === 'no-beam' || view === 'inner') return 1.15 * Math.max(a, b, height);
  if (view === 'section') return 1.15 * Math.max(b, 1.5 * height);
  return (
    0.75 *
    Math.max(b, family === 'lever' ? solution.lever.innerAxis + solution.inner.solution.footing.a / 2 : a)
  );
}

export function drawBoundary({ view, job }: BoundarySubject): Drawing {
  const { language } = job.locale;
  const title = `${SHARED[language].drawings[view]}: ${sizeText(job.solution.footing, job.problem.kind, language)}`;
  const size = textSizeFor(extentOf(job, view) * (view === 'sheet' && job.family !== 'no-beam' ? 0.7 : 1));
  const drawView = (part: View): Drawing => {
    const pen = new Pen(size);
    if (job.family === 'no-beam') drawNoBeam(pen, part, job);
    else if (job.family === 'lever') drawLever(pen, part, job);
    else drawCombined(pen, part, job);
    return pen.drawing(title);
  };
  if (view !== 'sheet') return drawView(view);
  if (job.family === 'no-beam')
    return sideBySide(title, [drawView('plan'), drawView('elevation'), drawView('section')]);
  const details: View[] = job.family === 'lever' ? ['section', 'inner'] : ['section'];
  const stacked = (parts: readonly View[]): Drawing => sideBySide(title, parts.map(drawView), 1);
  return sideBySide(title, [stacked(['plan', 'elevation']), stacked(details)]);
}
