import type { MinimumSteelRule } from '../criteria/criteria.ts';
import { minimumSteelRatio } from '../materials/concrete.ts';
import { CM_PER_M } from '../units.ts';

export const SLAB_SHARE = 0.67;
/** cm²/m */
export const LEAST_MESH = 1.5;
export const LIGHT_RATIO = 0.001;
/** Of the steel in the other direction. */
export const SECONDARY_SHARE = 1 / 5;

export interface Section {
  readonly width: number;
  readonly height: number;
  readonly depth: number;
  /** The real area, in cm², which a sloped top makes less than width × height. */
  readonly area: number;
}

/** The code sets no minimum for footings, and this choice explains most differences between programs. */
export function minimumSteel(
  rule: MinimumSteelRule,
  fck: number,
  section: Section,
  required: number,
): number {
  const ratio = minimumSteelRatio(fck);
  switch (rule) {
    case 'section':
      return ratio * section.area;
    case 'rectangle':
      return ratio * section.width * section.height;
    case 'slab':
      return SLAB_SHARE * ratio * section.width * section.height;
    case 'double':
      return Math.min(2 * required, ratio * section.width * section.depth);
    case 'none':
      return 0;
    case 'section-or-mesh':
      return Math.max(ratio * section.area, (LEAST_MESH * section.width) / CM_PER_M);
    case 'light-section':
      return LIGHT_RATIO * section.area;
  }
}
