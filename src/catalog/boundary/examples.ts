import type { Examples } from '../example.ts';

export const BOUNDARY_EXAMPLES: Examples = {};
