import type { JSX } from 'preact';
import { useState } from 'preact/hooks';
import { SOIL_PAGE } from '../../i18n/messages/soil-page.ts';
import type { Locale } from '../../i18n/quantities.ts';
import { csvText } from '../../output/csv.ts';
import type { Document } from '../../report/document.ts';
import { frameSpringRows, type Support } from '../../report/soil/springs.ts';
import { saveFile, savePdf } from '../download.ts';
import { UnitSwitch } from '../unit-switch.tsx';

interface Props {
  readonly locale: Locale;
  readonly file: 'soil' | 'building';
  readonly report: () => Document;
  readonly supports: readonly Support[];
}

export function Downloads({ locale, file, report, supports }: Props): JSX.Element {
  const { language } = locale;
  const words = SOIL_PAGE[language];
  const [state, setState] = useState<'saving' | 'failed'>();
  const pdf = (): void => {
    setState('saving');
    savePdf(`${words.files[file]}.pdf`, report()).then(
      () => setState(undefined),
      () => setState('failed'),
    );
  };
  const csv = (): void =>
    saveFile(`${words.files.springs}.csv`, csvText(frameSpringRows(supports, locale), language));
  return (
    <div class="actions no-print">
      <button type="button" name="pdf" class="button primary" aria-busy={state === 'saving'} onClick={pdf}>
        {words.savePdf}
      </button>
      <button
        type="button"
        name="csv"
        class="button"
        disabled={!supports.some(({ springs }) => springs)}
        onClick={csv}
      >
        {words.saveSprings}
      </button>
      <UnitSwitch language={language} />
      {state === 'failed' && <p class="note fail">{words.notSaved}</p>}
    </div>
  );
}
