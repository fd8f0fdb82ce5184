import type { JSX } from 'preact';
import { useEffect, useMemo, useState } from 'preact/hooks';
import { SAMPLE_FRAME, sampleLoadTable } from '../../catalog/soil/samples.ts';
import { DEFAULT_BEAM } from '../../core/interaction/estimate.ts';
import { STRESS_METHODS } from '../../core/soil/allowable.ts';
import { drawSoil } from '../../figures/soil/draw.ts';
import type { Language } from '../../i18n/language.ts';
import { BEARING } from '../../i18n/messages/boring.ts';
import { SOIL_PAGE } from '../../i18n/messages/soil-page.ts';
import type { Locale } from '../../i18n/quantities.ts';
import type { LoadTable } from '../../input/schedule/load-table.ts';
import { studyBlocks, studyReport, supportsOf } from '../../report/interaction/report.ts';
import type { BuildingStudy } from '../../report/interaction/study.ts';
import { problemBlocks } from '../../report/schedule/understanding.ts';
import { SelectField, SwitchField } from '../controls/choice-fields.tsx';
import { Blocks } from '../document/blocks.tsx';
import { fieldErrors, type FieldErrors } from '../errors.ts';
import type { Defaults } from '../schedule/form.ts';
import { LoadTableInput } from '../schedule/load-table-input.tsx';
import { SourceField } from '../schedule/source-field.tsx';
import { useUnits } from '../units.ts';
import { BoringEditor } from './boring-editor.tsx';
import { MODES, studyOf, type BuildingForm } from './building-form.ts';
import { Downloads } from './downloads.tsx';
import { DepthField, Faults, NumberField, sampleForm, Variants } from './subsoil-fields.tsx';

/** A large grid takes a moment, so the work waits for a pause in the typing. */
const PAUSE_MS = 250;

interface Outcome {
  readonly form: BuildingForm;
  readonly solved?: { readonly study: BuildingStudy; readonly table: LoadTable };
  readonly errors?: FieldErrors;
}

function useOutcome(form: BuildingForm, defaults: Defaults, language: Language): Outcome | undefined {
  const [outcome, setOutcome] = useState<Outcome>();
  useEffect(() => {
    let current = true;
    const { table, boring } = form;
    const timer = setTimeout(async () => {
      const found = await (table && boring
        ? studyOf(form, table, defaults, language).then(
            (study) => ({ solved: { study, table } }),
            (error: unknown) => ({ errors: fieldErrors(error) }),
          )
        : {});
      if (current) setOutcome({ form, ...found });
    }, PAUSE_MS);
    return () => {
      current = false;
      clearTimeout(timer);
    };
  }, [form]);
  return outcome;
}

function resultsOf({ study, table }: NonNullable<Outcome['solved']>, locale: Locale): JSX.Element {
  return (
    <>
      <Downloads
        locale={locale}
        file="building"
        report={() => studyReport(study, table, locale)}
        supports={supportsOf(study)}
      />
      <Blocks
        blocks={[...problemBlocks(table.problems, locale.language), ...studyBlocks(study, locale)]}
        language={locale.language}
        draw={drawSoil}
      />
    </>
  );
}

/** A building's footings on one boring: settlements, springs and interaction. */
export function BuildingTool({
  language,
  defaults,
}: {
  readonly language: Language;
  readonly defaults: Defaults;
}): JSX.Element {
  const words = SOIL_PAGE[language];
  const [units] = useUnits();
  const [form, setForm] = useState<BuildingForm>(() => ({
    ...sampleForm(SAMPLE_FRAME),
    table: undefined,
    method: 'n50',
    mode: 'none',
    reactions: '',
    earlier: '',
  }));
  const outcome = useOutcome(form, defaults, language);
  const locale = { language, units };
  const results = useMemo(() => outcome?.solved && resultsOf(outcome.solved, locale), [outcome, units]);
  const onChange = (change: Partial<BuildingForm>): void => setForm((last) => ({ ...last, ...change }));
  const fields = { locale, form, onChange, errors: outcome?.errors ?? {} };
  const source = (name: 'reactions' | 'earlier'): JSX.Element => (
    <SourceField
      {...{ language, name }}
      label={words[name]}
      hint={words[`${name}Hint`]}
      openLabel={words.open}
      rows={3}
      value={form[name]}
      onChange={(value) => onChange({ [name]: value })}
    />
  );

  return (
    <div class="soil-tool">
      <div>
        <LoadTableInput
          locale={locale}
          text={sampleLoadTable(language)}
          onTable={(table) => onChange({ table })}
        />
        <BoringEditor locale={locale} value={form.boring} onChange={(boring) => onChange({ boring })} />
        <div class="fields">
          <DepthField {...fields} />
          <SelectField
            name="method"
            label={words.method}
            value={form.method}
            options={STRESS_METHODS.map((value) => ({ value, label: BEARING[language].methods[value] }))}
            onChange={(method) => onChange({ method })}
          />
          <NumberField
            {...fields}
            name="soil.allowableStress"
            label={words.stress}
            quantity="soilStress"
            placeholder={words.fromBoring}
          />
        </div>
        <Variants {...fields} />
      </div>
      <div>
        <SwitchField
          name="mode"
          label={words.mode}
          value={form.mode}
          options={MODES.map((value) => ({ value, label: words.modes[value] }))}
          onChange={(mode) => onChange({ mode })}
        />
        {form.mode === 'grid' && (
          <div class="fields">
            <NumberField {...fields} name="storeys" label={words.storeys} quantity="count" />
            {(['beamWidth', 'beamHeight'] as const).map((name) => (
              <NumberField
                {...fields}
                key={name}
                name={name}
                label={words[name]}
                quantity="length"
                placeholder={DEFAULT_BEAM[name]}
              />
            ))}
          </div>
        )}
        {form.mode === 'frame' && source('reactions')}
        {form.mode === 'frame' && form.reactions && source('earlier')}
        <div class="soil-results" aria-busy={outcome?.form !== form}>
          {results ?? (outcome && <Faults {...fields} />)}
        </div>
      </div>
    </div>
  );
}
