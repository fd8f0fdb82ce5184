import { boxOf } from '../../core/schedule/neighbours.ts';
import type { PlanSubject } from '../../report/schedule/subject.ts';
import type { Drawing } from '../drawing.ts';
import { Pen, textWidth } from '../pen.ts';

/** In cm: text fits between footings at the usual spans, however large the building. */
const TEXT_SIZES = { least: 14, most: 34 };
const LONGEST_NAME = 24;
const SCALE_BARS = [100, 200, 500, 1000, 2000, 5000, 10_000];

/** At the table's own coordinates, so that a DXF falls into place on the floor plan. */
export function drawFoundationPlan({ title, bases, columns, beams }: PlanSubject): Drawing {
  const { left, right, bottom, top } = boxOf(bases.flatMap((base) => base.corners));
  const extent = Math.max(right - left, top - bottom);
  const pen = new Pen(Math.min(TEXT_SIZES.most, Math.max(TEXT_SIZES.least, extent / 40)));
  const { size } = pen;

  for (const { corners, alert } of bases)
    pen.polygon(
      alert ? 'alert' : 'concrete',
      corners,
      alert ? { fill: 0.15, stroke: 'bold' } : { fill: 0.06 },
    );
  for (const corners of beams) pen.polygon('hidden', corners, { stroke: 'dashed' });
  for (const corners of columns) pen.polygon('column', corners, { fill: 0.8 });
  for (const base of bases) {
    const box = boxOf(base.corners);
    const x = (box.left + box.right) / 2;
    const name = base.name.length > LONGEST_NAME ? `${base.name.slice(0, LONGEST_NAME)}…` : base.name;
    // Where bases overlap, labels outside one would fall on the other.
    const inside =
      base.alert && box.top - box.bottom > 5 * size && box.right - box.left > textWidth(base.alert, size);
    const [above, below] = inside
      ? [box.top - 1.1 * size, box.bottom + 0.4 * size]
      : [box.top + 0.35 * size, box.bottom - size];
    pen.text([x, above], name, { bold: true });
    pen.text([x, below], base.size, { layer: 'dimension', size: 0.85 * size });
    pen.text([x, Math.min(below, box.bottom) - size], base.alert, { layer: 'alert', size: 0.85 * size });
  }

  const level = bottom - 4.5 * size;
  const bar = SCALE_BARS.findLast((length) => length <= (right - left) / 3) ?? 100;
  pen.across(right - bar, right, level, String(bar));
  const origin = Math.min(left, right - bar - 5 * size);
  pen.arrow('axis', [
    [origin, level],
    [origin + 2.2 * size, level],
  ]);
  pen.arrow('axis', [
    [origin, level],
    [origin, level + 2.2 * size],
  ]);
  pen.text([origin + 2.8 * size, level - 0.3 * size], 'X', { layer: 'axis' });
  pen.text([origin - 0.7 * size, level + 1.5 * size], 'Y', { layer: 'axis' });
  pen.text([(left + right) / 2, top + 2.2 * size], title, { bold: true });
  return pen.drawing(title);
}
