import { createContext } from 'preact';
import { useContext } from 'preact/hooks';
import type { Locale } from '../../i18n/quantities.ts';
import type { InputIssue, Path } from '../../input/error.ts';
import type { Schema } from '../../input/schema.ts';
import type { Draft } from './draft.ts';
import type { Session } from './session.ts';

/** What every field of the form reads and writes. */
export interface Form {
  readonly session: Session;
  readonly schema: Schema;
  /** The draft as its kind reads it. */
  readonly file: Draft;
  readonly example: Draft;
  readonly locale: Locale;
  readonly issues: readonly InputIssue[];
  /** The value that applies while a field is empty. */
  readonly usual: (path: Path) => unknown;
  /** With a `notice`, the reader is told of the change and may undo it. */
  readonly set: (path: Path, value: unknown, notice?: string) => void;
  readonly edit: (next: (session: Session) => Session, notice?: string) => void;
}

export const FormContext = createContext<Form | undefined>(undefined);

export function useForm(): Form {
  return useContext(FormContext) as Form;
}
