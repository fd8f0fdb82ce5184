import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { check, design, InputError } from '../../src/index.ts';
import { parseEdition } from '../../src/input/edition.ts';
import { readJson } from '../../src/input/json.ts';
import { parseProblems } from '../../src/input/problem-list.ts';

const good = {
  column: { a: 40, b: 20 },
  loads: [{ axial: 400 }],
  soil: { allowableStress: 200 },
  footing: { a: 160, b: 140, height: 45 },
};

describe('bad input', () => {
  it.each([
    [{ column: { a: 0.4, b: 20 } }, /^column\.a: .*cm.*metres/],
    [{ column: { a: 40, b: 0 } }, /^column\.b: .*cm/],
    [{ column: { a: 200, b: 20 } }, /^column\.a: .*200.cm.*160.cm.*footing\.a/],
    [{ column: { a: 40, b: 20, offsetB: -65 } }, /^column\.b: .*150.cm/],
    [{ column: { a: 40, b: 20, barDiameter: 1.25 } }, /^column\.barDiameter: .*mm.*cm/],
    [{ footing: { a: 1.6, b: 140, height: 45 } }, /^footing\.a: .*cm.*metres/],
    [{ footing: { a: 160, b: 140 } }, /^footing\.height: .*cm/],
    [{ footing: { a: 160, b: 140, height: 45, edgeHeight: 50 } }, /^footing\.edgeHeight/],
    [{ footing: { a: 160, b: 140, height: 45, effectiveDepth: 45 } }, /^footing\.effectiveDepth/],
    [{ soil: { allowableStress: 0.2 } }, /^soil\.allowableStress: .*kPa.*MPa/],
    [{ soil: { allowableStress: -200 } }, /^soil\.allowableStress: .*kPa/],
    [{ soil: {} }, /^soil\.allowableStress: .*missing.*kPa/],
    [{ soil: { allowableStress: 200, depth: 1.5 } }, /^soil\.depth: .*metres/],
    [{ loads: [{ axial: NaN }] }, /^loads\[0\]\.axial: .*kN.*not finite/],
    [{ loads: [{ axial: 400 }, { axial: 1, momentA: Infinity }] }, /^loads\[1\]\.momentA: .*kN·m/],
    [{ loads: [{ axial: '400 kN' }] }, /^loads\[0\]\.axial: .*no quotes/],
    [{ loads: [{ axial: 400_000 }] }, /^loads\[0\]\.axial: .*kN.*N or kgf/],
    [{ loads: [{ axial: 0 }] }, /^loads\[0\]\.axial: .*kN/],
    [{ loads: [] }, /^loads: .*at least 1/],
    [{ actions: { permanent: { axial: 1 } } }, /^actions: .*not both/],
    [{ materials: { fck: 250 } }, /^materials\.fck: .*MPa.*kgf/],
    [{ criteria: { profile: 'TQS' } }, /^criteria\.profile: .*"tqs"/],
    [{ criteria: { selfWeight: 110 } }, /^criteria\.selfWeight: .*100 %/],
    [{ criteria: { minimumSteal: 'none' } }, /did you mean “minimumSteel”/],
    [{ soil: { stress: 200 } }, /soil\.stress: .*“allowableStress”/],
    [{ footing: { ...good.footing, offsetA: 5 } }, /“column\.offsetA”/],
    [{ kind: 'pile' }, /^kind: .*"isolated"/],
    [{ version: 2 }, /^version: .*update/],
  ])('%j is named', (change, message) => {
    expect(() => check({ ...good, ...change })).toThrow(message);
  });

  it('is reported in Portuguese on request', () => {
    expect(() => check({ ...good, soil: { allowableStress: 2.5 } }, { lang: 'pt' })).toThrow(
      /10.000 kPa, mas veio 2,5/,
    );
  });

  it('is reported for every problem of a list', () => {
    expect(() => parseProblems([{ ...good, column: 1 }, good, null], 'check', 'en')).toThrow(
      /^\[0\]\.column: .*\n\[2\]: /,
    );
  });

  it('of any shape gives an InputError or a finite result', () => {
    const paths = [
      'column.a',
      'column.offsetA',
      'soil.allowableStress',
      'soil.depth',
      'soil.friction',
      'footing.a',
      'footing.height',
      'footing.edgeHeight',
      'footing.effectiveDepth',
      'loads.0.axial',
      'loads.0.momentB',
      'loads.0.shearA',
      'loads',
      'column',
    ];
    const value = fc.oneof(
      fc.constantFrom(0, 1e-300, 5, 8, 10, 30, 2000, 1e4, 1e5, -1e5),
      fc.integer({ min: -50, max: 300 }),
      fc.double(),
      fc.jsonValue({ maxDepth: 1 }),
    );
    let results = 0;
    const survives = fc.property(
      fc.constantFrom(...paths),
      value,
      fc.constantFrom(design, check),
      (path, given, run) => {
        const file = structuredClone(run === check ? good : { ...good, footing: {} });
        const keys = path.split('.');
        keys.slice(0, -1).reduce((parent, key) => parent[key], file)[keys.at(-1)] = given;
        let result;
        try {
          result = run(file);
        } catch (error) {
          expect(error).toBeInstanceOf(InputError);
          return;
        }
        results++;
        expect(JSON.stringify(result)).not.toMatch(/null|NaN/);
      },
    );
    fc.assert(survives, { seed: 15, numRuns: 1500 });
    expect(results).toBeGreaterThan(300);
  });
});

describe('a JSON file', () => {
  const text = '{"name": "Fundação – P1", "a": [1, 2.5]}';
  const utf16 = Buffer.from(text, 'utf16le');

  it.each([
    ['a byte-order mark', Buffer.from(`\ufeff${text}`)],
    [
      'one stray byte in UTF-8',
      Buffer.concat([
        Buffer.from('{"name": "Funda'),
        Buffer.of(0xe7),
        Buffer.from('ão – P1", "a": [1, 2.5]}'),
      ]),
    ],
    ['UTF-16', Buffer.from(`\ufeff${text}`, 'utf16le')],
    ['UTF-16 with no mark', utf16],
    ['big-endian UTF-16', Buffer.from(utf16).swap16()],
    ['Windows-1252', Buffer.from(text.replace('–', '\u0096'), 'latin1')],
    [
      'comments, a trailing comma and pasted spaces',
      '// P1\r\n{"name":\u00a0"Fundação – P1", "a": [1, 2.5,],}\r\n',
    ],
  ])('reads the same with %s', (_, source) =>
    expect(readJson(source, 'en')).toEqual({ name: 'Fundação – P1', a: [1, 2.5] }),
  );

  it.each([
    ['', /empty/],
    ['{\n"axial": 2,5}', /line 2.*decimal point/],
    ['{“a”: 1}', /straight quotes/],
    ['{"soil": {"depth": 1,\n"depth": 2}}', /^soil\.depth: .*twice.*line 2/],
    ['{} {}', /line 1, column 4/],
    ['['.repeat(100_000), /nesting/],
  ])('is refused with its cause (%#)', (source, message) =>
    expect(() => readJson(source, 'en')).toThrow(message),
  );

  it('cannot hide a key behind __proto__', () => {
    const json = readJson(
      JSON.stringify(good).replace('{', '{"__proto__": {"criteria": {"selfWeight": 0}},'),
      'en',
    );
    expect(json.criteria).toBeUndefined();
  });
});

it('an edition sorts its series and keeps the defaults of the rest', () => {
  expect(parseEdition({ sides: [120, 80, 120], criteria: { profile: 'tqs' } }, 'en')).toMatchObject({
    sides: [80, 120],
    criteria: { profile: 'tqs', verifyAllowance: true },
    materials: { fck: 25, cover: 4 },
  });
  expect(() => parseEdition({ sides: [1.2] }, 'en')).toThrow(/^sides\[0\]: .*metres/);
});
