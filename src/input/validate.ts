import { closest, distance } from 'fastest-levenshtein';
import * as z from 'zod/mini';
import { UNITS } from '../core/units.ts';
import type { Language } from '../i18n/language.ts';
import { INPUT } from '../i18n/messages/input.ts';
import { formatPlain } from '../i18n/numbers.ts';
import { fieldName, InputError, issueAt, type InputIssue, type Path } from './error.ts';
import { fieldsOf, measureOf, optionsOf, schemaAt, type Measure, type Schema } from './schema.ts';

const QUOTED_LENGTH = 40;

function clipped(text: string): string {
  return text.length > QUOTED_LENGTH ? `${text.slice(0, QUOTED_LENGTH)}…` : text;
}

function shown(value: unknown, language: Language): string {
  const words = INPUT[language];
  if (value === null) return words.nothing;
  if (typeof value === 'number') {
    if (!Number.isFinite(value)) return words.notFinite;
    return Math.abs(value) < 1e12 && Math.abs(value) > 1e-4 ? formatPlain(value, language) : String(value);
  }
  if (typeof value === 'object') return Array.isArray(value) ? words.types.array : words.types.object;
  return typeof value === 'string' ? `“${clipped(value)}”` : String(value);
}

/** The nearest of the known words, ignoring case and separators. */
export function nearest(word: string, known: readonly string[]): string {
  const plain = (text: string): string =>
    clipped(text)
      .toLowerCase()
      .replace(/[^\p{L}\d]/gu, '');
  const plains = known.map(plain);
  const typed = plain(word);
  const best = closest(typed, plains);
  const containing = plains.findIndex(
    (other) => typed.length > 2 && other.length > 2 && (other.includes(typed) || typed.includes(other)),
  );
  return known[distance(typed, best) > 2 && containing >= 0 ? containing : plains.indexOf(best)] ?? '';
}

function measureMessage({ quantity, least, most }: Measure, value: unknown, language: Language): string {
  const words = INPUT[language];
  const unit = UNITS[quantity];
  const got = shown(value, language);
  if (typeof value !== 'number' || !Number.isFinite(value)) {
    return words.number(unit, got) + (typeof value === 'string' ? `; ${words.bareNumber}` : '');
  }
  if (value >= least && value <= most) return words.whole(got);
  const hints = Math.abs(value) > most ? words.tooLarge : value > 0 ? words.tooSmall : {};
  const hint = hints[quantity];
  const range = words.range(
    formatPlain(least, language),
    `${formatPlain(most, language)} ${unit}`.trim(),
    got,
  );
  return hint ? `${range}; ${hint}` : range;
}

function messageOf(issue: z.core.$ZodIssue, schema: Schema | undefined, language: Language): string {
  const words = INPUT[language];
  const value = issue.input;
  const measure = schema && measureOf(schema);
  const options = schema ? optionsOf(schema) : [];
  if (value === undefined)
    return measure && UNITS[measure.quantity] ? words.missingIn(UNITS[measure.quantity]) : words.missing;
  if (measure && (options.length === 0 || typeof value === 'number'))
    return measureMessage(measure, value, language);
  if (options.length > 0) {
    const listed = options.map((option) => JSON.stringify(option));
    if (measure) listed.push(`${measure.least}–${measure.most} ${UNITS[measure.quantity]}`);
    return words.oneOf(listed.join(', '), shown(value, language));
  }
  if (issue.code === 'too_small') return words.tooFew(Number(issue.minimum));
  if (issue.code === 'too_big')
    return (issue.origin === 'string' ? words.tooLong : words.tooMany)(Number(issue.maximum));
  const types: Readonly<Record<string, string | undefined>> = words.types;
  const expected = issue.code === 'invalid_type' ? types[issue.expected] : undefined;
  return expected ? words.type(expected, shown(value, language)) : words.invalid;
}

/** The same key in another place, such as `offsetA` under `footing`, or else the nearest one here. */
function suggestion(root: Schema, path: Path, key: string): string {
  const here = Object.keys(fieldsOf(schemaAt(root, path) ?? root));
  const guess = nearest(key, here);
  if (distance(guess.toLowerCase(), clipped(key).toLowerCase()) <= 1 && key.length > 1) return guess;
  const home = Object.entries(fieldsOf(root)).find(([, schema]) => Object.hasOwn(fieldsOf(schema), key));
  return home && key.length > 1 ? fieldName([home[0], key]) : guess;
}

/** Checks a value against a schema. Issues are named from `prefix`, such as an index in a list of problems. */
export function validate<T extends Schema>(
  schema: T,
  value: unknown,
  language: Language,
  prefix: Path = [],
): z.output<T> {
  const parsed = z.safeParse(schema, value, { reportInput: true });
  if (parsed.success) return parsed.data;

  const words = INPUT[language];
  const issues = parsed.error.issues.flatMap((issue): InputIssue[] => {
    const path = issue.path as Path;
    if (issue.code !== 'unrecognized_keys') {
      return [issueAt([...prefix, ...path], messageOf(issue, schemaAt(schema, path), language))];
    }
    return issue.keys.map((key) =>
      issueAt(
        [...prefix, ...path, clipped(key)],
        `${words.unknownKey}; ${words.didYouMean(suggestion(schema, path, key))}`,
      ),
    );
  });
  throw new InputError([...new Map(issues.map((issue) => [issue.field, issue])).values()], language);
}

/** Lays given values over defaults. Unlike a spread, an explicit `undefined` keeps the default. */
export function withDefaults<T extends object>(defaults: T, given: Partial<T> | undefined): T {
  if (!given) return defaults;
  const merged = { ...defaults };
  for (const key in given) merged[key] = given[key] ?? merged[key];
  return merged;
}
