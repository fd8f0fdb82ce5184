import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { InputError } from '../../../src/input/error.ts';
import { workbookBytes } from '../../../src/output/xlsx.ts';
import { sheetText, templateSheet } from '../../../src/report/schedule/template.ts';
import { read, sample } from '../../support/schedules.ts';

const TF = 9.80665;
const SECTIONS = sample('per-element-sections.csv');
const HEADER = 'Nome;Seção (cm);N (kN);Mx (kN.m);My (kN.m);Fx (kN);Fy (kN)';

const forces = (load) => [load.axial, load.momentA, load.momentB, load.shearA, load.shearB];
const loadsIn = async (...args) => (await read(...args)).columns[0].loads.map(forces);
const roles = async (...args) => (await read(...args)).understanding.fields.map((field) => field.role);
const near = (values: number[]) => values.map((value) => expect.closeTo(value, 1));
const content = ({ columns, problems }) => [
  columns.map((column) => ({ ...column, line: 0 })),
  problems.length,
];

describe('the sample layouts', () => {
  test('a bad cell is named, and the other twenty rows are read', async () => {
    const { columns, problems } = await read(sample('house-with-typo.csv'));
    expect(columns).toHaveLength(20);
    expect(problems).toMatchObject([
      { name: 'P4', row: 5, column: 'E', message: expect.stringContaining('“2v”') },
    ]);
  });

  test('Mx goes with Fy, and the long side follows the larger moment', async () => {
    const { columns, problems } = await read(sample('building.tsv'));
    const named = (name: string) => columns.find((column) => column.name === name);
    expect(forces(named('P3').loads[0])).toEqual([1045, 28, 14, 22, 13]);
    expect(named('P20')).toMatchObject({ section: { a: 120, b: 19 }, assumed: true });
    expect(named('P35')).toMatchObject({ section: { a: 22, b: 60 }, assumed: true });
    expect(problems.map(({ name, column }) => name + column)).toEqual(['P9+P10B', 'P11+P12B']);
  });

  test('an envelope gives its largest moments with the greatest and the least load', async () => {
    const [first] = (await read(sample('load-plan.tsv'))).columns;
    expect(first.position).toEqual({ x: 0, y: 350 });
    expect(first.loads.map(forces)).toEqual(
      [1.9, 1.6].map((axial) => near([axial, 0.3, 0.1, 0.3, 0].map((tf) => tf * TF))),
    );
  });

  test.each([
    ['per-element-report.csv', {}],
    ['cases-side-by-side.txt', { forceUnit: 'tf', momentUnit: 'tf.m' }],
    ['joint-reactions.tsv', {}],
  ])('%s holds the same two combinations of P1', async (name, request) => {
    const { columns, problems } = await read(sample(name), request, SECTIONS);
    expect([columns.map((column) => column.name), problems]).toEqual([['P1', 'P2'], []]);
    expect(columns[0].loads.map(forces)).toEqual([
      near([454.05, 6.77, 3.73, 14.22, 2.94]),
      near([442.28, 30.99, 3.43, 11.28, 2.75]),
    ]);
  });

  test('with their signs confirmed, actions and reactions agree', async () => {
    const actions = await loadsIn(sample('per-element-report.csv'), { signs: 'actions' }, SECTIONS);
    expect(actions[1]).toEqual(near([442.28, -30.99, -3.43, -11.28, 2.75]));
    expect(await loadsIn(sample('joint-reactions.tsv'), { signs: 'reactions' }, SECTIONS)).toEqual(
      actions.map(near),
    );
  });

  test('missing units and sections are errors that say how to give them', async () => {
    await expect(read(sample('cases-side-by-side.txt'))).rejects.toThrow(
      /--force-unit: .*B \(Fz\).*\n--moment-unit/,
    );
    await expect(read(sample('joint-reactions.tsv'))).rejects.toThrow(/--sections FILE, --section 20x40/);
    expect((await read(sample('joint-reactions.tsv'), { section: '20x40' })).columns[0].section).toEqual({
      a: 40,
      b: 20,
    });
  });
});

describe('building.tsv as people save it', () => {
  const text = sample('building.tsv');
  const rows = text
    .trim()
    .split('\n')
    .map((line) => line.split('\t'));
  const joined = (table: string[][], separator = ';') => table.map((row) => row.join(separator)).join('\r\n');
  const brazilian = rows.map((row) =>
    row.map((cell) => cell.replace('26.5', '26,5').replace(/^(\d)(\d{3})$/, '$1.$2')),
  );
  const typed = rows.map((row) => row.map((cell) => (/^\d+$/.test(cell) ? Number(cell) : cell)));

  test.each([
    ['Windows-1252', () => Buffer.from(text, 'latin1')],
    ['UTF-16', () => Buffer.from(`\ufeff${text}`, 'utf16le')],
    ['commas', () => joined(rows, ',')],
    ['thousands points', () => joined(brazilian, '\t')],
    ['capitals', () => text.toUpperCase()],
    ['reversed columns', () => joined(rows.map((row) => row.toReversed()))],
    [
      'a title, an empty row and a total',
      () => joined([['Obra 12'], [], ...rows, [], ['Total', '', '36000']]),
    ],
    [
      'English, with a row of units',
      () =>
        joined([
          ['Column', 'Section', 'Max axial load', 'Mx', 'My', 'Fx', 'Fy'],
          ['', 'cm', 'kN', 'kN.m', 'kN.m', 'kN', 'kN'],
          ...rows.slice(1),
        ]),
    ],
    ['units in the cells', () => joined(rows.map((row, line) => row.with(2, line ? `${row[2]} kN` : 'N')))],
    [
      'a workbook, after a sheet of notes',
      () =>
        workbookBytes([
          { name: 'Notas', rows: [['Obra 12']] },
          { name: 'Cargas', rows: typed },
        ]),
    ],
  ])('%s', async (_, source) => {
    expect(content(await read(await source()))).toEqual(content(await read(text)));
  });
});

describe('nothing is misread in silence', () => {
  const problems = async (text: string, request = {}) =>
    (await read(text, request)).problems.map(({ message }) => message);

  test('one bad case keeps its whole column out', async () => {
    const { columns } = await read(
      'Nome;Seção (cm);Caso;N (kN)\nP1;20x20;C1;100\n;;C2;x\nP2;20x20;C1;90\n;;C2;95',
    );
    expect(columns.map(({ name, loads }) => [name, loads.length])).toEqual([['P2', 2]]);
  });

  test('a blank load, a row with no name, a size in metres, a name used twice', async () => {
    expect(
      await problems(`${HEADER}\nP1;20x20;;1;1;1;1\nP2\n;20x20;5\nP4;0,2x0,2;5\nP5;20x20;5\nP5;30x30;5`),
    ).toEqual([
      expect.stringMatching(/P1, row 2, column C .* load is missing/),
      expect.stringMatching(/P2, row 3/),
      expect.stringMatching(/row 4, column A .* name is missing/),
      expect.stringMatching(/P4, row 5, column B .*metres/),
      expect.stringMatching(/P5, row 7.* already on row 6/),
    ]);
  });

  test('a decimal comma between commas', async () => {
    expect(await problems('Name,Section (cm),N (kN),Mx (kN.m)\nP1,20x20,95,5,3\nP2,20x20,95,3')).toEqual([
      expect.stringMatching(/P1.* 5 cells/),
    ]);
  });

  test('a second table with other units', async () => {
    expect(
      await problems(
        'Nome;Seção (cm);N (kN);Fx (kN)\nP1;20x20;9;1\nNome;Seção (cm);N (tf);Fx (tf)\nP2;20x20;9;1',
      ),
    ).toEqual([expect.stringMatching(/row 3: a table with another header/)]);
  });

  test('an unknown unit, a column with no header, loads that are all negative', async () => {
    await expect(read('Nome;Seção (cm);N (kN);Mx (kip.ft)\nP1;20x20;9;1')).rejects.toThrow(/--moment-unit/);
    await expect(read('Nome;Seção (cm);N (kN);Mx (kN.m);\nP1;20x20;9;1;-30')).rejects.toThrow(
      /column E has numbers/,
    );
    const negative = 'Nome;Seção (cm);Fz (kN)\nP1;20x20;-90';
    await expect(read(negative)).rejects.toThrow(/--compression/);
    expect(await loadsIn(negative, { compression: 'negative' })).toEqual([[90, 0, 0, 0, 0]]);
  });

  test('blanks, design values and unused forces are warned of', async () => {
    const { understanding } = await read('Nome;Seção (cm);Nd (kN);Mx (kN.m);Empuxo (kN)\nP1;20x20;140;;3');
    expect(understanding.remarks.map(({ text }) => text).join()).toMatch(
      /not used: E.*zero: D2.*design values/,
    );
  });

  test('any edit of a sample is read, or refused with a message', async () => {
    const names = ['house.csv', 'load-plan.tsv', 'per-element-report.csv', 'joint-reactions.tsv'];
    const piece = fc.constantFrom('', ';', '\t', '\n', '"', ',', '.', '-', 'x', '9999999', 'N', '(', 'e99');
    await fc.assert(
      fc.asyncProperty(
        fc.constantFrom(...names),
        fc.nat(600),
        fc.nat(30),
        piece,
        async (name, at, length, put) => {
          const text = sample(name).slice(0, at) + put + sample(name).slice(at + length);
          const table = await read(text, { section: '20x20' }).catch((error) => error);
          if (table instanceof Error) expect(table).toBeInstanceOf(InputError);
          else
            expect(table.columns.flatMap(({ loads }) => loads.flatMap(forces)).every(Number.isFinite)).toBe(
              true,
            );
        },
      ),
      { seed: 5, numRuns: 150 },
    );
  });
});

describe('load cases', () => {
  test('CYPECAD’s Mx acts along X', async () => {
    const text = 'Pilar;Seção (cm);N (t);Mx (t.m);My (t.m);Qx (t);Qy (t);T (t.m)\nP1;20x20;10;2;1;0,4;0,3;9';
    expect(await loadsIn(text)).toEqual([near([10, 2, 1, 0.4, 0.3].map((tf) => tf * TF))]);
  });

  test('a lone shear adds to a lone moment', async () => {
    expect(await loadsIn('Nome;Seção (cm);N (kN);Mx (kN.m);H (kN)\nP1;20x20;90;3;4')).toEqual([
      [90, 0, 3, 0, 4],
    ]);
    expect(await loadsIn('Nome;Seção (cm);N (kN);M (kN.m);Fy (kN)\nP1;20x20;90;3;4')).toEqual([
      [90, 0, 3, 0, 4],
    ]);
  });

  test('single actions are combined, never designed for alone', async () => {
    const cases = (names: string[]) =>
      `Nome;Seção (cm);Caso;N (kN)\n${names.map((name, index) => `P1;20x20;${name};${100 / 10 ** index}`).join('\n')}`;
    expect((await loadsIn(cases(['DEAD', 'LIVE']))).map(([axial]) => axial)).toEqual([100, 110]);
    expect((await read(cases(['DEAD', 'Alvenaria']))).problems[0].message).toMatch(
      /“Alvenaria” is not known/,
    );
    expect((await loadsIn('Nome;Seção (cm);G (kN);Q (kN)\nP1;20x20;100;30')).map(([axial]) => axial)).toEqual(
      [100, 130],
    );
  });

  test('the Max and Min steps of a combination are an envelope', async () => {
    const text = 'Joint;OutputCase;StepType;F3 (kN);M2 (kN.m)\n1;ENV;Max;300;40\n1;ENV;Min;120;-10';
    expect(await loadsIn(text, { section: '20x20' })).toEqual([
      [300, 40, 0, 0, 0],
      [120, 40, 0, 0, 0],
    ]);
  });
});

describe('corrections', () => {
  const text = `${HEADER}\nP1;19x50;140;14;28;0;0`;

  test('of the factor, the axes and the units', async () => {
    expect(await loadsIn(text, { factored: true })).toEqual([near([100, 20, 10, 0, 0])]);
    expect(await loadsIn(text, { axes: 'along' })).toEqual([[140, 14, 28, 0, 0]]);
    expect((await loadsIn(text, { forceUnit: 't' }))[0][0]).toBeCloseTo(140 * TF);
  });

  test('of the orientation', async () => {
    const sideA = async (request) => (await read(text, request)).columns[0].section.a;
    expect(
      await Promise.all([{}, { turn: ['p1'] }, { orientation: 'xy' }, { orientation: 'yx' }].map(sideA)),
    ).toEqual([50, 19, 19, 50]);
    await expect(read(text, { turn: ['P9'] })).rejects.toThrow(/--turn/);
  });

  test('of what a column holds, even with no header', async () => {
    const columns = { A: { role: 'name' }, B: { role: 'section' }, 3: { role: 'axial', unit: 'kN' } };
    expect(await loadsIn('P1;20x20;95\nP2;20x30;80', { columns })).toEqual([[95, 0, 0, 0, 0]]);
  });
});

describe('sizes to audit', () => {
  test.each([
    ['Seção (cm);A (cm);B (cm);h (cm);h0 (cm)', '19x55;230;195;60;20'],
    ['Seção;B;L;H;h0', '19x55;1,95;2,30;0,60;0,20'],
    ['Pilar (cm);Sapata (cm)', '19x55;195x230x60/20'],
    ['b (cm);h (cm);Lx (cm);Ly (cm);Altura (cm);Rodapé (cm)', '19;55;230;195;60;20'],
    ['Seção (cm);Lado B (cm);Lado H (cm);h0 / ha (cm);h1 / hb (cm)', '19x55;195;230;20;60'],
    ['column_a_cm;column_b_cm;footing_a_cm;footing_b_cm;height_cm;edge_height_cm', '55;19;230;195;60;20'],
  ])('%s', async (header, row) => {
    const { columns } = await read(`Nome;N (kN);My (kN.m);${header}\nP3;1045;28;${row}`, { audit: true });
    expect(columns[0]).toMatchObject({
      section: { a: 55, b: 19 },
      given: { a: 230, b: 195, height: 60, edgeHeight: 20 },
    });
  });

  test('steel turns with its side', async () => {
    const text =
      'Nome;Seção (cm);N (kN);Mx (kN.m);A (cm);B (cm);As,A (cm²/m);As,B\nP1;19x55;900;30;230;195;9,4;Ø10 c/15';
    expect((await read(text, { audit: true })).columns[0]).toMatchObject({
      assumed: true,
      given: {
        a: 195,
        b: 230,
        steel: { a: { diameter: 10, spacing: 15 }, b: { area: 9.4, perMetre: true } },
      },
    });
  });
});

test.each(['pt', 'en'])('every column of the templates is understood in %s', async (language) => {
  for (const tool of ['schedule', 'audit'])
    expect(
      await roles(sheetText(templateSheet(tool, language), language), { audit: tool === 'audit' }),
    ).not.toContain('ignored');
});
