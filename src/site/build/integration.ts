import { fileURLToPath } from 'node:url';
import type { AstroIntegration } from 'astro';
import { writeServiceWorker } from './offline.ts';

const ROUTES = {
  '404': 'not-found.astro',
  'favicon.svg': 'favicon.ts',
  '[...language]/tabelas/[...slug]': 'catalog.astro',
  '[...language]/abacos/[...slug]': 'catalog.astro',
};

/** The pages that no chapter stands for, and the offline cache. It comes after Starlight, whose search index it keeps. */
export function handbook(): AstroIntegration {
  return {
    name: 'sapatas',
    hooks: {
      'astro:config:setup': ({ injectRoute, updateConfig, config }) => {
        for (const [pattern, file] of Object.entries(ROUTES))
          injectRoute({ pattern, entrypoint: `./src/site/pages/${file}` });
        const replacement = fileURLToPath(new URL('src/site/layout/search.ts', config.root));
        updateConfig({ vite: { resolve: { alias: [{ find: /^@pagefind\/default-ui$/, replacement }] } } });
      },
      'astro:build:done': async ({ dir, logger }) => {
        const { count, size } = await writeServiceWorker(fileURLToPath(dir));
        logger.info(`The offline cache holds ${count} files, ${(size / 1e6).toFixed(1)} MB.`);
      },
    },
  };
}
