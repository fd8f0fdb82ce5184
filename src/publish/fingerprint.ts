import { createHash } from 'node:crypto';
import { existsSync, readdirSync, readFileSync, statSync } from 'node:fs';
import { join, relative } from 'node:path';
import { fileURLToPath } from 'node:url';

/** `src/` in a checkout, `lib/` in an installed package. */
const CODE = fileURLToPath(new URL('..', import.meta.url));
export const PACKAGE_ROOT = join(CODE, '..');

/** These layers come after this one, so nothing generated depends on them. */
const LATER_LAYERS = ['site', 'cli'];
const SETTINGS = ['package.json', 'package-lock.json', 'node_modules/.package-lock.json', 'tsconfig.json'];

function filesIn(path: string): string[] {
  if (!existsSync(path)) return [];
  if (!statSync(path).isDirectory()) return [path];
  return readdirSync(path)
    .sort()
    .flatMap((name) => filesIn(join(path, name)));
}

/** Of the names and bytes of everything under these paths. Dates would miss a file restored from a backup. */
export function hashFiles(root: string, paths: readonly string[], extra = ''): string {
  const hash = createHash('sha256').update(extra);
  for (const file of paths.flatMap((path) => filesIn(join(root, path)))) {
    const bytes = readFileSync(file);
    hash.update(`\0${relative(root, file)}\0${bytes.length}\0`).update(bytes);
  }
  return hash.digest('hex');
}

/** Of all that generated files follow from: the code, the content, the dependencies and the `request`. */
export function fingerprintOf(request: unknown): string {
  const layers = readdirSync(CODE)
    .sort()
    .filter((name) => !LATER_LAYERS.includes(name))
    .map((name) => relative(PACKAGE_ROOT, join(CODE, name)));
  return hashFiles(
    PACKAGE_ROOT,
    [...layers, 'content', ...SETTINGS],
    JSON.stringify([process.version, request]),
  );
}
