import type { JSX } from 'preact';
import { useMemo, useState } from 'preact/hooks';
import {
  assign,
  DEFAULT_SEED,
  DEFAULT_STUDENTS,
  DEFAULT_TOPICS,
  type ClassRequest,
} from '../../catalog/classroom/assignment.ts';
import {
  PAPERS,
  paperDocuments,
  problemBlocks,
  studentTitle,
  summaryOf,
  type Paper,
} from '../../catalog/classroom/papers.ts';
import { CLASS_TOPICS, readTopics } from '../../catalog/classroom/topics.ts';
import type { Language } from '../../i18n/language.ts';
import { CLASS_LIST } from '../../i18n/messages/class-list.ts';
import { CLASS_TITLES } from '../../i18n/messages/class-titles.ts';
import { EXERCISES } from '../../i18n/messages/exercises.ts';
import {
  blankNames,
  LIST_MEGABYTES,
  listText,
  MOST_STUDENTS,
  readNames,
  readSeed,
} from '../../input/class-list.ts';
import { InputError } from '../../input/error.ts';
import { CheckboxField, SelectField } from '../controls/choice-fields.tsx';
import { FileField } from '../controls/file-field.tsx';
import { TextField } from '../controls/text-field.tsx';
import { Blocks } from '../document/blocks.tsx';
import { savePdf } from '../download.ts';
import { attempt, bytesOf } from '../soil/attempt.ts';
import './exercises.css';

interface Props {
  readonly language: Language;
}

function Downloads({ request, language }: Props & { readonly request?: ClassRequest }): JSX.Element {
  const words = CLASS_LIST[language];
  const [state, setState] = useState<'working' | 'failed'>();
  const save = async (paper: Paper): Promise<void> => {
    if (!request) return;
    const { fileNames, papers } = EXERCISES[language];
    const name = paper === 'key' ? `${fileNames.sheets}-${fileNames.key}` : fileNames.sheets;
    setState('working');
    // Lets the message show before the work holds the page.
    await new Promise((resume) => setTimeout(resume, 50));
    try {
      await savePdf(`${name}.pdf`, paperDocuments(paper, assign(request), language), papers[paper]);
      setState(undefined);
    } catch {
      setState('failed');
    }
  };
  return (
    <p class="actions">
      {PAPERS.map((paper) => (
        <button
          type="button"
          class={paper === 'sheets' ? 'button primary' : 'button'}
          disabled={!request || state === 'working'}
          onClick={() => void save(paper)}
        >
          {words.save[paper]}
        </button>
      ))}
      <span role="status">{state && words[state]}</span>
    </p>
  );
}

function Preview({ request, language }: Props & { readonly request: ClassRequest }): JSX.Element {
  const words = CLASS_LIST[language];
  const [chosen, choose] = useState(1);
  const [answers, showAnswers] = useState(false);
  const number = Math.min(chosen, request.names.length);
  // Later students change nobody's problem, so they are dealt only for the answers.
  const dealt = { ...request, names: answers ? request.names : request.names.slice(0, number) };
  const assignment = useMemo(() => assign(dealt), [JSON.stringify(dealt)]);
  const student = assignment.students[number - 1];
  const options = request.names.map((name, index) => ({
    value: index + 1,
    label: studentTitle({ number: index + 1, name }, language),
  }));
  return (
    <>
      <SelectField label={words.preview} value={number} options={options} onChange={choose} />
      <div class="panel">
        {student && <Blocks blocks={problemBlocks(student, language)} language={language} />}
      </div>
      <CheckboxField label={words.showAnswers} value={answers} onChange={showAnswers} />
      {answers && <Blocks blocks={summaryOf(assignment, language).blocks} language={language} />}
    </>
  );
}

export function Generator({ language }: Props): JSX.Element {
  const words = CLASS_LIST[language];
  const [chosen, setChosen] = useState(DEFAULT_TOPICS);
  const [count, setCount] = useState(String(DEFAULT_STUDENTS));
  const [list, setList] = useState('');
  const [typedSeed, setSeed] = useState(DEFAULT_SEED);
  const [fileError, setFileError] = useState<string>();

  const listed = list.trim() !== '';
  const topics = attempt(() => readTopics(chosen.join(), language));
  const names = attempt(() => (listed ? readNames(list, language) : blankNames(count, language)));
  const seed = attempt(() => readSeed(typedSeed, language));
  const request =
    topics.value && names.value && seed.value
      ? { topics: topics.value, names: names.value, seed: seed.value }
      : undefined;

  const open = async (file: File): Promise<void> => {
    try {
      setList(await listText(await bytesOf(file, LIST_MEGABYTES), language));
      setFileError(undefined);
    } catch (error) {
      if (!(error instanceof InputError)) throw error;
      setFileError(error.message);
    }
  };

  return (
    <div class="exercises">
      <fieldset>
        <legend>{words.topics}</legend>
        {CLASS_TOPICS.map((topic) => (
          <CheckboxField
            label={CLASS_TITLES[language][topic]}
            value={chosen.includes(topic)}
            onChange={(on) => setChosen(on ? [...chosen, topic] : chosen.filter((other) => other !== topic))}
          />
        ))}
        <p class="field-error" aria-live="polite">
          {topics.error?.message}
        </p>
      </fieldset>
      <div class="fields">
        <TextField
          label={words.students(MOST_STUDENTS)}
          value={count}
          onChange={setCount}
          hint={listed ? words.listPrevails : undefined}
          error={listed ? undefined : names.error?.message}
        />
        <TextField
          label={words.seedLabel}
          value={typedSeed}
          onChange={setSeed}
          hint={words.seedHint}
          error={seed.error?.message}
        />
        <TextField
          label={words.names}
          rows={4}
          value={list}
          onChange={setList}
          hint={listed && names.value ? words.namesRead(names.value.length) : undefined}
          error={listed ? names.error?.message : undefined}
        />
      </div>
      <FileField
        label={words.openList}
        accept=".txt,.csv,.tsv,.xlsx"
        error={fileError}
        onFile={(file) => void open(file)}
      />
      <Downloads request={request} language={language} />
      {request && <Preview request={request} language={language} />}
    </div>
  );
}
