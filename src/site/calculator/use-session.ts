import { useEffect, useRef, useState } from 'preact/hooks';
import type { Mode } from '../../core/footing.ts';
import type { Language } from '../../i18n/language.ts';
import { CALCULATOR } from '../../i18n/messages/calculator.ts';
import { InputError } from '../../input/error.ts';
import { readLink } from '../../input/link.ts';
import type { Draft } from './draft.ts';
import { loadFullEngine, SINGLE_ENGINE } from './engine.ts';
import { openSession, type Session } from './session.ts';

export interface Notice {
  readonly text: string;
  readonly failed?: boolean;
  readonly undo?: Session;
}

export interface State {
  readonly session: Session;
  /** About the last change, and gone with the next. */
  readonly notice?: Notice;
}

export interface Sessions {
  /** Undefined until the address has been read, so that the example never flashes in a link's place. */
  readonly state: State | undefined;
  /** With `full`, once every kind has loaded. */
  readonly change: (next: (session: Session) => State, full?: boolean) => void;
  /** Opens a problem in place of the present one, or says why not. `source` is its name in the notice. */
  readonly open: (read: () => Promise<unknown>, source: string, mode?: Mode) => Promise<void>;
}

/** The reader's problem, starting from the address's or else the example, and following the address. */
export function useSession(example: Draft, language: Language): Sessions {
  const words = CALCULATOR[language];
  const [state, setState] = useState<State>();
  const start: Session = { draft: example, mode: 'design', engine: SINGLE_ENGINE };
  const fail = (text: string): void =>
    setState((last) => ({
      session: last?.session ?? start,
      notice: { text: `${text}\n${last ? words.unchanged : words.exampleInstead}`, failed: true },
    }));

  const change: Sessions['change'] = (next, full) => {
    if (!full) return setState((last) => last && next(last.session));
    loadFullEngine().then(
      (engine) => setState((last) => last && next({ ...last.session, engine })),
      () => fail(words.notLoaded),
    );
  };

  const open: Sessions['open'] = async (read, source, mode) => {
    try {
      const session = await openSession(await read(), mode, language);
      setState((last) => ({ session, notice: last && { text: words.opened(source), undo: last.session } }));
    } catch (error) {
      fail(`${words.notOpened(source)}\n${error instanceof InputError ? error.message : words.notLoaded}`);
    }
  };

  useEffect(() => {
    const follow = (): void => {
      const link = readLink(location.hash);
      if (!link) setState((last) => last ?? { session: start });
      else if (link.fault) fail(words.linkFaults[link.fault]);
      else void open(() => Promise.resolve(link.problem), words.theLink, link.mode);
    };
    follow();
    addEventListener('hashchange', follow);
    return () => removeEventListener('hashchange', follow);
  }, []);

  return { state, change, open };
}

/** Safari refuses to change the address more than a few times a second. */
const ADDRESS_DELAY_MS = 350;

/** Keeps the problem in the address from its first change on, so that a reload loses nothing. */
export function useAddress(hash: string): void {
  const written = useRef(hash);
  useEffect(() => {
    if (hash === written.current) return;
    const write = (): void => {
      written.current = hash;
      history.replaceState(history.state, '', hash);
    };
    const timer = setTimeout(write, ADDRESS_DELAY_MS);
    return () => clearTimeout(timer);
  }, [hash]);
}
