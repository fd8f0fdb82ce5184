import { RULES } from '../../core/checks/rules.ts';
import { KERN, pressureAt, type Contact } from '../../core/pressure/contact.ts';
import { eccentricityRatio } from '../../core/single/base.ts';
import { MEMO } from '../../i18n/messages/memo.ts';
import { displayUnit, formatValue } from '../../i18n/quantities.ts';
import type { Point } from '../../report/chart.ts';
import { caseNamed } from '../../report/single/memo.ts';
import type { SingleSubject } from '../../report/single/subject.ts';
import type { Pen } from '../pen.ts';

const CORNERS: readonly Point[] = [
  [-0.5, -0.5],
  [0.5, -0.5],
  [0.5, 0.5],
  [-0.5, 0.5],
];
const BANDS = 6;
const NAME_LENGTH = 24;

/** The part of the unit base where the plane is above a level, and the ends of that level's line. */
function above(contact: Contact, level: number): { outline: Point[]; cut: Point[] } {
  const excess = ([x, y]: Point): number => contact.centre + contact.slopeA * x + contact.slopeB * y - level;
  const outline: Point[] = [];
  const cut: Point[] = [];
  CORNERS.forEach((from, index) => {
    const to = CORNERS[(index + 1) % CORNERS.length] ?? from;
    if (excess(from) >= 0) outline.push(from);
    if (excess(from) >= 0 === excess(to) >= 0) return;
    const share = excess(from) / (excess(from) - excess(to));
    const crossing: Point = [from[0] + share * (to[0] - from[0]), from[1] + share * (to[1] - from[1])];
    outline.push(crossing);
    cut.push(crossing);
  });
  return { outline, cut };
}

/** The case with the highest peak, in plan: darker is higher. The dot is the resultant, and the rhombus the kern. */
export function drawPressure(pen: Pen, { solution, locale }: SingleSubject): void {
  const { a, b } = solution.body;
  const words = MEMO[locale.language];
  const base = caseNamed(
    solution,
    solution.checks.find((check) => check.id === RULES.peakPressure.id)?.load ?? '',
  );
  const { contact, mean, vertical } = base.bearing;
  const scaled = ([x, y]: Point): Point => [x * a.side, y * b.side];
  const gap = pen.size;

  const name = solution.cases.length > 1 ? `: ${base.load.name.slice(0, NAME_LENGTH)}` : '';
  pen.text(
    [0, b.side / 2 + 2.6 * gap],
    `${words.views.pressure} (${displayUnit('soilStress', locale.units).symbol})${name}`,
    { bold: true },
  );
  pen.polygon('concrete', CORNERS.map(scaled), { stroke: 'bold' });
  if (!contact) return pen.text([0, 0], words.adrift, { layer: 'alert' });

  for (let band = 0; band < BANDS; band++) {
    const { outline } = above(contact, (contact.peak * band) / BANDS);
    pen.polygon('pressure', outline.map(scaled), { fill: 0.07, stroke: 'none' });
  }
  pen.polygon(
    'hidden',
    (
      [
        [KERN, 0],
        [0, KERN],
        [-KERN, 0],
        [0, -KERN],
      ] as const
    ).map(scaled),
    { stroke: 'dotted' },
  );
  pen.circle(
    'text',
    scaled([eccentricityRatio(base.momentA, vertical, a), eccentricityRatio(base.momentB, vertical, b)]),
    0.25 * gap,
    1,
  );
  for (const [x, y] of CORNERS) {
    const value = formatValue(mean * pressureAt(contact, x, y), 'soilStress', locale);
    const outward = a.side < 8 * gap;
    pen.text([x * a.side, y * b.side + (y > 0 ? 0.6 : -1.3) * gap], value, {
      layer: 'pressure',
      anchor: x > 0 === outward ? 'start' : 'end',
    });
  }
  if (contact.liftedCorners === 0) return;
  pen.line('alert', above(contact, 0).cut.map(scaled), { stroke: 'dashed' });
  const level = -b.side / 2 - 2.8 * gap;
  pen.line(
    'alert',
    [
      [-4.5 * gap, level + 0.3 * gap],
      [-2 * gap, level + 0.3 * gap],
    ],
    { stroke: 'dashed' },
  );
  pen.text([-1.5 * gap, level], words.neutralLine, { layer: 'alert', anchor: 'start' });
}
