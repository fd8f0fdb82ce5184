import type { Study } from '../validation/comparison.ts';

export const BOUNDARY_STUDIES: readonly Study[] = [];
