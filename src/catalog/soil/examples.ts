import type { Examples } from '../example.ts';

export const SOIL_EXAMPLES: Examples = {};
