import { fileURLToPath } from 'node:url';
import type { AstroIntegration } from 'astro';
import { basePath } from '../links.ts';
import { bundleLibraries, type Libraries } from './libraries.ts';
import { writeServiceWorker } from './offline.ts';

const ROUTES = {
  '404': 'not-found.astro',
  'favicon.svg': 'favicon.ts',
  '[...language]/tabelas/[...slug]': 'catalog.astro',
  '[...language]/abacos/[...slug]': 'catalog.astro',
};

/** Zod's comments look like annotations to Rollup, which warns of each. */
const QUIET = {
  name: 'sapatas:quiet',
  onLog: (_: string, { code }: { code?: string }): boolean => code !== 'INVALID_ANNOTATION',
};

/** The pages that no chapter stands for, and the offline cache. It comes after Starlight, whose search index it keeps. */
export function handbook(): AstroIntegration {
  let libraries: Libraries | undefined;
  return {
    name: 'sapatas',
    hooks: {
      'astro:config:setup': async ({ command, config, injectRoute, updateConfig }) => {
        for (const [pattern, file] of Object.entries(ROUTES))
          injectRoute({ pattern, entrypoint: `./src/site/pages/${file}` });
        const replacement = fileURLToPath(new URL('src/site/layout/search.ts', config.root));
        updateConfig({ vite: { resolve: { alias: [{ find: /^@pagefind\/default-ui$/, replacement }] } } });
        if (command !== 'build') return;
        libraries = await bundleLibraries(fileURLToPath(config.root), basePath(config.base));
        updateConfig({ vite: { plugins: [libraries.plugin, QUIET] } });
      },
      'astro:build:setup': ({ target, updateConfig }) => {
        // The bundle that renders the pages runs once and is thrown away.
        if (target === 'server') updateConfig({ build: { rollupOptions: { treeshake: false } } });
      },
      'astro:build:done': async ({ dir, logger }) => {
        await libraries?.write(fileURLToPath(dir));
        const { count, size } = await writeServiceWorker(fileURLToPath(dir));
        logger.info(`The offline cache holds ${count} files, ${(size / 1e6).toFixed(1)} MB.`);
      },
    },
  };
}
