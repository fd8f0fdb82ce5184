import { NOISE } from '../rounding.ts';

export type Corner = readonly [x: number, y: number];

/** The outline of one base on the plan: a convex polygon, in cm. */
export interface Base {
  readonly name: string;
  /** The index of its footing. The two bases of a strap share one. */
  readonly owner: number;
  readonly corners: readonly Corner[];
  /** Its shorter side. */
  readonly width: number;
}

export interface Neighbours {
  readonly first: Base;
  readonly second: Base;
  /** The clear distance; negative by how far they overlap. */
  readonly gap: number;
}

export interface PlanFindings {
  readonly bases: readonly Base[];
  readonly overlaps: readonly Neighbours[];
  /** Apart, but with stress bulbs that meet. */
  readonly meetingBulbs: readonly Neighbours[];
  /** The share of the enclosing rectangle that the bases take. Absent for a mere row of footings. */
  readonly cover: number | undefined;
}

/** Practice: past this share of the plan, a raft is the usual choice. */
export const RAFT_COVER = 0.7;
/** The isobar of a tenth of the pressure reaches about half the width beyond each edge. */
export const BULB_REACH = 0.5;
/** Enough to flag a footing, and what keeps the work linear when thousands are given one position. */
const MOST_OVERLAPS = 8;

interface Box {
  readonly left: number;
  readonly right: number;
  readonly bottom: number;
  readonly top: number;
}

export function boxOf(corners: readonly Corner[], margin = 0): Box {
  let [left, right, bottom, top] = [Infinity, -Infinity, Infinity, -Infinity];
  for (const [x, y] of corners) {
    [left, right] = [Math.min(left, x), Math.max(right, x)];
    [bottom, top] = [Math.min(bottom, y), Math.max(top, y)];
  }
  return { left: left - margin, right: right + margin, bottom: bottom - margin, top: top + margin };
}

function edgesOf(corners: readonly Corner[]): (readonly [Corner, Corner])[] {
  return corners.map((corner, index) => [corner, corners[(index + 1) % corners.length] ?? corner]);
}

/** The widest separation across any edge of the two: never more than the true distance. */
function gapBetween(one: Base, other: Base): number {
  const gaps = [...edgesOf(one.corners), ...edgesOf(other.corners)].map(([[x1, y1], [x2, y2]]) => {
    const length = Math.hypot(x2 - x1, y2 - y1);
    const across = ({ corners }: Base): number[] =>
      corners.map(([x, y]) => ((x - x1) * (y1 - y2) + (y - y1) * (x2 - x1)) / length);
    const [first, second] = [across(one), across(other)];
    return Math.max(Math.min(...second) - Math.max(...first), Math.min(...first) - Math.max(...second));
  });
  return Math.max(...gaps);
}

function areaOf({ corners }: Base): number {
  const [x0 = 0, y0 = 0] = corners[0] ?? [];
  return (
    Math.abs(
      edgesOf(corners).reduce(
        (sum, [[x1, y1], [x2, y2]]) => sum + (x1 - x0) * (y2 - y0) - (x2 - x0) * (y1 - y0),
        0,
      ),
    ) / 2
  );
}

function coverOf(bases: readonly Base[]): number | undefined {
  const { left, right, bottom, top } = boxOf(bases.flatMap((base) => base.corners));
  const widest = bases.reduce((most, base) => Math.max(most, base.width), 0);
  if (bases.length < 4 || Math.min(right - left, top - bottom) < 1.5 * widest) return undefined;
  return bases.reduce((sum, base) => sum + areaOf(base), 0) / ((right - left) * (top - bottom));
}

/** Each base meets only those whose bulbs share a cell of a grid with its own. */
export function planFindings(bases: readonly Base[]): PlanFindings {
  const boxes = bases.map((base) => boxOf(base.corners, BULB_REACH * base.width));
  const cell =
    boxes.reduce((sum, box) => sum + Math.max(box.right - box.left, box.top - box.bottom), 0) / boxes.length;
  const cells = new Map<string, Base[]>();
  const reach = new Map(bases.map((base, index) => [base, boxes[index] as Box]));
  const overlaps: Neighbours[] = [];
  const meetingBulbs: Neighbours[] = [];

  reach.forEach(({ left, right, bottom, top }, second) => {
    const seen = new Set<Base>();
    const limit = overlaps.length + MOST_OVERLAPS;
    for (let column = Math.floor(left / cell); column <= right / cell; column++) {
      for (let row = Math.floor(bottom / cell); row <= top / cell; row++) {
        const earlier = cells.get(`${column} ${row}`) ?? [];
        for (
          let at = earlier.length - 1, first = earlier[at];
          first && overlaps.length < limit;
          first = earlier[--at]
        ) {
          if (seen.has(first) || first.owner === second.owner) continue;
          seen.add(first);
          const other = reach.get(first) as Box;
          if (other.left > right || other.right < left || other.bottom > top || other.top < bottom) continue;
          const gap = gapBetween(first, second);
          if (gap < -NOISE * cell) overlaps.push({ first, second, gap });
          else if (gap < BULB_REACH * (first.width + second.width)) meetingBulbs.push({ first, second, gap });
        }
        if (earlier.push(second) === 1) cells.set(`${column} ${row}`, earlier);
      }
    }
  });
  return { bases, overlaps, meetingBulbs, cover: coverOf(bases) };
}
