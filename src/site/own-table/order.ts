import type { AbacusEntry, TableEntry } from '../../catalog/entry.ts';
import { steps } from '../../catalog/shared/charts.ts';
import { singleEntries } from '../../catalog/single/entries.ts';
import type { Criteria } from '../../core/criteria/criteria.ts';
import type { ProfileName } from '../../core/criteria/profiles.ts';
import { SIZE_STEP } from '../../core/single/problem.ts';
import type { Language } from '../../i18n/language.ts';
import { OWN_TABLE } from '../../i18n/messages/own-table.ts';
import { parseEdition, type Edition } from '../../input/edition.ts';
import type { QuantityValue } from '../controls/quantity-field.tsx';
import { fieldErrors, type FieldErrors } from '../errors.ts';

export const LOADINGS = ['centred', 'one-way', 'two-way'] as const;
export const SIDE_STEPS = [5, 10, 20, 25, 50];
/** As many as an edition may have. */
const MOST_SIDES = 80;

/** The edition's field that each number goes to, and so the one that an error names. */
const FIELDS = {
  stress: 'stresses[0]',
  eccentricity: 'eccentricities[0]',
  fck: 'materials.fck',
  cover: 'materials.cover',
  from: 'sides[0]',
  to: 'sides[1]',
} as const;

export type Amount = keyof typeof FIELDS;

/** The form, as the reader has it. */
export interface Order extends Readonly<Record<Amount, QuantityValue>> {
  readonly name: string;
  readonly loading: (typeof LOADINGS)[number];
  /** For a centred load: the struts take no moment. */
  readonly method: Criteria['method'];
  readonly profile: ProfileName;
  readonly step: number;
}

export interface OwnSheets {
  readonly edition: Edition;
  readonly table: TableEntry;
  readonly abacus: AbacusEntry;
}

export function firstOrder({ name, materials, criteria }: Edition): Order {
  const { profile = 'nbr' } = criteria;
  const range = { from: 60, to: 300, step: 10 };
  return {
    name,
    ...materials,
    profile,
    ...range,
    stress: 180,
    loading: 'centred',
    method: 'ceb70',
    eccentricity: 10,
  };
}

/** Its `sides` are still the two ends of the range. */
function editionOf(order: Order, base: Edition, language: Language): Edition {
  const { name, fck, cover, profile, stress, eccentricity, from, to } = order;
  return parseEdition(
    {
      name: name.trim(),
      materials: { fck, cover },
      criteria: { ...base.criteria, profile },
      prices: base.prices,
      sides: [from, to],
      stresses: [stress],
      ...(order.loading !== 'centred' && { eccentricities: [eccentricity] }),
    },
    language,
  );
}

function rangeErrors(from: number, to: number, step: number, language: Language): FieldErrors | undefined {
  const words = OWN_TABLE[language];
  if (from % SIZE_STEP !== 0) return { from: words.wholeSides(SIZE_STEP) };
  if (to < from) return { to: words.backwards };
  return (to - from) / step >= MOST_SIDES ? { step: words.tooMany(MOST_SIDES) } : undefined;
}

/** The catalog's own table and abacus, for the handbook's edition with the reader's values in it. Errors are by field of the form. */
export function readOrder(
  order: Order,
  base: Edition,
  language: Language,
): { sheets?: OwnSheets; errors: FieldErrors } {
  const amounts = (Object.keys(FIELDS) as Amount[]).filter(
    (key) => key !== 'eccentricity' || order.loading !== 'centred',
  );
  const unread = amounts.filter((key) => typeof order[key] !== 'number');
  if (unread.length > 0)
    return { errors: Object.fromEntries(unread.map((key) => [key, OWN_TABLE[language].required])) };

  let edition: Edition;
  try {
    edition = editionOf(order, base, language);
  } catch (error) {
    const found = Object.entries(fieldErrors(error));
    return {
      errors: Object.fromEntries(
        found.map(([field, text]) => [amounts.find((key) => FIELDS[key] === field) ?? field, text]),
      ),
    };
  }
  const range = [Number(order.from), Number(order.to), order.step] as const;
  const errors = rangeErrors(...range, language);
  if (errors) return { errors };
  edition = { ...edition, sides: steps(...range) };

  const entries = singleEntries(edition);
  const isAsked = ({ id }: { id: string }): boolean =>
    order.loading === 'centred'
      ? id === (order.method === 'struts' ? 'struts' : 'centred')
      : id.startsWith(`${order.loading}-`);
  const table = entries.filter(isAsked).find((entry) => entry.kind === 'table');
  const abacus = entries.filter(isAsked).find((entry) => entry.kind === 'abacus');
  if (!table || !abacus) throw new RangeError(`The catalog has no table for ${order.loading}.`);
  return { sheets: { edition, table, abacus }, errors: {} };
}
