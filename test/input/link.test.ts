import { readFileSync } from 'node:fs';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { linkHash, LONGEST_LINK, readLink } from '../../src/input/link.ts';
import { parseProblem } from '../../src/input/problem.ts';

// Frozen: links and files like these are in people's hands, so they must go on opening.
const fixture = (name) => readFileSync(new URL(`fixtures/${name}`, import.meta.url), 'utf8').trim();
const LINK = fixture('link-v1.txt');
const SAVED = JSON.parse(fixture('saved-v1.json'));
const DAMAGED = { fault: 'damaged' };

test('a version 1 link and a version 1 file hold the same valid problem', () => {
  expect(readLink(LINK)).toEqual({ mode: 'check', problem: SAVED });
  expect(parseProblem(SAVED, 'check').footing).toEqual({ a: 240, b: 205, height: 65, edgeHeight: 25 });
});

test('any problem survives a link, and a browser leaves the link as it is', () => {
  const key = fc.constantFrom('a', 'b', 'name', 'loads', 'axial', '$schema');
  const { node } = fc.letrec((tie) => ({
    leaf: fc.oneof(
      fc.double({ noNaN: true, noDefaultInfinity: true }).map((value) => value + 0),
      fc.boolean(),
      fc.string({ unit: 'binary' }),
      fc.constantFrom('true', 'null', '12', 'e5', 'a,b=c;d:e/f%', '\ud800'),
    ),
    value: fc.oneof({ maxDepth: 2 }, tie('leaf'), tie('node'), fc.array(tie('node'), { maxLength: 3 })),
    node: fc.dictionary(key, tie('value'), { noNullPrototype: true }),
  }));
  fc.assert(
    fc.property(node, fc.constantFrom('design', 'check'), (problem, mode) => {
      const hash = linkHash(problem, mode);
      expect(hash).toMatch(/^#[a-z\d%/:;,=.-]+[a-z\d]$/i);
      expect(readLink(new URL(`https://example.org/${hash}`).hash)).toEqual({ mode, problem });
    }),
    { seed: 6122, numRuns: 300 },
  );
});

test('a link cut anywhere, or short of any character, is damaged', () => {
  for (let at = '#v1/'.length; at < LINK.length; at++) {
    expect(readLink(LINK.slice(0, at))).toEqual(DAMAGED);
    expect(readLink(LINK.slice(0, at) + LINK.slice(at + 1))).toEqual(DAMAGED);
  }
  expect(readLink(LINK.replace('1045', '1054'))).toEqual(DAMAGED);
});

test('a link survives the end of a sentence and a second escaping', () => {
  expect(readLink(`${LINK}).`)).toEqual(readLink(LINK));
  expect(readLink(`#${encodeURIComponent(LINK.slice(1))}`)).toEqual(readLink(LINK));
});

test('a newer link is told from a damaged one, and a heading from both', () => {
  expect(readLink('#v2/anything')).toEqual({ fault: 'newer' });
  for (const hash of ['', '#', '#_top', '#verificações', '#v1-notes']) expect(readLink(hash)).toBeUndefined();
});

test.each([
  ['a prototype', JSON.parse('{"__proto__":{"polluted":1}}')],
  ['a huge list', { loads: { 0: { axial: 1 }, 4000000000: { axial: 1 } } }],
  ['deep nesting', Array.from({ length: 20 }).reduce((inner) => ({ a: inner }), 1)],
  ['too much text', { name: 'x'.repeat(LONGEST_LINK) }],
])('a well-formed link with %s is refused', (_, problem) => {
  expect(readLink(linkHash(problem, 'design'))).toEqual(DAMAGED);
  expect({}).not.toHaveProperty('polluted');
});

test('the link in the docs opens, and its checksum is as they say', () => {
  const [hash, signed, sum] = /#(v1\/\S+)\/(\w{4})/.exec(readFileSync('docs/links.md', 'utf8'));
  const fnv = [...Buffer.from(signed)].reduce(
    (h, byte) => ((h ^ BigInt(byte)) * 16777619n) % 2n ** 32n,
    2166136261n,
  );
  expect(parseInt(sum, 36)).toBe(Number(fnv % 36n ** 4n));
  expect(parseProblem(readLink(hash).problem, 'design').soil.allowableStress).toBe(200);
});
