import type { JSX } from 'preact';
import { CALCULATOR } from '../../i18n/messages/calculator.ts';
import type { Path } from '../../input/error.ts';
import { fieldsOf, schemaAt } from '../../input/schema.ts';
import { valueAt, type Draft } from './draft.ts';
import { Fold } from './fold.tsx';
import { useForm } from './form-context.ts';
import { LoadsFold, soleLoad } from './load-fields.tsx';
import { Fields, Group, Members } from './schema-fields.tsx';
import { SoilFold } from './soil-fields.tsx';
import { SIZE_PATHS } from './switches.ts';

const TABLED = ['materials', 'criteria', 'prices'] as const;
/** Fields with a place of their own below, or with none. Any other that a kind has goes in the first fold. */
const PLACED = new Set([
  ...['$schema', 'version', 'kind', 'name', 'column', 'inner', 'loads', 'actions', 'soil', 'span', 'design'],
  ...SIZE_PATHS.map(([key]) => key),
  ...TABLED,
]);

function columnEssentials(draft: Draft, owner: Path): Path[] {
  const load = soleLoad(draft, owner);
  return [[...owner, 'column', 'a'], [...owner, 'column', 'b'], ...(load ? [load] : [])];
}

function each(paths: readonly Path[], except?: readonly Path[]): JSX.Element[] {
  return paths.map((path) => <Fields key={path.join()} path={path} except={except} />);
}

function CriteriaFields(): JSX.Element {
  const { file, locale, set } = useForm();
  const words = CALCULATOR[locale.language];
  const { profile, ...overrides } = (file.criteria ?? {}) as Draft;
  return (
    <>
      <Fields path={['criteria', 'profile']} />
      <button
        type="button"
        class="link wide"
        disabled={Object.keys(overrides).length === 0}
        onClick={() => set(['criteria'], { profile }, words.profileRestored)}
      >
        {words.restoreProfile}
      </button>
      <Members path={['criteria']} except={[['criteria', 'profile']]} />
    </>
  );
}

/** The few fields that a problem needs, and under them all the rest, folded. */
export function ProblemForm(): JSX.Element {
  const { session, schema, file, locale } = useForm();
  const { draft, mode } = session;
  const words = CALCULATOR[locale.language];
  const { folds } = words;
  const onBoring =
    valueAt(draft, ['soil', 'layers']) && valueAt(draft, ['soil', 'allowableStress']) === undefined;
  const first = [...columnEssentials(draft, []), ['soil', onBoring ? 'depth' : 'allowableStress']];
  const inner = [...columnEssentials(draft, ['inner']), ['span']];
  const essentials = [...first, ...inner];
  const particular = Object.keys(fieldsOf(schema)).flatMap((key) => (PLACED.has(key) ? [] : [[key]]));

  const sizes = (
    <Fold key={mode} name="sizes" title={folds[mode]} paths={SIZE_PATHS} reveal={mode === 'check'}>
      <p class="aside wide">{words.sizesHelp[mode]}</p>
      <Members path={['footing']} />
      {each(SIZE_PATHS.slice(1))}
    </Fold>
  );
  return (
    <>
      <div class="fields">
        {schemaAt(schema, ['gap']) && <p class="aside wide axes">{words.sharedAxes}</p>}
        {each(first)}
        {schemaAt(schema, ['inner']) && <Group path={['inner']}>{each(inner)}</Group>}
      </div>
      {mode === 'check' && sizes}
      <Fold name="particular" title={folds.particular} paths={particular} reveal={draft.kind === 'boundary'}>
        {each(particular)}
      </Fold>
      <LoadsFold name="loads" title={folds.loads} owner={[]} />
      <LoadsFold name="inner-loads" title={folds.innerLoads} owner={['inner']} />
      <Fold name="column" title={folds.column} paths={[['column'], ['inner', 'column']]} except={essentials}>
        <Members path={['column']} except={essentials} />
        <Fields path={['inner', 'column']} except={essentials} />
      </Fold>
      <SoilFold except={essentials} />
      {mode === 'design' && sizes}
      {(mode === 'design' || file.design !== undefined) && (
        <Fold name="design" title={folds.options} paths={[['design']]}>
          <Members path={['design']} />
        </Fold>
      )}
      {TABLED.map((key) => (
        <Fold key={key} name={key} title={folds[key]} paths={[[key]]}>
          {key === 'criteria' ? <CriteriaFields /> : <Members path={[key]} />}
        </Fold>
      ))}
    </>
  );
}
