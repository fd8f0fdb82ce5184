import { expect, test } from 'vitest';
import { parseProblem } from '../../../src/input/problem.ts';
import { STRAP, withInnerLoads } from '../../support/shared-problems.ts';

const COMBINED = { ...STRAP, kind: 'combined' };
const cases = (name) => Array.from({ length: 40 }, (_, index) => ({ name: name + index, axial: 100 }));

test.each([
  ['span', { ...STRAP, span: undefined }],
  ['span', { ...STRAP, span: 4 }],
  ['span', { ...STRAP, span: 25 }],
  ['gap', { ...STRAP, gap: -1 }],
  ['setback', { ...STRAP, setback: 10 }],
  ['inner', { ...STRAP, inner: undefined }],
  ['inner.loads', withInnerLoads(STRAP, undefined)],
  ['inner.loads', withInnerLoads({ ...STRAP, loads: cases('a') }, cases('b'))],
  ['inner.column.a', { ...STRAP, inner: { ...STRAP.inner, column: { a: 0.3, b: 30 } } }],
  [
    'inner.footing.edgeHeight',
    { ...STRAP, inner: { ...STRAP.inner, footing: { height: 40, edgeHeight: 50 } } },
  ],
  ['column.offsetA', { ...STRAP, column: { a: 30, b: 20, offsetA: 5 } }],
  ['footing.a', { ...STRAP, footing: { a: 31 } }],
  ['footing.b', { ...STRAP, footing: { b: 60 }, beam: { width: 70 } }],
  ['beam.effectiveDepth', { ...STRAP, beam: { height: 60, effectiveDepth: 60 } }],
  ['footing.a', { ...COMBINED, footing: { a: 420 } }],
  ['footing.endB', { ...COMBINED, footing: { b: 300, endB: 80 } }],
  ['gap', { ...COMBINED, gap: 2.5, footing: { overhang: 20 } }],
])('a bad %s is named', (field, file) => {
  expect(() => parseProblem(file, 'design', 'en')).toThrow(new RegExp(`^${field}: `, 'm'));
});

test('a check needs the boundary footing’s size, and no other', () => {
  expect(() => parseProblem(STRAP, 'check', 'en')).toThrow(
    /^footing\.a: .*\nfooting\.b: .*\nfooting\.height: [^\n]*$/,
  );
});
