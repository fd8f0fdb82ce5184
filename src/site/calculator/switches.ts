import type { Mode } from '../../core/footing.ts';
import { combine, type Actions } from '../../core/loads/combinations.ts';
import type { Path } from '../../input/error.ts';
import type { Kind } from '../../input/problem.ts';
import { schemaAt } from '../../input/schema.ts';
import { accepts, exchanged, leavesOf, valueAt, withValue, type Draft } from './draft.ts';
import { outcomeOf, schemaOf, type Session } from './session.ts';

/** A design keeps what these give and a check needs them, so each mode has its own. */
export const SIZE_PATHS: readonly Path[] = [
  ['footing'],
  ['bars'],
  ['inner', 'footing'],
  ['inner', 'bars'],
  ['beam'],
];

/** Fills the sizes that the draft lacks with those of its design, if there is one. */
function withDesignedSizes(session: Session): Draft | undefined {
  const { answer } = outcomeOf({ ...session, mode: 'design' }, 'en');
  if (!answer?.result.footing) return undefined;
  const schema = schemaOf(session);
  return leavesOf(session.engine.sizes(answer.problem, answer.result))
    .filter(([path]) => schemaAt(schema, path))
    .reduce((draft, [path, size]) => withValue(draft, path, valueAt(draft, path) ?? size), session.draft);
}

/** The other mode, with the sizes that it last had. */
export function otherMode({ draft, mode, engine }: Session): Session {
  const turned = exchanged(draft, SIZE_PATHS);
  return mode === 'check'
    ? { engine, mode: 'design', draft: turned, afterCheck: turned }
    : { engine, mode: 'check', draft: turned };
}

export function withMode(session: Session, mode: Mode): Session {
  if (mode === session.mode) return session;
  const turned = otherMode(session);
  if (mode === 'design' || session.draft === session.afterCheck) return turned;
  const sized =
    withDesignedSizes(session) ?? (valueAt(turned.draft, ['footing']) ? turned.draft : session.draft);
  const draft = SIZE_PATHS.reduce((each, path) => withValue(each, path, valueAt(sized, path)), turned.draft);
  return { ...turned, draft };
}

/** `example` lends what the new kind needs and the draft never had. */
export function withKind(session: Session, kind: Kind, { span, inner }: Draft): Session {
  const draft: Draft = { ...session.draft, kind };
  const next = { ...session, draft: { ...draft, span: draft.span ?? span, inner: draft.inner ?? inner } };
  if (session.mode === 'design' || outcomeOf(next, 'en').answer) return next;
  return { ...next, draft: withDesignedSizes(next) ?? next.draft };
}

/** Ready combinations for actions, or the reverse, on the column that `owner` leads to. */
export function withLoadsAs(session: Session, owner: Path, form: 'loads' | 'actions'): Draft {
  const { draft } = session;
  const [path, other] = [
    [...owner, form],
    [...owner, form === 'loads' ? 'actions' : 'loads'],
  ];
  const turned = exchanged(draft, valueAt(draft, path) ? [other] : [path, other]);
  if (valueAt(turned, path)) return turned;

  const given = valueAt(draft, other);
  if (form === 'actions') return withValue(turned, path, { permanent: valueAt(given, [0]) ?? {} });
  const { file } = outcomeOf(session, 'en');
  const [actions, schema] = [valueAt(file, other), schemaAt(schemaOf(session), other)];
  const cases = actions && schema && accepts(schema, actions) ? combine(actions as Actions) : [{}];
  const unpadded = cases.map((load) =>
    Object.fromEntries(Object.entries(load).filter(([key, value]) => value || key === 'axial')),
  );
  return withValue(turned, path, unpadded);
}

export const SOIL_SOURCES = ['allowableStress', 'layers'] as const;

const EXAMPLE_DEPTH = 150;
const EXAMPLE_LAYERS = [
  { bottom: 150, type: 'clayey-sand', nspt: 6 },
  { bottom: 400, type: 'sand', nspt: 12 },
  { bottom: 1200, type: 'sand', nspt: 18 },
];

/** A boring for the allowable stress, or the reverse. */
export function withSoilAs(draft: Draft, source: (typeof SOIL_SOURCES)[number]): Draft {
  const paths = [...SOIL_SOURCES, 'waterTable', 'method'].map((key) => ['soil', key]);
  // A file may have come with both.
  const both = paths.slice(0, 2).every((path) => valueAt(draft, path) !== undefined);
  const turned = exchanged(draft, both ? paths.slice(1) : paths);
  if (source === 'allowableStress') return turned;
  const { layers = EXAMPLE_LAYERS, depth = EXAMPLE_DEPTH, ...soil } = (turned.soil ?? {}) as Draft;
  return { ...turned, soil: { ...soil, layers, depth } };
}
