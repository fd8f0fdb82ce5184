import type { Examples } from '../example.ts';

export const AUDIT_EXAMPLES: Examples = {};
