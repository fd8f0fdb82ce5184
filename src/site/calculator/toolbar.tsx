import type { JSX } from 'preact';
import { useEffect, useState } from 'preact/hooks';
import { CALCULATOR } from '../../i18n/messages/calculator.ts';
import type { Locale } from '../../i18n/quantities.ts';
import { TextField } from '../controls/text-field.tsx';
import type { Format } from './files.ts';
import type { Outcome } from './session.ts';

interface Props {
  readonly outcome: Outcome;
  readonly hash: string;
  readonly locale: Locale;
}

/** What takes the result away from the page. Only the problem itself can leave while it has an error. */
export function Toolbar({ outcome, hash, locale }: Props): JSX.Element {
  const words = CALCULATOR[locale.language];
  const [status, setStatus] = useState<keyof typeof words.progress>();
  useEffect(() => setStatus(undefined), [hash]);
  const link = new URL(hash, location.href).href;
  const drawn = Boolean(outcome.answer?.result.footing);
  const offered: Record<Format, boolean> = {
    pdf: Boolean(outcome.answer),
    dxf: drawn,
    svg: drawn,
    json: true,
  };

  const attempt = (work: () => Promise<void>, done: typeof status, failed: typeof status): void =>
    void Promise.resolve()
      .then(work)
      .then(
        () => setStatus(done),
        () => setStatus(failed),
      );
  const save = (format: Format): void => {
    setStatus('saving');
    attempt(async () => (await import('./files.ts')).save(format, outcome, locale), undefined, 'notSaved');
  };
  return (
    <div class="toolbar no-print">
      <div class="actions">
        {(Object.keys(offered) as Format[]).map((format) => (
          <button
            key={format}
            type="button"
            name={format}
            class={format === 'pdf' ? 'button primary' : 'button'}
            title={words.formats[format]}
            disabled={!offered[format]}
            onClick={() => save(format)}
          >
            {format === 'pdf' ? words.savePdf : format.toUpperCase()}
          </button>
        ))}
        <button
          type="button"
          name="copy"
          class="button"
          onClick={() => attempt(() => navigator.clipboard.writeText(link), 'copied', 'notCopied')}
        >
          {words.copyLink}
        </button>
        <span class="aside" aria-live="polite">
          {status && words.progress[status]}
        </span>
      </div>
      {status === 'notCopied' && <TextField label={words.link} value={link} onChange={() => undefined} />}
    </div>
  );
}
