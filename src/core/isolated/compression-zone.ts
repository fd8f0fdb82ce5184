import { blockStress } from '../materials/concrete.ts';
import { crossSpan, type Body, type Span } from '../single/body.ts';
import { CM_PER_M, MPA_PER_KN_CM2 } from '../units.ts';

/** The depth of the stress block that the assumed lever arm implies. */
export function blockDepth(depth: number, leverArm: number): number {
  return 2 * (1 - leverArm) * depth;
}

/**
 * The moment that the concrete at the top can balance at that lever arm. A rigid footing has plenty;
 * a thin one under a narrow top may not.
 */
export function compressionResistance(
  fck: number,
  body: Body,
  span: Span,
  depth: number,
  leverArm: number,
): number {
  const { side, top } = crossSpan(body, span);
  const block = blockDepth(depth, leverArm);
  const rise = body.height - body.edgeHeight;
  const sloped = Math.min(block, rise);
  const flare = rise > 0 ? ((side - top) * sloped) / rise : 0;
  const areaMoment =
    top * sloped * (depth - sloped / 2) +
    ((flare * sloped) / 2) * (depth - (2 * sloped) / 3) +
    side * (block - sloped) * (depth - (block + sloped) / 2);
  return (blockStress(fck) * areaMoment) / MPA_PER_KN_CM2 / CM_PER_M;
}
