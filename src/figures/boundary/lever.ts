import { PEDESTAL_HEIGHT } from '../../core/boundary/lever-beam.ts';
import type { Part } from '../../core/boundary/part.ts';
import { SHARED } from '../../i18n/messages/boundary.ts';
import { formatPlain } from '../../i18n/numbers.ts';
import { sectionText } from '../../report/boundary/beam.ts';
import type { LeverJob } from '../../report/boundary/subject.ts';
import type { SingleSubject } from '../../report/single/subject.ts';
import { Pen } from '../pen.ts';
import { barLabel, drawBentBar } from '../single/bars.ts';
import { drawPlanOutline, drawSectionOutline } from '../single/outline.ts';
import { drawMesh } from '../single/section.ts';
import { drawBeamBars, drawBeamSchedule, drawBeamSection, type BeamSheet } from './beam.ts';
import { drawChain, drawColumnPlan, drawColumnStub, drawPropertyLine, drawTitle } from './marks.ts';

function beamSheet({ problem, solution, locale }: LeverJob): BeamSheet {
  return {
    beam: solution.beam,
    cover: problem.materials.cover,
    schedule: solution.schedule,
    language: locale.language,
  };
}

function soffitOf({ solution }: LeverJob): number {
  return solution.kind === 'strap' ? 0 : solution.footing.height + PEDESTAL_HEIGHT;
}

/** The inner footing as a single one whose bars keep their marks in the whole schedule, where they come last. */
export function innerSubject({ solution, locale }: LeverJob): SingleSubject {
  const { problem, solution: own } = solution.inner;
  const schedule = [...solution.base.solution.schedule, ...solution.beam.schedule, ...own.schedule];
  return { kind: 'single', view: 'plan', problem, solution: { ...own, schedule }, locale };
}

function drawFootings(
  pen: Pen,
  { solution: { base, inner, lever } }: LeverJob,
  draw: (own: Pen, part: Part) => void,
): void {
  for (const [part, x] of [
    [base, lever.footingAxis],
    [inner, lever.innerAxis],
  ] as const) {
    const own = new Pen(pen.size);
    draw(own, part);
    // The boundary footing's "column" is the beam, which is drawn apart.
    pen.place(
      own.shapes.filter(({ layer }) => layer !== 'column'),
      [x, 0],
    );
  }
}

export function drawLeverPlan(pen: Pen, job: LeverJob): void {
  const {
    problem,
    solution,
    locale: { language },
  } = job;
  const { lever, beam, footing } = solution;
  const inner = solution.inner.solution.footing;
  const gap = pen.size;
  const [y, end] = [Math.max(footing.b, inner.b) / 2, lever.innerAxis + inner.a / 2];

  drawFootings(pen, job, (own, part) => drawPlanOutline(own, part.solution.body));
  pen.rectangle('concrete', [beam.start, -beam.width / 2], [beam.start + beam.length, beam.width / 2], {
    fill: 0.12,
    stroke: 'bold',
  });
  drawColumnPlan(pen, lever.columnAxis, problem.column);
  drawColumnPlan(pen, lever.innerAxis, problem.inner.column);
  drawPropertyLine(pen, 0, -y - 2.5 * gap, y + 3 * gap, language);
  drawChain(
    pen,
    [0, lever.columnAxis, ...(solution.kind === 'transfer' ? [lever.footingAxis] : []), lever.innerAxis],
    y + gap,
    language,
  );
  drawChain(pen, [0, solution.setback, lever.footingEnd, end - inner.a, end], -y - 1.8 * gap, language);
  pen.upright(-footing.b / 2, footing.b / 2, -1.4 * gap, formatPlain(footing.b, language));
  pen.upright(-inner.b / 2, inner.b / 2, end + 1.9 * gap, formatPlain(inner.b, language));
  drawTitle(pen, end / 2, y + 3.2 * gap, SHARED[language].drawings.plan);
}

export function drawLeverElevation(pen: Pen, job: LeverJob): void {
  const {
    problem,
    solution,
    locale: { language },
  } = job;
  const { lever, beam, footing } = solution;
  const inner = solution.inner.solution.footing;
  const [gap, soffit] = [pen.size, soffitOf(job)];
  const crown = soffit + beam.height;
  const top = Math.max(crown, inner.height) + 2.2 * gap;
  const end = lever.innerAxis + inner.a / 2;

  drawFootings(pen, job, (own, { solution: { body } }) => drawSectionOutline(own, body, body.a, 0));
  pen.rectangle('concrete', [beam.start, soffit], [beam.start + beam.length, crown], {
    fill: 0.05,
    stroke: 'bold',
  });
  if (soffit > 0)
    pen.rectangle(
      'column',
      [lever.footingAxis - problem.column.a / 2, footing.height],
      [lever.footingAxis + problem.column.a / 2, soffit],
      { fill: 0.3 },
    );
  drawColumnStub(pen, lever.columnAxis, problem.column, [crown, top], 'P1', language);
  drawColumnStub(
    pen,
    lever.innerAxis,
    problem.inner.column,
    [soffit > 0 ? inner.height : Math.max(crown, inner.height), top],
    'P2',
    language,
  );
  drawBeamBars(pen, beamSheet(job), [beam.start, soffit]);
  drawPropertyLine(pen, 0, -2.5 * gap, top + 0.6 * gap, language);
  pen.upright(soffit, crown, -1.4 * gap, formatPlain(beam.height, language));
  if (soffit > 0) pen.upright(0, footing.height, -1.4 * gap, formatPlain(footing.height, language));
  pen.upright(0, inner.height, end + 1.9 * gap, formatPlain(inner.height, language));
  drawChain(
    pen,
    beam.stirrups.flatMap(({ from, to }) => [from, to]),
    -1.8 * gap,
    language,
  );
  drawTitle(pen, end / 2, top + 1.6 * gap, SHARED[language].drawings.elevation);
  drawBeamSchedule(pen, beamSheet(job), beam.start, -3.2 * gap);
}

/** Across the boundary footing and the beam. */
export function drawLeverSection(pen: Pen, job: LeverJob): void {
  const {
    problem,
    solution,
    locale: { language },
  } = job;
  const { beam, footing, schedule } = solution;
  const { body, bending, topBending } = solution.base.solution;
  const [gap, soffit, x] = [pen.size, soffitOf(job), footing.b / 2];
  const crown = soffit + beam.height;

  drawSectionOutline(pen, body, body.b, soffit > 0 ? PEDESTAL_HEIGHT : 0);
  pen.rectangle('concrete', [-beam.width / 2, soffit], [beam.width / 2, crown], { fill: 0.05 });
  drawBeamSection(pen, beamSheet(job), soffit);
  pen.text([0, crown + 0.6 * gap], `${SHARED[language].beam} ${sectionText(beam, language)}`);
  pen.upright(0, footing.height, x + 1.9 * gap, formatPlain(footing.height, language));
  if (footing.edgeHeight < footing.height)
    pen.upright(0, footing.edgeHeight, -x - gap, formatPlain(footing.edgeHeight, language));
  pen.across(-x, x, -1.8 * gap, `B = ${formatPlain(footing.b, language)}`);
  drawTitle(pen, 0, crown + 2.6 * gap, SHARED[language].drawings.section);

  let level = -2.8 * gap;
  for (const [face, mesh] of [
    ['top', topBending],
    ['bottom', bending],
  ] as const) {
    if (!mesh) continue;
    drawMesh(pen, body, body.b, face, mesh, problem.materials.cover);
    level = drawBentBar(
      pen,
      mesh.b.bars,
      level,
      face === 'top' ? 'down' : 'up',
      barLabel(schedule, mesh.b.bars, language),
      language,
    );
    const { straight, leg } = mesh.a.bars;
    const bent =
      leg > 0 ? ` (${[leg, straight, leg].map((length) => formatPlain(length, language)).join(' + ')})` : '';
    pen.text([0, level - 0.3 * gap], barLabel(schedule, mesh.a.bars, language) + bent, { layer: 'steel' });
    level -= 1.4 * gap;
  }
}
