import type { ComponentChildren, JSX } from 'preact';
import { useId } from 'preact/hooks';
import './controls.css';

export interface FieldProps {
  readonly label: ComponentChildren;
  /** The control's `name`, such as `column.a`. */
  readonly name?: string;
  /** Shown beside the field, which is then marked invalid. */
  readonly error?: string;
  readonly hint?: string;
  /** Leaves the label to screen readers, as in a table's cell. */
  readonly hideLabel?: boolean;
}

export interface ControlAttributes {
  readonly id: string;
  readonly name: string | undefined;
  readonly 'aria-invalid': true | undefined;
  readonly 'aria-describedby': string;
}

interface Props extends FieldProps {
  readonly kind: string;
  readonly unit?: string;
  readonly children: (attributes: ControlAttributes) => JSX.Element;
}

/** The label, unit, hint and error round any control, tied to it for screen readers. */
export function Field({ kind, label, name, error, hint, hideLabel, unit, children }: Props): JSX.Element {
  const id = useId();
  const describedBy = `${unit ? `${id}-unit ` : ''}${id}-note`;
  return (
    <div class={`field field-${kind}`}>
      <label for={id} class={kind === 'file' ? 'button' : hideLabel ? 'sr-only' : undefined}>
        {label}
      </label>
      <div class="field-box">
        {children({ id, name, 'aria-invalid': error ? true : undefined, 'aria-describedby': describedBy })}
        {unit && (
          <span class="field-unit" id={`${id}-unit`}>
            {unit}
          </span>
        )}
      </div>
      <div class="field-note" id={`${id}-note`} aria-live="polite">
        {hint && <p class="field-hint">{hint}</p>}
        {error && <p class="field-error">{error}</p>}
      </div>
    </div>
  );
}
