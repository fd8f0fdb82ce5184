import type { JSX } from 'preact';
import { useState } from 'preact/hooks';
import type { Language } from '../../i18n/language.ts';
import { CALCULATOR } from '../../i18n/messages/calculator.ts';
import { SelectField } from '../controls/choice-fields.tsx';
import { FileField } from '../controls/file-field.tsx';
import { valueAt } from './draft.ts';
import type { Sessions } from './use-session.ts';

interface Opened {
  readonly name: string;
  readonly problems: readonly unknown[];
  readonly index: number;
}

/** Opens what the command line reads. From a list of problems, the reader picks one at a time. */
export function FileOpener({
  open,
  language,
}: {
  readonly open: Sessions['open'];
  readonly language: Language;
}): JSX.Element {
  const words = CALCULATOR[language];
  const [opened, setOpened] = useState<Opened>();
  const read = async (file: File): Promise<unknown> => {
    const problems = await (await import('./files.ts')).problemsIn(file, language);
    setOpened({ name: file.name, problems, index: 0 });
    return problems[0];
  };
  return (
    <>
      <FileField
        label={words.openFile}
        name="file"
        accept=".json,.jsonc,.txt"
        onFile={(file) => void open(() => read(file), file.name)}
      />
      {opened && opened.problems.length > 1 && (
        <SelectField
          label={words.problemIn(opened.name)}
          name="problem"
          value={opened.index}
          options={opened.problems.map((problem, index) => {
            const name = valueAt(problem, ['name']);
            return { value: index, label: `${index + 1}. ${typeof name === 'string' ? name : ''}` };
          })}
          onChange={(index) => {
            setOpened({ ...opened, index });
            void open(() => Promise.resolve(opened.problems[index]), `${opened.name} (${index + 1})`);
          }}
        />
      )}
    </>
  );
}
