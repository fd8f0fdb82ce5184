import type { JSX } from 'preact';
import { METHODS } from '../../core/criteria/criteria.ts';
import { PROFILE_NAMES } from '../../core/criteria/profiles.ts';
import type { Quantity } from '../../core/units.ts';
import { CRITERIA_WORDS } from '../../i18n/messages/criteria.ts';
import { OWN_TABLE } from '../../i18n/messages/own-table.ts';
import { formatQuantity, type Locale } from '../../i18n/quantities.ts';
import { SelectField } from '../controls/choice-fields.tsx';
import { QuantityField } from '../controls/quantity-field.tsx';
import { TextField } from '../controls/text-field.tsx';
import type { FieldErrors } from '../errors.ts';
import { LOADINGS, SIDE_STEPS, type Amount, type Order } from './order.ts';

interface Props {
  readonly order: Order;
  readonly errors: FieldErrors;
  readonly locale: Locale;
  readonly onChange: (change: Partial<Order>) => void;
}

export function OrderForm({ order, errors, locale, onChange }: Props): JSX.Element {
  const words = OWN_TABLE[locale.language];
  const { names, options, profiles } = CRITERIA_WORDS[locale.language];

  const bound = <Key extends keyof Order>(
    name: Key,
  ): { name: Key; value: Order[Key]; error?: string; onChange: (value: Order[Key]) => void } => ({
    name,
    value: order[name],
    error: errors[name],
    onChange: (value) => onChange({ [name]: value }),
  });
  const amount = (name: Amount, quantity: Quantity): JSX.Element => (
    <QuantityField key={name} label={words[name]} quantity={quantity} locale={locale} {...bound(name)} />
  );
  const choice = <Key extends keyof Order>(
    name: Key,
    label: string,
    values: readonly Order[Key][],
    nameOf: (value: Order[Key]) => string,
  ): JSX.Element => (
    <SelectField
      key={name}
      label={label}
      options={values.map((value) => ({ value, label: nameOf(value) }))}
      {...bound(name)}
    />
  );

  return (
    <div class="fields">
      {amount('stress', 'soilStress')}
      {choice('loading', words.loading, LOADINGS, (loading) => words.loadings[loading])}
      {order.loading === 'centred'
        ? choice('method', names.method, METHODS, (method) => options[method])
        : amount('eccentricity', 'percent')}
      {amount('fck', 'strength')}
      {amount('cover', 'length')}
      {choice('profile', words.profile, PROFILE_NAMES, (profile) => profiles[profile])}
      {amount('from', 'length')}
      {amount('to', 'length')}
      {choice('step', words.step, SIDE_STEPS, (step) => formatQuantity(step, 'length', locale))}
      <TextField label={words.name} {...bound('name')} />
    </div>
  );
}
