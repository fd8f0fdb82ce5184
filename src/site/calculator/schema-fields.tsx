import type { ComponentChildren, JSX } from 'preact';
import { useState } from 'preact/hooks';
import { CALCULATOR } from '../../i18n/messages/calculator.ts';
import { fieldName, type Path } from '../../input/error.ts';
import { fieldsOf, schemaAt, type Schema } from '../../input/schema.ts';
import { accepts, isWithin, pathOf, shapeOf, valueAt } from './draft.ts';
import { kindOf } from './engine.ts';
import { useForm } from './form-context.ts';
import { labelOf } from './labels.ts';
import { ValueField } from './value-field.tsx';

const ITEMS_AT_ONCE = 12;
/** These come first, in the pairs that share a row. */
const PAIRED = ['a', 'b', 'axial', 'name', 'momentA', 'momentB', 'shearA', 'shearB', 'offsetA', 'offsetB'];

interface GroupProps {
  readonly path: Path;
  readonly action?: JSX.Element | false;
  readonly children: ComponentChildren;
}

export function Group({ path, action, children }: GroupProps): JSX.Element {
  const { session, locale } = useForm();
  return (
    <fieldset class="group wide">
      <legend>{labelOf(path, kindOf(session.draft), locale.language)}</legend>
      {action}
      <div class="fields">{children}</div>
    </fieldset>
  );
}

interface FieldsProps {
  readonly path: Path;
  /** Fields that the form shows elsewhere. */
  readonly except?: readonly Path[];
}

function List({ path, except = [] }: FieldsProps): JSX.Element {
  const { session, schema, locale, issues, set } = useForm();
  const [shown, show] = useState(ITEMS_AT_ONCE);
  const words = CALCULATOR[locale.language];
  const items = Array.from((valueAt(session.draft, path) ?? []) as unknown[]);
  const label = (index: number): string => labelOf([...path, index], kindOf(session.draft), locale.language);
  const removable = items.length > 1 || accepts(schemaAt(schema, path) as Schema, []);
  const faulty = new Set(
    issues
      .slice(0, ITEMS_AT_ONCE)
      .map(({ field }) => pathOf(field))
      .map((field) => isWithin(field, path) && field[path.length]),
  );
  const addName = `add ${fieldName(path)}`;

  const remove = (index: number, button: HTMLButtonElement): void => {
    // The button goes with its item, and the keyboard must not be left nowhere.
    (button.form?.elements.namedItem(addName) as HTMLElement | null)?.focus();
    set(path, items.length > 1 ? items.toSpliced(index, 1) : undefined, words.removed(label(index)));
  };
  const add = (): void => {
    set(path, [...items, {}]);
    show(Math.max(shown, items.length + 1));
    requestAnimationFrame(() =>
      document.getElementsByName(fieldName([...path, items.length, 'axial']))[0]?.focus(),
    );
  };
  return (
    <>
      {items.map(
        (_, index) =>
          (index < shown || faulty.has(index)) && (
            <Group
              key={index}
              path={[...path, index]}
              action={
                removable && (
                  <button
                    type="button"
                    class="link remove"
                    aria-label={`${words.remove}: ${label(index)}`}
                    onClick={(event) => remove(index, event.currentTarget)}
                  >
                    {words.remove}
                  </button>
                )
              }
            >
              <Members path={[...path, index]} except={except} />
            </Group>
          ),
      )}
      <div class="actions wide">
        {items.length > shown && (
          <button type="button" class="button" onClick={() => show(2 * shown)}>
            {words.showMore(items.length - shown)}
          </button>
        )}
        <button type="button" class="button" name={addName} onClick={add}>
          + {label(items.length)}
        </button>
      </div>
    </>
  );
}

/** The fields of an object, with no box round them. */
export function Members({ path, except }: FieldsProps): JSX.Element {
  const schema = schemaAt(useForm().schema, path);
  const own = Object.keys(schema ? fieldsOf(schema) : {});
  const keys = [...new Set([...PAIRED.filter((key) => own.includes(key)), ...own])];
  return (
    <>
      {keys.map((key) => (
        <Fields key={key} path={[...path, key]} except={except} />
      ))}
    </>
  );
}

/** Whatever the kind's schema has at a path: a field, a group or a list. */
export function Fields({ path, except = [] }: FieldsProps): JSX.Element | null {
  const schema = schemaAt(useForm().schema, path);
  if (!schema || except.some((other) => isWithin(path, other))) return null;
  const shape = shapeOf(schema);
  if (shape === 'value') return <ValueField path={path} schema={schema} />;
  if (shape === 'list') return <List path={path} except={except} />;
  return (
    <Group path={path}>
      <Members path={path} except={except} />
    </Group>
  );
}
