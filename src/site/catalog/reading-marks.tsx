import type { JSX } from 'preact';
import { framePoint, type Frame } from '../../figures/chart/frame.ts';
import type { Curve, Point } from '../../report/chart.ts';
import { within } from './reading.ts';

export interface Marks {
  /** The reader's values: both, or x alone. */
  readonly x: number;
  readonly y?: number;
  /** The safe curve. */
  readonly curve?: Curve;
  /** Where the reading meets curves. */
  readonly crossings: readonly Point[];
}

/** The reader's own reading, to lay over a chart of the same frame. */
export function ReadingMarks({
  frame,
  marks,
}: {
  readonly frame: Frame;
  readonly marks: Marks;
}): JSX.Element | null {
  const { x, y, curve, crossings } = marks;
  if (!within(frame.x, x) || (y !== undefined && !within(frame.y, y))) return null;
  const [left, right] = frame.x.range;
  const [bottom, top] = frame.y.range;
  const [across, up] = framePoint(frame, [x, y ?? frame.y.domain[1]]);
  const pixels = (points: readonly Point[]): Point[] =>
    points.map((point) => framePoint(frame, point)).filter((point) => point.every(Number.isFinite));
  const [width, height] = [right - left, bottom - top];
  return (
    <svg viewBox={`0 0 ${frame.width} ${frame.height}`} aria-hidden="true">
      {/* A nested picture clips the curve to the plot. */}
      <svg x={left} y={top} width={width} height={height} viewBox={`${left} ${top} ${width} ${height}`}>
        {curve && <polyline class="safe-curve" points={pixels(curve.points).join(' ')} />}
        {pixels(crossings).map(([cx, cy]) => (
          <circle class="crossing" cx={cx} cy={cy} r={3.5} />
        ))}
      </svg>
      <path class="guide" d={`M${across} ${bottom}V${up}${y === undefined ? '' : `H${left}`}`} />
      {y !== undefined && <circle class="point" cx={across} cy={up} r={5} />}
    </svg>
  );
}
