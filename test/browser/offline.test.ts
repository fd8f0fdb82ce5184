import { cpSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { afterAll, beforeAll, expect, test } from 'vitest';
import { linkHash } from '../../src/input/link.ts';
import { writeServiceWorker } from '../../src/site/build/offline.ts';
import { cached, DIST, download, hydrated, openSite } from '../support/browser.ts';

// A copy, since the last test publishes a new build over it.
const folder = mkdtempSync(join(tmpdir(), 'sapatas-offline-'));
let site, page, problems, requests;

beforeAll(async () => {
  cpSync(DIST, folder, { recursive: true });
  site = await openSite({ folder });
  ({ page, problems, requests } = await site.visit('', { serviceWorkers: 'allow' }));
  page.setDefaultTimeout(120_000);
  await cached(page);
  await site.stopServer();
});

afterAll(async () => {
  await site.close();
  rmSync(folder, { recursive: true });
});

async function open(path) {
  await page.goto(site.url(path));
  await hydrated(page);
}

test('one visit fetches the handbook, and none of its downloads', () => {
  expect(requests.filter((url) => url.includes('/en/tabelas/')).length).toBeGreaterThan(0);
  expect(requests.filter((url) => url.includes('/files/'))).toEqual([]);
});

test('with the server stopped, a table with a query and the search work', async () => {
  await open('en/tabelas/centrada/?section=200&value=400#notas');
  expect(await page.locator('tr[aria-current]:visible th').innerText()).toBe('150');
  await page.keyboard.press('Control+k');
  await page.locator('dialog input').fill('punching');
  await page.locator('dialog a[href*="/en/metodo/"]').first().waitFor();
  expect(problems).toEqual([]);
});

test('with the server stopped, the calculator opens a link and saves its PDF', async () => {
  const problem = { column: { a: 20, b: 20 }, loads: [{ axial: 400 }], soil: { allowableStress: 200 } };
  await open(`calculadora/?from=mail${linkHash(problem, 'design')}`);
  await page.reload();
  await page.locator('.verdict-bar', { hasText: '150 × 150' }).first().waitFor();
  const { bytes } = await download(page, () => page.locator('[name=pdf]').click());
  expect(bytes.subarray(0, 5).toString()).toBe('%PDF-');
  expect(problems).toEqual([]);
});

test('an address that is not in the cache says so', async () => {
  await open('files/pt/tabela-centrada.pdf');
  expect(await page.locator('main').innerText()).toContain('sem internet');
});

test('a new build replaces the cached one', async () => {
  const home = join(folder, 'index.html');
  writeFileSync(home, readFileSync(home, 'utf8').replace('</h1>', ' revisto</h1>'));
  await writeServiceWorker(folder);
  await site.startServer();
  await open('');
  await Promise.all([page.waitForEvent('load'), page.getByRole('button', { name: 'Recarregar' }).click()]);
  expect(await page.locator('h1').innerText()).toContain('revisto');
  await site.stopServer();
  await open('');
  expect(await page.locator('h1').innerText()).toContain('revisto');
});
