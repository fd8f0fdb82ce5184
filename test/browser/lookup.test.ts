import { afterAll, beforeAll, describe, expect, test } from 'vitest';
import { axeViolations, download, hydrated, openSite, overflow, PHONE } from '../support/browser.ts';
import { readPdf } from '../support/pdf.ts';

let site;
beforeAll(async () => (site = await openSite()));
afterAll(() => site.close());

const textOf = async (locator) => (await locator.innerText()).replace(/\s+/g, ' ');
const expectText = (locator) => expect.poll(() => textOf(locator), { timeout: 20_000 });
const fill = (page, name, text) => page.locator(`[name="${name}"]`).first().fill(text);
const inTonnes = (page) => page.getByRole('button', { name: 'tf · kgf/cm²' }).first().click();
const MARKED = 'tr[aria-current]:visible';

describe('the home page', () => {
  test('answers at once, and leads to the same footing in the table', async () => {
    const { page, problems } = await site.visit('');
    const size = page.locator('.quick .size');
    await expectText(size).toBe('150 × 150 cm');
    // √(1.1 × 1000 / 300) = 1.915 m
    await fill(page, 'loads[0].axial', '1000');
    await fill(page, 'soil.allowableStress', '0,3 MPa');
    await expectText(size).toBe('195 × 195 cm');
    const bars = /\d+ Ø\S+ c\/\S+/.exec(await textOf(page.locator('.quick dl')))[0];
    await page.getByRole('link', { name: 'Ver na tabela' }).click();
    await expectText(page.locator(MARKED)).toMatch(/^1000 195 195 /);
    expect(await textOf(page.locator(MARKED))).toContain(bars);
    expect(problems).toEqual([]);
  });

  test('drops the answer beside a value that it cannot take', async () => {
    const { page } = await site.visit('en/', PHONE);
    await fill(page, 'soil.allowableStress', '2');
    await expectText(page.locator('.field-error')).toContain('kPa');
    expect(await page.locator('.quick .size').count()).toBe(0);
  });
});

describe('a table', () => {
  test('marks the row for a load, in either unit, and keeps the choice', async () => {
    const { page, problems } = await site.visit('tabelas/centrada/');
    await page.selectOption('[name=section]', '200');
    // 200 kPa × 1.5² m² / 1.1 = 409.09 kN, and 465.45 kN on 1.6 m.
    await fill(page, 'value', '409');
    await expectText(page.locator(MARKED)).toMatch(/^150 409,0 /);
    await fill(page, 'value', '409,1');
    await expectText(page.locator(MARKED)).toMatch(/^160 465,4 /);
    // 465.4 kN is 47.4576 tf: a capacity rounds down.
    await inTonnes(page);
    await expectText(page.locator(MARKED)).toMatch(/^160 47,45 /);
    await expectText(page.locator('.answer')).toContain('47,45 tf');
    expect(await axeViolations(page)).toEqual([]);
    await page.reload();
    await expectText(page.locator(MARKED)).toMatch(/^160 47,45 /);

    await fill(page, 'value', '1000');
    await expectText(page.locator('.answer')).toContain('passa da tabela');
    expect(await page.locator(MARKED).count()).toBe(0);
    await fill(page, 'value', '-10');
    await expectText(page.locator('.field-error')).toContain('positivo');
    expect(await page.locator(MARKED).count()).toBe(0);
    expect(problems).toEqual([]);
  });

  test('opens any cell in the calculator, with the same numbers', async () => {
    const { page, problems } = await site.visit('en/tabelas/um-momento-10/?section=200&value=400');
    await page.locator(MARKED).waitFor();
    const [side, load, moment] = (await textOf(page.locator(MARKED))).split(' ');
    const cells = await page.locator(`${MARKED} td`).allInnerTexts();
    await page.locator(`${MARKED} td`).last().click();
    await page.waitForURL(/en\/calculadora\/#/);
    await hydrated(page);
    const valueOf = async (name) => Number(await page.locator(`[name="${name}"]`).inputValue());
    await expect.poll(() => valueOf('loads[0].axial'), { timeout: 20_000 }).toBe(Number(load));
    expect([await valueOf('footing.a'), await valueOf('loads[0].momentA')]).toEqual([
      Number(side),
      Number(moment),
    ]);
    await expectText(page.locator('.verdict-bar')).toContain(`${side} × ${side}`);
    const shown = await textOf(page.locator('main'));
    const bars = cells.filter((cell) => cell.includes('Ø'));
    expect(bars).toHaveLength(2);
    for (const text of bars) expect(shown).toContain(text);
    expect(problems).toEqual([]);
  });

  test.each([
    ['a desktop', {}, () => scrollTo(0, 900)],
    ['a phone', PHONE, () => document.querySelector('section:not([hidden]) .sheet').scrollTo(200, 300)],
  ])('keeps its header in view on %s', async (_, screen, scroll) => {
    const { page } = await site.visit('tabelas/um-momento-10/?section=200', screen);
    await expect.poll(() => page.locator('.sheet:visible').count()).toBe(1);
    const sheet = page.locator('.sheet:visible');
    await sheet.evaluate((box) => box.scrollIntoView());
    await page.evaluate(scroll);
    const top = async (selector) => (await sheet.locator(selector).first().boundingBox()).y;
    await expect.poll(async () => (await top('tbody tr')) < (await top('thead'))).toBe(true);
    expect(await top('thead')).toBeGreaterThan(50);
    expect((await sheet.locator('tbody th').first().boundingBox()).x).toBeGreaterThan(0);
  });

  test('prints the chosen stress on one page, with its assumptions', async () => {
    const { page } = await site.visit('tabelas/centrada/?section=200&value=400');
    await page.locator(MARKED).waitFor();
    const { pages, text } = await readPdf(new Uint8Array(await page.pdf({ format: 'A4' })));
    expect(pages).toHaveLength(1);
    expect(text).toMatch(/409,0.*C25.*engenheiro/s);
  });
});

test('an abacus draws the reading and names the curve on the safe side', async () => {
  const { page, problems } = await site.visit('en/abacos/centrada/');
  await fill(page, 'x', '200');
  await expectText(page.locator('.readings')).toContain('150 ≈ 409 kN');
  await fill(page, 'y', '410');
  await expectText(page.locator('.answer strong')).toBe('160');
  expect(await page.locator('.abacus figure:visible').count()).toBe(1);

  // The mark lies on the picture's own tick. 300 labels nothing else in the chart of 130 to 260 cm.
  await fill(page, 'x', '300');
  await fill(page, 'y', '690');
  await expectText(page.locator('.answer')).toContain('300 kPa goes with 698.1 kN');
  const centre = async (locator) => {
    const { x, width } = await locator.boundingBox();
    return x + width / 2;
  };
  const tick = page.locator('.abacus figure:visible .kN text', { hasText: /^300$/ });
  expect(
    Math.abs((await centre(page.locator('.overlay .point:visible'))) - (await centre(tick))),
  ).toBeLessThan(1.5);

  await inTonnes(page);
  // 698.1 kN is 71.186 tf, which rounds down.
  await expectText(page.locator('.answer')).toContain('71.18 tf');
  expect(await axeViolations(page)).toEqual([]);
  await fill(page, 'y', '5000');
  await expectText(page.locator('.answer')).toContain('outside');
  expect(problems).toEqual([]);
});

test("a reader's own table follows the form, and loads Vega and pdf-lib only when asked", async () => {
  const { page, problems, requests } = await site.visit('tabela-propria/', PHONE);
  const name = '<b>Prumo & Cia</b>';
  await fill(page, 'stress', '220');
  await fill(page, 'fck', 'C30');
  await fill(page, 'name', name);
  // 220 kPa × 1 m² / 1.1
  await expectText(page.locator('.sheet')).toContain(' 100 200,0 ');
  await expectText(page.locator('.own-table .tables')).toContain(name);
  const heavy = () => requests.filter((url) => /\/(vega|pdf-lib|fontkit)\.[\w-]+\.js$/.test(url));
  expect(heavy()).toEqual([]);

  await page.getByRole('button', { name: 'Mostrar o ábaco' }).click();
  await page.locator('figure.chart svg').first().waitFor({ timeout: 60_000 });
  expect(heavy()).not.toEqual([]);
  expect(await overflow(page)).toBe(0);
  const saved = await download(page, () => page.getByRole('button', { name: 'Salvar o PDF' }).click());
  const { text } = await readPdf(new Uint8Array(saved.bytes));
  expect(saved.name).toBe('tabela-centrada-220kPa.pdf');
  for (const part of [name, 'C30', '200,0', 'Curvas: lado A']) expect(text).toContain(part);

  await fill(page, 'stress', '250');
  await expect.poll(() => page.locator('figure.chart').count()).toBe(0);
  expect(problems).toEqual([]);
});
