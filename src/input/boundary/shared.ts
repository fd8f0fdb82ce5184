import * as z from 'zod/mini';
import {
  DEFAULT_GAP,
  type LoadedColumn,
  type Restraint,
  type SharedProblem,
} from '../../core/boundary/problem.ts';
import type { Mode } from '../../core/footing.ts';
import { DEFAULT_DESIGN, LARGEST_SIDE } from '../../core/single/problem.ts';
import type { Language } from '../../i18n/language.ts';
import { InputError, type Path } from '../error.ts';
import { COLUMN_LOAD_FIELDS, loadsOf } from '../loads.ts';
import { measure } from '../schema.ts';
import { COMMON_FIELDS, settingOf } from '../setting.ts';
import { COLUMN_BAR, COLUMN_SIDE, columnOf, FOOTING, HEIGHT, SIDE } from '../single.ts';
import { sharedIssues } from './issues.ts';

const COLUMN = z.strictObject({ a: COLUMN_SIDE, b: COLUMN_SIDE, barDiameter: z.optional(COLUMN_BAR) });
const LOADED_COLUMN = { column: COLUMN, ...COLUMN_LOAD_FIELDS };
const SPAN = measure('length', 20, 1500);
const DISTANCE = measure('length', 0, 1000);

const AT_A_BOUNDARY = {
  ...COMMON_FIELDS,
  ...LOADED_COLUMN,
  gap: z.optional(DISTANCE),
  footing: z.optional(FOOTING),
  design: z.optional(z.partial(z.strictObject({ maxSide: SIDE, maxA: SIDE, maxB: SIDE }))),
};

const WITH_A_BEAM = {
  ...AT_A_BOUNDARY,
  span: SPAN,
  inner: z.strictObject({ ...LOADED_COLUMN, footing: z.optional(FOOTING) }),
  beam: z.optional(
    z.partial(z.strictObject({ width: measure('length', 15, 500), height: HEIGHT, effectiveDepth: HEIGHT })),
  ),
};

export const RESTRAINT = z.partial(
  z.strictObject({ storeyHeight: measure('length', 50, 2000), moment: measure('moment', 0, 100_000) }),
);

export const SHARED_SCHEMAS = {
  boundary: z.strictObject({
    kind: z.literal('boundary'),
    ...AT_A_BOUNDARY,
    restraint: z.optional(RESTRAINT),
  }),
  strap: z.strictObject({ kind: z.literal('strap'), ...WITH_A_BEAM }),
  transfer: z.strictObject({ kind: z.literal('transfer'), ...WITH_A_BEAM, setback: z.optional(DISTANCE) }),
  combined: z.strictObject({
    kind: z.literal('combined'),
    ...AT_A_BOUNDARY,
    span: SPAN,
    inner: z.strictObject(LOADED_COLUMN),
    footing: z.optional(
      z.strictObject({ ...FOOTING.shape, endB: z.optional(SIDE), overhang: z.optional(DISTANCE) }),
    ),
  }),
};

export type SharedFile = z.output<(typeof SHARED_SCHEMAS)[keyof typeof SHARED_SCHEMAS]>;

export function isSharedFile(file: { readonly kind?: string }): file is SharedFile {
  return Object.hasOwn(SHARED_SCHEMAS, file.kind ?? '');
}

/** An empty one, as a form leaves it, is none. */
export function restraintOf(given: Restraint | undefined): Restraint | undefined {
  return (given?.storeyHeight ?? given?.moment) === undefined ? undefined : given;
}

function withDefaultsFilled(file: SharedFile, language: Language, prefix: Path): SharedProblem {
  const loaded = (given: z.output<z.ZodMiniObject<typeof LOADED_COLUMN>>, path: Path): LoadedColumn => ({
    column: columnOf(given.column),
    loads: loadsOf(given, language, path),
  });
  const { maxSide = LARGEST_SIDE, maxA = maxSide, maxB = maxSide } = file.design ?? {};
  const design = { ...DEFAULT_DESIGN, maxA: Math.min(maxA, maxSide), maxB: Math.min(maxB, maxSide) };
  const common = {
    ...settingOf(file, language, prefix),
    ...loaded(file, prefix),
    footing: file.footing ?? {},
    design,
  };
  const gap = file.gap ?? DEFAULT_GAP;
  if (file.kind === 'boundary')
    return { ...common, kind: file.kind, gap, restraint: restraintOf(file.restraint) };
  const { kind, span } = file;
  const inner = loaded(file.inner, [...prefix, 'inner']);
  if (kind === 'combined') return { ...common, kind, gap: file.gap, span, inner };
  const setback = kind === 'transfer' ? (file.setback ?? 0) : 0;
  return {
    ...common,
    kind,
    gap,
    span,
    setback,
    beam: file.beam ?? {},
    inner: { ...inner, footing: file.inner.footing ?? {} },
  };
}

export function sharedProblemOf(
  file: SharedFile,
  mode: Mode,
  language: Language,
  prefix: Path,
): SharedProblem {
  const problem = withDefaultsFilled(file, language, prefix);
  const issues = sharedIssues(problem, mode, language, prefix);
  if (issues.length > 0) throw new InputError(issues, language);
  return problem;
}
