import type { JSX } from 'preact';
import { useEffect, useMemo, useRef, useState } from 'preact/hooks';
import { DEFAULT_SOIL } from '../../core/setting.ts';
import type { Language } from '../../i18n/language.ts';
import { BORING_TABLE } from '../../i18n/messages/boring-table.ts';
import { formatQuantity, type Locale } from '../../i18n/quantities.ts';
import { InputError } from '../../input/error.ts';
import { groundOf, WATER_TABLE, type BoringFile } from '../../input/soil/layers.ts';
import { logText } from '../../input/soil/log-text.ts';
import { boringInGrids, DEPTH_UNITS, readBoring } from '../../input/soil/log.ts';
import { delimitedGrid } from '../../input/table/delimited.ts';
import { TABLE_LIMITS } from '../../input/table/grid.ts';
import { validate } from '../../input/validate.ts';
import { boringBlocks } from '../../report/soil/boring.ts';
import { SelectField } from '../controls/choice-fields.tsx';
import { FileField } from '../controls/file-field.tsx';
import { QuantityField, type QuantityValue } from '../controls/quantity-field.tsx';
import { TextField } from '../controls/text-field.tsx';
import { Blocks } from '../document/blocks.tsx';
import { attempt, bytesOf } from './attempt.ts';
import './soil.css';

interface Props {
  readonly locale: Locale;
  readonly value: BoringFile | undefined;
  /** With undefined while the boring is empty or cannot be read. The editor shows why. */
  readonly onChange: (value: BoringFile | undefined) => void;
}

interface Draft {
  readonly text: string;
  readonly unit: (typeof DEPTH_UNITS)[number];
  /** Prevails over one in the text. */
  readonly water: QuantityValue;
}

interface Reading {
  readonly boring?: BoringFile;
  readonly textError?: string;
  readonly waterError?: string;
}

function draftOf(value: BoringFile | undefined, language: Language): Draft {
  return { text: value ? logText(value.layers, language) : '', unit: 'm', water: value?.waterTable };
}

function read({ text, unit, water }: Draft, language: Language): Reading {
  const log = attempt(() =>
    text.trim() ? boringInGrids([delimitedGrid(text, language)], { unit }, language) : undefined,
  );
  const waterTable = water ?? log.value?.waterTable;
  const level = attempt(() =>
    waterTable === undefined ? undefined : validate(WATER_TABLE, waterTable, language),
  );
  const boring =
    log.value && !level.error
      ? { layers: log.value.layers, ...(level.value !== undefined && { waterTable: level.value }) }
      : undefined;
  return { boring, textError: log.error?.message, waterError: level.error?.message };
}

function Understood({
  boring,
  locale,
}: {
  readonly boring: BoringFile;
  readonly locale: Locale;
}): JSX.Element {
  const { language } = locale;
  const { layers } = boring;
  const bottom = formatQuantity(layers.at(-1)?.bottom ?? 0, 'length', locale);
  // A log may start below the ground, with a first layer that says nothing.
  const depth = layers.length > 1 ? (layers[0]?.bottom ?? 0) : 0;
  const ground = attempt(() =>
    groundOf({ ...boring, depth, unitWeight: DEFAULT_SOIL.unitWeight }, language, []),
  );
  return (
    <details>
      <summary>{BORING_TABLE[language].understood(layers.length, bottom)}</summary>
      {ground.value ? (
        <Blocks blocks={boringBlocks(ground.value, locale)} language={language} />
      ) : (
        <p class="note fail">{ground.error?.issues[0]?.message}</p>
      )}
    </details>
  );
}

/** A boring typed, pasted or opened from a file. */
export function BoringEditor({ locale, value, onChange }: Props): JSX.Element {
  const { language } = locale;
  const words = BORING_TABLE[language];
  const [draft, setDraft] = useState(() => draftOf(value, language));
  const [fileError, setFileError] = useState<string>();
  const { boring, textError, waterError } = useMemo(() => read(draft, language), [draft, language]);

  // What was typed stays as typed until another boring comes from outside, as from a link.
  const signature = (file: BoringFile | undefined): string =>
    JSON.stringify([file?.layers, file?.waterTable]);
  const known = useRef(signature(value));
  useEffect(() => {
    if (signature(value) === known.current) return;
    known.current = signature(value);
    setDraft(draftOf(value, language));
  }, [signature(value)]);

  const edit = (change: Partial<Draft>): void => {
    const next = { ...draft, ...change };
    const result = read(next, language).boring;
    known.current = signature(result);
    setDraft(next);
    setFileError(undefined);
    onChange(result);
  };
  const open = async (file: File): Promise<void> => {
    try {
      const log = await readBoring(
        await bytesOf(file, TABLE_LIMITS.megabytes),
        { unit: draft.unit },
        language,
      );
      edit({ ...draftOf(log, language), unit: draft.unit });
    } catch (error) {
      if (!(error instanceof InputError)) throw error;
      setFileError(`${file.name}: ${error.message}`);
    }
  };

  return (
    <div class="boring-editor">
      <TextField
        label={words.label}
        name="boring"
        rows={8}
        value={draft.text}
        placeholder={words.placeholder}
        hint={textError ? undefined : words.hint}
        error={textError}
        onChange={(text) => edit({ text })}
      />
      <div class="fields">
        <QuantityField
          label={words.waterTable}
          name="waterTable"
          quantity="length"
          locale={locale}
          value={draft.water}
          placeholder={boring?.waterTable ?? words.dry}
          error={waterError}
          onChange={(water) => edit({ water })}
        />
        <SelectField
          label={words.unit}
          name="boringUnit"
          value={draft.unit}
          options={DEPTH_UNITS.map((unit) => ({ value: unit, label: unit }))}
          onChange={(unit) => edit({ unit })}
        />
      </div>
      <FileField
        label={words.open}
        accept=".csv,.tsv,.txt,.xlsx"
        error={fileError}
        onFile={(file) => void open(file)}
      />
      {boring && <Understood boring={boring} locale={locale} />}
    </div>
  );
}
