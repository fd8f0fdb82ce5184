import { AUDIT_EXAMPLES } from './audit/examples.ts';
import { BOUNDARY_EXAMPLES } from './boundary/examples.ts';
import { CHAPTERS_EXAMPLES } from './chapters/examples.ts';
import type { Example, Examples } from './example.ts';
import { SOIL_EXAMPLES } from './soil/examples.ts';
import { VALIDATION_EXAMPLES } from './validation/examples.ts';

export const EXAMPLES: Examples = {
  ...CHAPTERS_EXAMPLES,
  ...BOUNDARY_EXAMPLES,
  ...SOIL_EXAMPLES,
  ...AUDIT_EXAMPLES,
  ...VALIDATION_EXAMPLES,
};

export function exampleOf(id: string): Example {
  const example = EXAMPLES[id];
  if (!example)
    throw new RangeError(`A chapter asks for <Computed id="${id}" />, which the catalog does not have.`);
  return example;
}
