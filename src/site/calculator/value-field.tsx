import type { JSX } from 'preact';
import { UNITS, type Quantity } from '../../core/units.ts';
import { CALCULATOR } from '../../i18n/messages/calculator.ts';
import { INPUT } from '../../i18n/messages/input.ts';
import { displayUnit, type Locale } from '../../i18n/quantities.ts';
import { fieldName, type Path } from '../../input/error.ts';
import { measureOf, optionsOf, type Measure, type Schema } from '../../input/schema.ts';
import { TAKEOFF_QUANTITIES } from '../../report/tables.ts';
import { CheckboxField, SelectField } from '../controls/choice-fields.tsx';
import { fieldText, QuantityField, type QuantityValue } from '../controls/quantity-field.tsx';
import { TextField } from '../controls/text-field.tsx';
import { accepts, valueAt } from './draft.ts';
import { kindOf } from './engine.ts';
import { useForm } from './form-context.ts';
import { labelOf, optionLabel } from './labels.ts';

const PER_METRE: Partial<Record<Quantity, Quantity>> = { force: 'lineLoad', moment: 'lineMoment' };
const BY_NUMBER = 'number';

/** A file's messages are in the file's units. These are for a field that shows another. */
function displayedError(
  value: unknown,
  { quantity, least, most }: Measure,
  locale: Locale,
): string | undefined {
  const words = INPUT[locale.language];
  const { symbol } = displayUnit(quantity, locale.units);
  const text = (amount: number): string => fieldText(amount, quantity, locale);
  if (value === undefined) return words.missingIn(symbol);
  if (typeof value !== 'number' || (value >= least && value <= most)) return undefined;
  return words.range(text(least), `${text(most)} ${symbol}`, text(value));
}

/** The control that a field's schema calls for. */
export function ValueField({ path, schema }: { readonly path: Path; readonly schema: Schema }): JSX.Element {
  const { session, locale, issues, usual, set } = useForm();
  const { language } = locale;
  const words = CALCULATOR[language];
  const kind = kindOf(session.draft);
  const [name, value, fallback] = [fieldName(path), valueAt(session.draft, path), usual(path)];
  const error = issues.find((issue) => issue.field === name)?.message;
  const field = { name, error, label: labelOf(path, kind, language) };
  // A choice of what already applies is no departure, and goes on following the profile.
  const choose = (chosen: unknown): void => set(path, chosen === fallback ? undefined : chosen);

  const measure = measureOf(schema);
  const options = optionsOf(schema).map((option) => ({
    value: option,
    label: optionLabel(option, language),
  }));
  const current = value ?? fallback;
  if (!measure && options.length > 0) {
    const none = fallback === undefined ? [{ value: undefined, label: words.automatic }] : [];
    return <SelectField {...field} value={current} options={[...none, ...options]} onChange={choose} />;
  }
  if (!measure && accepts(schema, true))
    return (
      <CheckboxField
        {...field}
        value={current === true}
        onChange={(on) => set(path, on === Boolean(fallback) ? undefined : on)}
      />
    );
  if (!measure)
    return (
      <TextField {...field} value={String(value ?? '')} onChange={(text) => set(path, text || undefined)} />
    );

  const priced = path[0] === 'prices' && TAKEOFF_QUANTITIES[path[1] as keyof typeof TAKEOFF_QUANTITIES];
  const mixed = options.length > 0;
  const quantity = (kind === 'strip' && PER_METRE[measure.quantity]) || measure.quantity;
  const converted = displayUnit(quantity, locale.units).symbol !== UNITS[measure.quantity];
  const amount = (
    <QuantityField
      {...field}
      label={mixed ? words.amount : field.label}
      quantity={quantity}
      error={error && ((converted && displayedError(value, { ...measure, quantity }, locale)) || error)}
      locale={locale}
      value={(value === '' ? undefined : value) as QuantityValue}
      onChange={(typed) => set(path, typed ?? (mixed && typeof fallback !== 'number' ? '' : undefined))}
      placeholder={typeof fallback === 'number' ? fallback : undefined}
      signed={measure.least < 0}
      unit={priced ? `${UNITS.money}/${UNITS[priced]}` : undefined}
    />
  );
  if (!mixed) return amount;

  // A rule or a number, as the self weight is.
  const rule = options.some((option) => option.value === current) ? current : BY_NUMBER;
  return (
    <>
      <SelectField
        label={field.label}
        name={`${name}.rule`}
        value={rule}
        options={[{ value: BY_NUMBER, label: words.allowance }, ...options]}
        onChange={(chosen) =>
          choose(chosen !== BY_NUMBER ? chosen : typeof fallback === 'number' ? fallback : '')
        }
      />
      {rule === BY_NUMBER && amount}
    </>
  );
}
