import type { JSX } from 'preact';
import { useEffect, useMemo, useState } from 'preact/hooks';
import { COLUMNS } from '../../catalog/shared/columns.ts';
import type { Offer } from '../../catalog/single/offer.ts';
import { valuesOf } from '../../catalog/single/rows.ts';
import { cellText, columnUnit } from '../../catalog/sheet.ts';
import type { Quantity } from '../../core/units.ts';
import { drawSingle } from '../../figures/single/single.ts';
import type { Language } from '../../i18n/language.ts';
import { HOME } from '../../i18n/messages/home.ts';
import { LOOKUP } from '../../i18n/messages/lookup.ts';
import { PAGE } from '../../i18n/messages/page.ts';
import { formatPlain } from '../../i18n/numbers.ts';
import type { Locale } from '../../i18n/quantities.ts';
import type { Edition } from '../../input/edition.ts';
import { linkHash } from '../../input/link.ts';
import { drawingSvg } from '../../output/svg.ts';
import { plainText } from '../../report/rich.ts';
import { amountText } from '../catalog/amounts.ts';
import { QuantityField } from '../controls/quantity-field.tsx';
import { Figure } from '../document/blocks.tsx';
import { href } from '../links.ts';
import { UnitSwitch } from '../unit-switch.tsx';
import { useUnits } from '../units.ts';
import { answerOf, type Question } from './answer.ts';

interface Props {
  readonly edition: Edition;
  readonly language: Language;
  /** What the page answers before the reader types. */
  readonly start: Question;
  /** The address of each table by load, by its column (`20x30`, the short side first) or by none (`''`). */
  readonly tables: Readonly<Record<string, string>>;
}

function Summary({
  offer,
  hasColumn,
  locale,
}: {
  offer: Offer;
  hasColumn: boolean;
  locale: Locale;
}): JSX.Element {
  const { language } = locale;
  const words = HOME[language];
  const { problem, solution } = offer;
  const { a, b, height, edgeHeight } = solution.footing;
  const values = valuesOf(offer, language);
  const lengths = (pair: readonly number[], sign: string): string =>
    `${pair.map((length) => formatPlain(length, language)).join(sign)}\u00a0cm`;
  const { concrete, mass } = COLUMNS[language];
  const facts = [
    [words.height, lengths([height, edgeHeight], ' / ')],
    [hasColumn ? words.givenColumn : words.leastColumn, lengths([problem.column.a, problem.column.b], ' × ')],
    ...(values.barsA === values.barsB
      ? [[words.barsEachWay, values.barsA]]
      : [
          [words.bars('A'), values.barsA],
          [words.bars('B'), values.barsB],
        ]),
    ...[concrete, mass].map((column) => [
      plainText(column.header),
      `${cellText(values[column.key], column, locale)}\u00a0${columnUnit(column, locale)}`,
    ]),
  ];
  return (
    <>
      <p>
        {words.question(
          amountText(problem.loads[0]?.axial ?? 0, { quantity: 'force' }, locale),
          amountText(problem.soil.allowableStress, { quantity: 'soilStress' }, locale),
        )}
      </p>
      <p class="size">{lengths([a, b], ' × ')}</p>
      <dl>
        {facts.map(([name, value]) => (
          <div>
            <dt>{name}</dt>
            <dd>{value}</dd>
          </div>
        ))}
      </dl>
    </>
  );
}

/** On the strongest tabulated soil that is no stronger than the reader's, with the load's row marked. */
function tableLink({ problem }: Offer, hasColumn: boolean, { edition, tables }: Props): string | undefined {
  const { a, b } = problem.column;
  const table = tables[hasColumn ? `${Math.min(a, b)}x${Math.max(a, b)}` : ''];
  const stress = edition.stresses.findLast((tabulated) => tabulated <= problem.soil.allowableStress);
  return table && stress ? `${table}?section=${stress}&value=${problem.loads[0]?.axial}` : undefined;
}

export function QuickLookup(props: Props): JSX.Element {
  const { edition, language, start } = props;
  const [units] = useUnits();
  const [question, setQuestion] = useState(start);
  // What was typed before the script ran would stand beside another question's answer.
  const [alive, setAlive] = useState(false);
  useEffect(() => setAlive(true), []);
  const { offer, refusal, errors } = useMemo(() => answerOf(question, edition, language), [question]);
  const locale = { language, units };
  const words = HOME[language];
  const hasColumn = question['column.a'] !== undefined;
  const table = offer && tableLink(offer, hasColumn, props);

  const field = (
    name: keyof Question,
    label: string,
    quantity: Quantity,
    placeholder?: string,
  ): JSX.Element => (
    <QuantityField
      {...{ name, label, quantity, locale, placeholder }}
      value={question[name]}
      error={errors?.[name]}
      onChange={(value) => setQuestion((asked) => ({ ...asked, [name]: value }))}
    />
  );

  return (
    <div class="quick">
      <fieldset class="question needs-script no-print" disabled={!alive} aria-label={words.quickLookup}>
        <div class="fields">
          {field('loads[0].axial', words.load, 'force')}
          {field('soil.allowableStress', words.stress, 'soilStress')}
          {field('column.a', words.column('a'), 'length', words.optional)}
          {field('column.b', words.column('b'), 'length', words.optional)}
        </div>
        <UnitSwitch language={language} />
      </fieldset>
      <div class="outcome">
        <div aria-live="polite">
          {offer ? (
            <Summary {...{ offer, hasColumn, locale }} />
          ) : (
            <p class={refusal && 'note fail'}>{refusal ?? words.fill}</p>
          )}
        </div>
        {offer && (
          <div class="actions">
            <a
              class="button primary needs-script"
              href={href('/calculadora/', language) + linkHash(offer.file, 'check')}
            >
              {LOOKUP[language].openRow}
            </a>
            {table && (
              <a class="button" href={table}>
                {words.inTable}
              </a>
            )}
            <button type="button" class="button needs-script" onClick={() => print()}>
              {PAGE[language].print}
            </button>
          </div>
        )}
      </div>
      {offer && (
        <div class="views">
          {(['plan', 'section-a'] as const).map((view) => {
            const { problem, solution } = offer;
            const drawing = drawSingle({ kind: 'single', view, problem, solution, locale });
            return <Figure svg={drawingSvg(drawing, 'page')} language={language} />;
          })}
        </div>
      )}
    </div>
  );
}
