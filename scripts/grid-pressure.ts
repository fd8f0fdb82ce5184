export interface GridContact {
  /** Centre, slope along a and slope along b, as in the core's `Contact`. */
  readonly plane: readonly [number, number, number];
  readonly peak: number;
  readonly share: number;
}

type Row = readonly [number, number, number];

function determinant([a, b, c]: readonly [Row, Row, Row]): number {
  return (
    a[0] * (b[1] * c[2] - b[2] * c[1]) -
    a[1] * (b[0] * c[2] - b[2] * c[0]) +
    a[2] * (b[0] * c[1] - b[1] * c[0])
  );
}

/**
 * The no-tension pressure by plain summation over a grid: drop the cells in tension, solve, and repeat until
 * none changes. It shares nothing with the core, so it serves the tests as an oracle and the bench as a baseline.
 */
export function gridContact(ratioA: number, ratioB: number, cells = 200): GridContact {
  let [centre, slopeA, slopeB] = [1, 0, 0];
  let previous = -1;
  for (let step = 0; step < 50; step++) {
    let [count, sx, sy, sxx, sxy, syy] = [0, 0, 0, 0, 0, 0];
    for (let i = 0; i < cells; i++) {
      const x = (i + 0.5) / cells - 0.5;
      for (let j = 0; j < cells; j++) {
        const y = (j + 0.5) / cells - 0.5;
        if (centre + slopeA * x + slopeB * y <= 0) continue;
        count++;
        sx += x;
        sy += y;
        sxx += x * x;
        sxy += x * y;
        syy += y * y;
      }
    }
    if (count === previous) break;
    previous = count;
    const [first, second, third]: [Row, Row, Row] = [
      [count, sx, sy],
      [sx, sxx, sxy],
      [sy, sxy, syy],
    ];
    const load: Row = [1, ratioA, ratioB];
    const scale = cells ** 2 / determinant([first, second, third]);
    centre = scale * determinant([load, second, third]);
    slopeA = scale * determinant([first, load, third]);
    slopeB = scale * determinant([first, second, load]);
  }
  return {
    plane: [centre, slopeA, slopeB],
    peak: centre + (Math.abs(slopeA) + Math.abs(slopeB)) / 2,
    share: previous / cells ** 2,
  };
}
