import { mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { afterAll, describe, expect, it } from 'vitest';
import { sapatas } from '../support/cli.ts';
import { readPdf } from '../support/pdf.ts';

const folder = mkdtempSync(join(tmpdir(), 'sapatas-exercises-'));
afterAll(() => rmSync(folder, { recursive: true }));

describe('sapatas exercises', () => {
  it('writes a sheet for each name, and the key beside the sheets', async () => {
    const run = sapatas(['exercises', '--names', '-', '--out', join(folder, 'p1.pdf')], 'Ana Júlia\nJoão\n');
    expect(run.status).toBe(0);
    const [sheets, key] = await Promise.all(
      ['p1.pdf', 'p1-gabarito.pdf'].map((name) => readPdf(readFileSync(join(folder, name)))),
    );
    expect(sheets.pages.map(({ lines }) => lines[0])).toEqual(['Folha 1 · Ana Júlia', 'Folha 2 · João']);
    expect(key.pages[0].text).toMatch(/Gabarito.*Ana Júlia.*João/s);
    expect(key.text).toContain('Compressão diagonal');
    expect(sheets.text).not.toMatch(/Gabarito|Compressão diagonal/);
  });

  it('gives a JSON key whose problems `check` passes', () => {
    const path = join(folder, 'key.json');
    const run = sapatas([
      'exercises',
      '--topics',
      'bloco',
      'uplift,strip',
      '--students',
      '2',
      '--format',
      'json',
      '--key',
      path,
    ]);
    expect(JSON.parse(run.stdout).students).toHaveLength(2);
    const exercises = JSON.parse(readFileSync(path, 'utf8')).students.flatMap((student) => student.exercises);
    const checked = sapatas(
      ['check', '-', '--format', 'json'],
      JSON.stringify(exercises.map(({ problem }) => problem)),
    );
    expect(checked.status).toBe(0);
    expect(JSON.parse(checked.stdout).map(({ footing }) => footing.a)).toEqual(
      exercises.map(({ answers }) => answers.a),
    );
  });

  it.each([
    [['--students', '201'], '--students: give a whole number'],
    [['--out', 'same.pdf', '--key', './same.pdf'], '--key: the key needs a file other'],
  ])('refuses %j', (args, message) => {
    expect(sapatas(['exercises', '--lang', 'en', ...args])).toMatchObject({
      status: 2,
      stderr: expect.stringContaining(message),
    });
  });

  it('never writes over the list of names', () => {
    const list = join(folder, 'turma.txt');
    writeFileSync(list, 'Ana\n');
    expect(sapatas(['exercises', '--names', list, '--format', 'text', '--out', list]).status).toBe(2);
    expect(readFileSync(list, 'utf8')).toBe('Ana\n');
  });
});
