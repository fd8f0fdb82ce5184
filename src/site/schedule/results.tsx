import type { JSX } from 'preact';
import { useEffect, useState } from 'preact/hooks';
import { drawSchedule } from '../../figures/schedule/draw.ts';
import type { Language } from '../../i18n/language.ts';
import { TABLE_PAGE } from '../../i18n/messages/table-page.ts';
import { Blocks } from '../document/blocks.tsx';
import { saveFile } from '../download.ts';
import { UnitSwitch } from '../unit-switch.tsx';
import { LinesTable } from './lines-table.tsx';
import type { ExportFormat, Tool, View } from './protocol.ts';
import type { JobState } from './use-job.ts';

const FORMATS: Readonly<Record<Tool, readonly ExportFormat[]>> = {
  schedule: ['xlsx', 'csv', 'pdf', 'dxf'],
  audit: ['pdf', 'xlsx', 'csv'],
};

interface Props extends Pick<JobState, 'worker' | 'busy'> {
  readonly tool: Tool;
  readonly language: Language;
  readonly view: View;
  readonly turned: readonly string[];
  readonly onTurn: (name: string) => void;
  readonly combined: readonly string[];
  readonly onCombine: (pair: string) => void;
}

export function Results(props: Props): JSX.Element {
  const { tool, language, worker, view, busy, combined, onCombine } = props;
  const words = TABLE_PAGE[language];
  const [saving, setSaving] = useState<'saving' | 'failed'>();
  // A new job drops the file that was being made.
  useEffect(() => setSaving(undefined), [view]);
  const save = (format: ExportFormat): void => {
    setSaving('saving');
    worker.call('save', format).then(
      (saved) => {
        setSaving(undefined);
        if (saved) saveFile(saved.name, saved.content);
      },
      () => setSaving('failed'),
    );
  };
  const pairs = [...new Set([...combined, ...view.offers])].sort();

  return (
    <div class={`table-results${busy ? ' stale' : ''}`} aria-busy={busy}>
      <div role="status">
        <Blocks blocks={view.summary} language={language} />
      </div>
      {pairs.length > 0 && (
        <div class="actions no-print">
          {pairs.map((pair) => (
            <button key={pair} type="button" class="button" onClick={() => onCombine(pair)}>
              {(combined.includes(pair) ? words.split : words.combine)(pair)}
            </button>
          ))}
        </div>
      )}
      <div class="actions no-print" role="group" aria-label={words.exports}>
        {FORMATS[tool].map((format, index) => (
          <button
            key={format}
            type="button"
            class={`button${index === 0 ? ' primary' : ''}`}
            disabled={busy}
            onClick={() => saving !== 'saving' && save(format)}
          >
            {format.toUpperCase()}
          </button>
        ))}
        {saving === 'saving' && <progress aria-label={words.saving} />}
        <UnitSwitch language={language} />
      </div>
      {saving === 'failed' && <p class="note fail">{words.failed}</p>}
      <LinesTable {...props} />
      <Blocks blocks={view.details} language={language} level={3} draw={drawSchedule} />
    </div>
  );
}
