import * as z from 'zod/mini';
import { combine, OCCUPANCIES } from '../core/loads/combinations.ts';
import { isAxialOnly, loadCase, type LoadCase } from '../core/loads/load-case.ts';
import type { Language } from '../i18n/language.ts';
import { INPUT } from '../i18n/messages/input.ts';
import { DECIMAL_MARKS } from '../i18n/numbers.ts';
import { refuse, type Path } from './error.ts';
import { measure, NAME } from './schema.ts';

export const MOST_LOAD_CASES = 1000;

export const FORCE = measure('force', -100_000, 100_000);
export const MOMENT = measure('moment', -100_000, 100_000);

/** A wall's loads act across it alone. */
const PLANE_FORCES = { axial: FORCE, momentA: z.optional(MOMENT), shearA: z.optional(FORCE) };
const SPACE_FORCES = { ...PLANE_FORCES, momentB: z.optional(MOMENT), shearB: z.optional(FORCE) };

// eslint-disable-next-line @typescript-eslint/explicit-function-return-type -- zod infers the file's type from it
function loadFields<Forces extends typeof PLANE_FORCES>(forces: Forces) {
  const name = z.optional(NAME);
  const { axial, ...others } = forces;
  const action = { axial: z.optional(axial), ...others };
  const wind = z.strictObject({ ...action, name, reversible: z.optional(z.boolean()) });
  const load = z.strictObject({
    name,
    ...forces,
    wind: z.optional(z.boolean()),
    pull: z.optional(measure('force', 0, 100_000)),
    structureOnly: z.optional(z.boolean()),
  });
  return {
    loads: z.optional(z.array(load).check(z.minLength(1), z.maxLength(MOST_LOAD_CASES))),
    actions: z.optional(
      z.strictObject({
        permanent: z.strictObject(forces),
        live: z.optional(z.strictObject(action)),
        wind: z.optional(z.array(wind).check(z.maxLength(100))),
        occupancy: z.optional(z.enum(OCCUPANCIES)),
      }),
    ),
  };
}

/** Ready combinations in `loads`, or `actions` to combine. */
export const COLUMN_LOAD_FIELDS = loadFields(SPACE_FORCES);
export const WALL_LOAD_FIELDS = loadFields(PLANE_FORCES);

export type LoadsFile = z.output<z.ZodMiniObject<typeof COLUMN_LOAD_FIELDS>>;

/** Checks name the case that governs, so two cases must not share a name. */
function withDistinctNames(cases: readonly LoadCase[]): LoadCase[] {
  const seen = new Set<string>();
  return cases.map((load, index) => {
    const name = seen.has(load.name) ? `${load.name} (${index + 1})` : load.name || String(index + 1);
    seen.add(name);
    return name === load.name ? load : { ...load, name };
  });
}

export function loadsOf({ loads, actions }: LoadsFile, language: Language, prefix: Path): LoadCase[] {
  const words = INPUT[language];
  if (loads && actions) refuse([...prefix, 'actions'], words.loadsOrActions, language);
  const cases = actions
    ? combine(actions, DECIMAL_MARKS[language])
    : loads?.map((load, index) => loadCase(load, String(index + 1)));
  if (!cases) refuse([...prefix, 'loads'], words.missing, language);
  if (cases.every((load) => load.axial === 0 && isAxialOnly(load))) {
    refuse(
      [...prefix, ...(actions ? ['actions', 'permanent'] : ['loads', 0]), 'axial'],
      words.noLoad,
      language,
    );
  }
  if (cases.every((load) => load.structureOnly))
    refuse([...prefix, 'loads', 0, 'structureOnly'], words.noSoilCase, language);
  return withDistinctNames(cases);
}
