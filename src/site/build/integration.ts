import type { AstroIntegration } from 'astro';

const ROUTES = { 'favicon.svg': 'favicon.ts' };

/** The pages that no chapter stands for. */
export function handbook(): AstroIntegration {
  return {
    name: 'sapatas',
    hooks: {
      'astro:config:setup': ({ injectRoute }) => {
        for (const [pattern, file] of Object.entries(ROUTES))
          injectRoute({ pattern, entrypoint: `./src/site/pages/${file}` });
      },
    },
  };
}
