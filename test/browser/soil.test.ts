import { afterAll, beforeAll, describe, expect, it } from 'vitest';
import { SAMPLE_COLUMNS } from '../../src/catalog/soil/samples.ts';
import { axeViolations, download, openSite, overflow, PHONE } from '../support/browser.ts';
import { readPdf } from '../support/pdf.ts';

let site;
beforeAll(async () => void (site = await openSite()));
afterAll(() => site.close());

const shows = (page, text, within = '.soil-results') =>
  page.locator(within).getByText(text).first().waitFor();

describe('the soil calculator', () => {
  it('answers a typed boring, switches units and saves its files', async () => {
    const { page, problems } = await site.visit('solo/calculadora/');
    await page.fill('[name=boring]', '1 4 aterro\n6,5 25 areia fina, cinza');
    await page.fill('[name="footing.a"]', '1,95 m');
    await page.fill('[name="footing.b"]', '150');
    await page.click('summary:has-text("Opções")');
    await page.fill('[name="soil.poisson"]', '0,4');
    await shows(page, '155 075');
    await shows(page, 'Fora da validade.');
    expect(await page.locator('.soil-results figure svg').count()).toBe(2);

    await page.click('.soil-results button:has-text("tf")');
    await shows(page, /15\s813,[23]/);
    const csv = await download(page, () => page.click('[name=csv]'));
    expect(csv.bytes.toString()).toMatch(/195;150;15813,[23]/);
    const pdf = await download(page, () => page.click('[name=pdf]'));
    expect((await readPdf(pdf.bytes)).text).toContain('Schmertmann');
    expect(problems).toEqual([]);
  });

  it('opens a file and names the layer at fault, on a phone', async () => {
    const { page, problems } = await site.visit('en/solo/calculadora/', PHONE);
    const buffer = Buffer.from('Depth (m),SPT,Soil\n2,9,stiff silty clay\n3,12,sand\nWater table: 1.2 m');
    await page.setInputFiles('.boring-editor [type=file]', { name: 'log.csv', mimeType: 'text/csv', buffer });
    await shows(page, 'The boring is too short: layer 2');
    await shows(page, 'Consolidation is not covered');
    expect(await page.inputValue('[name=waterTable]')).toBe('120');
    expect([await overflow(page), await axeViolations(page, '.soil-tool')]).toEqual([0, []]);

    await page.fill('[name=boring]', '2 9 sand\n5 12 lava <b>');
    await shows(page, 'layer 2: unknown soil, “lava <b>”', '.boring-editor');
    expect(await page.locator('.soil-results table').count()).toBe(0);
    expect(problems).toEqual([]);
  });
});

it('maps a building, estimates its interaction and reads reactions back', async () => {
  const { page, problems } = await site.visit('en/solo/interacao/', PHONE);
  await shows(page, 'The largest distortion is');
  await page.check('[name=mode][value=grid]');
  await shows(page, 'The sizes converged');
  expect(await page.locator('.soil-results figure svg').count()).toBe(4);
  expect([await overflow(page), await axeViolations(page, '.soil-tool')]).toEqual([0, []]);

  await page.check('[name=mode][value=frame]');
  const rows = SAMPLE_COLUMNS.map(([name, , , , , load]) => `${name};${name === 'P1' ? load + 150 : load}`);
  const reactions = ['Name;N (kN)', ...rows].join('\n');
  await page.fill('[name=reactions]', reactions);
  await shows(page, 'Not converged yet: 1 footing changed size');
  await page.fill('[name=earlier]', reactions);
  await shows(page, 'Converged: no footing changed size');
  expect(problems).toEqual([]);
});
