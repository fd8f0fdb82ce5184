// Astro compiles on one core and needs nothing generated until it renders the pages, so the two run side by side.
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { cpSync } from 'node:fs';
import { availableParallelism } from 'node:os';
import { join } from 'node:path';
import { build } from 'astro';

process.env.NODE_ENV = 'production';
process.env.ASTRO_TELEMETRY_DISABLED = '1';
// This is our own edition, whatever the shell holds.
delete process.env.SAPATAS_GENERATED;

const alone = availableParallelism() > 2 ? [] : ['--alone'];
const generator = spawn(process.execPath, ['--import', 'tsx', 'scripts/generate.ts', ...alone], {
  stdio: 'inherit',
});
const generated = once(generator, 'exit').then(([status]) => status === 0 || process.exit(1));
process.on('exit', () => generator.kill());

let browsers = false;
const waitForFiles = {
  name: 'sapatas:generated',
  apply: 'build',
  configResolved: ({ build: { ssr } }) => void (browsers = !ssr),
  // The browsers' bundle is the last thing that Astro makes before the pages.
  async closeBundle() {
    if (!browsers) return;
    await generated;
    cpSync(join('generated', 'public'), 'dist', { recursive: true });
  },
};

await build({ publicDir: '.astro/no-public', vite: { plugins: [waitForFiles] } });
