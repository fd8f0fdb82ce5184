/** Makes `lib/`, which the package ships: each source file compiled, with its types. */
import { build, type Plugin } from 'esbuild';
import { execFileSync } from 'node:child_process';
import { chmodSync, rmSync } from 'node:fs';
import { createRequire } from 'node:module';
import { relative, resolve, sep } from 'node:path';

const HOT_COMMANDS = ['lib/cli/footing.js', 'lib/cli/schedule.js'];
/** The command line tells bad input by this class, so there must be only one. */
const SHARED = resolve('lib/input/error.js');

/** Leaves out what loads on demand, and what is shared. */
const eagerOnly: Plugin = {
  name: 'eager-only',
  setup(bundler) {
    bundler.onResolve({ filter: /^\./ }, ({ kind, path, resolveDir }) => {
      const target = resolve(resolveDir, path);
      if (kind !== 'dynamic-import' && target !== SHARED) return undefined;
      return { path: `./${relative('lib/cli', target).replaceAll(sep, '/')}`, external: true };
    });
  },
};

rmSync('lib', { recursive: true, force: true });
const compiler = createRequire(import.meta.url).resolve('typescript/bin/tsc');
execFileSync(process.execPath, [compiler, '--project', 'tsconfig.lib.json'], { stdio: ['ignore', 2, 2] });
chmodSync('lib/cli/main.js', 0o755);

// Most of a `sapatas design` went on loading some two hundred small modules, so each of these is one file.
await build({
  entryPoints: HOT_COMMANDS,
  outdir: 'lib/cli',
  allowOverwrite: true,
  bundle: true,
  minify: true,
  platform: 'node',
  format: 'esm',
  mainFields: ['module', 'main'],
  external: ['commander', 'papaparse'],
  plugins: [eagerOnly],
});
