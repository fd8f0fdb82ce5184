import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { gzipSync } from 'node:zlib';
import DxfParser from 'dxf-parser';
import fc from 'fast-check';
import { afterAll, afterEach, beforeAll, describe, expect, test } from 'vitest';
import { solve } from '../../src/core/footing.ts';
import { linkHash, readLink } from '../../src/input/link.ts';
import { KINDS, parseProblem } from '../../src/input/problem.ts';
import { kindReport } from '../../src/report/kinds.ts';
import { plainText } from '../../src/report/rich.ts';
import { sizeText } from '../../src/report/verdict.ts';
import { kindName } from '../../src/report/vocabulary.ts';
import SAVED from '../input/fixtures/saved-v1.json';
import {
  axeViolations,
  BASE,
  cached,
  DIST,
  download,
  openSite,
  overflow,
  PHONE,
} from '../support/browser.ts';
import { singleProblem } from '../support/problems.ts';
import { sharedProblem } from '../support/shared-problems.ts';
import { readPdf } from '../support/pdf.ts';

const LINK = readFileSync('test/input/fixtures/link-v1.txt', 'utf8').trim();
const EXAMPLE = {
  column: { a: 20, b: 30 },
  loads: [{ axial: 400 }],
  soil: { allowableStress: 200 },
  criteria: { verifyAllowance: true },
};

let site;
let visits = [];
beforeAll(async () => void (site = await openSite()));
afterAll(() => site.close());
afterEach(async () => {
  const finished = visits;
  visits = [];
  await Promise.all(finished.map(({ page }) => page.context().close()));
  expect(finished.flatMap(({ problems }) => problems)).toEqual([]);
});

const shown = (locator) =>
  expect.poll(async () => (await locator.innerText()).replace(/\s+/g, ' '), { timeout: 15_000 });

async function calculator(hash = '', options = {}, path = 'calculadora/') {
  const visit = await site.visit(path + hash, options);
  const { page } = visit;
  visits.push(visit);
  await page.waitForSelector('.verdict-bar');
  const field = (name) => page.locator(`.calculator [name="${name}"]`);
  const save = (format) => download(page, () => field(format).click());
  return {
    ...visit,
    field,
    save,
    verdict: page.locator('.verdict-bar'),
    notice: page.locator('.notice'),
    noteOf: (name) => page.locator(`.field:has([name="${name}"]) .field-note`),
    choose: (name, value) => page.locator(`[name="${name}"][value="${value}"]`).check(),
    unfold: (name) => page.locator(`#fold-${name} > summary`).click(),
    saved: async () => JSON.parse((await save('json')).bytes.toString()),
    open: (content, name = 'p.json') =>
      field('file').setInputFiles({ name, mimeType: 'application/json', buffer: Buffer.from(content) }),
  };
}

/** What the command line finds for a file. */
function sizeFor(file, mode = 'design') {
  const problem = parseProblem(file, mode);
  return sizeText(solve(problem, mode).footing, problem.kind, 'pt').replace(/\s/g, ' ');
}

describe('typing', () => {
  test('takes units and commas, and the result follows', async () => {
    const { field, verdict, noteOf, saved } = await calculator();
    await shown(verdict).toContain(`${sizeFor(EXAMPLE)} Atende`);
    await field('loads[0].axial').fill('30 tf');
    await field('soil.allowableStress').fill('0,25 MPa');
    await field('column.b').fill('0.4m');
    await shown(noteOf('loads[0].axial')).toBe('entendido como 294,1995 kN');
    const file = await saved();
    expect(file).toMatchObject({
      column: { b: 40 },
      loads: [{ axial: 294.1995 }],
      soil: { allowableStress: 250 },
    });
    await shown(verdict).toContain(sizeFor(file));

    await field('loads[0].axial').fill('1.250');
    await shown(noteOf('loads[0].axial')).toBe('entendido como 1250 kN');
  });

  test('an error sits by its field, marks the result stale and survives a reload', async () => {
    const { page, field, verdict, noteOf, unfold } = await calculator();
    await unfold('materials');
    await field('materials.fck').fill('30 kN');
    await shown(noteOf('materials.fck')).toContain('“kN” é unidade de outra grandeza');
    await shown(verdict).toBe('Sem resultado Corrija: fck');
    expect(await page.locator('.results.stale svg').count()).toBeGreaterThan(0);
    expect(await field('pdf').isDisabled()).toBe(true);
    expect(await axeViolations(page)).toEqual([]);

    await page.waitForURL(/fck/);
    await page.reload();
    expect(await field('materials.fck').inputValue()).toBe('30 kN');
    await field('materials.fck').fill('300');
    await shown(noteOf('materials.fck')).toContain('entre 20 e 50 MPa');
    await field('materials.fck').fill('C30');
    await shown(verdict).toContain('Atende');
  });

  test('switching units converts what is shown and changes nothing', async () => {
    const { page, field, saved } = await calculator(LINK);
    await page.getByRole('button', { name: 'tf · kgf/cm²' }).click();
    await expect.poll(() => field('soil.allowableStress').inputValue()).toBe('3,0591');
    await shown(page.locator('.checks')).toContain('contra 3,059 kgf/cm²');
    expect(await saved()).toEqual(SAVED);
    await field('soil.allowableStress').fill('2');
    await page.getByRole('button', { name: 'kN · kPa' }).click();
    await expect.poll(() => field('soil.allowableStress').inputValue()).toBe('196,133');
  });

  test('a check starts from the design, and fails under a larger load', async () => {
    const { page, field, verdict, choose } = await calculator();
    await choose('mode', 'check');
    await shown(verdict).toContain(`${sizeFor(EXAMPLE)} Atende`);
    await field('loads[0].axial').fill('500');
    await shown(verdict).toContain(`${sizeFor(EXAMPLE)} Não atende`);
    expect(await page.locator('.checks li').first().getAttribute('class')).toBe('fail');
    await choose('mode', 'design');
    await shown(verdict).toContain(sizeFor({ ...EXAMPLE, loads: [{ axial: 500 }] }));
  });

  test('actions, criteria and a boring reach the problem', async () => {
    const { page, field, verdict, choose, unfold, saved } = await calculator();
    await unfold('loads');
    await choose('loads-form', 'actions');
    await field('actions.live.axial').fill('100');
    await field('add actions.wind').click();
    await field('actions.wind[0].momentA').fill('−40');
    await unfold('criteria');
    await field('criteria.profile').selectOption('tqs');
    await field('criteria.shearAtS2').uncheck();
    await field('criteria.selfWeight.rule').selectOption('number');
    await field('criteria.selfWeight').fill('8%');
    await unfold('soil');
    await choose('soil-source', 'layers');
    await field('boring').fill('Profundidade (m); NSPT; Solo\n2; 10; areia\n12; 15; areia');
    await shown(page.locator('.results')).toContain('Tensão admissível adotada');

    const file = await saved();
    expect(file).toMatchObject({
      actions: { permanent: { axial: 400 }, live: { axial: 100 }, wind: [{ momentA: -40 }] },
      criteria: { profile: 'tqs', shearAtS2: false, selfWeight: 8 },
      soil: {
        layers: [
          { bottom: 200, nspt: 10 },
          { bottom: 1200, nspt: 15 },
        ],
      },
    });
    await shown(verdict).toContain(sizeFor(file));
    expect(await axeViolations(page, '.calculator > form')).toEqual([]);
  });

  test('every kind designs and checks as the command line does', async () => {
    const { page, field, verdict, choose, saved } = await calculator('', PHONE);
    for (const kind of KINDS) {
      await field('kind').selectOption(kind);
      if (kind === 'boundary') {
        await shown(verdict).toContain('Nenhuma sapata atende');
        await field('soil.allowableStress').fill('400');
        await field('restraint.storeyHeight').fill('4 m');
      }
      await shown(page.locator('.print-title')).toBe(kindName(kind, 'pt'));
      const answer = `${sizeFor(await saved())} ${kind === 'boundary' ? 'Verificação incompleta' : 'Atende'}`;
      await shown(verdict).toContain(answer);
      await choose('mode', 'check');
      await field('footing.a').waitFor();
      await shown(verdict).toContain(answer);
      await choose('mode', 'design');
      expect(await page.locator('.figures svg').count()).toBeGreaterThan(1);
      expect(await page.locator('.comparison th').count()).toBe(['strap', 'transfer'].includes(kind) ? 4 : 0);
      expect(await overflow(page)).toBe(0);
    }
  });

  test('the minified bundle gives every step of random problems as the source does', async () => {
    const { page } = await calculator();
    const files = [singleProblem, sharedProblem].flatMap((one) => fc.sample(one, { seed: 4, numRuns: 25 }));
    let steps = 0;
    for (const [index, file] of files.entries()) {
      const problem = parseProblem(file, 'design');
      const result = solve(problem, 'design');
      if (!result.footing) continue;
      const expected = kindReport(problem, result, { language: 'pt' })
        .steps()
        .flatMap((block) => (block.type === 'step' ? plainText(block.result) : []));
      await page.evaluate(
        (hash) => void (location.hash = hash),
        linkHash({ ...file, name: `P${index}` }, 'design'),
      );
      await shown(page.locator('.print-title')).toContain(`P${index}:`);
      expect(await page.locator('.memo .step strong').allTextContents()).toEqual(expected);
      steps += expected.length;
    }
    expect(steps).toBeGreaterThan(1000);
  });
});

describe('links and files', () => {
  test('a copied link opens the same problem for another reader, in the other language', async () => {
    const { page, field } = await calculator(LINK, { permissions: ['clipboard-read', 'clipboard-write'] });
    await field('column.a').fill('50');
    await field('copy').click();
    await shown(page.locator('.toolbar')).toContain('Link copiado');
    const { hash } = new URL(await page.evaluate(() => navigator.clipboard.readText()));
    const expected = { ...SAVED, column: { ...SAVED.column, a: 50 } };
    expect(readLink(hash)).toEqual({ mode: 'check', problem: expected });

    const other = await calculator(hash, {}, 'en/calculadora/');
    expect(await other.saved()).toEqual(expected);
    await shown(other.verdict).toContain(sizeFor(expected, 'check'));
  });

  test('a damaged or newer link says so', async () => {
    const { page, notice } = await calculator(LINK.slice(0, -20));
    await shown(notice).toMatch(/incompleto.*só um exemplo/);
    await page.evaluate(() => (location.hash = '#v2/design/x'));
    await shown(notice).toContain('versão mais nova');
  });

  test('a file opens as people save it, and a faulty one changes nothing', async () => {
    const { field, notice, verdict, open, saved } = await calculator();
    await open(Buffer.from(`\ufeff// obra\r\n${JSON.stringify([SAVED, EXAMPLE])}`, 'utf16le'));
    await shown(verdict).toContain(sizeFor(SAVED, 'check'));
    await open(JSON.stringify({ ...EXAMPLE, solo: {} }));
    await shown(notice).toContain('você quis dizer “soil”');
    expect(await saved()).toEqual(SAVED);

    await open(JSON.stringify([SAVED, EXAMPLE]));
    await field('problem').selectOption('1');
    await shown(verdict).toContain(sizeFor(EXAMPLE));
    await field('undo').click();
    await shown(verdict).toContain(sizeFor(SAVED, 'check'));
  });

  test('each download holds the footing, and markup in a name stays text', async () => {
    const name = '<img src=x onerror=alert(1)>$a_b$ **P1**';
    const file = { ...SAVED, name, loads: [{ ...SAVED.loads[0], name: '<b>G</b>' }] };
    const { page, save, saved } = await calculator(linkHash(file, 'check'));
    await shown(page.locator('.checks')).toContain('caso <b>G</b>');
    expect(await page.locator('.calculator :is(img, b)').count()).toBe(0);
    expect(await saved()).toEqual(file);

    const pdf = await save('pdf');
    expect(pdf.name).toMatch(/^sapata-[^<>]+\.pdf$/);
    const { text } = await readPdf(pdf.bytes);
    for (const part of [name, 'Memória de cálculo', '240 × 205 × 65/25 cm', '14 Ø12,5'])
      expect(text).toContain(part);

    const svg = await page.evaluate(
      (source) => {
        const root = new DOMParser().parseFromString(source, 'image/svg+xml').documentElement;
        return { text: root.textContent, strays: root.querySelectorAll('img, parsererror').length };
      },
      (await save('svg')).bytes.toString(),
    );
    expect(svg).toEqual({ text: expect.stringContaining(name), strays: 0 });

    const { entities } = new DxfParser().parseSync((await save('dxf')).bytes.toString());
    const extent = (vertices, axis) =>
      Math.max(...vertices.map((at) => at[axis])) - Math.min(...vertices.map((at) => at[axis]));
    const outlines = entities.filter(({ layer, vertices }) => layer === 'CONCRETE' && vertices);
    expect(
      outlines.map(({ vertices }) => ['x', 'y'].map((axis) => Math.round(extent(vertices, axis)))),
    ).toContainEqual([240, 205]);
    expect(entities.some((entity) => entity.text?.includes(name))).toBe(true);
  });

  test('after one visit it calculates any kind with the server stopped', async () => {
    const { page, field, verdict, problems } = await calculator(LINK, { serviceWorkers: 'allow' });
    await cached(page);
    await site.stopServer();
    try {
      await page.reload();
      await shown(verdict).toContain(sizeFor(SAVED, 'check'));
      await field('kind').selectOption('strap');
      await field('span').waitFor();
      // Looking for a new build fails, as it must.
      problems.length = 0;
    } finally {
      await site.startServer();
    }
  });
});

describe('for every reader', () => {
  test('the keyboard alone reaches a check, a second case and a download', async () => {
    const { page, verdict } = await calculator();
    const { keyboard } = page;
    const tabTo = async (selector) => {
      for (let presses = 0; presses < 150; presses++) {
        await keyboard.press('Tab');
        if (await page.evaluate((wanted) => document.activeElement.matches(wanted), selector)) return;
      }
      throw new Error(`Tab never reaches ${selector}`);
    };
    await tabTo('[name=mode]');
    await keyboard.press('ArrowRight');
    await tabTo('#fold-loads > summary');
    await keyboard.press('Enter');
    await tabTo('[name="add loads"]');
    await keyboard.press('Enter');
    await page.waitForSelector('[name="loads[1].axial"]:focus');
    await keyboard.type('900');
    await shown(verdict).toContain('Não atende');
    await tabTo('[name=json]');
    const { bytes } = await download(page, () => keyboard.press('Enter'));
    expect(JSON.parse(bytes.toString()).loads).toEqual([{ axial: 400 }, { axial: 900 }]);
  });

  test('at 360 px, dark and unfolded, nothing overflows, axe is content and the verdict stays in sight', async () => {
    const { page, field, verdict } = await calculator(
      LINK,
      { ...PHONE, colorScheme: 'dark' },
      'en/calculadora/',
    );
    await page.$$eval('.calculator details', (folds) => folds.forEach((fold) => (fold.open = true)));
    await field('prices.steel').fill('15');
    const [bar, typed] = [await verdict.boundingBox(), await field('prices.steel').boundingBox()];
    expect(await page.evaluate(() => scrollY)).toBeGreaterThan(1000);
    expect(bar.y).toBeGreaterThan(0);
    expect(bar.y + bar.height).toBeLessThan(typed.y);
    expect(await overflow(page)).toBe(0);
    expect(await axeViolations(page)).toEqual([]);
  });

  test('paper has the data and the result, and no control', async () => {
    const { page } = await calculator(LINK);
    const { text } = await readPdf(await page.pdf());
    for (const part of [SAVED.name, '240 × 205 × 65/25 cm', 'Tabela de ferros', 'Cargas características'])
      expect(text).toContain(part);
    expect(text).not.toMatch(/Copiar link|Tipo de sapata|Como usar/);
  });

  test.each(['calculadora/', 'en/calculadora/'])(
    '%s loads under 100 kB of gzipped JavaScript with every kind, and most of them only when chosen',
    async (path) => {
      const { page, requests, field } = await calculator(LINK, {}, path);
      const inline = await page.$$eval('script:not([src])', (all) => all.map(({ text }) => text).join('\n'));
      const weight = async () => {
        await page.waitForLoadState('networkidle');
        return [...new Set(requests)]
          .map((url) => new URL(url).pathname.slice(BASE.length))
          .filter((file) => file.endsWith('.js'))
          .reduce(
            (sum, file) => sum + gzipSync(readFileSync(join(DIST, file))).length,
            gzipSync(inline).length,
          );
      };
      await field('column.a').fill('50');
      const first = await weight();
      expect(first).toBeGreaterThan(40_000);

      for (const kind of ['strap', ...KINDS]) {
        await field('kind').selectOption(kind);
        await field('span').waitFor({ state: /strap|transfer|combined/.test(kind) ? 'visible' : 'hidden' });
      }
      expect(await weight()).toBeGreaterThan(first);
      expect(await weight()).toBeLessThan(100_000);
    },
  );
});
