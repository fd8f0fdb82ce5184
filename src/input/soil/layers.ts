import * as z from 'zod/mini';
import { WATER_UNIT_WEIGHT, type Ground, type Layer } from '../../core/soil/boring.ts';
import type { Language } from '../../i18n/language.ts';
import { BORING_INPUT } from '../../i18n/messages/boring.ts';
import { formatQuantity } from '../../i18n/quantities.ts';
import { InputError, issueAt, type InputIssue, type Path } from '../error.ts';
import { measure, NAME } from '../schema.ts';
import { blowCountOf, LARGEST_COUNT } from './blows.ts';
import { soilTypeOf } from './soil-name.ts';

export const MOST_LAYERS = 500;
export const DEEPEST_BORING = 20_000;

export const UNIT_WEIGHT = measure('unitWeight', 5, 30);

export const LAYER = z.strictObject({
  bottom: measure('length', 5, DEEPEST_BORING),
  type: z.optional(NAME),
  nspt: z.optional(z.union([measure('ratio', 0, LARGEST_COUNT), NAME])),
  modulus: z.optional(measure('strength', 0.1, 100_000)),
  unitWeight: z.optional(UNIT_WEIGHT),
});
export const LAYERS = z.array(LAYER).check(z.minLength(1), z.maxLength(MOST_LAYERS));
export const WATER_TABLE = z.union([measure('length', 20, DEEPEST_BORING), z.literal(0)]);

export type LayerFile = z.output<typeof LAYER>;

/** A boring as a problem file states it, under `soil`. */
export interface BoringFile {
  readonly layers: LayerFile[];
  readonly waterTable?: number;
}

/** Reads the names and the entries. A fault names its layer; `path` leads to `soil`. */
export function groundOf(
  { layers: given, waterTable, depth, unitWeight }: BoringFile & Pick<Ground, 'depth' | 'unitWeight'>,
  language: Language,
  path: Path,
): Ground {
  const words = BORING_INPUT[language];
  const cm = (length: number): string => formatQuantity(length, 'length', { language });
  const issues: InputIssue[] = [];

  const layers = given.map((file, index): Layer => {
    const report = (key: keyof LayerFile, message: string): number =>
      issues.push(issueAt([...path, 'layers', index, key], `${words.layer(index + 1)}: ${message}`));
    const { bottom, modulus } = file;
    const above = given[index - 1]?.bottom ?? 0;
    if (bottom <= above) report('bottom', words.outOfOrder(cm(bottom), cm(above)));
    else if (index === given.length - 1 && bottom <= depth)
      report('bottom', words.endsAboveBase(cm(bottom), cm(depth)));

    const type = file.type === undefined ? undefined : soilTypeOf(file.type);
    if (file.type !== undefined && !type) report('type', words.unknownSoil(file.type));
    const nspt = typeof file.nspt === 'string' ? blowCountOf(file.nspt) : file.nspt;
    if (typeof file.nspt === 'string' && nspt === undefined) report('nspt', words.unknownBlows(file.nspt));
    if (bottom > depth && (file.type ?? file.nspt ?? modulus) === undefined) report('nspt', words.emptyLayer);
    if (bottom > (waterTable ?? Infinity) && (file.unitWeight ?? unitWeight) <= WATER_UNIT_WEIGHT)
      report('unitWeight', words.floats);
    return { bottom, type, nspt, modulus, unitWeight: file.unitWeight };
  });
  if (issues.length > 0) throw new InputError(issues, language);
  return { layers, waterTable, depth, unitWeight };
}
