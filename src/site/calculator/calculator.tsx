import type { JSX } from 'preact';
import { useEffect, useMemo, useRef } from 'preact/hooks';
import type { Mode } from '../../core/footing.ts';
import type { Language } from '../../i18n/language.ts';
import { CALCULATOR } from '../../i18n/messages/calculator.ts';
import { linkHash } from '../../input/link.ts';
import type { Kind } from '../../input/problem.ts';
import { kindName } from '../../report/vocabulary.ts';
import { SelectField, SwitchField } from '../controls/choice-fields.tsx';
import { UnitSwitch } from '../unit-switch.tsx';
import { useUnits } from '../units.ts';
import { withValue, type Draft } from './draft.ts';
import { kindOf } from './engine.ts';
import { FileOpener } from './file-opener.tsx';
import { FormContext, type Form } from './form-context.ts';
import { Guard } from './guard.tsx';
import { ProblemForm } from './problem-form.tsx';
import { Results } from './results.tsx';
import { Fields } from './schema-fields.tsx';
import { outcomeOf, schemaOf, type Answer, type Session } from './session.ts';
import { otherMode, withKind, withMode } from './switches.ts';
import { Toolbar } from './toolbar.tsx';
import { useAddress, useSession, type Sessions, type State } from './use-session.ts';
import { usualValues } from './usual.ts';
import { VerdictBar } from './verdict-bar.tsx';

/** What the build hands to the page. */
export interface Start {
  readonly kinds: readonly Kind[];
  readonly example: Draft;
}

interface Props extends Start {
  readonly language: Language;
}

function Workspace({
  language,
  kinds,
  example,
  session,
  notice,
  change,
  open,
}: Props & State & Omit<Sessions, 'state'>): JSX.Element {
  const words = CALCULATOR[language];
  const [units] = useUnits();
  const locale = useMemo(() => ({ language, units }), [language, units]);
  const outcome = useMemo(() => outcomeOf(session, language), [session, language]);
  const { file, issues, answer } = outcome;
  const hash = useMemo(() => linkHash(file, session.mode), [outcome]);
  useAddress(hash);

  const lastGood = useRef<Answer>();
  const shown = (lastGood.current = answer ?? lastGood.current);
  const results = useMemo(() => shown && <Results answer={shown} locale={locale} />, [shown, locale]);
  const noticeBox = useRef<HTMLDivElement>(null);
  useEffect(() => void (notice?.failed && noticeBox.current?.scrollIntoView({ block: 'nearest' })), [notice]);

  const edit = (next: (last: Session) => Session, text?: string, full?: boolean): void =>
    change((last) => ({ session: next(last), notice: text ? { text, undo: last } : undefined }), full);
  const form: Form = {
    session,
    schema: schemaOf(session),
    file,
    example,
    locale,
    issues,
    usual: usualValues(session.draft, answer),
    set: (path, value, text) =>
      edit((last) => ({ ...last, draft: withValue(last.draft, path, value) }), text),
    edit,
  };
  const switchKind = (kind: Kind): void =>
    edit((last) => withKind(last, kind, example), undefined, !session.engine.schemas[kind]);
  const switchMode = (mode: Mode): void =>
    change((last) => {
      const [next, earlier] = [withMode(last, mode), otherMode(last)];
      const overwritten =
        earlier.draft.footing && JSON.stringify(earlier.draft.footing) !== JSON.stringify(next.draft.footing);
      return { session: next, notice: overwritten ? { text: words.carried, undo: earlier } : undefined };
    });

  return (
    <div class="calculator">
      <p class="print-title">{[file.name, kindName(kindOf(file), language)].filter(Boolean).join(': ')}</p>
      <VerdictBar outcome={outcome} locale={locale} />
      <form
        class="no-print"
        aria-label={words.problem}
        noValidate
        onSubmit={(event) => event.preventDefault()}
      >
        <div ref={noticeBox} role="alert">
          {notice && (
            <p class={notice.failed ? 'notice note fail' : 'notice note'}>
              {notice.text}{' '}
              {notice.undo && (
                <button
                  type="button"
                  name="undo"
                  class="link"
                  onClick={() => edit((last) => notice.undo ?? last)}
                >
                  {words.undo}
                </button>
              )}
            </p>
          )}
        </div>
        <FormContext.Provider value={form}>
          <SelectField
            label={words.kind}
            name="kind"
            value={kindOf(file)}
            options={kinds.map((kind) => ({ value: kind, label: kindName(kind, language) }))}
            onChange={switchKind}
          />
          <SwitchField
            label={words.mode}
            hideLabel
            name="mode"
            value={session.mode}
            options={(['design', 'check'] as const).map((mode) => ({
              value: mode,
              label: words.modes[mode],
            }))}
            onChange={switchMode}
          />
          <UnitSwitch language={language} />
          <ProblemForm />
          <Fields path={['name']} />
        </FormContext.Provider>
        <div class="actions">
          <FileOpener open={open} language={language} />
          <button
            type="button"
            name="reset-example"
            class="button"
            onClick={() =>
              edit(({ engine }) => ({ engine, draft: example, mode: 'design' }), words.restarted)
            }
          >
            {words.restart}
          </button>
        </div>
      </form>
      <div class="output">
        <Toolbar outcome={outcome} hash={hash} locale={locale} />
        {kindOf(file) === 'boundary' && (
          <button type="button" name="compare" class="link no-print" onClick={() => switchKind('strap')}>
            {words.compare}
          </button>
        )}
        {shown && !answer && <p class="note warning">{words.stale}</p>}
        <div class={answer ? 'results' : 'results stale'} inert={!answer}>
          <Guard about={results} message={words.crashed}>
            {results}
          </Guard>
        </div>
      </div>
    </div>
  );
}

export function Calculator(props: Props): JSX.Element | undefined {
  const { state, change, open } = useSession(props.example, props.language);
  return state && <Workspace {...props} {...state} change={change} open={open} />;
}
