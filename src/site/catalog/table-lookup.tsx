import type { JSX } from 'preact';
import { useEffect, useLayoutEffect, useState } from 'preact/hooks';
import type { SheetColumn } from '../../catalog/entry.ts';
import type { Language } from '../../i18n/language.ts';
import { LOOKUP } from '../../i18n/messages/lookup.ts';
import type { Locale } from '../../i18n/quantities.ts';
import { SelectField } from '../controls/choice-fields.tsx';
import { QuantityField, type QuantityValue } from '../controls/quantity-field.tsx';
import { RichText } from '../document/rich-text.tsx';
import { href } from '../links.ts';
import { UnitSwitch } from '../unit-switch.tsx';
import { useUnits } from '../units.ts';
import { amountText, quantityOf, unitOf } from './amounts.ts';
import type { SectionMenu } from './sections.ts';
import { animateTables, showSections, type Finding } from './table-rows.ts';

interface Props extends SectionMenu {
  readonly columns: readonly SheetColumn[];
  readonly lookup?: string;
  readonly language: Language;
}

interface AnswerProps {
  readonly findings: readonly Finding[];
  readonly wanted: number;
  readonly column: SheetColumn;
  readonly columns: readonly SheetColumn[];
  readonly locale: Locale;
}

function Answer({ findings, wanted, column, columns, locale }: AnswerProps): JSX.Element {
  const { language } = locale;
  const words = LOOKUP[language];
  const asked = amountText(wanted, column, locale);
  const [{ row, most } = {}, second] = findings;
  if (second && findings.some((finding) => finding.row))
    return <p class="note no-print">{words.chooseSection}</p>;
  if (!row) {
    const limit = most !== undefined && amountText(most, column, locale, { rounding: 'down' });
    return (
      <p class="note fail">
        {second ? words.pastAll(asked) : limit ? words.pastTable(asked, limit) : words.noRows}{' '}
        <a href={href('/calculadora/', language)}>{words.calculator}</a>
      </p>
    );
  }
  return (
    <div class="note pass">
      <strong>{words.firstRow(asked)}</strong>
      <dl class="cells no-print">
        {columns.map((one, index) => (
          <div>
            <dt>
              {one.group && <RichText text={one.group} language={language} />}
              {one.group && ': '}
              <RichText text={one.header} language={language} />
            </dt>
            <dd>
              {row.cells[index]} <small>{unitOf(one, locale)}</small>
            </dd>
          </div>
        ))}
      </dl>
      {row.link && (
        <a class="button primary" href={row.link}>
          {words.openRow}
        </a>
      )}
    </div>
  );
}

/** The controls over a built table. The address keeps the choice, so it can be shared and survives going back. */
export function TableLookup({ label, sections, columns, lookup, language }: Props): JSX.Element {
  const [units] = useUnits();
  const [choice, setChoice] = useState<{ section: string; value?: QuantityValue }>({ section: '' });
  const [findings, setFindings] = useState<readonly Finding[]>([]);
  const column = columns.find(({ key }) => key === lookup);
  const { section, value } = choice;
  const wanted = typeof value === 'number' && value > 0 ? value : undefined;
  const locale = { language, units };
  const words = LOOKUP[language];

  useEffect(() => {
    const query = new URLSearchParams(location.search);
    const given = Number(query.get('value'));
    setChoice({
      section: sections.find(({ key }) => key === query.get('section'))?.key ?? '',
      value: given > 0 && Number.isFinite(given) ? given : undefined,
    });
    return animateTables();
  }, []);
  useLayoutEffect(() => setFindings(showSections(section, wanted, units)), [section, wanted, units]);

  const choose = (next: typeof choice): void => {
    setChoice(next);
    const query = new URLSearchParams();
    if (next.section) query.set('section', next.section);
    if (typeof next.value === 'number') query.set('value', String(next.value));
    history.replaceState(null, '', `${location.pathname}?${query}`.replace(/\?$/, ''));
  };

  return (
    <div class="panel lookup needs-script">
      <div class="controls no-print">
        {sections.length > 1 && (
          <SelectField
            name="section"
            label={label}
            value={section}
            options={[
              { value: '', label: words.allSections },
              ...sections.map(({ key, name }) => ({ value: key, label: name[units] })),
            ]}
            onChange={(key) => choose({ ...choice, section: key })}
          />
        )}
        {column && (
          <QuantityField
            name="value"
            label={
              <>
                {words.yourValue} <RichText text={column.header} language={language} />
              </>
            }
            quantity={quantityOf(column)}
            unit={column.unit}
            locale={locale}
            value={value}
            error={typeof value === 'number' && !wanted ? words.negative : undefined}
            onChange={(typed) => choose({ ...choice, value: typed })}
          />
        )}
        <UnitSwitch language={language} />
      </div>
      <div class="answer" aria-live="polite">
        {column && wanted && findings.length > 0 && (
          <Answer {...{ findings, wanted, column, columns, locale }} />
        )}
      </div>
    </div>
  );
}
