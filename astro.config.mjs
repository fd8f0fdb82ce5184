import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import preact from '@astrojs/preact';
import starlight from '@astrojs/starlight';
import { defineConfig, passthroughImageService } from 'astro/config';
import remarkMath from 'remark-math';
import { LANGUAGE_TAGS } from './src/i18n/language.ts';
import { generatedFolder, readManifest } from './src/publish/manifest.ts';
import { handbook } from './src/site/build/integration.ts';
import { rehypeChapter, remarkChapter } from './src/site/build/markdown.ts';
import { calculatorBundle } from './src/site/calculator/own-bundle.ts';
import { basePath } from './src/site/links.ts';

process.env.ASTRO_TELEMETRY_DISABLED = '1';
process.env.ASTRO_DISABLE_UPDATE_CHECK = 'true';

const inProject = (path) => fileURLToPath(new URL(path, import.meta.url));
const base = basePath(process.env.SAPATAS_BASE);
// Only an office's edition has a name. Ours may still be in the making when this is read.
const office = process.env.SAPATAS_GENERATED && readManifest().edition.name;

export default defineConfig({
  base,
  trailingSlash: 'always',
  srcDir: '.',
  publicDir: join(generatedFolder(), 'public'),
  // Not in node_modules, which may be read-only when the package is installed.
  cacheDir: '.astro/cache',
  image: { service: passthroughImageService() },
  devToolbar: { enabled: false },
  prefetch: false,
  markdown: {
    syntaxHighlight: false,
    remarkPlugins: [remarkMath, [remarkChapter, { base, docs: inProject('content/docs') }]],
    rehypePlugins: [rehypeChapter],
  },
  vite: {
    cacheDir: '.astro/vite',
    plugins: [calculatorBundle()],
    resolve: { alias: { '@site': inProject('src/site') } },
    esbuild: { jsx: 'automatic', jsxImportSource: 'preact' },
    worker: { format: 'es' },
    build: { reportCompressedSize: false },
  },
  integrations: [
    starlight({
      title: ['Sapatas', office].filter(Boolean).join(' · '),
      logo: { src: './src/site/logo.svg' },
      locales: {
        root: { label: 'Português', lang: LANGUAGE_TAGS.pt },
        en: { label: 'English', lang: LANGUAGE_TAGS.en },
      },
      customCss: [
        './src/site/styles/theme.css',
        './src/site/styles/controls.css',
        './src/site/styles/document.css',
      ],
      components: { Footer: './src/site/layout/Footer.astro' },
      routeMiddleware: './src/site/layout/route.ts',
      disable404Route: true,
      expressiveCode: false,
    }),
    // Without this, Babel parses every module for a JSX transform that esbuild makes anyway.
    preact({ exclude: [/./] }),
    handbook(),
    // A sitemap needs the host's name, which the handbook never knows. This keeps Starlight from adding one.
    { name: '@astrojs/sitemap', hooks: {} },
  ],
});
