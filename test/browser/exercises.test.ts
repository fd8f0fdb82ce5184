import { mkdtempSync, readFileSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { afterAll, beforeAll, expect, it } from 'vitest';
import { axeViolations, download, openSite, overflow, PHONE } from '../support/browser.ts';
import { sapatas } from '../support/cli.ts';

const folder = mkdtempSync(join(tmpdir(), 'sapatas-exercises-'));
let site;
beforeAll(async () => {
  site = await openSite();
});
afterAll(async () => {
  await site.close();
  rmSync(folder, { recursive: true });
});

it('saves the same bytes as the command line, and loads the PDF code only then', async () => {
  const names = 'Nº;Nome\n1;Ana Júlia\n2;<b>João</b>\n';
  const args = [
    '--topics',
    'centrada,bloco',
    '--seed',
    'prova1',
    '--names',
    '-',
    '--out',
    join(folder, 'exercicios.pdf'),
  ];
  expect(sapatas(['exercises', ...args], names).status).toBe(0);

  const { page, problems, requests } = await site.visit('ensino/exercicios/');
  await page.getByLabel('Bloco de concreto simples').check();
  await page.getByLabel('Semente', { exact: true }).fill('prova1');
  await page
    .getByLabel('Abrir lista')
    .setInputFiles({ name: 'turma.csv', mimeType: 'text/csv', buffer: Buffer.from(names, 'latin1') });
  await page.getByText('2 nomes lidos').waitFor();
  await page.getByLabel('Mostrar as respostas').check();
  expect(await page.getByRole('cell', { name: '<b>João</b>' }).count()).toBe(2);
  expect(requests.filter((url) => url.endsWith('.ttf'))).toEqual([]);

  for (const name of ['Baixar as folhas', 'Baixar o gabarito']) {
    const file = await download(page, () => page.getByRole('button', { name }).click());
    expect(file.bytes.equals(readFileSync(join(folder, file.name))), file.name).toBe(true);
  }
  expect(problems).toEqual([]);
});

it('works on a phone, and puts an error beside its field', async () => {
  const { page, problems } = await site.visit('en/ensino/exercicios/', PHONE);
  expect(await overflow(page)).toBe(0);
  expect(await axeViolations(page)).toEqual([]);
  await page.getByLabel('Number of students').fill('500');
  await page.getByText('from 1 to 200').waitFor();
  expect(await page.getByRole('button', { name: 'Download the key' }).isDisabled()).toBe(true);
  expect(problems).toEqual([]);
});
