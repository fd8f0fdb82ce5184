import type { ProgramOptions } from '../../core/audit/explanation.ts';
import type { Criteria } from '../../core/criteria/criteria.ts';
import type { ProfileName } from '../../core/criteria/profiles.ts';
import type { Prices } from '../../core/quantities/quantities.ts';
import type { DesignOptions } from '../../core/single/problem.ts';
import type { StressMethod } from '../../core/soil/allowable.ts';
import type { Edition } from '../../input/edition.ts';
import type { BoringFile } from '../../input/soil/layers.ts';
import type { QuantityValue } from '../controls/quantity-field.tsx';

export type Defaults = Pick<Edition, 'materials' | 'criteria' | 'prices'>;

/** By the field that an error in it names. */
export type NumberField =
  | `soil.${'allowableStress' | 'depth' | 'unitWeight' | 'friction'}`
  | `materials.${'fck' | 'cover'}`
  | 'criteria.edgeFactor'
  | `prices.${keyof Prices}`
  | '--group';

/** What a table is designed under, as the reader has typed it. */
export interface Form extends ProgramOptions {
  readonly numbers: Partial<Record<NumberField, QuantityValue>>;
  readonly soil: 'stress' | 'boring';
  readonly boring?: BoringFile;
  readonly method?: StressMethod;
  readonly profile?: ProfileName;
  readonly selfWeight?: Criteria['selfWeight'];
  readonly plan?: DesignOptions['plan'];
}

/** Undefined while a field cannot be read, or the boring is missing. */
export function settingsOf(form: Form, defaults: Defaults): unknown {
  const { numbers, boring, method, profile, selfWeight, plan } = form;
  const onBoring = form.soil === 'boring';
  const typed = Object.entries(numbers).filter(
    ([field, value]) => value !== undefined && !(onBoring && field === 'soil.allowableStress'),
  );
  if ((onBoring && !boring) || typed.some(([, value]) => typeof value === 'string')) return undefined;
  const under = (part: string): object =>
    Object.fromEntries(
      typed.flatMap(([field, value]) =>
        field.startsWith(`${part}.`) ? [[field.slice(part.length + 1), value]] : [],
      ),
    );
  return {
    soil: { ...under('soil'), ...(onBoring && { ...boring, method }) },
    materials: { ...defaults.materials, ...under('materials') },
    // The printed tables verify the allowance because they have no room for a warning. A schedule has.
    criteria: {
      ...defaults.criteria,
      verifyAllowance: undefined,
      ...(profile && { profile }),
      ...(selfWeight && { selfWeight }),
      ...under('criteria'),
    },
    prices: { ...defaults.prices, ...under('prices') },
    design: { plan },
  };
}
