import type { Examples } from '../example.ts';

export const VALIDATION_EXAMPLES: Examples = {};
