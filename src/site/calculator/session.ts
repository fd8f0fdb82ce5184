import type { Mode, Problem, Result } from '../../core/footing.ts';
import { asSolved } from '../../core/soil/on-boring.ts';
import type { Language } from '../../i18n/language.ts';
import { CALCULATOR } from '../../i18n/messages/calculator.ts';
import { InputError, type InputIssue } from '../../input/error.ts';
import type { Schema } from '../../input/schema.ts';
import { FORMAT_VERSION } from '../../input/setting.ts';
import { fileOf, fitsForm, type Draft } from './draft.ts';
import { engineFor, kindOf, type Engine } from './engine.ts';

/** All that the reader has entered. */
export interface Session {
  readonly draft: Draft;
  readonly mode: Mode;
  readonly engine: Engine;
  /** The draft as it was on leaving a check. While it is the same, going back finds the check as it was. */
  readonly afterCheck?: Draft;
}

export interface Answer {
  readonly engine: Engine;
  readonly draft: Draft;
  readonly name: string | undefined;
  readonly problem: Problem;
  readonly result: Result;
}

export interface Outcome {
  readonly file: Draft;
  readonly issues: readonly InputIssue[];
  /** Absent when there are issues. */
  readonly answer?: Answer;
}

export function schemaOf({ engine, draft }: Session): Schema {
  return engine.schemas[kindOf(draft)] as Schema;
}

export function outcomeOf(session: Session, language: Language): Outcome {
  const { engine, mode, draft } = session;
  const file = fileOf(schemaOf(session), draft);
  try {
    const problem = engine.parse(file, mode, language);
    const name = file.name as string | undefined;
    const result = engine.solve(problem, mode);
    return { file, issues: [], answer: { engine, draft, name, problem: asSolved(problem, result), result } };
  } catch (error) {
    if (error instanceof InputError) return { file, issues: error.issues };
    // The form stays usable, and the last result is not taken for this problem's.
    console.error(error);
    return { file, issues: [{ field: '', message: CALCULATOR[language].crashed }] };
  }
}

function canCheck(engine: Engine, file: unknown): boolean {
  try {
    return Boolean(engine.parse(file, 'check', 'en'));
  } catch {
    return false;
  }
}

/**
 * From a link or a file. A wrong value opens, to be mended in its field; what the form has no place for is
 * refused with the command line's message. A file has no mode: it is checked when it gives a whole footing.
 */
export async function openSession(
  value: unknown,
  mode: Mode | undefined,
  language: Language,
): Promise<Session> {
  const draft = (value ?? {}) as Draft;
  const engine = await engineFor(draft);
  const schema = Object.hasOwn(engine.schemas, kindOf(draft)) && engine.schemas[kindOf(draft)];
  const shown = schema && fitsForm(schema, value) && (draft.version ?? FORMAT_VERSION) === FORMAT_VERSION;
  if (!shown) engine.parse(value, 'design', language);
  return { draft, engine, mode: mode ?? (canCheck(engine, value) ? 'check' : 'design') };
}
