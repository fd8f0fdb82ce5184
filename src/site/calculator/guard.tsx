import type { ComponentChildren, JSX } from 'preact';
import { useErrorBoundary, useLayoutEffect } from 'preact/hooks';

interface Props {
  /** It tries again when this changes. */
  readonly about: unknown;
  readonly message: string;
  readonly children: ComponentChildren;
}

/** Keeps a part that cannot be shown from taking the form, and the reader's data, down with it. */
export function Guard({ about, message, children }: Props): JSX.Element {
  const [error, reset] = useErrorBoundary((cause) => console.error(cause));
  useLayoutEffect(() => () => reset(), [about]);
  return error ? <p class="note fail wide">{message}</p> : <>{children}</>;
}
