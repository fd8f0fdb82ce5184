import type { JSX } from 'preact';
import { DEFAULT_SOIL } from '../../core/setting.ts';
import { DEFAULT_SOIL_OPTIONS, type SoilOptions } from '../../core/soil/analysis.ts';
import { SAMPLE_BORING, SAMPLE_DEPTH } from '../../catalog/soil/samples.ts';
import { BORING_TABLE } from '../../i18n/messages/boring-table.ts';
import { SOIL_PAGE } from '../../i18n/messages/soil-page.ts';
import { SOIL } from '../../i18n/messages/soil.ts';
import type { Locale } from '../../i18n/quantities.ts';
import type { Quantity } from '../../core/units.ts';
import type { BoringFile } from '../../input/soil/layers.ts';
import { SelectField } from '../controls/choice-fields.tsx';
import { QuantityField, type QuantityValue } from '../controls/quantity-field.tsx';
import type { FieldErrors } from '../errors.ts';

/** What both tools ask. Each number goes by the field that an error in it names. */
export interface SoilForm {
  readonly boring: BoringFile | undefined;
  readonly numbers: Readonly<Record<string, QuantityValue>>;
  readonly choices: Omit<SoilOptions, 'years'>;
}

export function sampleForm(numbers: SoilForm['numbers']): SoilForm {
  return {
    boring: SAMPLE_BORING,
    numbers: { 'soil.depth': SAMPLE_DEPTH, ...numbers },
    choices: DEFAULT_SOIL_OPTIONS,
  };
}

/** The `soil` and `options` of a problem file, with Poisson's ratio apart. */
export function subsoilFileOf({ boring, numbers, choices }: SoilForm): {
  soil: object;
  poisson: QuantityValue;
  options: object;
} {
  return {
    soil: { ...boring, depth: numbers['soil.depth'], unitWeight: numbers['soil.unitWeight'] },
    poisson: numbers['soil.poisson'],
    options: { ...choices, years: numbers['options.years'] },
  };
}

export interface FormProps {
  readonly locale: Locale;
  readonly form: SoilForm;
  readonly errors: FieldErrors;
  readonly onChange: (change: Partial<SoilForm>) => void;
}

interface NumberProps extends FormProps {
  readonly name: string;
  readonly label: string;
  readonly quantity: Quantity;
  readonly placeholder?: number | string;
}

export function NumberField({ form, errors, onChange, ...field }: NumberProps): JSX.Element {
  return (
    <QuantityField
      {...field}
      value={form.numbers[field.name]}
      error={errors[field.name]}
      onChange={(value) => onChange({ numbers: { ...form.numbers, [field.name]: value } })}
    />
  );
}

export function DepthField(props: FormProps): JSX.Element {
  return (
    <NumberField
      {...props}
      name="soil.depth"
      label={SOIL[props.locale.language].baseDepth}
      quantity="length"
    />
  );
}

/** The published variants, folded away. */
export function Variants(props: FormProps): JSX.Element {
  const { locale, form, errors, onChange } = props;
  const words = SOIL_PAGE[locale.language];
  const soil = SOIL[locale.language];
  const choice = (name: keyof SoilForm['choices'], labels: Readonly<Record<string, string>>): JSX.Element => (
    <SelectField<string>
      name={name}
      label={words[name]}
      value={form.choices[name]}
      options={Object.entries(labels).map(([value, label]) => ({ value, label }))}
      onChange={(value) => onChange({ choices: { ...form.choices, [name]: value } })}
    />
  );
  const faulty = ['soil.unitWeight', 'soil.poisson', 'options.years'].some((name) => errors[name]);
  return (
    <details open={faulty || undefined}>
      <summary>{words.variants}</summary>
      <div class="fields">
        <NumberField
          {...props}
          name="soil.unitWeight"
          label={BORING_TABLE[locale.language].unitWeight}
          quantity="unitWeight"
          placeholder={DEFAULT_SOIL.unitWeight}
        />
        <NumberField
          {...props}
          name="soil.poisson"
          label={soil.poisson}
          quantity="ratio"
          placeholder={words.usual}
        />
        <NumberField
          {...props}
          name="options.years"
          label={words.years}
          quantity="ratio"
          placeholder={DEFAULT_SOIL_OPTIONS.years}
        />
      </div>
      {choice('springs', soil.springMethods)}
      {choice('average', soil.averages)}
      {choice('interpolation', soil.interpolations)}
      {choice('peakStress', soil.peakStresses)}
    </details>
  );
}

/** In place of a result: why there is none. A fault with a field of its own is told there. */
export function Faults({ locale, errors }: Pick<FormProps, 'locale' | 'errors'>): JSX.Element {
  const homeless = Object.entries(errors).filter(([field]) => !/^[a-z][\w.]*$/.test(field));
  return (
    <>
      {homeless.map(([field, message]) => (
        <p key={field} class="note fail">
          {message.charAt(0).toUpperCase() + message.slice(1)}
        </p>
      ))}
      {homeless.length === 0 && <p class="note warning">{SOIL_PAGE[locale.language].waiting}</p>}
    </>
  );
}
