import { execFileSync, spawn, spawnSync } from 'node:child_process';
import { once } from 'node:events';
import {
  existsSync,
  mkdirSync,
  mkdtempSync,
  readdirSync,
  readFileSync,
  rmSync,
  writeFileSync,
} from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { build } from 'esbuild';
import { afterAll, beforeAll, describe, expect, it } from 'vitest';

const CHECKOUT = process.cwd();
const root = mkdtempSync(join(tmpdir(), 'sapatas-package-'));
afterAll(() => rmSync(root, { recursive: true, force: true }));

// A user's shell has none of what npm and the test runner set.
const env = Object.fromEntries(
  Object.entries(process.env).filter(
    ([name]) =>
      !/^(npm_(package|lifecycle|command|config_local_prefix)|VITEST|NODE_ENV|BASE_URL|MODE|DEV|PROD|SSR|TEST)/.test(
        name,
      ),
  ),
);
const npm = (cwd, ...args) =>
  execFileSync('npm', args, { cwd, env, encoding: 'utf8', stdio: ['ignore', 'pipe', 'pipe'] });

const SOURCES = {
  'npm pack': () =>
    join(root, npm(CHECKOUT, 'pack', '--silent', '--pack-destination', root).trim().split('\n').at(-1)),
  'a git URL': () =>
    `git+${pathToFileURL(CHECKOUT)}#${execFileSync('git', ['rev-parse', 'HEAD'], { encoding: 'utf8' }).trim()}`,
};

const problem = { column: { a: 20, b: 20 }, loads: [{ axial: 400 }], soil: { allowableStress: 200 } };
const FILES = {
  'package.json': '{ "private": true, "type": "module" }',
  'problem.json': JSON.stringify(problem),
  'small.json': JSON.stringify({ ...problem, footing: { a: 100, b: 100, height: 40 } }),
  'edge.json': JSON.stringify({
    ...problem,
    kind: 'strap',
    span: 450,
    inner: { column: problem.column, loads: [{ axial: 600 }] },
  }),
  'soil.json': JSON.stringify({
    footing: { a: 150, b: 150 },
    axial: 400,
    soil: { depth: 100, layers: [{ bottom: 900, type: 'sand', nspt: 12 }] },
  }),
  'loads.csv': 'Nome;Seção (cm);N (kN);A (cm);B (cm);h (cm)\nP1;20x20;400;100;100;45\n',
  'office.json': JSON.stringify({
    name: 'Escritório <A&B>',
    materials: { fck: 30 },
    sides: [100, 130],
    stresses: [220],
    eccentricities: [10],
  }),
  'use.ts': `import { check, design, InputError, type Problem, type Result } from 'sapatas';
    const problem: Problem = ${JSON.stringify(problem)};
    const result: Result = design(problem);
    // @ts-expect-error a side is a number
    export const wrong: Problem = { ...problem, column: { a: '20', b: 20 } };
    console.log(result.footing?.a, check({ ...problem, footing: result.footing }).status, InputError.name.length > 0);`,
};

describe.each(Object.entries(SOURCES))('installed from %s', (name, source) => {
  const cwd = join(root, `an office, ${name}`);
  const binary = join(cwd, 'node_modules/.bin/sapatas');
  const sapatas = (...args) => spawnSync(binary, args, { cwd, env, encoding: 'utf8' });
  const json = (...args) => JSON.parse(sapatas(...args, '--format', 'json').stdout);

  beforeAll(() => {
    mkdirSync(cwd);
    for (const [file, text] of Object.entries(FILES)) writeFileSync(join(cwd, file), text);
    npm(cwd, 'install', '--prefer-offline', '--no-audit', '--no-fund', source());
  });

  it('runs every command', () => {
    expect(json('design', 'problem.json').footing.a).toBe(150);
    expect(sapatas('check', 'small.json').status).toBe(1);
    expect(sapatas('check', 'problem.json')).toMatchObject({
      status: 2,
      stderr: expect.stringMatching(/^sapatas: footing\.a/),
    });
    expect(sapatas('compare', 'edge.json').status).toBe(0);
    expect(json('soil', 'soil.json').springs.vertical).toBeGreaterThan(0);
    expect(json('schedule', 'loads.csv', '--stress', '200').footings[0].footing.a).toBe(150);
    expect(json('audit', 'loads.csv', '--stress', '200').footings[0].status).toBe('fail');
    for (const args of [
      ['design', 'problem.json'],
      ['exercises', '--students', '2', '--seed', '1'],
    ]) {
      expect(sapatas(...args, '--out', `${args[0]}.pdf`).status).toBe(0);
      expect(readFileSync(join(cwd, `${args[0]}.pdf`), 'latin1')).toMatch(/^%PDF/);
    }
    expect(sapatas('design', 'problem.json', '--format', 'dxf').stdout).toContain('CONCRETE');
  });

  it('imports with types, in Node and in a bundler, without Astro or Vega', async () => {
    const tsc = join(CHECKOUT, 'node_modules/typescript/bin/tsc');
    const compiled = spawnSync(
      process.execPath,
      [tsc, '--strict', '--module', 'nodenext', '--target', 'es2023', 'use.ts'],
      { cwd, encoding: 'utf8' },
    );
    expect(compiled.stdout).toBe('');
    const { metafile } = await build({
      absWorkingDir: cwd,
      entryPoints: ['use.ts'],
      bundle: true,
      format: 'esm',
      outfile: 'bundle.js',
      metafile: true,
    });
    expect(Object.keys(metafile.inputs).filter((path) => /astro|vega|pdf-lib/.test(path))).toEqual([]);
    for (const file of ['use.js', 'bundle.js'])
      expect(execFileSync(process.execPath, [file], { cwd, env, encoding: 'utf8' })).toBe('150 pass true\n');
  });

  it('builds an office’s edition, which an interrupted build leaves whole', async () => {
    const args = ['build', '--out', 'manual', '--config', 'office.json', '--base', '/obras/'];
    expect(sapatas(...args)).toMatchObject({ status: 0 });
    const read = (path) => readFileSync(join(cwd, 'manual', path), 'utf8');
    const home = read('index.html');
    expect(home).toContain('Escritório &lt;A&amp;B&gt;');
    const crawl = spawnSync('npx', ['vitest', 'run', 'test/built/site.test.ts'], {
      env: { ...env, SAPATAS_DIST: join(cwd, 'manual'), SAPATAS_BASE: '/obras/' },
      encoding: 'utf8',
    });
    expect(crawl.status, crawl.stdout + crawl.stderr).toBe(0);
    expect(home).toContain('href="/obras/calculadora/"');
    // 220 kPa × 1 m² / 1.1
    expect(read('files/en/table-centred.csv')).toMatch(/^220,100,200(\.0)?,/m);
    expect(existsSync(join(cwd, 'manual/en/calculadora/index.html'))).toBe(true);

    const again = spawn(binary, args, { cwd, env });
    await once(again.stderr, 'data');
    again.kill('SIGINT');
    expect((await once(again, 'exit'))[0]).toBe(130);
    expect(read('index.html')).toBe(home);
    expect(readdirSync(cwd).filter((file) => file.startsWith('.manual'))).toEqual([]);
  });
});
