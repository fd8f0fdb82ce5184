import { existsSync } from 'node:fs';
import { createServer } from 'node:http';
import { delimiter, join } from 'node:path';
import axe from 'axe-core';
import { chromium, type BrowserContextOptions, type Page } from 'playwright-core';
import sirv from 'sirv';
import { basePath } from '../../src/site/links.ts';

/** The built site under test, and the base path that it was built for. */
export const DIST = process.env.SAPATAS_DIST ?? 'dist';
export const BASE = basePath(process.env.SAPATAS_BASE);

export const PHONE = { viewport: { width: 360, height: 740 } };

async function chromiumPath() {
  const names = ['chromium', 'chromium-browser', 'google-chrome'];
  const onPath = (process.env.PATH ?? '')
    .split(delimiter)
    .flatMap((folder) => names.map((name) => join(folder, name)))
    .find(existsSync);
  return (
    process.env.SAPATAS_CHROMIUM ?? onPath ?? (await import('@sparticuz/chromium')).default.executablePath()
  );
}

/** Serves a built site on loopback as a static host would, and opens it in Chromium. Close it in `afterAll`. */
export async function openSite({ folder = DIST, base = BASE } = {}) {
  const files = sirv(folder, { dev: true, etag: true });
  const server = createServer((request, response) => {
    if (!request.url?.startsWith(base)) return void response.writeHead(404).end();
    request.url = request.url.slice(base.length - 1);
    files(request, response);
  });
  const listen = (port: number) => new Promise<void>((done) => server.listen(port, '127.0.0.1', done));
  await listen(0);
  const { port } = server.address() as { port: number };
  const origin = `http://127.0.0.1:${port}`;
  const browser = await chromium.launch({
    executablePath: await chromiumPath(),
    args: ['--disable-gpu', '--disable-quic'],
  });

  const url = (path: string) => origin + base + path.replace(/^\//, '');
  const stopServer = () =>
    new Promise<void>((done) => {
      server.close(() => done());
      server.closeAllConnections();
    });

  /**
   * A new reader, with no storage, on a page whose islands have come alive. `problems` gathers console
   * errors, exceptions and requests to another origin. The offline cache is off unless `serviceWorkers` is `allow`.
   */
  async function visit(path: string, options: BrowserContextOptions = {}) {
    const context = await browser.newContext({ serviceWorkers: 'block', colorScheme: 'light', ...options });
    const problems: string[] = [];
    const requests: string[] = [];
    context.on(
      'console',
      (message) => message.type() === 'error' && problems.push(`${message.text()} ${message.location().url}`),
    );
    context.on('weberror', (error) => problems.push(String(error.error())));
    context.on('request', (request) => {
      requests.push(request.url());
      if (/^https?:/.test(request.url()) && !request.url().startsWith(`${origin}/`))
        problems.push(`Request to another origin: ${request.url()}`);
    });
    const page = await context.newPage();
    await page.goto(url(path));
    if (options.javaScriptEnabled !== false) await hydrated(page);
    return { page, problems, requests };
  }

  return {
    url,
    visit,
    stopServer,
    startServer: () => listen(port),
    close: () => Promise.all([browser.close(), stopServer()]),
  };
}

export type Site = Awaited<ReturnType<typeof openSite>>;

/** Waits until the islands that load with the page have run their effects. */
export async function hydrated(page: Page) {
  await page.waitForFunction(() => !document.querySelector('astro-island[ssr]:not([client="visible"])'));
  await page.evaluate(() => new Promise((done) => requestAnimationFrame(() => setTimeout(done))));
}

/** Waits until the offline cache holds the whole site. The visit must allow service workers. */
export async function cached(page: Page) {
  await page.locator('#offline-ready').waitFor({ timeout: 240_000 });
}

/** What axe finds serious or critical, a line for each. */
export async function axeViolations(page: Page, selector = 'main') {
  await page.evaluate(axe.source);
  const { violations } = await page.evaluate(
    (within) => (window as unknown as { axe: typeof axe }).axe.run(within, { resultTypes: ['violations'] }),
    selector,
  );
  return violations
    .filter(({ impact }) => impact === 'serious' || impact === 'critical')
    .map(
      ({ id, nodes }) =>
        `${id}: ${nodes
          .slice(0, 3)
          .map((node) => node.html.slice(0, 160))
          .join(' | ')}`,
    );
}

/** By how many pixels the page scrolls sideways. */
export function overflow(page: Page) {
  return page.evaluate(() => document.documentElement.scrollWidth - document.documentElement.clientWidth);
}

/** The file that an action saves. */
export async function download(page: Page, action: () => Promise<unknown>) {
  const [saved] = await Promise.all([page.waitForEvent('download', { timeout: 120_000 }), action()]);
  return {
    name: saved.suggestedFilename(),
    bytes: Buffer.concat(await (await saved.createReadStream()).toArray()),
  };
}
