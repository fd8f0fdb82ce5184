import type { JSX } from 'preact';
import { useMemo, useState } from 'preact/hooks';
import type { Language } from '../../i18n/language.ts';
import { SCHEDULE } from '../../i18n/messages/schedule.ts';
import { TABLE_PAGE } from '../../i18n/messages/table-page.ts';
import { templateSheet } from '../../report/schedule/template.ts';
import { saveFile } from '../download.ts';
import { useUnits } from '../units.ts';
import { settingsOf, type Defaults, type Form } from './form.ts';
import type { Job, TableSource, Tool } from './protocol.ts';
import { Results } from './results.tsx';
import { SettingFields } from './setting-fields.tsx';
import { hasTable, isSameTable, NO_TABLE, TableInput } from './table-input.tsx';
import { useJob } from './use-job.ts';

export interface ToolExample {
  readonly text: string;
  readonly numbers: Form['numbers'];
}

interface Props {
  readonly tool: Tool;
  readonly language: Language;
  readonly defaults: Defaults;
  readonly example: ToolExample;
}

function toggled(items: readonly string[], item: string): string[] {
  return items.includes(item) ? items.filter((each) => each !== item) : [...items, item];
}

function isSetting(field: string): boolean {
  return /^(soil|materials|criteria|prices|design)\b|^--(group|stress)$/.test(field);
}

/** The page of the schedule, and of the audit. */
export function TableTool({ tool, language, defaults, example }: Props): JSX.Element {
  const words = TABLE_PAGE[language];
  const [units] = useUnits();
  const [input, setInput] = useState(NO_TABLE);
  const [form, setForm] = useState<Form>({ numbers: {}, soil: 'stress' });
  const [combine, setCombine] = useState<readonly string[]>([]);
  const job = useMemo((): Job | undefined => {
    if (!hasTable(input)) return undefined;
    const group = form.numbers['--group'];
    const options = {
      group: typeof group === 'number' ? group : undefined,
      combine,
      program: form.program,
      keep: form.keep,
    };
    return { ...input, ...options, tool, locale: { language, units }, settings: settingsOf(form, defaults) };
  }, [input, form, combine, units]);
  const { worker, answer, busy, progress, failed } = useJob(job);

  const issues = answer?.issues ?? [];
  const errors = Object.fromEntries(
    issues
      .filter(({ field }) => isSetting(field))
      .map(({ field, message }) => [field === '--stress' ? 'soil.allowableStress' : field, message]),
  );
  const change = (next: TableSource): void => {
    if (next.source !== input.source && !isSameTable(next.source, input.source)) setCombine([]);
    setInput(next);
  };
  const showExample = (): void => {
    change({ ...NO_TABLE, source: example.text });
    setForm({ soil: 'stress', numbers: example.numbers });
  };
  const saveTemplate = async (): Promise<void> => {
    const { workbookBytes } = await import('../../output/xlsx.ts');
    saveFile(`${SCHEDULE[language].templateName}.xlsx`, await workbookBytes([templateSheet(tool, language)]));
  };
  const turned = input.reading.turn ?? [];
  const stuck = issues.some(({ field }) => field === '--combine');

  return (
    <div class="table-tool">
      <section>
        <h2>1. {words.steps.table}</h2>
        <TableInput
          language={language}
          value={input}
          onChange={change}
          answer={answer}
          issues={issues.filter(({ field }) => !isSetting(field))}
        >
          <button type="button" class="button" onClick={() => void saveTemplate()}>
            {words.template}
          </button>
          {!hasTable(input) && (
            <button type="button" class="button" onClick={showExample}>
              {words.example}
            </button>
          )}
          {stuck && (
            <button type="button" class="button" onClick={() => setCombine([])}>
              {words.split(combine.join(', '))}
            </button>
          )}
        </TableInput>
      </section>
      <section>
        <h2>2. {words.steps.design}</h2>
        <SettingFields
          {...{ tool, defaults, form, errors }}
          locale={{ language, units }}
          onChange={(changed) => setForm((last) => ({ ...last, ...changed }))}
        />
      </section>
      <section>
        <h2>3. {words.steps.results}</h2>
        <div class="table-progress">
          {busy && (
            <progress aria-label={words.working} {...(progress !== undefined && { value: progress })} />
          )}
        </div>
        {failed && <p class="note fail">{words.failed}</p>}
        {answer?.view ? (
          <Results
            {...{ tool, language, worker, busy, turned }}
            view={answer.view}
            onTurn={(name) =>
              setInput({ ...input, reading: { ...input.reading, turn: toggled(turned, name) } })
            }
            combined={combine}
            onCombine={(pair) => setCombine(toggled(combine, pair))}
          />
        ) : (
          !busy && !failed && <p class="table-waiting">{issues.length > 0 ? words.mend : words.waiting}</p>
        )}
      </section>
    </div>
  );
}
