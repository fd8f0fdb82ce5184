import type { JSX } from 'preact';
import { useId } from 'preact/hooks';
import { Field, type FieldProps } from './field.tsx';

export interface Option<T> {
  readonly value: T;
  readonly label: string;
}

interface ChoiceProps<T> extends FieldProps {
  readonly value: T;
  readonly options: readonly Option<T>[];
  readonly onChange: (value: T) => void;
}

/** Values keep their type. One that is not among the options is shown as it is, never replaced. */
export function SelectField<T>({ value, options, onChange, ...field }: ChoiceProps<T>): JSX.Element {
  const all = options.some((option) => option.value === value)
    ? options
    : [{ value, label: String(value ?? '') }, ...options];
  const choose = (option: Option<T> | undefined): void => option && onChange(option.value);
  return (
    <Field {...field} kind="select">
      {(attributes) => (
        <select
          {...attributes}
          value={String(value ?? '')}
          onChange={(event) => choose(all[event.currentTarget.selectedIndex])}
        >
          {all.map((option) => (
            <option key={option.value} value={String(option.value ?? '')}>
              {option.label}
            </option>
          ))}
        </select>
      )}
    </Field>
  );
}

/** Two or three options side by side, as radio buttons. */
export function SwitchField<T>({
  label,
  name,
  hideLabel,
  value,
  options,
  onChange,
}: ChoiceProps<T>): JSX.Element {
  const group = useId();
  return (
    <fieldset class="field field-switch">
      <legend class={hideLabel ? 'sr-only' : undefined}>{label}</legend>
      <div>
        {options.map((option) => (
          <label key={option.value}>
            <input
              type="radio"
              name={name ?? group}
              value={String(option.value)}
              checked={option.value === value}
              onChange={() => onChange(option.value)}
            />
            {option.label}
          </label>
        ))}
      </div>
    </fieldset>
  );
}

interface CheckboxProps extends FieldProps {
  readonly value: boolean;
  readonly onChange: (value: boolean) => void;
}

export function CheckboxField({ value, onChange, ...field }: CheckboxProps): JSX.Element {
  return (
    <Field {...field} kind="checkbox">
      {(attributes) => (
        <input
          {...attributes}
          type="checkbox"
          checked={value}
          onChange={(event) => onChange(event.currentTarget.checked)}
        />
      )}
    </Field>
  );
}
