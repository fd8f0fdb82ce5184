import type { ComponentChildren, JSX } from 'preact';
import { useEffect, useRef } from 'preact/hooks';
import type { Language } from '../../i18n/language.ts';
import { TABLE_PAGE } from '../../i18n/messages/table-page.ts';
import { UNDERSTANDING } from '../../i18n/messages/understanding.ts';
import type { InputIssue } from '../../input/error.ts';
import type { ReadingOptions } from '../../input/schedule/options.ts';
import { SelectField, SwitchField, type Option } from '../controls/choice-fields.tsx';
import { TextField } from '../controls/text-field.tsx';
import { FieldRoles, unitOptions, USUAL_UNITS } from './field-roles.tsx';
import type { Answer, Source, TableSource } from './protocol.ts';
import { ReadingSummary } from './reading-summary.tsx';
import './schedule.css';
import { SourceField } from './source-field.tsx';

export const NO_TABLE: TableSource = { source: '', sections: '', reading: {} };

export function hasTable({ source }: TableSource): boolean {
  return typeof source !== 'string' || source.trim() !== '';
}

/** Text that still starts the same way is the same table, being edited. */
export function isSameTable(one: Source, other: Source): boolean {
  return (
    typeof one === 'string' && typeof other === 'string' && one.split('\n', 1)[0] === other.split('\n', 1)[0]
  );
}

interface Props {
  readonly language: Language;
  readonly value: TableSource;
  readonly onChange: (value: TableSource) => void;
  readonly answer: Answer | undefined;
  /** Those that are the table's. */
  readonly issues: readonly InputIssue[];
  /** More buttons beside the one that opens a file. */
  readonly children?: ComponentChildren;
}

/** Takes a load table, shows how it was understood, and lets the reader correct that. */
export function TableInput({ language, value, onChange, answer, issues, children }: Props): JSX.Element {
  const [words, terms] = [TABLE_PAGE[language], UNDERSTANDING[language]];
  const { reading } = value;
  const { layout, understanding } = answer ?? {};
  const correct = (change: ReadingOptions): void =>
    onChange({ ...value, reading: { ...reading, ...change } });
  const fold = useRef<HTMLDetailsElement>(null);
  const needsMending = issues.length > 0 && layout !== undefined;
  useEffect(() => {
    if (needsMending && fold.current) fold.current.open = true;
  }, [needsMending]);

  const choice = <Key extends keyof ReadingOptions>(
    key: Key,
    label: string,
    options: readonly Option<ReadingOptions[Key]>[],
    shown?: ReadingOptions[Key],
  ): JSX.Element => (
    <SelectField
      name={key}
      label={label}
      value={reading[key] ?? shown}
      options={options}
      onChange={(chosen) => correct({ [key]: chosen })}
    />
  );
  const optionsOf = <Value extends string>(labels: Readonly<Record<Value, string>>): Option<Value>[] =>
    (Object.keys(labels) as Value[]).map((each) => ({ value: each, label: labels[each] }));
  const automatic = { value: undefined, label: words.automatic };
  const corrected = Object.values(reading).some((each) => each !== undefined);

  return (
    <div class="table-input">
      <SourceField
        {...{
          language,
          name: 'table',
          label: words.paste,
          openLabel: words.open,
          hint: words.pasteHint,
          rows: 7,
        }}
        value={value.source}
        // Corrections are for one table: another must not inherit a unit or a factor in silence.
        onChange={(source) =>
          onChange({ ...value, source, reading: isSameTable(source, value.source) ? reading : {} })
        }
      >
        {children}
      </SourceField>
      <div role="alert">
        {issues.map(({ field, message }) => (
          <p key={field} class="note fail">
            {message.charAt(0).toUpperCase() + message.slice(1)}.
          </p>
        ))}
      </div>
      {understanding && <ReadingSummary understanding={understanding} language={language} />}
      {hasTable(value) && answer && (layout ?? corrected) && (
        <>
          <SwitchField
            name="factored"
            label={words.factored}
            value={reading.factored ?? false}
            options={words.factoredOptions.map((label, index) => ({ value: index === 1, label }))}
            onChange={(factored) => correct({ factored })}
          />
          <details ref={fold}>
            <summary>{words.reading}</summary>
            <div class="fields">
              {layout &&
                layout.sheets.length > 1 &&
                choice(
                  'sheet',
                  terms.labels.sheet,
                  layout.sheets.map((sheet) => ({ value: sheet, label: sheet })),
                  layout.sheet,
                )}
              {choice('forceUnit', words.forceUnit, unitOptions(USUAL_UNITS.force, words.asHeader))}
              {choice('momentUnit', words.momentUnit, unitOptions(USUAL_UNITS.moment, words.asHeader))}
              {choice('lengthUnit', words.lengthUnit, unitOptions(USUAL_UNITS.length, words.automatic))}
              {choice('decimal', terms.labels.decimal, [automatic, ...optionsOf(terms.decimals)])}
              {choice('compression', terms.labels.compression, [automatic, ...optionsOf(terms.compressions)])}
              <TextField
                name="section"
                label={words.section}
                placeholder="20x40"
                value={reading.section ?? ''}
                onChange={(text) => correct({ section: text || undefined })}
              />
            </div>
            <div class="fields long">
              {choice('axes', terms.labels.axes, optionsOf(terms.axes), understanding?.axes ?? 'about')}
              {choice('signs', terms.labels.signs, optionsOf(terms.signs), 'unconfirmed')}
              {choice('orientation', terms.labels.orientation, optionsOf(terms.orientations), 'auto')}
            </div>
            <FieldRoles
              language={language}
              fields={layout?.fields ?? []}
              corrections={reading.columns ?? {}}
              onChange={(columns) => correct({ columns })}
            />
            <SourceField
              {...{
                language,
                name: 'sections',
                label: words.sections,
                openLabel: words.openSections,
                rows: 3,
              }}
              value={value.sections}
              onChange={(sections) => onChange({ ...value, sections })}
            >
              <button
                type="button"
                class="button"
                disabled={!corrected}
                onClick={() => onChange({ ...value, reading: {} })}
              >
                {words.undo}
              </button>
            </SourceField>
          </details>
        </>
      )}
    </div>
  );
}
