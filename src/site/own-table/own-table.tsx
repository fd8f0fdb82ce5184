import type { JSX } from 'preact';
import { useEffect, useMemo, useState } from 'preact/hooks';
import { entryFileName } from '../../catalog/addresses.ts';
import { sheetDocument } from '../../catalog/sheet.ts';
import type { Language } from '../../i18n/language.ts';
import { OWN_TABLE } from '../../i18n/messages/own-table.ts';
import type { Locale } from '../../i18n/quantities.ts';
import type { Edition } from '../../input/edition.ts';
import { drawingSvg } from '../../output/svg.ts';
import { paragraph } from '../../report/document.ts';
import { SectionHeading, SectionTable } from '../catalog/section-table.tsx';
import { animateTables } from '../catalog/table-rows.ts';
import { Blocks, Figure } from '../document/blocks.tsx';
import { savePdf } from '../download.ts';
import { UnitSwitch } from '../unit-switch.tsx';
import { useUnits } from '../units.ts';
import { OrderForm } from './order-form.tsx';
import { firstOrder, readOrder, type OwnSheets } from './order.ts';

interface Picture {
  readonly title: string;
  readonly svg: string;
}

async function drawAbacus({ abacus, edition }: OwnSheets, locale: Locale): Promise<Picture[]> {
  const { renderChart } = await import('../../figures/chart/render.ts');
  const pictures: Picture[] = [];
  for (const chart of abacus.build(edition, locale.language).charts) {
    const { drawing } = await renderChart(chart, locale);
    pictures.push({ title: chart.title, svg: drawingSvg(drawing, 'page') });
  }
  return pictures;
}

function save({ table, abacus, edition }: OwnSheets, locale: Locale): Promise<void> {
  const { language } = locale;
  const documents = [table, abacus].map((entry) =>
    sheetDocument(entry, entry.build(edition, language), edition, locale),
  );
  return savePdf(
    `${entryFileName(table, language)}-${Math.floor(edition.stresses[0] ?? 0)}kPa.pdf`,
    documents,
  );
}

export function OwnTable({
  edition,
  language,
}: {
  readonly edition: Edition;
  readonly language: Language;
}): JSX.Element {
  const [units] = useUnits();
  const [order, setOrder] = useState(firstOrder(edition));
  const [job, setJob] = useState<'working' | 'failed'>();
  const { sheets, errors } = useMemo(() => readOrder(order, edition, language), [order]);
  const sheet = useMemo(() => sheets?.table.build(sheets.edition, language), [sheets]);
  // An abacus is shown only beside the table that it was drawn for.
  const [drawn, setDrawn] = useState<{
    sheets: OwnSheets;
    units: typeof units;
    pictures: readonly Picture[];
  }>();
  const pictures = drawn && drawn.sheets === sheets && drawn.units === units ? drawn.pictures : undefined;
  useEffect(animateTables, [sheet]);
  const locale = { language, units };
  const words = OWN_TABLE[language];

  const button = (label: string, kind: string, work: (valid: OwnSheets) => Promise<void>): JSX.Element => {
    const run = (): void => {
      if (!sheets || job === 'working') return;
      setJob('working');
      work(sheets).then(
        () => setJob(undefined),
        (error: unknown) => {
          setJob('failed');
          reportError(error);
        },
      );
    };
    return (
      <button type="button" class={kind} disabled={!sheets} onClick={run}>
        {label}
      </button>
    );
  };

  return (
    <div class="own-table">
      <div class="panel needs-script no-print">
        <OrderForm
          {...{ order, errors, locale }}
          onChange={(change) => setOrder((last) => ({ ...last, ...change }))}
        />
        {order.profile !== 'nbr' && <p class="note warning">{words.otherProfile}</p>}
        <div class="actions">
          {button(words.save, 'button primary', (valid) => save(valid, locale))}
          {button(words.showAbacus, 'button', async (valid) =>
            setDrawn({ sheets: valid, units, pictures: await drawAbacus(valid, locale) }),
          )}
          <UnitSwitch language={language} />
          <span role="status">{job && words[job]}</span>
        </div>
      </div>
      {!sheets && <p class="note warning">{words.mend}</p>}
      {pictures && (
        <div class="pictures">
          {pictures.map(({ title, svg }) => (
            <Figure kind="chart" svg={svg} caption={title} language={language} />
          ))}
        </div>
      )}
      {sheets && sheet && (
        <div class="tables">
          <p>
            <strong>{[sheets.edition.name, sheets.table.title[language]].filter(Boolean).join(' · ')}</strong>
          </p>
          {sheet.sections.map((section) => (
            <section>
              <SectionHeading {...{ section, language }} />
              <SectionTable {...{ sheet, section, language }} />
            </section>
          ))}
          <div class="sheet-notes">
            <Blocks
              blocks={[{ type: 'list', items: sheet.notes }, paragraph(sheet.assumptions)]}
              language={language}
            />
          </div>
        </div>
      )}
    </div>
  );
}
