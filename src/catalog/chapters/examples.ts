import type { Examples } from '../example.ts';

export const CHAPTERS_EXAMPLES: Examples = {};
