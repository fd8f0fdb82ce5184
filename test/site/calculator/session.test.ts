import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { MODES } from '../../../src/core/footing.ts';
import { LANGUAGES } from '../../../src/i18n/language.ts';
import { DEFAULT_EDITION, parseEdition } from '../../../src/input/edition.ts';
import { KINDS, PROBLEM_SCHEMAS } from '../../../src/input/problem.ts';
import { fieldsOf, optionsOf, schemaAt } from '../../../src/input/schema.ts';
import { shapeOf, withValue } from '../../../src/site/calculator/draft.ts';
import { SINGLE_ENGINE } from '../../../src/site/calculator/engine.ts';
import { exampleDraft } from '../../../src/site/calculator/example.ts';
import { FULL_ENGINE } from '../../../src/site/calculator/full-engine.ts';
import { labelOf, optionLabel } from '../../../src/site/calculator/labels.ts';
import { openSession, outcomeOf } from '../../../src/site/calculator/session.ts';
import { withKind, withLoadsAs, withMode, withSoilAs } from '../../../src/site/calculator/switches.ts';
import { usualValues } from '../../../src/site/calculator/usual.ts';
import SAVED from '../../input/fixtures/saved-v1.json';

const EXAMPLE = exampleDraft(DEFAULT_EDITION);
const START = { draft: EXAMPLE, mode: 'design', engine: FULL_ENGINE } as const;
const fileIn = (session) => outcomeOf(session, 'en').file;
const resultIn = (session) => outcomeOf(session, 'en').answer?.result;
const edited = (session, path, value) => ({ ...session, draft: withValue(session.draft, path, value) });

describe('opening', () => {
  test('keeps every field, and checks a file that gives a whole footing', async () => {
    const file = { $schema: './problem.schema.json', ...SAVED };
    const session = await openSession(file, undefined, 'en');
    expect(session.mode).toBe('check');
    expect(fileIn(session)).toEqual(file);
    expect((await openSession({ ...SAVED, footing: { a: 240 } }, undefined, 'en')).mode).toBe('design');
  });

  test('lets a wrong value in, to be mended in its field', async () => {
    const session = await openSession({ ...SAVED, column: { a: 0.55, b: 'dezenove' } }, 'check', 'en');
    const { file, issues, answer } = outcomeOf(session, 'en');
    expect(file.column).toEqual({ a: 0.55, b: 'dezenove' });
    expect(issues.map(({ field }) => field)).toEqual(['column.a', 'column.b']);
    expect(answer).toBeUndefined();
  });

  test.each([
    [{ ...SAVED, soil: { allowableStres: 200 } }, 'did you mean “allowableStress”'],
    [{ ...SAVED, loads: { axial: 400 } }, 'loads: must be a list'],
    [{ ...SAVED, column: { a: null, b: 20 } }, 'column.a: must be a number'],
    [{ ...SAVED, kind: 'raft' }, 'kind: must be one of'],
    [{ ...SAVED, kind: 'block' }, 'bars: unknown field'],
    [{ ...SAVED, version: 2 }, 'update it'],
    [{ ...SAVED, constructor: 1 }, 'constructor: unknown field'],
    [null, 'must be an object'],
    [42, 'must be an object'],
  ])('refuses what the form has no place for: %#', async (file, message) => {
    await expect(openSession(file, undefined, 'en')).rejects.toThrow(message);
  });

  test('an office’s edition is written into the example', () => {
    const config = { materials: { fck: 30 }, criteria: { profile: 'tqs' }, prices: { steel: 99 } };
    expect(fileIn({ ...START, draft: exampleDraft(parseEdition(config, 'en')) })).toMatchObject(config);
  });
});

describe.each(KINDS)('%s', (kind) => {
  // With no beam, a boundary column needs a tie to the floor above, whose effect on the column is left unchecked.
  const tied = { ...EXAMPLE, soil: { allowableStress: 400 }, restraint: { storeyHeight: 400 } };
  const designing = withKind({ ...START, draft: tied }, kind, EXAMPLE);

  test('carries its design over to a check with the same result', () => {
    const [designed, checked] = [designing, withMode(designing, 'check')].map(resultIn);
    const status = kind === 'boundary' ? 'incomplete' : 'pass';
    expect(designed?.status).toBe(status);
    expect(checked).toMatchObject({ status, footing: designed.footing, schedule: designed.schedule });
  });

  test('has words for every field and option', () => {
    const visit = (schema, path) => {
      const key = path.at(-1);
      if (['$schema', 'version', 'kind', 'layers'].includes(key)) return;
      for (const language of LANGUAGES) {
        if (shapeOf(schema) === 'value' && key !== 'fck') expect(labelOf(path, kind, language)).not.toBe(key);
        if (typeof key === 'number') expect(labelOf(path, kind, language)).toMatch(/\D 1$/);
      }
      for (const option of optionsOf(schema).filter((each) => typeof each === 'string'))
        expect(optionLabel(option, 'pt')).not.toBe(option);
      const keys = shapeOf(schema) === 'list' ? [0] : Object.keys(fieldsOf(schema));
      for (const child of keys) visit(schemaAt(schema, [child]), [...path, child]);
    };
    visit(PROBLEM_SCHEMAS[kind], []);
  });

  if (!(kind in SINGLE_ENGINE.schemas)) return;
  test('is the same by the engine that loads first', () => {
    for (const session of [designing, { ...designing, draft: withSoilAs(designing.draft, 'layers') }]) {
      expect(resultIn(session)?.footing).toBeDefined();
      expect(resultIn({ ...session, engine: SINGLE_ENGINE })).toEqual(resultIn(session));
    }
  });
});

describe('switching', () => {
  test('through any kinds and modes and back changes nothing', async () => {
    const opened = { ...(await openSession(SAVED, 'design', 'en')), engine: FULL_ENGINE };
    const step = fc.oneof(fc.constantFrom(...KINDS), fc.constantFrom(...MODES));
    const apply = (session, to) =>
      MODES.includes(to) ? withMode(session, to) : withKind(session, to, EXAMPLE);
    fc.assert(
      fc.property(fc.array(step, { maxLength: 6 }), (steps) => {
        expect(fileIn([...steps, 'design', 'isolated'].reduce(apply, opened))).toEqual(SAVED);
      }),
      { seed: 4, numRuns: 40 },
    );
  });

  test('from a check frees the sizes; going straight back restores them, and going back later carries the design', async () => {
    const checking = await openSession(SAVED, 'check', 'en');
    const designing = withMode(checking, 'design');
    expect(fileIn(designing)).not.toHaveProperty('footing');
    expect(fileIn(withMode(designing, 'check'))).toEqual(SAVED);

    const heavier = edited(designing, ['loads', 0, 'axial'], 2000);
    expect(fileIn(withMode(heavier, 'check'))).not.toHaveProperty('bars');
    expect(resultIn(withMode(heavier, 'check')).footing).toEqual(resultIn(heavier).footing);
  });

  test('from actions to combinations keeps the live load and the wind', () => {
    const actions = { permanent: { axial: 300 }, live: { axial: 100 }, wind: [{ momentA: 50 }] };
    const session = edited(edited(START, ['loads'], undefined), ['actions'], actions);
    const combined = { ...session, draft: withLoadsAs(session, [], 'loads') };
    expect(fileIn(combined).loads).toContainEqual({ name: 'G+Q+0.6V1', axial: 400, momentA: 30 });
    expect(resultIn(combined)).toEqual(resultIn(session));
    expect(fileIn({ ...session, draft: withLoadsAs(combined, [], 'actions') })).toEqual(fileIn(session));
  });

  test('to a boring and back keeps the stress', () => {
    const onBoring = withSoilAs(EXAMPLE, 'layers');
    expect(resultIn({ ...START, draft: onBoring })).toMatchObject({
      status: 'pass',
      bearing: { method: 'n50' },
    });
    expect(withSoilAs(onBoring, 'allowableStress').soil).toMatchObject({
      allowableStress: 200,
      layers: undefined,
    });
  });
});

test('what an empty field shows is what the calculation takes', () => {
  const actions = { permanent: { axial: 300 }, live: { axial: 100 }, wind: [{ momentA: 50 }] };
  const draft = withSoilAs({ ...EXAMPLE, loads: undefined, actions, criteria: { profile: 'tqs' } }, 'layers');
  const { answer } = outcomeOf({ ...START, draft }, 'en');
  const usual = usualValues(draft, answer);
  for (const field of [
    'actions.occupancy',
    'soil.method',
    'soil.friction',
    'criteria.collar',
    'column.barDiameter',
    'design.plan',
  ]) {
    const path = field.split('.');
    expect(usual(path)).toBeDefined();
    expect(resultIn(edited({ ...START, draft }, path, usual(path)))).toEqual(answer.result);
  }
});
