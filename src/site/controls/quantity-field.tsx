import type { JSX } from 'preact';
import { useState } from 'preact/hooks';
import type { Quantity } from '../../core/units.ts';
import { TYPED } from '../../i18n/messages/typed.ts';
import { formatNumber } from '../../i18n/numbers.ts';
import { displayUnit, type Locale } from '../../i18n/quantities.ts';
import { readQuantity } from '../../input/typed-quantity.ts';
import { Field, type FieldProps } from './field.tsx';

/** A number in the core's unit; the text itself while it cannot be read; undefined when empty. */
export type QuantityValue = number | string | undefined;

interface Props extends FieldProps {
  readonly quantity: Quantity;
  readonly locale: Locale;
  readonly value: QuantityValue;
  readonly onChange: (value: QuantityValue) => void;
  /** What an empty field stands for: a number in the core's unit, or words. */
  readonly placeholder?: number | string;
  /** Asks a phone for a keyboard with a minus sign. */
  readonly signed?: boolean;
  /** In place of the quantity's own, such as R$/m³. */
  readonly unit?: string;
}

/** As a field shows a value. Only the text is rounded, so switching units back and forth changes nothing. */
export function fieldText(value: QuantityValue, quantity: Quantity, { language, units }: Locale): string {
  if (typeof value !== 'number') return value ?? '';
  const { size } = displayUnit(quantity, units);
  const shown = value / size;
  if (!(Math.abs(shown) < 1e15)) return String(shown);
  // Four decimals at most, and five figures of a converted value.
  const spare = size === 1 ? 4 : 5 - Math.abs(shown).toFixed(0).length;
  return formatNumber(shown, language, { decimals: Math.max(1, spare), trim: true });
}

/** Takes `2,5`, `2.5` or `30 tf`, and says how it understood a unit or an ambiguous `1.250`. */
export function QuantityField(props: Props): JSX.Element {
  const { quantity, locale, value, onChange, placeholder, signed, ...field } = props;
  const { symbol } = displayUnit(quantity, locale.units);
  const [last, setLast] = useState<{ text: string; value: QuantityValue; symbol: string }>();
  // What was typed stays as typed until the value or the unit changes from outside.
  const typed = last && last.value === value && last.symbol === symbol ? last.text : undefined;
  const source = typed ?? (typeof value === 'string' ? value : '');
  const reading = source.trim() ? readQuantity(source, quantity, locale) : undefined;
  const read = reading?.value === undefined ? undefined : reading;
  const hint =
    read && (read.ambiguous || (read.unit && read.unit.symbol !== symbol))
      ? TYPED[locale.language].understood(`${fieldText(read.value, quantity, locale)}\u00a0${symbol}`.trim())
      : field.hint;

  const type = (text: string): void => {
    const next = text.trim() ? (readQuantity(text, quantity, locale).value ?? text) : undefined;
    setLast({ text, value: next, symbol });
    onChange(next);
  };

  return (
    <Field
      {...field}
      kind="quantity"
      unit={read?.unit ? undefined : (field.unit ?? symbol)}
      hint={hint}
      error={reading?.error ?? field.error}
    >
      {(attributes) => (
        <input
          {...attributes}
          type="text"
          inputMode={signed ? 'text' : 'decimal'}
          autocomplete="off"
          autocapitalize="off"
          spellcheck={false}
          placeholder={fieldText(placeholder, quantity, locale)}
          value={typed ?? fieldText(value, quantity, locale)}
          onInput={(event) => type(event.currentTarget.value)}
        />
      )}
    </Field>
  );
}
