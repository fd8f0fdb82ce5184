import type { JSX } from 'preact';
import { useEffect, useMemo, useState } from 'preact/hooks';
import type { Locale } from '../../i18n/quantities.ts';
import type { LoadTable } from '../../input/schedule/load-table.ts';
import type { Job } from './protocol.ts';
import { hasTable, NO_TABLE, TableInput } from './table-input.tsx';
import { useJob } from './use-job.ts';

interface Props {
  readonly locale: Locale;
  /** With undefined while there is no table, or it cannot be read. The component shows why. */
  readonly onTable: (table: LoadTable | undefined) => void;
  /** Text to start with, such as an example. A new one replaces what the reader has. */
  readonly text?: string;
}

/** A load table for another tool's page. */
export function LoadTableInput({ locale: { language }, onTable, text = '' }: Props): JSX.Element {
  const [input, setInput] = useState({ ...NO_TABLE, source: text as Job['source'] });
  useEffect(() => setInput({ ...NO_TABLE, source: text }), [text]);
  const job = useMemo(
    (): Job | undefined => (hasTable(input) ? { ...input, tool: 'read', locale: { language } } : undefined),
    [input, language],
  );
  const { answer } = useJob(job);
  useEffect(() => onTable(answer?.table), [answer]);
  return (
    <TableInput
      language={language}
      value={input}
      onChange={setInput}
      answer={answer}
      issues={answer?.issues ?? []}
    />
  );
}
