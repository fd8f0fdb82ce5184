import type { JSX } from 'preact';
import { useEffect, useState } from 'preact/hooks';
import type { Language } from '../../i18n/language.ts';
import { SCHEDULE } from '../../i18n/messages/schedule.ts';
import { TABLE_PAGE } from '../../i18n/messages/table-page.ts';
import { formatNumber } from '../../i18n/numbers.ts';
import { CheckboxField } from '../controls/choice-fields.tsx';
import { TextField } from '../controls/text-field.tsx';
import { rowCells, TableHead } from '../document/data-table.tsx';
import { href } from '../links.ts';
import type { TableWorker } from './client.ts';
import type { LineQuery, Lines, View } from './protocol.ts';

const PAGE_SIZE = 50;

interface Props {
  readonly language: Language;
  readonly worker: TableWorker;
  readonly view: View;
  /** The worker is on another job. */
  readonly busy: boolean;
  readonly turned: readonly string[];
  readonly onTurn: (name: string) => void;
}

/** The footings, a page at a time. Each opens in the calculator, and one whose orientation is assumed can be turned. */
export function LinesTable({ language, worker, view, busy, turned, onTurn }: Props): JSX.Element | null {
  const words = TABLE_PAGE[language];
  const [query, setQuery] = useState<LineQuery>({ start: 0, count: PAGE_SIZE, search: '', flagged: false });
  const [shown, setShown] = useState<Lines & Pick<View, 'columns'>>();
  useEffect(() => {
    if (busy) return;
    void worker.call('lines', query).then((lines) => {
      if (lines.total > 0 && query.start >= lines.total) setQuery({ ...query, start: 0 });
      else setShown({ ...lines, columns: view.columns });
    });
  }, [view, query, busy]);
  if (!shown) return null;

  const { lines, total, columns } = shown;
  const count = (value: number): string => formatNumber(value, language);
  const go = (start: number): void => setQuery({ ...query, start });
  const calculator = href('/calculadora/', language);
  return (
    <div class="table-lines">
      <div class="actions no-print">
        <TextField
          name="find"
          label={words.find}
          hideLabel
          placeholder={words.find}
          value={query.search}
          onChange={(search) => setQuery({ ...query, search, start: 0 })}
        />
        <CheckboxField
          name="flagged"
          label={words.flagged}
          value={query.flagged}
          onChange={(flagged) => setQuery({ ...query, flagged, start: 0 })}
        />
      </div>
      <div class="scroll" tabIndex={0} role="group" aria-label={SCHEDULE[language].footings}>
        <table class="data">
          <TableHead columns={columns} language={language} />
          <tbody>
            {lines.map(({ name, hash, assumed, row: { cells, tone } }) => (
              <tr key={name} class={tone}>
                <th scope="row">
                  <a href={calculator + hash} target="_blank">
                    {name}
                  </a>
                  {assumed.map((column) => (
                    <button
                      key={column}
                      type="button"
                      class="turn no-print"
                      title={words.turnOf(column)}
                      aria-label={words.turnOf(column)}
                      aria-pressed={turned.includes(column)}
                      onClick={() => onTurn(column)}
                    >
                      {words.turn}
                    </button>
                  ))}
                </th>
                {rowCells(cells, columns, language).slice(1)}
              </tr>
            ))}
          </tbody>
        </table>
      </div>
      <div class="actions">
        {total > PAGE_SIZE && (
          <>
            <button
              type="button"
              class="button"
              disabled={query.start === 0}
              onClick={() => go(query.start - PAGE_SIZE)}
            >
              {words.previous}
            </button>
            <button
              type="button"
              class="button"
              disabled={query.start + PAGE_SIZE >= total}
              onClick={() => go(query.start + PAGE_SIZE)}
            >
              {words.next}
            </button>
          </>
        )}
        <p aria-live="polite">
          {total > 0
            ? `${words.range(count(query.start + 1), count(Math.min(total, query.start + PAGE_SIZE)), count(total))}. ${words.opens}`
            : words.noLines}
        </p>
      </div>
    </div>
  );
}
