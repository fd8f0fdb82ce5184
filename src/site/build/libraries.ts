import { mkdir, writeFile } from 'node:fs/promises';
import { basename, join } from 'node:path';
import type { AstroConfig } from 'astro';
import { build } from 'esbuild';

type VitePlugin = NonNullable<AstroConfig['vite']['plugins']>[number];

/** What only a download or a reader's own abacus loads, by the name of its file. */
const LIBRARIES = {
  vega: 'vega',
  'vega-lite': 'vega-lite',
  'pdf-lib': 'pdf-lib',
  fontkit: '@pdf-lib/fontkit',
};
/** The schedule's worker, which holds a second copy of the core, and how its client names it. */
const WORKER = {
  entry: './src/site/schedule/worker.ts',
  client: '/schedule/client.ts',
  address: "new URL('./worker.ts', import.meta.url)",
};
const FOLDER = '_astro';

export interface Libraries {
  /** Has Vite leave the libraries out of a browser's bundle, and point to their files. */
  readonly plugin: VitePlugin;
  write(site: string): Promise<void>;
}

/**
 * Rollup takes longer over these libraries and the worker than over the rest of the site.
 * esbuild takes a second, and pages and workers then share one copy.
 */
export async function bundleLibraries(root: string, base: string): Promise<Libraries> {
  const { outputFiles, metafile } = await build({
    absWorkingDir: root,
    entryPoints: { ...LIBRARIES, worker: WORKER.entry },
    entryNames: '[name].[hash]',
    chunkNames: 'shared.[hash]',
    assetNames: '[name].[hash]',
    loader: { '.ttf': 'file' },
    publicPath: base + FOLDER,
    outdir: FOLDER,
    format: 'esm',
    target: 'es2022',
    bundle: true,
    splitting: true,
    minify: true,
    metafile: true,
    write: false,
  });
  const addressOf = (name: string): string =>
    base + Object.keys(metafile.outputs).find((path) => basename(path).startsWith(`${name}.`));
  const addresses = new Map(Object.entries(LIBRARIES).map(([name, library]) => [library, addressOf(name)]));
  return {
    plugin: {
      name: 'sapatas:libraries',
      enforce: 'pre',
      resolveId: (source, _, { ssr }) => {
        const id = ssr ? undefined : addresses.get(source);
        return id ? { id, external: 'absolute' } : undefined;
      },
      transform: (code, id) =>
        id.endsWith(WORKER.client)
          ? code.replace(WORKER.address, JSON.stringify(addressOf('worker')))
          : undefined,
    },
    write: async (site) => {
      await mkdir(join(site, FOLDER), { recursive: true });
      for (const { path, contents } of outputFiles)
        await writeFile(join(site, FOLDER, basename(path)), contents);
    },
  };
}
