import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { cpSync, existsSync, mkdirSync, readdirSync, symlinkSync } from 'node:fs';
import { createRequire } from 'node:module';
import { dirname, join } from 'node:path';
import { fileURLToPath } from 'node:url';

const PACKAGE = fileURLToPath(new URL('../../..', import.meta.url));
const SITE_SOURCES = ['astro.config.mjs', 'package.json', 'tsconfig.json', 'content', 'src'];

function packagesIn(modules: string): string[] {
  if (!existsSync(modules)) return [];
  return readdirSync(modules)
    .filter((name) => !name.startsWith('.'))
    .flatMap((name) =>
      name.startsWith('@') ? readdirSync(join(modules, name)).map((inner) => join(name, inner)) : [name],
    );
}

/** Links every package that ours can reach, the nearest first, wherever the installer put it. */
function linkPackages(workshop: string): void {
  for (let folder = PACKAGE; folder !== dirname(folder); folder = dirname(folder)) {
    const modules = join(folder, 'node_modules');
    for (const name of packagesIn(modules)) {
      const link = join(workshop, 'node_modules', name);
      if (existsSync(link) || !existsSync(join(modules, name))) continue;
      mkdirSync(dirname(link), { recursive: true });
      symlinkSync(join(modules, name), link, 'junction');
    }
  }
}

/**
 * Builds the site in a work folder that already holds `generated/`, and returns where it is. Astro writes beside
 * its sources and does not compile TSX under node_modules, so it cannot run in the installed package itself.
 */
export async function buildSite(workshop: string, base: string, signal: AbortSignal): Promise<string> {
  for (const source of SITE_SOURCES)
    cpSync(join(PACKAGE, source), join(workshop, source), { recursive: true });
  linkPackages(workshop);
  const astro = join(dirname(createRequire(import.meta.url).resolve('astro/package.json')), 'astro.js');
  const env = {
    ...process.env,
    NODE_ENV: 'production',
    ASTRO_TELEMETRY_DISABLED: '1',
    SAPATAS_BASE: base,
    SAPATAS_GENERATED: join(workshop, 'generated'),
  };
  const child = spawn(process.execPath, [astro, 'build'], {
    cwd: workshop,
    env,
    signal,
    stdio: ['ignore', 'pipe', 'pipe'],
  });
  let log = '';
  for (const stream of [child.stdout, child.stderr])
    stream.on('data', (text: Buffer) => (log += text.toString()));
  const [status] = await once(child, 'close');
  if (status !== 0) throw new Error(log.split('\n').slice(-40).join('\n'));
  return join(workshop, 'dist');
}
