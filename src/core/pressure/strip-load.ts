/** The soil's push on the part of a base beyond a section, for a unit load on a base of unit sides. */
export interface StripLoad {
  readonly force: number;
  /** About the section. */
  readonly moment: number;
}

/** The mean, across the base, of a pressure that runs from middle − spread to middle + spread and is never negative. */
function across(middle: number, spread: number): number {
  if (middle >= spread) return middle;
  return middle <= -spread ? 0 : (middle + spread) ** 2 / (4 * spread);
}

/**
 * Integrates max(0, centre + slope·x + crossSlope·y) from x = `section` to the edge at ½. Between the points
 * where the neutral line meets the sides the integrand is at most cubic, so Simpson's rule is exact.
 */
export function loadBeyond(centre: number, slope: number, crossSlope: number, section: number): StripLoad {
  const spread = Math.abs(crossSlope) / 2;
  const first = slope === 0 ? section : (-Math.sign(slope) * spread - centre) / slope;
  const second = slope === 0 ? section : (Math.sign(slope) * spread - centre) / slope;
  let force = 0;
  let moment = 0;
  let start = section;
  for (let piece = 0; piece < 3; piece++) {
    const end = piece === 2 ? 0.5 : Math.min(0.5, piece === 0 ? first : second);
    if (end <= start) continue;
    const middle = (start + end) / 2;
    const atStart = across(centre + slope * start, spread);
    const atMiddle = 4 * across(centre + slope * middle, spread);
    const atEnd = across(centre + slope * end, spread);
    const weight = (end - start) / 6;
    force += weight * (atStart + atMiddle + atEnd);
    moment +=
      weight * (atStart * (start - section) + atMiddle * (middle - section) + atEnd * (end - section));
    start = end;
  }
  return { force, moment };
}
