import fc from 'fast-check';
import { analyseSoil } from '../../../src/core/soil/analysis.ts';
import { MINERAL_SOILS } from '../../../src/core/soil/soils.ts';
import { parseSoilProblem } from '../../../src/input/soil/problem.ts';

export const uniform = (nspt, type = 'sand') => [{ bottom: 10_000, type, nspt }];

/** A 200 cm square at 100 cm under 1000 kN, unless told otherwise. */
export function analyse(layers, { soil, ...rest } = {}) {
  const file = { footing: { a: 200, b: 200 }, axial: 1000, soil: { depth: 100, layers, ...soil }, ...rest };
  return analyseSoil(parseSoilProblem(file, 'en'));
}

export const noteIds = ({ notes }) => notes.map((note) => note.id);

/** Deep enough for any footing. */
export const borings = (fewest = 1) =>
  fc
    .array(
      fc.record({
        thickness: fc.integer({ min: 20, max: 300 }),
        type: fc.constantFrom(...MINERAL_SOILS),
        nspt: fc.integer({ min: fewest, max: 45 }),
      }),
      { minLength: 1, maxLength: 8 },
    )
    .map((drafts) => {
      let depth = 0;
      return drafts.map(({ thickness, ...rest }, index) => ({
        bottom: index === drafts.length - 1 ? 10_000 : (depth += thickness),
        ...rest,
      }));
    });
