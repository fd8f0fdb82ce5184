import type { JSX } from 'preact';
import { useEffect, useState } from 'preact/hooks';
import { CALCULATOR } from '../../i18n/messages/calculator.ts';
import type { Path } from '../../input/error.ts';
import type { BoringFile } from '../../input/soil/layers.ts';
import { SwitchField } from '../controls/choice-fields.tsx';
import type { BoringEditor } from '../soil/boring-editor.tsx';
import { valueAt, type Draft } from './draft.ts';
import { Fold } from './fold.tsx';
import { useForm } from './form-context.ts';
import { Guard } from './guard.tsx';
import { Members } from './schema-fields.tsx';
import { SOIL_SOURCES, withSoilAs } from './switches.ts';

function Boring(): JSX.Element {
  const { session, locale, edit } = useForm();
  const words = CALCULATOR[locale.language];
  const [loaded, setLoaded] = useState<{ readonly Editor?: typeof BoringEditor }>();
  useEffect(() => {
    import('../soil/boring-editor.tsx').then(
      (editor) => setLoaded({ Editor: editor.BoringEditor }),
      () => setLoaded({}),
    );
  }, []);
  if (!loaded?.Editor) return <p class="aside wide">{loaded ? words.notLoaded : words.loading}</p>;

  const { layers, waterTable } = session.draft.soil as BoringFile;
  // No layers stands for a boring that cannot be read yet.
  const change = (boring: BoringFile | undefined): void =>
    edit((last) => {
      const soil = {
        ...(last.draft.soil as Draft),
        layers: boring?.layers ?? [],
        waterTable: boring?.waterTable,
      };
      return { ...last, draft: { ...last.draft, soil } };
    });
  return (
    <div class="wide">
      <loaded.Editor
        locale={locale}
        value={layers.length > 0 ? { layers, waterTable } : undefined}
        onChange={change}
      />
    </div>
  );
}

export function SoilFold({ except }: { readonly except: readonly Path[] }): JSX.Element {
  const { session, locale, edit } = useForm();
  const words = CALCULATOR[locale.language];
  const has = (key: string): boolean => valueAt(session.draft, ['soil', key]) !== undefined;
  const source = has('layers') ? 'layers' : 'allowableStress';
  // Without a boring, its fields are shown only if a file brought them, to be cleared.
  const hidden = has('layers')
    ? ['layers', 'waterTable', 'allowableStress']
    : ['layers', 'waterTable', 'method'].filter((key) => !has(key));
  return (
    <Fold name="soil" title={words.folds.soil} paths={[['soil']]} except={except}>
      <SwitchField<(typeof SOIL_SOURCES)[number]>
        label={words.soilAs}
        hideLabel
        name="soil-source"
        value={source}
        options={SOIL_SOURCES.map((value) => ({ value, label: words.soilSources[value] }))}
        onChange={(chosen) => edit((last) => ({ ...last, draft: withSoilAs(last.draft, chosen) }))}
      />
      {has('layers') && (
        <Guard about={session.draft.soil} message={words.crashed}>
          <Boring />
        </Guard>
      )}
      <Members path={['soil']} except={[...except, ...hidden.map((key) => ['soil', key])]} />
    </Fold>
  );
}
