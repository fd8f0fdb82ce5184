import { contours } from 'd3-contour';
import { Delaunay } from 'd3-delaunay';
import { distance } from '../../core/interaction/grid.ts';
import type { Point } from '../../report/chart.ts';
import type { MapMark } from '../../report/soil/subject.ts';
import type { Drawing } from '../drawing.ts';

/** Samples along the longer side of the map. */
const SAMPLES = 140;

type Face = readonly [MapMark, MapMark, MapMark];

/** Along a façade that is not quite straight, flat triangles join far footings past the near ones. */
const FLAT_COSINE = Math.cos((135 * Math.PI) / 180);

/** The side of a flat triangle that passes its third corner by. */
function bypassOf([p, q, r]: Face): readonly MapMark[] | undefined {
  const turns: Face[] = [
    [p, q, r],
    [q, r, p],
    [r, p, q],
  ];
  const isFlat = ([corner, one, other]: Face): boolean =>
    (one.x - corner.x) * (other.x - corner.x) + (one.y - corner.y) * (other.y - corner.y) <
    FLAT_COSINE * distance(corner, one) * distance(corner, other);
  return turns.find(isFlat)?.slice(1);
}

/** Linear over Delaunay's triangles, so it is exact at the footings; beyond them, the value at the nearest side. */
function surfaceThrough(marks: readonly MapMark[]): (x: number, y: number) => number {
  const delaunay = Delaunay.from(
    marks,
    ({ x }) => x,
    ({ y }) => y,
  );
  const at = (index: number | undefined): MapMark => marks[index ?? 0] ?? (marks[0] as MapMark);
  const { triangles } = delaunay;
  const all = Array.from({ length: triangles.length / 3 }, (_, face): Face => [
    at(triangles[3 * face]),
    at(triangles[3 * face + 1]),
    at(triangles[3 * face + 2]),
  ]);
  const faces = all.filter((face) => !bypassOf(face));
  const bypasses = all.map(bypassOf).filter((ends) => ends !== undefined);
  const sides = marks
    .flatMap((from, index) =>
      [...delaunay.neighbors(index)].flatMap((to) => (to > index ? [[from, at(to)] as const] : [])),
    )
    .filter(([from, to]) => !bypasses.some((ends) => ends.includes(from) && ends.includes(to)));

  const within = ([p, q, r]: Face, x: number, y: number): number | undefined => {
    const area = (q.x - p.x) * (r.y - p.y) - (r.x - p.x) * (q.y - p.y);
    const u = ((x - p.x) * (r.y - p.y) - (r.x - p.x) * (y - p.y)) / area;
    const v = ((q.x - p.x) * (y - p.y) - (x - p.x) * (q.y - p.y)) / area;
    return u >= 0 && v >= 0 && u + v <= 1
      ? p.value + u * (q.value - p.value) + v * (r.value - p.value)
      : undefined;
  };
  const beyond = (x: number, y: number): number => {
    let [nearest, value] = [Infinity, at(0).value];
    for (const [p, q] of sides) {
      const [dx, dy] = [q.x - p.x, q.y - p.y];
      const share = Math.max(0, Math.min(1, ((x - p.x) * dx + (y - p.y) * dy) / (dx * dx + dy * dy)));
      const away = (p.x + share * dx - x) ** 2 + (p.y + share * dy - y) ** 2;
      if (away < nearest) [nearest, value] = [away, p.value + share * (q.value - p.value)];
    }
    return value;
  };

  let last = faces[0];
  return (x, y) => {
    // Samples come in order, so most lie in the triangle of the one before.
    if (!last || within(last, x, y) === undefined)
      last = faces.find((face) => within(face, x, y) !== undefined);
    return (last && within(last, x, y)) ?? beyond(x, y);
  };
}

export interface Band {
  readonly level: number;
  /** Where the value is at least the level: each is an outline, then its holes. */
  readonly polygons: readonly (readonly Point[])[][];
}

export function bandsOver(
  marks: readonly MapMark[],
  bounds: Drawing['bounds'],
  levels: readonly number[],
): Band[] {
  const { left, bottom, right, top } = bounds;
  const cell = Math.max(right - left, top - bottom) / SAMPLES;
  const [columns, rows] = [Math.ceil((right - left) / cell), Math.ceil((top - bottom) / cell)];
  const place = ([column = 0, row = 0]: readonly number[]): Point => [
    left + ((right - left) * column) / columns,
    bottom + ((top - bottom) * row) / rows,
  ];
  const surface = surfaceThrough(marks);
  const values = Array.from({ length: columns * rows }, (_, index) =>
    surface(...place([(index % columns) + 0.5, Math.floor(index / columns) + 0.5])),
  );
  const tracer = contours().size([columns, rows]);
  return levels.map((level) => ({
    level,
    polygons: tracer.contour(values, level).coordinates.map((rings) => rings.map((ring) => ring.map(place))),
  }));
}
