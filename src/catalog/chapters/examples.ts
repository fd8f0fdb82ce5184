import type { Example, Examples } from '../example.ts';
import { CASES } from './cases.ts';
import { exampleBlocks, inEdition, work } from './worked.ts';

function worked(name: keyof typeof CASES): Example {
  return (language, edition) => exampleBlocks(work(inEdition(CASES[name], edition)), language);
}

export const CHAPTERS_EXAMPLES: Examples = {
  'example-strip': worked('strip'),
};
