import type { Language } from '../i18n/language.ts';
import { INPUT } from '../i18n/messages/input.ts';

export type Path = readonly (string | number)[];

export interface InputIssue {
  /** Such as `loads[0].axial`; empty for the input as a whole. */
  readonly field: string;
  readonly message: string;
}

const ISSUES_SHOWN = 20;

export function fieldName(path: Path): string {
  return path.map((key, index) => (typeof key === 'number' ? `[${key}]` : index ? `.${key}` : key)).join('');
}

export function issueAt(path: Path, message: string): InputIssue {
  return { field: fieldName(path), message };
}

/** The user's input is at fault. The message has a line for each issue, in the user's language. */
export class InputError extends Error {
  override readonly name = 'InputError';
  readonly issues: readonly InputIssue[];

  constructor(issues: readonly InputIssue[], language: Language) {
    const lines = issues
      .slice(0, ISSUES_SHOWN)
      .map(({ field, message }) => (field ? `${field}: ${message}` : message));
    if (issues.length > ISSUES_SHOWN) lines.push(INPUT[language].more(issues.length - ISSUES_SHOWN));
    super(lines.join('\n'));
    this.issues = issues;
  }
}

export function refuse(path: Path, message: string, language: Language): never {
  throw new InputError([issueAt(path, message)], language);
}
