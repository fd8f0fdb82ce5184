import fc from 'fast-check';
import { expect, it } from 'vitest';
import { reactionsOn } from '../../../src/core/interaction/grid.ts';
import { gridOver } from '../../../src/report/interaction/numerics.ts';

const sum = (values) => values.reduce((total, value) => total + value, 0);
const lattice = (across, deep) =>
  Array.from({ length: across * deep }, (_, index) => ({
    x: 500 * (index % across),
    y: 400 * Math.floor(index / across),
  }));

/** Columns on a lattice with gaps, each moved a little or not at all. */
const buildings = fc
  .uniqueArray(
    fc.record({
      i: fc.nat(5),
      j: fc.nat(4),
      dx: fc.constantFrom(0, 0, 1, -90, 130),
      dy: fc.constantFrom(0, 0, 1, 70, -110),
      load: fc.integer({ min: 100, max: 3000 }),
      spring: fc.integer({ min: 20_000, max: 300_000 }),
    }),
    { minLength: 1, maxLength: 20, size: 'max', selector: ({ i, j }) => `${i} ${j}` },
  )
  .map((columns) => ({
    positions: columns.map(({ i, j, dx, dy }) => ({ x: 500 * i + dx, y: 400 * j + dy })),
    loads: columns.map(({ load }) => load),
    springs: columns.map(({ spring }) => spring),
  }));

it.each([0, 37, 90])('matches the closed form for a beam on three springs, turned by %d°', (degrees) => {
  const [first, second, rigidity] = [4, 6, 3e5];
  const [k, p] = [
    [8e4, 1.5e5, 1e5],
    [500, 1400, 700],
  ];
  // The beam sheds X from the middle; X bends it as a simple span, and the springs must follow.
  const [left, right] = [second / (first + second), first / (first + second)];
  const bending = (first * second) ** 2 / (3 * rigidity * (first + second));
  const shed =
    (p[1] / k[1] - (left * p[0]) / k[0] - (right * p[2]) / k[2]) /
    (bending + 1 / k[1] + left ** 2 / k[0] + right ** 2 / k[2]);
  const angle = (degrees * Math.PI) / 180;
  const { grid } = gridOver(
    [0, 400, 1000].map((along) => ({ x: along * Math.cos(angle), y: along * Math.sin(angle) })),
  );
  expect(reactionsOn(grid, rigidity, k, p)).toEqual(
    [p[0] + left * shed, p[1] - shed, p[2] + right * shed].map((value) => expect.closeTo(value, 6)),
  );
});

it('joins a regular building along its lines, with no diagonals', () => {
  expect(gridOver(lattice(4, 3)).beams).toHaveLength(3 * 3 + 2 * 4);
});

it('lets a row that is nearly straight act as a straight one', () => {
  const reactions = (stray) =>
    reactionsOn(
      gridOver([
        { x: 0, y: 0 },
        { x: 500, y: stray },
        { x: 1000, y: 0 },
      ]).grid,
      1e6,
      [1e5, 1e5, 1e5],
      [500, 1000, 500],
    );
  expect(reactions(5)[1] / reactions(0)[1]).toBeCloseTo(1, 2);
});

it('keeps the total load, and gives the fixed reactions with no stiffness', () => {
  fc.assert(
    fc.property(buildings, fc.constantFrom(1e3, 1e6, 1e9), ({ positions, springs, loads }, rigidity) => {
      const { grid } = gridOver(positions);
      expect(sum(reactionsOn(grid, rigidity, springs, loads)) / sum(loads)).toBeCloseTo(1, 7);
      expect(reactionsOn(grid, 1e-6, springs, loads)).toEqual(loads.map((load) => expect.closeTo(load, 4)));
    }),
    { seed: 7 },
  );
});

it('keeps the moments, and tends to the plane of a rigid body with great stiffness', () => {
  const spread = buildings.filter(({ positions: [p, q, ...rest] }) =>
    rest.some((r) => Math.abs((q.x - p.x) * (r.y - p.y) - (r.x - p.x) * (q.y - p.y)) > 1e6),
  );
  fc.assert(
    fc.property(spread, ({ positions, springs, loads }) => {
      const reactions = reactionsOn(gridOver(positions).grid, 1e13, springs, loads);
      // A rigid body on springs, about their centre of stiffness.
      const [xs, ys] = ['x', 'y'].map((axis) => {
        const centre = sum(positions.map((at, n) => at[axis] * springs[n])) / sum(springs);
        return positions.map((at) => at[axis] - centre);
      });
      const dot = (...lists) =>
        sum(springs.map((_, n) => lists.reduce((product, list) => product * list[n], 1)));
      const [xx, xy, yy, mx, my] = [
        dot(springs, xs, xs),
        dot(springs, xs, ys),
        dot(springs, ys, ys),
        dot(loads, xs),
        dot(loads, ys),
      ];
      const [tiltX, tiltY] = [yy * mx - xy * my, xx * my - xy * mx].map(
        (value) => value / (xx * yy - xy ** 2),
      );
      const plane = springs.map(
        (spring, n) => spring * (sum(loads) / sum(springs) + tiltX * xs[n] + tiltY * ys[n]),
      );
      reactions.forEach((reaction, n) =>
        expect(Math.abs(reaction - plane[n])).toBeLessThan(1e-4 * sum(loads)),
      );
    }),
    { seed: 7, numRuns: 60 },
  );
});
