import { existsSync, readdirSync } from 'node:fs';
import { join, sep } from 'node:path';
import { afterAll, beforeAll, expect, test } from 'vitest';
import { axeViolations, BASE, DIST, hydrated, openSite, overflow, PHONE } from '../support/browser.ts';

let site;
beforeAll(async () => (site = await openSite()));
afterAll(() => site.close());

/** Members of a numbered series differ in their numbers alone, so one stands for the rest. */
function distinctPages() {
  const paths = readdirSync(DIST, { recursive: true })
    .filter(
      (path) => !path.startsWith(`en${sep}`) && existsSync(join(DIST, path, 'index.html')) && path !== 'en',
    )
    .map((path) => `${path.replaceAll(sep, '/')}/`)
    .sort();
  return [...new Map(paths.map((path) => [path.replace(/\d+/g, ''), path])).values()];
}

test('every kind of page opens on a phone with no error, no foreign request and no sideways scroll', async () => {
  const { page, problems } = await site.visit('', PHONE);
  // The languages take turns: they share their code, and the crawl covers both.
  const paths = distinctPages().map((path, index) => (index % 2 ? `en/${path}` : path));
  for (const path of ['en/', '404.html', ...paths]) {
    await page.goto(site.url(path));
    await hydrated(page);
    if (await overflow(page)) problems.push(`${path} scrolls sideways`);
  }
  expect(paths.length).toBeGreaterThan(20);
  expect(problems).toEqual([]);
}, 900_000);

test.each([
  ['', 'light'],
  ['en/', 'dark'],
  ['en/tabelas/dois-momentos-30/?section=50&value=20', 'dark'],
  ['abacos/', 'light'],
  ['en/downloads/', 'dark'],
  ['tabela-propria/', 'light'],
  ['metodo/sapata-corrida/', 'light'],
  ['en/metodo/bloco/', 'dark'],
])('axe finds nothing serious in /%s, %s', async (path, colorScheme) => {
  const { page } = await site.visit(path, { ...PHONE, colorScheme });
  expect(await axeViolations(page)).toEqual([]);
  await page.context().close();
});

test.each([
  ['', 'ancoragem', /resultados? para ancoragem/],
  ['en/', 'anchorage', /results? for anchorage/],
])('the search of /%s loads when opened, and finds pages in its language', async (home, word, message) => {
  const { page, problems, requests } = await site.visit(home);
  await page.evaluate(() => new Promise((done) => requestIdleCallback(() => setTimeout(done, 200))));
  expect(requests.filter((url) => /ui-core|pagefind/.test(url))).toEqual([]);
  await page.keyboard.press('Control+k');
  await page.locator('dialog input:focus').fill(word);
  await page.getByText(message).waitFor();
  await page.locator(`dialog a[href="${BASE}${home}tabelas/ancoragem/"]`).waitFor();
  const links = await page.locator('dialog a').evaluateAll((all) => all.map((link) => link.pathname));
  expect(links.filter((link) => link.startsWith(`${BASE}en/`) !== (home === 'en/'))).toEqual([]);
  expect(problems).toEqual([]);
});

test('without JavaScript the home page, a table and an abacus read whole, with no dead control', async () => {
  const { page } = await site.visit('', { ...PHONE, javaScriptEnabled: false });
  const controls = () => page.locator('main :is([type=text], select, button):visible').count();
  expect(await page.locator('.sampler tbody').innerText()).toMatch(/\n400\s.*\s150\/\d+/);
  expect(await controls()).toBe(0);

  await page.goto(site.url('tabelas/centrada/'));
  expect(await page.locator('.sheet:visible').count()).toBe(8);
  await page.getByRole('link', { name: '200 kPa' }).click();
  expect(await page.locator(':target tbody').innerText()).toMatch(/\n150\s+409,0\s/);
  expect(await controls()).toBe(0);

  await page.goto(site.url('abacos/centrada/'));
  expect(await page.locator('.plot svg:visible').count()).toBe(await page.locator('.plot').count());
  expect(await controls()).toBe(0);
});
