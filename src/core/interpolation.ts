/** Reads a code table of ascending [x, y] points linearly, holding its end values beyond the range. */
export function interpolate(points: readonly (readonly [number, number])[], x: number): number {
  let previous: readonly [number, number] | undefined;
  for (const point of points) {
    if (x <= point[0]) {
      if (!previous) return point[1];
      return previous[1] + ((point[1] - previous[1]) * (x - previous[0])) / (point[0] - previous[0]);
    }
    previous = point;
  }
  if (!previous) throw new RangeError('Cannot interpolate an empty table.');
  return previous[1];
}
