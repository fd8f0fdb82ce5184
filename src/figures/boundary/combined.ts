import type { Band } from '../../core/combined/bands.ts';
import type { CombinedStructure } from '../../core/combined/combined.ts';
import { widthAt } from '../../core/combined/shape.ts';
import { SHARED } from '../../i18n/messages/boundary.ts';
import { formatPlain } from '../../i18n/numbers.ts';
import type { CombinedJob } from '../../report/boundary/subject.ts';
import { barMark } from '../../report/tables.ts';
import type { Pen } from '../pen.ts';
import { barLabel, barPositions, drawBentBar } from '../single/bars.ts';
import { drawBeamBars, drawBeamSchedule, drawBeamSection, type BeamSheet } from './beam.ts';
import { drawChain, drawColumnPlan, drawColumnStub, drawPropertyLine, drawTitle } from './marks.ts';

function beamSheet({ problem, solution, locale }: CombinedJob, { beam }: CombinedStructure): BeamSheet {
  return { beam, cover: problem.materials.cover, schedule: solution.schedule, language: locale.language };
}

/** Where the boundary lies, when it is near enough to draw. */
function boundaryAt({ problem, solution }: CombinedJob): number | undefined {
  const clear = (problem.gap ?? Infinity) - solution.footing.overhang;
  return clear < solution.footing.a / 4 ? -clear : undefined;
}

function bandPositions({ from, to, bottom }: Band): number[] {
  return barPositions(bottom.bars).map((at) => at + (from + to) / 2);
}

export function drawCombinedPlan(pen: Pen, job: CombinedJob): void {
  const {
    solution,
    problem,
    locale: { language },
  } = job;
  const { shape, structure, schedule } = solution;
  const { a, b, endB, seats } = shape;
  const [gap, y, boundary] = [pen.size, b / 2, boundaryAt(job)];

  pen.polygon(
    'concrete',
    [
      [0, -y],
      [a, -endB / 2],
      [a, endB / 2],
      [0, y],
    ],
    { fill: 0.05, stroke: 'bold' },
  );
  for (const band of structure?.bands ?? []) {
    for (const x of bandPositions(band)) {
      const half = widthAt(shape, x) / 2 - problem.materials.cover;
      pen.line(
        'steel',
        [
          [x, -half],
          [x, half],
        ],
        { stroke: 'fine' },
      );
    }
    const first = band.seat.key === 'first';
    pen.text(
      [first ? band.to + 0.3 * gap : band.from - 0.3 * gap, first ? 0.3 * gap : -gap],
      barMark(schedule.indexOf(band.bottom.bars)),
      { layer: 'steel', anchor: first ? 'start' : 'end' },
    );
  }
  for (const { x, column } of seats) drawColumnPlan(pen, x, column);
  if (boundary !== undefined) drawPropertyLine(pen, boundary, -y - 2.5 * gap, y + 3 * gap, language);
  drawChain(pen, [0, seats[0].x, seats[1].x, a], y + gap, language);
  if (structure)
    drawChain(
      pen,
      [0, ...structure.bands.flatMap(({ from, to }) => [from, to]), a],
      -y - 1.8 * gap,
      language,
    );
  pen.across(0, a, -y - 3.6 * gap, `A = ${formatPlain(a, language)}`);
  pen.upright(-y, y, (boundary ?? 0) - 1.4 * gap, `B = ${formatPlain(b, language)}`);
  if (endB < b) pen.upright(-endB / 2, endB / 2, a + 1.9 * gap, formatPlain(endB, language));
  drawTitle(pen, a / 2, y + 3.2 * gap, SHARED[language].drawings.plan);
}

export function drawCombinedElevation(pen: Pen, job: CombinedJob): void {
  const {
    solution,
    locale: { language },
  } = job;
  const { a, height } = solution.footing;
  const { structure, shape } = solution;
  const [gap, boundary] = [pen.size, boundaryAt(job)];
  const top = height + 2.2 * gap;

  pen.rectangle('concrete', [0, 0], [a, height], { fill: 0.05, stroke: 'bold' });
  shape.seats.forEach(({ x, column }, index) =>
    drawColumnStub(pen, x, column, [height, top], `P${index + 1}`, language),
  );
  if (boundary !== undefined) drawPropertyLine(pen, boundary, -gap, top + 0.6 * gap, language);
  pen.upright(0, height, a + 1.9 * gap, formatPlain(height, language));
  drawTitle(pen, a / 2, top + 1.6 * gap, SHARED[language].drawings.elevation);
  if (!structure) return;
  const sheet = beamSheet(job, structure);
  drawBeamBars(pen, sheet, [0, 0]);
  drawBeamSchedule(
    pen,
    sheet,
    0,
    -1.4 * gap,
    structure.schedule.filter(({ role }) => role.endsWith('distribution')),
  );
}

/** At the mean width, with each column's band drawn out below. */
export function drawCombinedSection(pen: Pen, job: CombinedJob): void {
  const {
    solution,
    problem,
    locale: { language },
  } = job;
  const {
    shape,
    structure,
    schedule,
    footing: { height },
  } = solution;
  const [gap, x, side] = [pen.size, shape.meanWidth / 2, problem.column.b / 2];

  pen.rectangle('concrete', [-x, 0], [x, height], { fill: 0.05, stroke: 'bold' });
  pen.rectangle('column', [-side, height], [side, height + 1.5 * gap], { fill: 0.3 });
  pen.upright(0, height, x + 1.9 * gap, formatPlain(height, language));
  pen.across(-x, x, -1.8 * gap, formatPlain(shape.meanWidth, language));
  drawTitle(pen, 0, height + 2.6 * gap, SHARED[language].drawings.section);
  if (!structure) return;
  drawBeamSection(pen, beamSheet(job, structure), 0);
  let level = -2.8 * gap;
  for (const band of structure.bands) {
    for (const bending of band.top ? [band.top, band.bottom] : [band.bottom]) {
      const label = `${barLabel(schedule, bending.bars, language)} (${band.seat.key === 'first' ? 'P1' : 'P2'})`;
      level = drawBentBar(pen, bending.bars, level, bending === band.top ? 'down' : 'up', label, language);
    }
  }
}
