import type { JSX } from 'preact';
import { Field, type FieldProps } from './field.tsx';

interface Props extends FieldProps {
  readonly value: string;
  readonly onChange: (value: string) => void;
  readonly placeholder?: string;
  /** Makes it a text area of that many lines, to paste a table or a list into. */
  readonly rows?: number;
}

export function TextField({ value, onChange, placeholder, rows, ...field }: Props): JSX.Element {
  const common = {
    value,
    placeholder,
    autocomplete: 'off',
    spellcheck: false,
    onInput: (event: { currentTarget: { value: string } }) => onChange(event.currentTarget.value),
  };
  return (
    <Field {...field} kind="text">
      {(attributes) =>
        rows ? (
          <textarea {...attributes} {...common} rows={rows} />
        ) : (
          <input {...attributes} {...common} type="text" />
        )
      }
    </Field>
  );
}
