import type { JSX } from 'preact';
import { Field, type FieldProps } from './field.tsx';

interface Props extends FieldProps {
  /** Such as `.json,.csv`. */
  readonly accept: string;
  /** Check `file.size` before reading it. */
  readonly onFile: (file: File) => void;
}

/** Looks like a button with the label on it. A file can be dropped on it too. */
export function FileField({ accept, onFile, ...field }: Props): JSX.Element {
  const choose = (input: HTMLInputElement): void => {
    const file = input.files?.[0];
    if (file) onFile(file);
    // Or the same file, mended and chosen again, would raise no event.
    input.value = '';
  };
  return (
    <Field {...field} kind="file">
      {(attributes) => (
        <input
          {...attributes}
          type="file"
          accept={accept}
          title=""
          onChange={(event) => choose(event.currentTarget)}
        />
      )}
    </Field>
  );
}
