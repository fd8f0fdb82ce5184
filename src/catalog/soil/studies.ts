import type { Study } from '../validation/comparison.ts';

export const SOIL_STUDIES: readonly Study[] = [];
