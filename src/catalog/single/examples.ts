import type { Examples } from '../example.ts';

export const SINGLE_EXAMPLES: Examples = {};
