import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { afterAll, describe, expect, it } from 'vitest';
import { SAMPLE_BORING, SAMPLE_COLUMNS, sampleLoadTable } from '../../src/catalog/soil/samples.ts';
import { logText } from '../../src/input/soil/log-text.ts';
import { sapatas } from '../support/cli.ts';
import { readPdf } from '../support/pdf.ts';

const folder = mkdtempSync(join(tmpdir(), 'sapatas-soil-'));
afterAll(() => rmSync(folder, { recursive: true }));

function saved(name, text) {
  writeFileSync(join(folder, name), text);
  return join(folder, name);
}

const layers = [
  { bottom: 400, type: 'sand', nspt: 25 },
  { bottom: 900, modulus: 90 },
];
const problem = {
  footing: { a: 195, b: 150 },
  axial: 1436,
  soil: { depth: 100, unitWeight: 20, poisson: 0.4, layers },
};
const withLayers = (others) => ({ ...problem, soil: { ...problem.soil, layers: others } });
const soil = (json, ...flags) => sapatas(['soil', '-', '--lang', 'en', ...flags], JSON.stringify(json));

describe('sapatas soil', () => {
  it('answers one problem', () => {
    const { status, stdout } = soil(problem, '--format', 'json');
    expect(status).toBe(0);
    expect(JSON.parse(stdout)).toMatchObject({
      allowableStress: {
        n50: { value: 500, status: 'out-of-range', range: [5, 20] },
        teixeira: { status: 'valid' },
      },
      springs: {
        vertical: expect.closeTo(155_075, 0),
        rockingA: expect.closeTo(121_313, 0),
        rockingB: expect.closeTo(81_845, 0),
      },
      settlement: { schmertmann: expect.any(Number), spring: expect.closeTo(9.26, 2) },
    });
  });

  it('answers a list, and exits with 1 when a boring is too short', () => {
    const { status, stdout } = soil([problem, withLayers(layers.slice(0, 1))], '--format', 'json');
    const [, short] = JSON.parse(stdout);
    expect([status, short.status, short.settlement.schmertmann]).toEqual([1, 'incomplete', undefined]);
    expect(short.warnings[0].message).toMatch(/too short: layer 1/);
  });

  it('names every layer at fault', () => {
    const { status, stderr } = soil(withLayers([layers[0], { bottom: 300, type: 'lava', nspt: 9 }]));
    expect(status).toBe(2);
    expect(stderr).toMatch(
      /layers\[1\]\.bottom: layer 2: out of order[^]*layers\[1\]\.type: layer 2: unknown soil/,
    );
  });

  it('takes a log and flags, and exports the springs in tf', () => {
    const flags = [
      '--footing',
      '195x150',
      '--depth',
      '1 m',
      '--poisson',
      '0,4',
      '--format',
      'csv',
      '--units',
      'tf',
    ];
    const { stdout } = sapatas(['soil', '-', ...flags], 'Prof. (m);NSPT;Solo\n6;25;Areia fina');
    expect(stdout.split('\r\n')[1]).toMatch(/^1;195;150;15813,\d;8345,\d;12370,\d$/);
  });
});

describe('sapatas settlement', () => {
  const boring = saved('boring.csv', logText(SAMPLE_BORING.layers, 'pt'));
  const settlement = (...flags) =>
    sapatas(
      ['settlement', '-', '--boring', boring, '--depth', '150', '--lang', 'en', ...flags],
      sampleLoadTable('pt'),
    );
  const reactions = (name, loads) =>
    saved(name, ['Joint,F3 (kN)', ...loads.map((load, index) => `${index + 1},${load}`)].join('\n'));
  const moved = SAMPLE_COLUMNS.map(([name, , , , , load]) => load + ({ P1: 150, P6: -150 }[name] ?? 0));

  it('reads reactions back, and says what changed and whether that is the end', () => {
    const first = ['--reactions', reactions('first.csv', moved), '--format', 'json'];
    const once = settlement(...first);
    expect([once.status, JSON.parse(once.stdout).round]).toMatchObject([
      1,
      { converged: false, resized: ['P1', 'P6'] },
    ]);
    const twice = settlement(
      ...first,
      '--reactions',
      reactions(
        'second.csv',
        moved.map((load) => load - 0.01),
      ),
    );
    expect([twice.status, JSON.parse(twice.stdout).round.converged]).toEqual([0, true]);
  });

  it('sizes for the computed weight on request, and then has no allowance to warn of', () => {
    const warning = 'is over the allowance';
    expect(settlement().stdout.replace(/\s+/g, ' ')).toContain(warning);
    const { status, stdout } = settlement('--self-weight', 'computed');
    expect(status).toBe(0);
    expect(stdout.replace(/\s+/g, ' ')).not.toContain(warning);
  });

  it('refuses reactions that lack a column', () => {
    const { status, stderr } = settlement('--reactions', reactions('short.csv', moved.slice(0, -1)));
    expect([status, stderr]).toEqual([
      2,
      expect.stringMatching(/short\.csv: the reactions of .*P12.* are missing/),
    ]);
  });

  it('writes the maps and the estimate as a PDF', async () => {
    const { text } = await readPdf(settlement('--storeys', '6', '--beam', '20x70', '--format', 'pdf').bytes);
    for (const part of [
      'Settlements by Schmertmann',
      'The largest distortion is 1/',
      'The sizes converged',
      'Change of load',
      'KRX',
    ])
      expect(text).toContain(part);
  });
});
