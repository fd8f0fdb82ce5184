import type { Study } from '../validation/comparison.ts';
import { BASTOS_COMBINED, BASTOS_STRAP } from './bastos.ts';
import { TQS_BOUNDARY } from './tqs.ts';

export const BOUNDARY_STUDIES: readonly Study[] = [BASTOS_STRAP, BASTOS_COMBINED, TQS_BOUNDARY];
