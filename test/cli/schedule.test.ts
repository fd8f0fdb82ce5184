import DxfParser from 'dxf-parser';
import { strFromU8, unzipSync } from 'fflate';
import { describe, expect, test } from 'vitest';
import { pdfOf } from '../../src/cli/pdf.ts';
import { readGrids } from '../../src/input/table/read.ts';
import { scheduleDxf, sheetsFile } from '../../src/output/schedule/exports.ts';
import { auditJson, scheduleJson } from '../../src/output/schedule/json.ts';
import { documentText } from '../../src/output/text.ts';
import { auditReport } from '../../src/report/audit/audit.ts';
import { scheduleReport } from '../../src/report/schedule/schedule.ts';
import { reportDocument } from '../../src/report/schedule/table-report.ts';
import { sapatas } from '../support/cli.ts';
import { readPdf } from '../support/pdf.ts';
import { audit, longTable, ON_300, sample, samplePath, schedule } from '../support/schedules.ts';

const PT = { language: 'pt' } as const;

describe('the command line', () => {
  test('designs what it can, names the rest and exits with 1', () => {
    const { status, stdout, stderr } = sapatas([
      'schedule',
      samplePath('building.tsv'),
      '--stress',
      '300',
      '--format',
      'json',
    ]);
    const { footings, problems, totals, understanding } = JSON.parse(stdout);
    expect([status, footings.length, totals.count, understanding.axes]).toEqual([1, 35, 35, 'about']);
    // Eberick's size for this column in Cerrutti (2023).
    expect(footings[2]).toMatchObject({
      name: 'P3',
      status: 'pass',
      footing: { a: 230, b: 195, height: 60 },
    });
    expect(problems[0]).toMatchObject({ name: 'P9+P10', row: 37, column: 'B' });
    expect(stderr).toContain('P9+P10, linha 37');
  });

  test('gives the three layouts of one set of loads the same footings', () => {
    const footingsOf = (name: string, ...flags: string[]) => {
      const sections = ['--sections', samplePath('per-element-sections.csv')];
      const { status, stdout } = sapatas([
        'schedule',
        samplePath(name),
        '--stress',
        '2 kgf/cm2',
        '--format',
        'json',
        ...sections,
        ...flags,
      ]);
      return [
        status,
        JSON.parse(stdout).footings.map(({ name: column, footing, schedule: bars }) => [
          column,
          footing,
          bars,
        ]),
      ];
    };
    const first = footingsOf('per-element-report.csv');
    expect([first[0], first[1].length]).toEqual([0, 2]);
    expect(footingsOf('joint-reactions.tsv')).toEqual(first);
    expect(footingsOf('cases-side-by-side.txt', '--force-unit', 'tf', '--moment-unit', 'tf.m')).toEqual(
      first,
    );
  });

  test('exits with 2 and names the flag when the stress is missing', () => {
    expect(sapatas(['schedule', '-', '--lang', 'en'], sample('house.csv'))).toMatchObject({
      status: 2,
      stderr: expect.stringContaining('--stress'),
    });
  });

  test('audits its own template', () => {
    const template = sapatas(['audit', '--template', '--format', 'xlsx']).bytes;
    const { status, stdout } = sapatas(
      ['audit', '-', '--stress', '250', '--program', 'tqs', '--keep', 'collar', '--format', 'json'],
      template,
    );
    const { footings, explanation } = JSON.parse(stdout);
    expect([status, explanation.program]).toEqual([1, 'tqs']);
    expect(footings.map(({ verdict }) => verdict)).toEqual([
      'sound',
      'sound',
      'unsafe',
      'oversized',
      'sound',
    ]);
  });
});

describe('exports', () => {
  const TABLE =
    'Nome;Seção (cm);X (m);Y (m);N (kN)\n=1+1;20x20;0;0;412,5\n<b>P2</b>;20x20;1;0;300\nP3;20x20;9;9;x';

  test('a name that looks like a formula stays text in CSV and XLSX, and no row is lost', async () => {
    const sheets = scheduleReport(await schedule(TABLE), PT).sheets();
    const csv = await sheetsFile(sheets, 'csv', 'pt');
    expect(csv).toMatch(/^\ufeffPilar;.*\r\n'=1\+1;Atende;.*;412,5;.*\r\n.*\r\nP3;.*row 4/);
    const workbook = await sheetsFile(sheets, 'xlsx', 'pt');
    expect(strFromU8(unzipSync(workbook)['xl/worksheets/sheet1.xml'])).not.toMatch(/<f[ >]/);
    const [{ rows }] = await readGrids(workbook, 'pt');
    expect(rows.map(({ cells }) => cells[0])).toEqual(['Pilar', '=1+1', '<b>P2</b>', 'P3']);
    expect(rows[1].cells).toContain(412.5);
  });

  test('the DXF has each base at its coordinates, with overlaps on their own layer', async () => {
    const designed = await schedule(TABLE);
    const { entities } = new DxfParser().parseSync(await scheduleDxf(designed, PT));
    const half = designed.footings[1].result.footing.a / 2;
    const flagged = entities.filter(({ layer, vertices }) => layer === 'ALERT' && vertices);
    expect(flagged.map(({ vertices }) => vertices[0].x)[1]).toBe(100 - half);
    expect(entities.map(({ text }) => text)).toContain('=1+1');
  });

  test('the PDF has every footing, the overlap and how the table was read', async () => {
    const { text } = await readPdf(
      await pdfOf(reportDocument(scheduleReport(await schedule(TABLE, { group: 1 }), PT))),
    );
    for (const part of [
      '=1+1',
      '<b>P2</b>',
      'se sobrepõem',
      'Tamanhos-padrão',
      'Como a tabela foi entendida',
    ])
      expect(text).toContain(part);
  });

  test('JSON in pieces is whole', async () => {
    expect(
      JSON.parse([...scheduleJson(await schedule(longTable(401)), 'en')].join('')).footings,
    ).toHaveLength(401);
  });

  test.each(['pt', 'en'])(
    'footings with no solution, in tension or with nothing given are reported in %s',
    async (language) => {
      const text =
        'Nome;Seção (cm);N (kN);Fx (kN);Sapata (cm)\nA;20x20;90000;0;100x100x40\nB;30x30;-20;2;150x150x60\nC;20x20;300;0;110x110\nD;20x20;1;900;60x60';
      const [designed, audited] = [await schedule(text, { group: 2 }, ON_300), await audit(text)];
      const locale = { language, units: 'tf' };
      for (const report of [scheduleReport(designed, locale), auditReport(audited, locale)]) {
        expect(report.lines).toHaveLength(4);
        expect(
          documentText(reportDocument(report)) +
            report
              .sheets()
              .flatMap(({ rows }) => rows)
              .join(),
        ).not.toMatch(/NaN|undefined|Infinity/);
      }
      expect(JSON.parse([...auditJson(audited, language)].join('')).totals.verdicts.unsafe).toBe(3);
    },
  );
});
