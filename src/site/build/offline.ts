import { join } from 'node:path';
import { generateSW } from 'workbox-build';

/** Downloads stay out: they outweigh the rest, and a reader who wants one saves it. */
const LEFT_OUT = ['files/**', 'schema/**', 'pagefind/pagefind-*ui.*', 'pagefind/pagefind-highlight.js'];
const LARGEST_FILE = 50e6;

/** Writes `sw.js`, which keeps the built site in `folder` for reading offline. Returns what it keeps. */
export async function writeServiceWorker(folder: string): Promise<{ count: number; size: number }> {
  // Addresses are relative to the worker, so it serves under any base path.
  const { count, size, warnings } = await generateSW({
    swDest: join(folder, 'sw.js'),
    globDirectory: folder,
    globPatterns: ['**/*'],
    globIgnores: LEFT_OUT,
    maximumFileSizeToCacheInBytes: LARGEST_FILE,
    dontCacheBustURLsMatching: /^_astro\//,
    ignoreURLParametersMatching: [/./],
    runtimeCaching: [
      {
        urlPattern: ({ request }) => request.mode === 'navigate',
        handler: 'NetworkOnly',
        options: { precacheFallback: { fallbackURL: '404.html' } },
      },
    ],
    // A corrected number must not wait for every tab to close.
    skipWaiting: true,
    clientsClaim: true,
    cleanupOutdatedCaches: true,
    inlineWorkboxRuntime: true,
    sourcemap: false,
    mode: 'production',
    babelPresetEnvTargets: ['chrome >= 110'],
  });
  if (warnings.length > 0) throw new Error(`The offline cache is incomplete: ${warnings.join(' ')}`);
  return { count, size };
}
