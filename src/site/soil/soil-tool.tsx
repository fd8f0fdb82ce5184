import type { JSX } from 'preact';
import { useState } from 'preact/hooks';
import { SAMPLE_FOOTING } from '../../catalog/soil/samples.ts';
import { analyseSoil, type SoilProblem } from '../../core/soil/analysis.ts';
import { drawSoil } from '../../figures/soil/draw.ts';
import type { Language } from '../../i18n/language.ts';
import { SOIL_PAGE } from '../../i18n/messages/soil-page.ts';
import { SOIL } from '../../i18n/messages/soil.ts';
import type { Locale } from '../../i18n/quantities.ts';
import { parseSoilProblem } from '../../input/soil/problem.ts';
import { profileFigure, soilReport, soilResultBlocks } from '../../report/soil/report.ts';
import { CheckboxField } from '../controls/choice-fields.tsx';
import { Blocks } from '../document/blocks.tsx';
import { fieldErrors } from '../errors.ts';
import { useUnits } from '../units.ts';
import { attempt } from './attempt.ts';
import { BoringEditor } from './boring-editor.tsx';
import { Downloads } from './downloads.tsx';
import {
  DepthField,
  Faults,
  NumberField,
  sampleForm,
  subsoilFileOf,
  Variants,
  type SoilForm,
} from './subsoil-fields.tsx';

function problemOf(form: SoilForm, language: Language): SoilProblem {
  const { soil, poisson, options } = subsoilFileOf(form);
  const { 'footing.a': a, 'footing.b': b, axial } = form.numbers;
  return parseSoilProblem({ footing: { a, b }, axial, soil: { ...soil, poisson }, options }, language);
}

function Results({
  problem,
  locale,
}: {
  readonly problem: SoilProblem;
  readonly locale: Locale;
}): JSX.Element {
  const { language } = locale;
  const [withSteps, setWithSteps] = useState(false);
  const analysis = analyseSoil(problem);
  const blocks = [profileFigure(problem, locale), ...soilResultBlocks(problem, analysis, locale, withSteps)];
  return (
    <>
      <Downloads
        locale={locale}
        file="soil"
        report={() => soilReport(problem, analysis, locale, true)}
        supports={[{ name: '1', plan: problem.footing, springs: analysis.stiffness?.springs }]}
      />
      <CheckboxField
        name="steps"
        label={SOIL_PAGE[language].steps}
        value={withSteps}
        onChange={setWithSteps}
      />
      <Blocks blocks={blocks} language={language} draw={drawSoil} />
    </>
  );
}

/** One footing on one boring. */
export function SoilTool({ language }: { readonly language: Language }): JSX.Element {
  const words = SOIL_PAGE[language];
  const [units] = useUnits();
  const { footing, axial } = SAMPLE_FOOTING;
  const [form, setForm] = useState(() =>
    sampleForm({ 'footing.a': footing.a, 'footing.b': footing.b, axial }),
  );
  const { value: problem, error } = attempt(() => problemOf(form, language));
  const locale = { language, units };
  const onChange = (change: Partial<SoilForm>): void => setForm((last) => ({ ...last, ...change }));
  const fields = { locale, form, onChange, errors: error ? fieldErrors(error) : {} };
  return (
    <div class="soil-tool">
      <div>
        <BoringEditor locale={locale} value={form.boring} onChange={(boring) => onChange({ boring })} />
        <div class="fields">
          <NumberField {...fields} name="footing.a" label={words.sideA} quantity="length" />
          <NumberField {...fields} name="footing.b" label={words.sideB} quantity="length" />
          <DepthField {...fields} />
          <NumberField
            {...fields}
            name="axial"
            label={SOIL[language].axial}
            quantity="force"
            placeholder={words.noLoad}
          />
        </div>
        <Variants {...fields} />
      </div>
      <div class="soil-results">
        {problem ? <Results problem={problem} locale={locale} /> : <Faults {...fields} />}
      </div>
    </div>
  );
}
