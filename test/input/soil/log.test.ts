import { readFileSync } from 'node:fs';
import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import writeXlsxFile from 'write-excel-file/node';
import { SOIL_TYPES } from '../../../src/core/soil/soils.ts';
import { SOIL_NAMES } from '../../../src/i18n/messages/boring-table.ts';
import { InputError } from '../../../src/input/error.ts';
import { blowCountOf } from '../../../src/input/soil/blows.ts';
import { logText } from '../../../src/input/soil/log-text.ts';
import { readBoring } from '../../../src/input/soil/log.ts';
import { soilTypeOf } from '../../../src/input/soil/soil-name.ts';

const read = (source, options = {}) => readBoring(source, options, 'en');
const brief = ({ layers }) => layers.map(({ bottom, nspt, type }) => [bottom, nspt, type]);

describe('soil names', () => {
  it.each([
    ['Areia fina a média, pouco siltosa, cinza clara', 'silty-sand'],
    ['AREIA ARGILO-SILTOSA', 'clayey-sand'],
    ['Argila silto-arenosa, mole, vermelha', 'silty-clay'],
    ['argila com areia fina', 'sandy-clay'],
    ['Silte arenoso (solo de alteração de rocha)', 'sandy-silt'],
    ['Silte argiloso com pedregulhos', 'clayey-silt'],
    ['Areia grossa com pedregulhos', 'gravelly-sand'],
    ['Pedregulho arenoso', 'gravel'],
    ['Aterro de areia fina', 'fill'],
    ['Argila orgânica preta', 'organic'],
    ['Rocha sã', 'sound-rock'],
    ['Stiff brown sandy CLAY', 'sandy-clay'],
    ['siltySand', 'silty-sand'],
    ['clayey_silt', 'clayey-silt'],
    ['sandstone', undefined],
    ['rocha', undefined],
    ['solo argiloso', undefined],
  ])('%s', (name, type) => expect(soilTypeOf(name)).toBe(type));

  it.each(SOIL_TYPES)('reads back its own id and names of %s', (type) => {
    expect([type, SOIL_NAMES.pt[type], SOIL_NAMES.en[type]].map(soilTypeOf)).toEqual([type, type, type]);
  });
});

it.each([
  ['12', 12],
  ['30/15', 60],
  ['1/45', 2 / 3],
  ['2 / 30 cm', 2],
  ['P/40', 0],
  ['>50', 50],
  ['7,5', 7.5],
  ['20/0', 600],
  ['doze', undefined],
  ['3/4/5', undefined],
  ['-3', undefined],
])('counts the blows of %s', (entry, blows) => expect(blowCountOf(entry)).toBe(blows));

describe('a log', () => {
  const layers = [
    [100, 4, 'fill'],
    [250, 9, 'silty-sand'],
    [400, 60, 'silty-sand'],
  ];

  it.each([
    ['semicolons', 'Prof. (m);N;Solo\n1,0;4;aterro\n2,5;9;areia siltosa\n4,0;30/15;'],
    ['English, in cm', 'Soil\tDepth [cm]\tBlow count\nFill\t100\t4\nSilty sand\t250\t9\nditto\t400\t30/15'],
    [
      'a row of units',
      'Profundidade;SPT;Material\nm;golpes/30 cm;\n1;4;aterro\n2,5;9;areia siltosa\n4;30/15;idem',
    ],
    ['units in the cells', '1 m 4 aterro\n2,5 m 9 areia fina, siltosa\n400 cm 30/15'],
    [
      'typed, under a header',
      'Profundidade (m) NSPT Tipo de solo\n1 4 aterro\n2,5 9 areia fina, siltosa\n4 30/15',
    ],
    ['from and to', 'De (m);Até (m);NSPT;Solo\n0;1;4;aterro\n1;2,5;9;areia siltosa\n2,5;4;30/15;'],
    [
      'ranges of the sampler',
      'Prof. (m);NSPT;Solo\n0,00 - 0,45;4;aterro\n1,00 a 2,00;9;areia siltosa\n2,50-4,00;30/15;',
    ],
    [
      'first and final blows',
      'Cota (m);Prof. (m);Golpes;;Solo\n;;1ª+2ª;2ª+3ª;\n99;1;3;4;aterro\n97,5;2,5;7;9;areia siltosa\n96;4;20;30/15;',
    ],
    [
      'a title and a closing row',
      'Sondagem SPT SP-01\n\nProf. (m);NSPT;Solo\n0;;\n1;4;aterro\n2,5;9;areia siltosa\n4;30/15;\n4;;Impenetrável à percussão',
    ],
  ])('%s', async (_, text) => expect(brief(await read(text))).toEqual(layers));

  it('is the same from CSV, Windows-1252 and XLSX', async () => {
    const bytes = readFileSync(new URL('fixtures/boring.csv', import.meta.url));
    const expected = [
      [100, 4, 'fill'],
      [200, 9, 'clayey-sand'],
      [350, 12, 'sandy-silt'],
      [500, 18, 'silty-sand'],
      [600, 60, 'gravelly-sand'],
    ];
    expect(brief(await read(bytes))).toEqual(expected);
    expect(brief(await read(Buffer.from(bytes.toString(), 'latin1')))).toEqual(expected);
    const rows = [
      ['Prof. (m)', 'NSPT', 'Solo'],
      [1, 4, 'aterro'],
      [2.5, 9, 'areia siltosa'],
      [4, '30/15', null],
    ];
    expect(brief(await read(await writeXlsxFile(rows).toBuffer()))).toEqual(layers);
  });

  it.each([
    ['NA: 2,5 m', 250],
    ['N.A. (24 h) = 1,80', 180],
    ['Nível d’água;320 cm', 320],
    ['Obra X, furo 2, NA em 12/03/2024: 2 m', 200],
    ['NA inicial 3 m\nNA final 2,7 m', 270],
    ['Water table at 0 m', 0],
    ['NA não encontrado até 6 m', undefined],
    ['Amostras guardadas na obra 2', undefined],
  ])('finds the water table in “%s”, above or below', async (note, depth) => {
    const table = 'Prof. (m);NSPT;Solo\n1;4;areia\n6;9;areia';
    for (const text of [`${note}\n${table}`, `${table}\n${note}`]) {
      const boring = await read(text);
      expect([boring.waterTable, boring.layers.length]).toEqual([depth, 2]);
    }
  });

  it('keeps a column whose cell in a row of units is a dash', async () => {
    expect((await read('Prof;NSPT;E (MPa)\nm;-;-\n1;4;12')).layers).toEqual([
      { bottom: 100, nspt: 4, modulus: 12 },
    ]);
  });

  it('takes the unit of its depths from an option, and never guesses it', async () => {
    await expect(read('Prof;NSPT;Solo\n1;4;areia')).rejects.toThrow(/no unit.*--boring-unit/);
    expect(brief(await read('1 4 areia', { unit: 'm' }))).toEqual([[100, 4, 'sand']]);
    await expect(read('Prof (m);E\n1;40')).rejects.toThrow(/“E” has no unit/);
    expect((await read('Prof (m);E (kgf/cm²)\n1;100')).layers[0].modulus).toBeCloseTo(9.80665);
  });

  it.each([
    ['3;9;areia\n2;9;areia', /row 4, column A.*layer 3: out of order/],
    ['2;9;granito', /row 3, column C.*layer 2: unknown soil, “granito”/],
    ['2;nove;areia', /row 3, column B.*layer 2: “nove” is not a blow count/],
    ['2;15/out;areia', /layer 2.*turned it into a date/],
    ['2v;9;areia', /layer 2: in “2v”/],
    [';9;areia', /layer 2: the depth is missing/],
    ['300;9;areia', /layer 2: must be between/],
    ['4 a 5;9;areia', /layer 2: out of order: it starts at 400/],
  ])('names the layer at fault in %j', async (rows, message) => {
    await expect(read(`Prof. (m);NSPT;Solo\n1;4;areia\n${rows}`)).rejects.toThrow(message);
  });

  it('does not take other columns for its own', async () => {
    await expect(read('Cota (m);NSPT;Solo\n99;4;areia', { unit: 'm' })).rejects.toThrow(/no boring here/);
    await expect(read('1;3;4;5;areia', { unit: 'm' })).rejects.toThrow(/no boring here/);
    await expect(read('1 3 4 5 areia', { unit: 'm' })).rejects.toThrow(/no boring here/);
    await expect(read('Prof (m);SPT 1;SPT 2\n1;4;8')).rejects.toThrow(/“SPT 1” and “SPT 2”/);
  });

  it('reads back what the editor writes', async () => {
    const layer = fc.record({
      step: fc.integer({ min: 10, max: 3000 }),
      type: fc.option(fc.constantFrom(...SOIL_TYPES), { nil: undefined }),
      nspt: fc.option(fc.integer({ min: 0, max: 70 }), { nil: undefined }),
      modulus: fc.option(
        fc.integer({ min: 8, max: 9000 }).map((eighths) => eighths / 8),
        { nil: undefined },
      ),
    });
    await fc.assert(
      fc.asyncProperty(
        fc.array(layer, { minLength: 1, maxLength: 8 }),
        fc.constantFrom('pt', 'en'),
        async (drafts, language) => {
          let depth = 4;
          const given = drafts.map(({ step, ...rest }) => ({ bottom: (depth += step / 2), ...rest }));
          expect((await read(logText(given, language))).layers).toEqual(given);
        },
      ),
      { seed: 7, numRuns: 150 },
    );
  });

  it('gives layers in order or an InputError, whatever is typed', async () => {
    const word = fc.constantFrom(
      '1',
      '2,5',
      '30/15',
      'areia',
      'NA',
      'm',
      'Prof (m)',
      'NSPT',
      '-',
      ';',
      ' ',
      ',',
      '\n',
      '\n',
    );
    await fc.assert(
      fc.asyncProperty(fc.array(word, { maxLength: 25, size: 'max' }), async (words) => {
        const outcome = await read(words.join(''), { unit: 'm' }).catch((error) => error);
        if (outcome instanceof Error) return void expect(outcome).toBeInstanceOf(InputError);
        const bottoms = outcome.layers.map((each) => each.bottom);
        expect(bottoms).toEqual([...new Set(bottoms)].sort((one, other) => one - other));
      }),
      { seed: 7, numRuns: 1000 },
    );
  });
});
