import type { ComponentChildren, JSX } from 'preact';
import { useState } from 'preact/hooks';
import { UNITS, type Quantity } from '../../core/units.ts';
import { CALCULATOR } from '../../i18n/messages/calculator.ts';
import { fieldName, type Path } from '../../input/error.ts';
import { fieldsOf, measureOf, optionsOf, schemaAt, type Schema } from '../../input/schema.ts';
import { TAKEOFF_QUANTITIES } from '../../report/tables.ts';
import { CheckboxField, SelectField } from '../controls/choice-fields.tsx';
import { QuantityField, type QuantityValue } from '../controls/quantity-field.tsx';
import { TextField } from '../controls/text-field.tsx';
import { accepts, isWithin, pathOf, shapeOf, valueAt } from './draft.ts';
import { kindOf } from './engine.ts';
import { useForm } from './form-context.ts';
import { labelOf, optionLabel } from './labels.ts';

const PER_METRE: Partial<Record<Quantity, Quantity>> = { force: 'lineLoad', moment: 'lineMoment' };
const ITEMS_AT_ONCE = 12;
const BY_NUMBER = 'number';

/** The control that a field's schema calls for. */
function ValueField({ path, schema }: { readonly path: Path; readonly schema: Schema }): JSX.Element {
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
  const amount = (
    <QuantityField
      {...field}
      label={mixed ? words.amount : field.label}
      quantity={(kind === 'strip' && PER_METRE[measure.quantity]) || measure.quantity}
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

/** The fields of an object, with no box round them. Numbers come first, as they matter most. */
export function Members({ path, except }: FieldsProps): JSX.Element {
  const schema = schemaAt(useForm().schema, path);
  const keys = Object.keys(schema ? fieldsOf(schema) : {}).toSorted(
    (one, other) => Number(one === 'name') - Number(other === 'name'),
  );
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
