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
const FOLDER = '_astro';

export interface Libraries {
  /** Has Vite leave the libraries out of a browser's bundle, and point to their files. */
  readonly plugin: VitePlugin;
  write(site: string): Promise<void>;
}

/**
 * Rollup takes longer over these libraries than over the rest of the site, and again for each worker.
 * esbuild takes a second, and pages and workers then share one copy.
 */
export async function bundleLibraries(root: string, base: string): Promise<Libraries> {
  const { outputFiles, metafile } = await build({
    absWorkingDir: root,
    entryPoints: LIBRARIES,
    entryNames: '[name].[hash]',
    chunkNames: 'shared.[hash]',
    outdir: FOLDER,
    format: 'esm',
    target: 'es2022',
    bundle: true,
    splitting: true,
    minify: true,
    metafile: true,
    write: false,
  });
  const addresses = new Map(
    Object.entries(LIBRARIES).map(([name, library]) => [
      library,
      Object.keys(metafile.outputs).find((path) => basename(path).startsWith(`${name}.`)),
    ]),
  );
  return {
    plugin: {
      name: 'sapatas:libraries',
      enforce: 'pre',
      resolveId: (source, _, { ssr }) =>
        !ssr && addresses.has(source)
          ? { id: base + addresses.get(source), external: 'absolute' }
          : undefined,
    },
    write: async (site) => {
      await mkdir(join(site, FOLDER), { recursive: true });
      for (const { path, contents } of outputFiles)
        await writeFile(join(site, FOLDER, basename(path)), contents);
    },
  };
}
