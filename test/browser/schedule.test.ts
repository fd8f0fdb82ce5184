import { afterAll, beforeAll, expect, test } from 'vitest';
import { readLink } from '../../src/input/link.ts';
import { axeViolations, download, openSite, overflow, PHONE, type Site } from '../support/browser.ts';
import { sapatas } from '../support/cli.ts';
import { readPdf } from '../support/pdf.ts';
import { longTable, sample, samplePath } from '../support/schedules.ts';

let site: Site;
beforeAll(async () => void (site = await openSite()));
afterAll(() => site.close());

const field = (page, name: string) => page.locator(`.table-tool [name="${name}"]`);
const button = (page, name: string) => page.getByRole('button', { name, exact: true });
const settled = (page) =>
  page
    .locator('.table-results[aria-busy="false"] .table-lines tbody tr')
    .first()
    .waitFor({ timeout: 120_000 });

test('the page and the command line give building.tsv the same footings', async () => {
  const { page, problems, requests } = await site.visit('obra/planilha/');
  await field(page, 'table-file').setInputFiles(samplePath('building.tsv'));
  await field(page, 'soil.allowableStress').fill('300');
  await settled(page);
  const saved = await download(page, () => button(page, 'CSV').click());
  expect(saved.bytes.toString()).toBe(
    sapatas(['schedule', samplePath('building.tsv'), '--stress', '300', '--format', 'csv']).stdout,
  );

  const row = page.getByRole('row').filter({ has: page.getByRole('link', { name: 'P20', exact: true }) });
  const { hash } = new URL(await row.getByRole('link').getAttribute('href'), site.url(''));
  expect(readLink(hash).problem).toMatchObject({
    name: 'P20',
    column: { a: 120, b: 19 },
    loads: [{ axial: 876, momentA: 204 }],
  });
  await row.getByRole('button').press('Enter');
  await row.getByText(/^19\s×\s120/).waitFor();
  expect(await axeViolations(page)).toEqual([]);
  expect([problems, requests.filter((url) => url.includes('P20'))]).toEqual([[], []]);
});

test('a table with no units or sections is mended on the page', async () => {
  const { page, problems } = await site.visit('en/obra/planilha/', PHONE);
  await field(page, 'soil.allowableStress').fill('200');
  await field(page, 'table').fill(sample('cases-side-by-side.txt').replace('P2', '<img src=x>'));
  await page.getByText(/The unit is missing in B/).waitFor();
  await field(page, 'forceUnit').selectOption('tf');
  await field(page, 'momentUnit').selectOption('tf·m');
  await field(page, 'section').fill('20x40');
  await settled(page);
  expect(await page.locator('.table-lines tbody a').allTextContents()).toEqual(['P1', '<img src=x>']);
  expect([await overflow(page), await axeViolations(page), problems]).toEqual([0, [], []]);
});

test('10,000 rows run behind a progress bar, off the page’s own thread', async () => {
  const { page, problems } = await site.visit('en/obra/planilha/');
  await field(page, 'soil.allowableStress').fill('300');
  const working = page.locator('.table-progress progress[value]').waitFor({ timeout: 120_000 });
  await field(page, 'table-file').setInputFiles({
    name: 'long.csv',
    mimeType: 'text/csv',
    buffer: Buffer.from(longTable(10_000)),
  });
  await working;
  expect(page.workers()).toHaveLength(1);
  await settled(page);
  expect(await page.locator('.table-lines tbody tr').count()).toBe(50);
  await field(page, 'find').fill('p9999');
  await page.getByRole('link', { name: 'P9999' }).waitFor();
  expect(problems).toEqual([]);
});

test('the audit explains its example, and saves it as a PDF', async () => {
  const { page, problems } = await site.visit('en/obra/auditoria/', PHONE);
  await button(page, 'See an example').click();
  await settled(page);
  await page.getByRole('img', { name: /^Steel: difference/ }).waitFor();
  const { text } = await readPdf((await download(page, () => button(page, 'PDF').click())).bytes);
  expect(text).toMatch(/G2P31\s+Oversized[^]*the table is Eberick[^]*Unexplained/);
  expect([await overflow(page), await axeViolations(page), problems]).toEqual([0, [], []]);
});
