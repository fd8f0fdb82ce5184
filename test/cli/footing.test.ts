import { mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { afterAll, expect, it } from 'vitest';
import { sapatas } from '../support/cli.ts';
import { readPdf } from '../support/pdf.ts';

const folder = mkdtempSync(join(tmpdir(), 'sapatas-test-'));
afterAll(() => rmSync(folder, { recursive: true }));

const problem = {
  name: 'P1 <b>',
  column: { a: 20, b: 20 },
  loads: [{ axial: 400 }],
  soil: { allowableStress: 200 },
};
const small = { ...problem, footing: { a: 100, b: 100, height: 40 } };
const run = (args, input) => sapatas(args, JSON.stringify(input));

it('designs from standard input, with the fixed names', () => {
  const { status, stdout } = run(['design', '-', '--format', 'json'], problem);
  const number = expect.any(Number);
  expect(status).toBe(0);
  expect(JSON.parse(stdout)).toMatchObject({
    status: 'pass',
    footing: { a: 150, b: 150, height: 45, edgeHeight: 15, effectiveDepth: number },
    pressure: { max: expect.closeTo(440 / 2.25, 9), mean: number, contactRatio: 1 },
    bending: {
      b: {
        moment: expect.closeTo((1.4 * 400 * 0.68 ** 2) / 3, 9),
        steelRequired: number,
        steel: number,
        bars: { count: number, diameter: number, spacing: number },
      },
    },
    checks: expect.arrayContaining([
      expect.objectContaining({ id: 'rigidity', status: 'pass', limit: 45, clause: 'NBR 6118 22.6.1' }),
    ]),
    quantities: { concrete: number, steel: number, formwork: number, cost: number },
  });
});

it('answers a list with a list, and exits 1 when one fails', () => {
  const { status, stdout } = run(
    ['check', '-', '--format=json'],
    [small, { ...small, loads: [{ axial: 100 }] }],
  );
  expect([status, JSON.parse(stdout).map((result) => result.status)]).toEqual([1, ['fail', 'pass']]);
});

it('writes Portuguese by default, and English and tf on request', () => {
  expect(run(['check', '-'], small).stdout).toMatch(/Não atende.*440,0 kPa/s);
  expect(run(['--lang', 'en', 'check', '-', '--units', 'tf', '--steps'], small).stdout).toMatch(
    /Fails.*4\.487 kgf\/cm².*Design moment/s,
  );
});

it('takes the format from the name of --out', async () => {
  const out = join(folder, 'new', 'p1.pdf');
  expect(run(['design', '-', '--out', out], problem).status).toBe(0);
  expect((await readPdf(new Uint8Array(readFileSync(out)))).text).toMatch(
    /P1 <b>.*Memória de cálculo.*Tabela de ferros/s,
  );
  expect(run(['design', '-', '--format', 'svg'], problem).stdout).toMatch(/^<svg.*P1 &#60;b&#62;/);
});

it('exits 2 for bad input or usage, and loses nothing', () => {
  const file = join(folder, 'p1.json');
  writeFileSync(file, JSON.stringify(problem));
  expect(sapatas(['check', file, '--lang', 'en'])).toMatchObject({
    status: 2,
    stdout: '',
    stderr: expect.stringContaining('footing.a'),
  });
  expect(sapatas(['design', file, '--out', file])).toMatchObject({
    status: 2,
    stderr: expect.stringContaining('próprio arquivo'),
  });
  expect(JSON.parse(readFileSync(file, 'utf8'))).toEqual(problem);
  expect(sapatas(['design', join(folder, 'none.json')])).toMatchObject({
    status: 2,
    stderr: expect.stringContaining('não existe'),
  });
  expect(sapatas(['design', file, '--fromat', 'json'])).toMatchObject({
    status: 2,
    stderr: expect.stringContaining('opção desconhecida'),
  });
});
