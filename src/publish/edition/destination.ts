import {
  cpSync,
  existsSync,
  mkdirSync,
  readdirSync,
  readFileSync,
  realpathSync,
  renameSync,
  rmSync,
  statSync,
  writeFileSync,
} from 'node:fs';
import { basename, dirname, isAbsolute, join, relative, resolve, sep } from 'node:path';
import type { Language } from '../../i18n/language.ts';
import { BUILD } from '../../i18n/messages/build.ts';
import { refuse } from '../../input/error.ts';

/** Marks a folder as ours, and lists the files that we put in it. */
const RECEIPT = '.sapatas-files';

function filesIn(folder: string): string[] {
  return readdirSync(folder, { recursive: true, withFileTypes: true })
    .filter((entry) => !entry.isDirectory())
    .map((entry) => relative(folder, join(entry.parentPath, entry.name)).replaceAll(sep, '/'))
    .sort();
}

function sibling(folder: string, role: 'next' | 'previous'): string {
  return join(dirname(folder), `.${basename(folder)}.sapatas-${role}`);
}

function holds(folder: string, inner: string): boolean {
  const path = relative(folder, inner);
  return path.split(sep)[0] !== '..' && !isAbsolute(path);
}

/** The folder's real path, once it is known to be safe to replace. */
export function claimDestination(path: string, language: Language): string {
  const words = BUILD[language];
  const folder = existsSync(path) ? realpathSync(path) : resolve(path);
  // A build that was killed between its two renames left the last handbook aside.
  if (!existsSync(folder) && existsSync(sibling(folder, 'previous')))
    renameSync(sibling(folder, 'previous'), folder);
  if (!existsSync(folder)) {
    mkdirSync(dirname(folder), { recursive: true });
    return folder;
  }
  if (!statSync(folder).isDirectory()) refuse(['--out'], words.notFolder(path), language);
  if (readdirSync(folder).length > 0 && !existsSync(join(folder, RECEIPT)))
    refuse(['--out'], words.foreign(path), language);
  if (holds(folder, process.cwd())) refuse(['--out'], words.current(path), language);
  return folder;
}

/** Puts a finished site in the folder's place. What the user added there, such as a CNAME, is carried over. */
export function replaceDestination(path: string, site: string, language: Language): void {
  // Claimed again, since the folder may have changed while the site was being built.
  const folder = claimDestination(path, language);
  const [next, previous] = [sibling(folder, 'next'), sibling(folder, 'previous')];
  for (const leftover of [next, previous]) rmSync(leftover, { recursive: true, force: true });
  try {
    cpSync(site, next, { recursive: true });
    writeFileSync(join(next, RECEIPT), filesIn(site).join('\n'));
    if (existsSync(join(folder, RECEIPT))) {
      const ours = new Set([RECEIPT, ...readFileSync(join(folder, RECEIPT), 'utf8').split(/\r?\n/)]);
      for (const file of filesIn(folder).filter((name) => !ours.has(name))) {
        cpSync(join(folder, file), join(next, file), { verbatimSymlinks: true, preserveTimestamps: true });
      }
    }
    if (existsSync(folder)) renameSync(folder, previous);
    renameSync(next, folder);
  } catch (error) {
    if (!existsSync(folder) && existsSync(previous)) renameSync(previous, folder);
    rmSync(next, { recursive: true, force: true });
    throw error;
  }
  rmSync(previous, { recursive: true, force: true });
}
