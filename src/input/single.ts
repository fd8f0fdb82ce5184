import * as z from 'zod/mini';
import type { Mode } from '../core/footing.ts';
import { BAR_DIAMETERS } from '../core/materials/steel.ts';
import {
  DEFAULT_COLUMN_BAR,
  DEFAULT_DESIGN,
  DIRECTIONS,
  LARGEST_SIDE,
  PLAN_RULES,
  SINGLE_KINDS,
  STRIP_LENGTH,
  type Column,
  type SingleProblem,
} from '../core/single/problem.ts';
import { MM_PER_CM } from '../core/units.ts';
import type { Language } from '../i18n/language.ts';
import { INPUT } from '../i18n/messages/input.ts';
import { formatQuantity } from '../i18n/quantities.ts';
import { InputError, issueAt, type InputIssue, type Path } from './error.ts';
import { COLUMN_LOAD_FIELDS, loadsOf, WALL_LOAD_FIELDS } from './loads.ts';
import { measure } from './schema.ts';
import { COMMON_FIELDS, settingOf } from './setting.ts';
import { validate } from './validate.ts';

export const COLUMN_SIDE = measure('length', 8, 1000);
export const COLUMN_BAR = measure('diameter', 4, 32);
export const SIDE = measure('length', 30, LARGEST_SIDE);
export const HEIGHT = measure('length', 10, 2000);
const OFFSET = measure('length', -LARGEST_SIDE / 2, LARGEST_SIDE / 2);

const WALL = { a: COLUMN_SIDE, barDiameter: z.optional(COLUMN_BAR), offsetA: z.optional(OFFSET) };
const COLUMN = z.strictObject({ ...WALL, b: COLUMN_SIDE, offsetB: z.optional(OFFSET) });

const SECTION = {
  a: SIDE,
  height: HEIGHT,
  edgeHeight: measure('length', 5, 2000),
  effectiveDepth: measure('length', 5, 2000),
};
export const FOOTING = z.partial(z.strictObject({ ...SECTION, b: SIDE }));

const BAR = z.literal([5, 6.3, ...BAR_DIAMETERS, 32] as number[]);
const BARS = z.optional(z.strictObject({ count: measure('count', 2, 1000), diameter: BAR }));
const BARS_PER_METRE = z.optional(z.strictObject({ spacing: measure('length', 3, 100), diameter: BAR }));

const DESIGN = z.partial(z.strictObject({ plan: z.enum(PLAN_RULES), maxSide: SIDE, maxA: SIDE, maxB: SIDE }));

const UNDER_A_COLUMN = {
  ...COMMON_FIELDS,
  column: COLUMN,
  ...COLUMN_LOAD_FIELDS,
  footing: z.optional(FOOTING),
  design: z.optional(DESIGN),
};

export const SINGLE_SCHEMAS = {
  isolated: z.strictObject({
    kind: z.optional(z.literal('isolated')),
    ...UNDER_A_COLUMN,
    bars: z.optional(z.strictObject({ a: BARS, b: BARS })),
  }),
  block: z.strictObject({ kind: z.literal('block'), ...UNDER_A_COLUMN }),
  strip: z.strictObject({
    kind: z.literal('strip'),
    ...COMMON_FIELDS,
    column: z.strictObject(WALL),
    ...WALL_LOAD_FIELDS,
    footing: z.optional(z.partial(z.strictObject(SECTION))),
    design: z.optional(z.omit(DESIGN, { maxB: true })),
    bars: z.optional(z.strictObject({ a: BARS_PER_METRE })),
  }),
};

export type SingleFile = z.output<(typeof SINGLE_SCHEMAS)[keyof typeof SINGLE_SCHEMAS]>;

export function columnOf(file: Pick<Column, 'a'> & Partial<Column>): Column {
  const { a, b = STRIP_LENGTH, barDiameter = DEFAULT_COLUMN_BAR, offsetA = 0, offsetB = 0 } = file;
  return { a, b, barDiameter, offsetA, offsetB };
}

function barsOf(file: SingleFile): SingleProblem['bars'] {
  if (file.kind === 'block') return {};
  if (file.kind !== 'strip') return file.bars ?? {};
  const main = file.bars?.a;
  return main ? { a: { count: STRIP_LENGTH / main.spacing, diameter: main.diameter } } : {};
}

/** What no single field shows: sizes that contradict each other. Paths are relative to the problem. */
export function sizeIssues(
  problem: SingleProblem,
  mode: Mode,
  language: Language,
  prefix: Path = [],
): InputIssue[] {
  const { column, footing, design, bars } = problem;
  const words = INPUT[language];
  const issues: InputIssue[] = [];
  const report = (path: Path, message: string): number => issues.push(issueAt([...prefix, ...path], message));
  const cm = (length: number): string => formatQuantity(length, 'length', { language });

  for (const key of ['a', 'b', 'height'] as const) {
    if (mode === 'check' && footing[key] === undefined) report(['footing', key], words.neededToCheck);
  }
  for (const direction of DIRECTIONS) {
    const side = footing[direction];
    if (side === undefined) continue;
    const alongA = direction === 'a';
    const taken = column[direction] + 2 * Math.abs(alongA ? column.offsetA : column.offsetB);
    if (taken > side) {
      report(['column', direction], `${words.columnOutside(cm(taken), cm(side))} (footing.${direction})`);
    }
    const largest = alongA ? design.maxA : design.maxB;
    if (mode === 'design' && side > largest)
      report(['footing', direction], words.aboveLargest(cm(side), cm(largest)));
    const across = bars[alongA ? 'b' : 'a'];
    if (across && (across.count * across.diameter) / MM_PER_CM > side) {
      report(['bars', alongA ? 'b' : 'a', 'count'], words.barsOverlap(across.count, cm(side)));
    }
  }
  const { height, edgeHeight = 0, effectiveDepth = 0 } = footing;
  if (height !== undefined) {
    if (edgeHeight > height) report(['footing', 'edgeHeight'], words.aboveHeight(cm(edgeHeight), cm(height)));
    if (effectiveDepth >= height)
      report(['footing', 'effectiveDepth'], words.aboveHeight(cm(effectiveDepth), cm(height)));
  }
  return issues;
}

export function singleProblemOf(
  file: SingleFile,
  mode: Mode,
  language: Language,
  prefix: Path,
): SingleProblem {
  const { soil, materials, criteria, prices } = settingOf(file, language, prefix);
  const options: z.output<typeof DESIGN> = file.design ?? {};
  const { plan = DEFAULT_DESIGN.plan, maxSide = LARGEST_SIDE, maxA = maxSide, maxB = maxSide } = options;
  const strip = file.kind === 'strip';
  const problem: SingleProblem = {
    kind: file.kind ?? 'isolated',
    column: columnOf(file.column),
    loads: loadsOf(file, language, prefix),
    soil,
    materials,
    criteria,
    prices,
    footing: strip ? { ...file.footing, b: STRIP_LENGTH } : (file.footing ?? {}),
    bars: barsOf(file),
    design: { plan, maxA: Math.min(maxA, maxSide), maxB: strip ? LARGEST_SIDE : Math.min(maxB, maxSide) },
  };
  const issues = sizeIssues(problem, mode, language, prefix);
  if (issues.length > 0) throw new InputError(issues, language);
  return problem;
}

const HEADER = z.object({ kind: z.optional(z.enum(SINGLE_KINDS)) });

/** For callers that take a single footing and no other kind. */
export function parseSingleProblem(value: unknown, mode: Mode, language: Language = 'en'): SingleProblem {
  const { kind = 'isolated' } = validate(HEADER, value, language);
  return singleProblemOf(validate(SINGLE_SCHEMAS[kind], value, language), mode, language, []);
}
