import type { Point } from '../../report/chart.ts';
import {
  between,
  chords,
  closed,
  contains,
  cornersOf,
  crosses,
  distance,
  grown,
  LEVEL,
  overlap,
  resampled,
  segmentsOf,
  type Line,
  type Rectangle,
} from './geometry.ts';
import { wrapText, type TextMeasure } from './measure.ts';

export interface Placed {
  readonly lines: readonly string[];
  readonly box: Rectangle;
  /** What a label set apart points at. */
  readonly target?: Point;
}

interface Candidate extends Placed {
  /** About 1 for a poor position, and more for one that is harder to read. */
  readonly cost: number;
}

/** In ems. */
export const LINE_HEIGHT = 1.1;
const HALF_HEIGHT = 0.46;
const SIDE_PADDING = 0.22;
const STEP = 0.6;

const COSTS = { crowded: 0.5, nearLabel: 0.04, crossing: 4, leader: 2.5, spilling: 6 } as const;

/** Text reads left to right, or upwards. */
function direction(from: Point, to: Point): Point {
  const length = distance(from, to);
  if (length === 0) return LEVEL;
  const [cos, sin] = [(to[0] - from[0]) / length, (to[1] - from[1]) / length];
  return cos < -1e-6 || (cos < 1e-6 && sin > 0) ? [-cos, -sin] : [cos, sin];
}

function sample(points: readonly Point[], most: number): Point[] {
  const stride = Math.ceil(points.length / most);
  return points.filter((_, index) => index % stride === stride >> 1);
}

/** How far a stretch of curve strays from its chord. */
function bendOf(stretch: Line, from: Point, to: Point): number {
  return stretch.reduce(
    (most, point, index) => Math.max(most, distance(point, between(from, to, index / (stretch.length - 1)))),
    0,
  );
}

/** Places labels one at a time, each at its cheapest position. None overlaps another or leaves the plot. */
export class Labeller {
  private readonly placed: Placed[] = [];
  private readonly plot: Rectangle;
  private readonly obstacles: Line[];
  private readonly size: number;
  private readonly measure: TextMeasure;

  constructor(plot: Rectangle, obstacles: readonly Line[], size: number, measure: TextMeasure) {
    this.plot = grown(plot, -0.1 * size);
    this.obstacles = [...obstacles];
    this.size = size;
    this.measure = measure;
  }

  private boxFor(lines: readonly string[]): (centre: Point, along: Point) => Rectangle {
    const { size, measure } = this;
    const halfWidth = Math.max(...lines.map((line) => measure(line, size, true))) / 2 + SIDE_PADDING * size;
    const halfHeight = (HALF_HEIGHT + ((lines.length - 1) * LINE_HEIGHT) / 2) * size;
    return (centre, along) => ({ centre, along, halfWidth, halfHeight });
  }

  /** It stops counting at `limit`. */
  private penalty({ box, target }: Candidate, own: readonly Line[], limit: number): number {
    if (!cornersOf(box).every((corner) => contains(this.plot, corner))) return Infinity;
    const [clear, roomy] = [grown(box, 0.12 * this.size), grown(box, 0.4 * this.size)];
    let penalty = 0;
    for (const other of this.placed) {
      if (overlap(roomy, other.box)) penalty += overlap(clear, other.box) ? Infinity : COSTS.nearLabel;
      if (target && crosses([box.centre, target], other.box)) penalty += COSTS.crossing;
    }
    for (const line of this.obstacles) {
      if (penalty >= limit) break;
      if ((target || !own.includes(line)) && crosses(line, roomy))
        penalty += crosses(line, box) ? COSTS.crossing : COSTS.crowded;
    }
    return penalty;
  }

  /** `apart` is asked for only when no near position is good. */
  private choose(near: Candidate[], apart: () => Candidate[], own: readonly Line[]): Placed | undefined {
    let best: Candidate | undefined;
    let least = Infinity;
    const search = (candidates: Candidate[]): void => {
      for (const candidate of candidates.sort((one, other) => one.cost - other.cost)) {
        if (candidate.cost >= least) return;
        const cost = candidate.cost + this.penalty(candidate, own, least - candidate.cost);
        if (cost < least) [best, least] = [candidate, cost];
      }
    };
    search(near);
    if (least > COSTS.leader) search(apart());
    if (best) this.placed.push(best);
    if (best?.target) this.obstacles.push([best.box.centre, best.target]);
    return best;
  }

  private around(lines: readonly string[], targets: readonly Point[]): Candidate[] {
    const boxAt = this.boxFor(lines);
    const { halfWidth, halfHeight } = boxAt([0, 0], LEVEL);
    return sample(targets, 8).flatMap((target) =>
      [0.9, 1.8, 3, 5].flatMap((reach) =>
        Array.from({ length: 8 }, (_, turn): Candidate => {
          const [cos, sin] = [Math.cos((turn * Math.PI) / 4), Math.sin((turn * Math.PI) / 4)];
          const away = reach * this.size;
          const centre: Point = [target[0] + cos * (halfWidth + away), target[1] + sin * (halfHeight + away)];
          // A slanted leader cannot be taken for a line of the grid.
          return {
            lines,
            box: boxAt(centre, LEVEL),
            target,
            cost: COSTS.leader + 0.35 * reach + (turn % 2 ? 0 : 0.3),
          };
        }),
      ),
    );
  }

  /** On the curve and along it, as near as can be to the share `home` of its length. */
  onCurve(text: string, pieces: readonly Line[], home: number): Placed | undefined {
    const lines = [text];
    const boxAt = this.boxFor(lines);
    const step = STEP * this.size;
    const reach = Math.ceil(boxAt([0, 0], LEVEL).halfWidth / step);
    const walks = pieces.map((piece) => resampled(piece, step));
    const longest = Math.max(...walks.map((walk) => walk.length));
    const near = walks.flatMap((walk) =>
      walk.flatMap((centre, index): Candidate[] => {
        const [from, to] = [walk[index - reach], walk[index + reach]];
        if (!from || !to) return [];
        const bend = bendOf(walk.slice(index - reach, index + reach + 1), from, to) / this.size;
        const cost = Math.abs(index / walk.length - home) + 3 * bend + (1 - walk.length / longest);
        return [{ lines, box: boxAt(centre, direction(from, to)), cost }];
      }),
    );
    return this.choose(near, () => this.around(lines, walks.flat()), pieces);
  }

  /** Inside the region, level or along its longest edge, on as few lines as fit. */
  inRegion(text: string, outline: Line): Placed | undefined {
    const { size, measure, plot } = this;
    const step = 1.2 * size;
    const inside: Point[] = [];
    for (let y = plot.centre[1] - plot.halfHeight + step / 2; y < plot.centre[1] + plot.halfHeight; y += step)
      for (const chord of chords(outline, 0, y)) inside.push(...resampled(chord, step).slice(1, -1));
    const spots = sample(inside.length > 0 ? inside : resampled(closed(outline), step), 300);
    const mean = (axis: 0 | 1): number => spots.reduce((sum, spot) => sum + spot[axis], 0) / spots.length;
    const middle: Point = [mean(0), mean(1)];
    const edge = segmentsOf(closed(outline)).reduce((one, other) =>
      distance(...other) > distance(...one) ? other : one,
    );
    const rim = closed(outline);
    const wrappings = [1, 0.62, 0.42, 0.3].map((share) =>
      wrapText(text, share * measure(text, size, true), (line) => measure(line, size, true)),
    );
    const near = wrappings.flatMap((lines) => {
      const boxAt = this.boxFor(lines);
      return [LEVEL, direction(...edge)].flatMap((along, turned) =>
        spots.map((centre): Candidate => {
          const box = boxAt(centre, along);
          const cost = distance(centre, middle) / plot.halfWidth + 0.15 * lines.length + 0.4 * turned;
          return { lines, box, cost: cost + (crosses(rim, box) ? COSTS.spilling : 0) };
        }),
      );
    });
    const apart = (): Candidate[] =>
      wrappings
        .flatMap((lines) => this.around(lines, spots))
        .map((own) => ({ ...own, cost: own.cost + (crosses(rim, own.box) ? COSTS.spilling : 0) }));
    return this.choose(near, apart, []);
  }
}
