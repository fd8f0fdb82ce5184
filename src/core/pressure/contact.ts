/**
 * The pressure under a rigid rectangle on soil that carries no tension, in multiples of the mean pressure:
 * max(0, centre + slopeA·x/A + slopeB·y/B), with x and y from the middle of the base.
 */
export interface Contact {
  readonly centre: number;
  readonly slopeA: number;
  readonly slopeB: number;
  /** K = σmax·AB/(N + W) */
  readonly peak: number;
  /** The compressed share of the base. */
  readonly share: number;
  readonly liftedCorners: number;
}

export const KERN = 1 / 6;

const MAX_STEPS = 40;
const CONVERGED = 1e-13;

function contactOf(
  centre: number,
  slopeA: number,
  slopeB: number,
  share: number,
  liftedCorners: number,
): Contact {
  return {
    centre,
    slopeA,
    slopeB,
    peak: centre + (Math.abs(slopeA) + Math.abs(slopeB)) / 2,
    share,
    liftedCorners,
  };
}

/** Three corners lift, and the pressure is a tetrahedron. */
function triangle(ratioA: number, ratioB: number): Contact {
  const legA = 4 * (0.5 - ratioA);
  const legB = 4 * (0.5 - ratioB);
  const peak = 6 / (legA * legB);
  return contactOf(peak * (1 - 0.5 / legA - 0.5 / legB), peak / legA, peak / legB, (legA * legB) / 2, 3);
}

/**
 * One side lifts whole: the compressed length along `main` runs from mean·(1 − taper) to mean·(1 + taper).
 * Undefined when that would not fit in the base.
 */
function trapezoid(main: number, other: number, mainIsA: boolean): Contact | undefined {
  if (other > 0.25) return undefined;
  const taper = (6 * other) / (1 + Math.sqrt(1 - 12 * other * other));
  const mean = ((0.5 - main) * (3 + taper * taper)) / (1 + taper * taper);
  if (mean * (1 + taper) > 1) return undefined;
  const slope = 6 / (mean * mean * (3 + taper * taper));
  const cross = 2 * slope * mean * taper;
  return contactOf(slope * (mean - 0.5), mainIsA ? slope : cross, mainIsA ? cross : slope, mean, 2);
}

/** One corner lifts. Newton's method: take the lifted triangle from the base's integrals, solve, repeat. */
function pentagon(ratioA: number, ratioB: number): Contact {
  let centre = 1;
  let slopeA = 12 * ratioA;
  let slopeB = 12 * ratioB;
  let lifted = 0;
  for (let step = 0; step < MAX_STEPS; step++) {
    const tension = (slopeA + slopeB) / 2 - centre;
    const legA = tension / slopeA;
    const legB = tension / slopeB;
    const previous = lifted;
    lifted = (legA * legB) / 2;
    if (Math.abs(lifted - previous) < CONVERGED) break;

    const x = legA / 3 - 0.5;
    const y = legB / 3 - 0.5;
    const area = 1 - lifted;
    const sx = -lifted * x;
    const sy = -lifted * y;
    const ixx = 1 / 12 - lifted * (x * x + (legA * legA) / 18) - (sx * sx) / area;
    const iyy = 1 / 12 - lifted * (y * y + (legB * legB) / 18) - (sy * sy) / area;
    const ixy = -lifted * (x * y - (legA * legB) / 36) - (sx * sy) / area;
    const armA = ratioA - sx / area;
    const armB = ratioB - sy / area;
    const determinant = ixx * iyy - ixy * ixy;
    slopeA = (armA * iyy - armB * ixy) / determinant;
    slopeB = (armB * ixx - armA * ixy) / determinant;
    centre = (1 - slopeA * sx - slopeB * sy) / area;
  }
  return contactOf(centre, slopeA, slopeB, 1 - lifted, 1);
}

/** The exact contact for eccentricities eA/A and eB/B. Undefined when the resultant leaves the base. */
export function solveContact(ratioA: number, ratioB: number): Contact | undefined {
  const a = Math.abs(ratioA);
  const b = Math.abs(ratioB);
  if (a + b <= KERN + CONVERGED) return contactOf(1, 12 * ratioA, 12 * ratioB, 1, 0);
  if (!(a < 0.5 && b < 0.5)) return undefined;

  const solved =
    a >= 0.25 && b >= 0.25
      ? triangle(a, b)
      : ((a >= b ? trapezoid(a, b, true) : trapezoid(b, a, false)) ?? pentagon(a, b));
  const { centre, slopeA, slopeB, share, liftedCorners } = solved;
  return contactOf(
    centre,
    ratioA < 0 ? -slopeA : slopeA,
    ratioB < 0 ? -slopeB : slopeB,
    share,
    liftedCorners,
  );
}

/** The pressure at x/A and y/B, in multiples of the mean. */
export function pressureAt(contact: Contact, x: number, y: number): number {
  return Math.max(0, contact.centre + contact.slopeA * x + contact.slopeB * y);
}
