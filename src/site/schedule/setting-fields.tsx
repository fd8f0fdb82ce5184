import type { JSX } from 'preact';
import { useEffect, useState } from 'preact/hooks';
import { WEIGHT_RULES } from '../../core/criteria/criteria.ts';
import { PROFILE_NAMES, PROFILES, type ProfileName } from '../../core/criteria/profiles.ts';
import type { Prices } from '../../core/quantities/quantities.ts';
import { DEFAULT_SOIL } from '../../core/setting.ts';
import { PLAN_RULES } from '../../core/single/problem.ts';
import { STRESS_METHODS } from '../../core/soil/allowable.ts';
import { UNITS, type Quantity } from '../../core/units.ts';
import { BEARING } from '../../i18n/messages/boring.ts';
import { CRITERIA_WORDS } from '../../i18n/messages/criteria.ts';
import { RESULT } from '../../i18n/messages/result.ts';
import { TABLE_PAGE } from '../../i18n/messages/table-page.ts';
import type { Locale } from '../../i18n/quantities.ts';
import { criterionValue, differingCriteria } from '../../report/criteria.ts';
import { TAKEOFF_QUANTITIES } from '../../report/tables.ts';
import { CheckboxField, SelectField, SwitchField } from '../controls/choice-fields.tsx';
import { QuantityField } from '../controls/quantity-field.tsx';
import type { FieldErrors } from '../errors.ts';
import type { BoringEditor } from '../soil/boring-editor.tsx';
import type { Defaults, Form, NumberField } from './form.ts';
import type { Tool } from './protocol.ts';

interface Props {
  readonly tool: Tool;
  readonly locale: Locale;
  readonly defaults: Defaults;
  readonly form: Form;
  readonly onChange: (change: Partial<Form>) => void;
  readonly errors: FieldErrors;
}

function Boring({ locale, form, onChange }: Pick<Props, 'locale' | 'form' | 'onChange'>): JSX.Element | null {
  const [loaded, setLoaded] = useState<{ readonly Editor?: typeof BoringEditor }>();
  useEffect(() => {
    import('../soil/boring-editor.tsx').then(
      ({ BoringEditor: Editor }) => setLoaded({ Editor }),
      () => setLoaded({}),
    );
  }, []);
  if (!loaded) return null;
  if (!loaded.Editor) return <p class="note fail">{TABLE_PAGE[locale.language].failed}</p>;
  return <loaded.Editor locale={locale} value={form.boring} onChange={(boring) => onChange({ boring })} />;
}

/** Offices change a program's defaults, and an explanation must not credit a criterion that was not in force. */
function KeptCriteria({
  locale: { language },
  defaults,
  form,
  onChange,
  program,
}: Omit<Props, 'tool' | 'errors'> & { readonly program: ProfileName }): JSX.Element | null {
  const { keep = [], profile = defaults.criteria.profile ?? 'nbr' } = form;
  const differing = differingCriteria(PROFILES[profile], PROFILES[program]);
  if (differing.length === 0) return null;
  return (
    <details>
      <summary>{TABLE_PAGE[language].keep}</summary>
      {differing.map((name) => (
        <CheckboxField
          key={name}
          label={`${CRITERIA_WORDS[language].names[name]} (${criterionValue(PROFILES[program], name, language)})`}
          value={keep.includes(name)}
          onChange={(kept) =>
            onChange({ keep: kept ? [...keep, name] : keep.filter((other) => other !== name) })
          }
        />
      ))}
    </details>
  );
}

export function SettingFields({ tool, locale, defaults, form, onChange, errors }: Props): JSX.Element {
  const { language } = locale;
  const words = TABLE_PAGE[language];
  const { names, options, profiles } = CRITERIA_WORDS[language];
  const onBoring = form.soil === 'boring';
  const number = (
    name: NumberField,
    label: string,
    quantity: Quantity,
    placeholder?: number | string,
    unit?: string,
  ): JSX.Element => (
    <QuantityField
      key={name}
      {...{ name, label, quantity, locale, placeholder, unit }}
      value={form.numbers[name]}
      error={errors[name]}
      onChange={(value) => onChange({ numbers: { ...form.numbers, [name]: value } })}
    />
  );
  const profileOptions = PROFILE_NAMES.map((value) => ({ value, label: profiles[value] }));
  const boringErrors = Object.entries(errors).filter(([field]) =>
    /^soil\.(layers|waterTable|method)/.test(field),
  );
  const foldedError = Object.keys(errors).some((field) =>
    /^(prices|criteria)|cover|unitWeight|friction/.test(field),
  );

  return (
    <div class="table-settings">
      <SwitchField<Form['soil']>
        name="soil"
        label={words.soilAs}
        hideLabel
        value={form.soil}
        options={(['stress', 'boring'] as const).map((value) => ({ value, label: words.soilSources[value] }))}
        onChange={(soil) => onChange({ soil })}
      />
      {onBoring && <Boring {...{ locale, form, onChange }} />}
      {boringErrors.map(([field, message]) => (
        <p key={field} class="field-error">
          {message}
        </p>
      ))}
      <div class="fields">
        {onBoring ? (
          <SelectField
            name="method"
            label={words.method}
            value={form.method ?? STRESS_METHODS[0]}
            options={STRESS_METHODS.map((value) => ({ value, label: BEARING[language].methods[value] }))}
            onChange={(method) => onChange({ method })}
          />
        ) : (
          number('soil.allowableStress', words.soilSources.stress, 'soilStress')
        )}
        {number('soil.depth', words.depth, 'length', onBoring ? undefined : words.noBackfill)}
        {number('materials.fck', 'fck', 'strength', defaults.materials.fck)}
        <SelectField
          name="profile"
          label={words.profile}
          value={form.profile ?? defaults.criteria.profile ?? 'nbr'}
          options={profileOptions}
          onChange={(profile) => onChange({ profile })}
        />
        {tool === 'schedule' ? (
          number('--group', words.group, 'count', words.noGroup)
        ) : (
          <SelectField
            name="program"
            label={words.program}
            value={form.program}
            options={[{ value: undefined, label: words.bestFit }, ...profileOptions]}
            onChange={(program) => onChange({ program, keep: [] })}
          />
        )}
      </div>
      {form.program && <KeptCriteria {...{ locale, defaults, form, onChange }} program={form.program} />}
      <details open={foldedError || undefined}>
        <summary>{words.more}</summary>
        <div class="fields">
          {number('materials.cover', words.cover, 'length', defaults.materials.cover)}
          {number('soil.unitWeight', words.unitWeight, 'unitWeight', DEFAULT_SOIL.unitWeight)}
          {number('soil.friction', words.friction, 'ratio', DEFAULT_SOIL.friction)}
          {number('criteria.edgeFactor', names.edgeFactor, 'ratio', words.ofProfile)}
          <SelectField<Form['selfWeight']>
            name="selfWeight"
            label={names.selfWeight}
            value={form.selfWeight}
            options={[
              { value: undefined, label: words.ofProfile },
              ...WEIGHT_RULES.map((value) => ({ value, label: options[value] })),
            ]}
            onChange={(selfWeight) => onChange({ selfWeight })}
          />
          <SelectField
            name="plan"
            label={words.plan}
            value={form.plan ?? PLAN_RULES[0]}
            options={PLAN_RULES.map((value) => ({ value, label: words.plans[value] }))}
            onChange={(plan) => onChange({ plan })}
          />
          {(Object.keys(TAKEOFF_QUANTITIES) as (keyof Prices)[]).map((item) =>
            number(
              `prices.${item}`,
              RESULT[language].items[item],
              'money',
              defaults.prices[item],
              `${UNITS.money}/${UNITS[TAKEOFF_QUANTITIES[item]]}`,
            ),
          )}
        </div>
      </details>
    </div>
  );
}
