import type { ComponentChildren, JSX } from 'preact';
import { useLayoutEffect, useRef, useState } from 'preact/hooks';
import { CALCULATOR } from '../../i18n/messages/calculator.ts';
import type { Path } from '../../input/error.ts';
import { schemaAt } from '../../input/schema.ts';
import { isWithin, leavesOf, pathOf, shapeOf, valueAt } from './draft.ts';
import { useForm } from './form-context.ts';

interface Props {
  readonly name: string;
  readonly title: string;
  /** The fields in it. */
  readonly paths: readonly Path[];
  readonly except?: readonly Path[];
  /** Opens it on turning true. An error within does too. */
  readonly reveal?: boolean;
  readonly children: ComponentChildren;
}

/** Part of the form, folded away. Its title counts what departs from the example, so that nothing acts unseen. */
export function Fold({ name, title, paths, except = [], reveal, children }: Props): JSX.Element | null {
  const { file, example, schema, issues, locale } = useForm();
  const details = useRef<HTMLDetailsElement>(null);
  const [everOpen, setEverOpen] = useState(false);
  const holds = (path: Path): boolean =>
    paths.some((own) => isWithin(path, own)) && !except.some((other) => isWithin(path, other));
  const faults = issues.filter(({ field }) => holds(pathOf(field)));
  const faulty = faults.map(({ field }) => field).join();
  const open = (wanted: unknown): void => {
    if (!wanted || !details.current) return;
    details.current.open = true;
    setEverOpen(true);
  };
  useLayoutEffect(() => open(reveal), [reveal]);
  useLayoutEffect(() => open(faulty), [faulty]);
  if (!paths.some((path) => schemaAt(schema, path))) return null;

  const changed = paths
    .flatMap((path) => leavesOf(valueAt(file, path), path))
    .filter(([path, value]) => holds(path) && value !== valueAt(example, path)).length;
  const homeless = faults.filter(({ field }) => {
    const at = schemaAt(schema, pathOf(field));
    return !at || shapeOf(at) !== 'value' || field.startsWith('soil.layers');
  });
  return (
    <details ref={details} id={`fold-${name}`} onToggle={() => setEverOpen(true)}>
      <summary onClick={() => setEverOpen(true)}>
        {title}
        {changed > 0 && <small>{CALCULATOR[locale.language].changed(changed)}</small>}
      </summary>
      {homeless.map(({ field, message }) => (
        <p key={field} class="field-error wide">
          {message}
        </p>
      ))}
      {everOpen && <div class="fields">{children}</div>}
    </details>
  );
}
