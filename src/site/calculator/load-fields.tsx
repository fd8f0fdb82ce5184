import type { JSX } from 'preact';
import { useMemo, useRef } from 'preact/hooks';
import { drawSketch } from '../../figures/single/sketch.ts';
import { CALCULATOR } from '../../i18n/messages/calculator.ts';
import type { Locale } from '../../i18n/quantities.ts';
import type { Path } from '../../input/error.ts';
import { drawingSvg } from '../../output/svg.ts';
import { SwitchField } from '../controls/choice-fields.tsx';
import { Figure } from '../document/blocks.tsx';
import { valueAt, type Draft } from './draft.ts';
import { Fold } from './fold.tsx';
import { useForm } from './form-context.ts';
import { Fields, Members } from './schema-fields.tsx';
import { withLoadsAs } from './switches.ts';

/** A sole case shows these only once it has had them. */
const SELDOM_USED = ['name', 'pull', 'structureOnly'];

/** The axial load of the column that `owner` leads to, when it has one ready case and no more. */
export function soleLoad(draft: Draft, owner: Path): Path | undefined {
  const cases = valueAt(draft, [...owner, 'loads', 'length']) ?? 1;
  return cases === 1 && !valueAt(draft, [...owner, 'actions']) ? [...owner, 'loads', 0, 'axial'] : undefined;
}

export function ForceSketch({ locale: { language } }: { readonly locale: Locale }): JSX.Element {
  const svg = useMemo(
    () => drawingSvg(drawSketch({ kind: 'sketch', view: 'forces', locale: { language } }), 'page'),
    [language],
  );
  return <Figure svg={svg} caption={CALCULATOR[language].senses} language={language} />;
}

interface Props {
  readonly name: string;
  readonly title: string;
  readonly owner: Path;
}

export function LoadsFold({ name, title, owner }: Props): JSX.Element {
  const { session, locale, edit } = useForm();
  const words = CALCULATOR[locale.language];
  const [loads, actions] = [
    [...owner, 'loads'],
    [...owner, 'actions'],
  ] as const;
  const form = valueAt(session.draft, actions) ? 'actions' : 'loads';
  const sole = soleLoad(session.draft, owner);
  const seldomUsed = useRef(SELDOM_USED);
  seldomUsed.current = seldomUsed.current.filter(
    (key) => valueAt(session.draft, [...loads, 0, key]) === undefined,
  );
  const except = sole ? [sole, ...seldomUsed.current.map((key) => [...loads, 0, key])] : [];
  const hasMore =
    !sole ||
    Object.keys(valueAt(session.draft, [...loads, 0]) ?? {}).some((key) => /^(moment|shear)/.test(key));
  return (
    <Fold name={name} title={title} paths={[loads, actions]} except={except} reveal={hasMore}>
      <SwitchField<'loads' | 'actions'>
        label={words.loadsAs}
        hideLabel
        name={`${name}-form`}
        value={form}
        options={(['loads', 'actions'] as const).map((value) => ({ value, label: words.loadForms[value] }))}
        onChange={(chosen) => edit((last) => ({ ...last, draft: withLoadsAs(last, owner, chosen) }))}
      />
      <p class="aside wide">{words.loadHelp[form]}</p>
      {(form === 'loads' || valueAt(session.draft, loads)) && <Fields path={loads} except={except} />}
      {form === 'actions' && <Members path={actions} />}
      {owner.length === 0 && (
        <div class="wide">
          <ForceSketch locale={locale} />
        </div>
      )}
    </Fold>
  );
}
