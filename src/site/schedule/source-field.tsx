import type { ComponentChildren, JSX } from 'preact';
import { useState } from 'preact/hooks';
import type { Language } from '../../i18n/language.ts';
import { TABLE_PAGE } from '../../i18n/messages/table-page.ts';
import { FileField } from '../controls/file-field.tsx';
import { TextField } from '../controls/text-field.tsx';
import type { Source } from './protocol.ts';

/** A longer text would take the browser seconds to lay out, so it is kept as a file. */
const LONGEST_SHOWN = 30_000;

interface Props {
  readonly language: Language;
  readonly name: string;
  readonly label: string;
  readonly openLabel: string;
  readonly hint?: string;
  readonly rows: number;
  readonly value: Source;
  readonly onChange: (source: Source) => void;
  /** More buttons. */
  readonly children?: ComponentChildren;
}

/** A table that is typed, pasted, dropped or opened. */
export function SourceField({
  language,
  name,
  label,
  openLabel,
  hint,
  rows,
  value,
  onChange,
  children,
}: Props): JSX.Element {
  const words = TABLE_PAGE[language];
  const [over, setOver] = useState(false);
  const paste = (event: ClipboardEvent): void => {
    const text = event.clipboardData?.getData('text/plain') ?? '';
    if (text.length <= LONGEST_SHOWN) return;
    event.preventDefault();
    onChange(new File([text], words.pasted));
  };
  const hover = (event: DragEvent): void => {
    if (!event.dataTransfer?.types.includes('Files')) return;
    event.preventDefault();
    setOver(true);
  };
  const drop = (event: DragEvent): void => {
    setOver(false);
    const file = event.dataTransfer?.files[0];
    if (!file) return;
    event.preventDefault();
    onChange(file);
  };
  return (
    <div
      class={`table-source${over ? ' over' : ''}`}
      onPaste={paste}
      onDragOver={hover}
      onDragLeave={() => setOver(false)}
      onDrop={drop}
    >
      {typeof value === 'string' && <TextField {...{ name, label, hint, rows, value, onChange }} />}
      <div class="actions">
        {typeof value !== 'string' && (
          <button
            type="button"
            class="button table-file"
            aria-label={words.remove(value.name)}
            onClick={() => onChange('')}
          >
            <span>{value.name}</span> ×
          </button>
        )}
        <FileField
          name={`${name}-file`}
          label={openLabel}
          accept=".csv,.tsv,.txt,.xlsx,.xlsm"
          onFile={onChange}
        />
        {children}
      </div>
    </div>
  );
}
