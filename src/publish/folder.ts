import {
  cpSync,
  existsSync,
  mkdirSync,
  readdirSync,
  readFileSync,
  renameSync,
  rmSync,
  writeFileSync,
} from 'node:fs';
import { dirname, join } from 'node:path';
import { hashFiles, PACKAGE_ROOT } from './fingerprint.ts';
import { MANIFEST_PATH, type PublishedFile } from './manifest.ts';

/** `data` holds the manifest, so it goes out first and comes in last. */
const PARTS = ['public', 'csv', 'data'];
const SEAL = '.seal';
const DRAFT = /^\.draft-(\d+)$/;

export function write(folder: string, path: string, data: string | Uint8Array): void {
  const file = join(folder, path);
  mkdirSync(dirname(file), { recursive: true });
  writeFileSync(file, data);
}

export function publish(
  folder: string,
  address: string,
  data: string | Uint8Array,
  pages?: number,
): PublishedFile {
  write(folder, `public/${address}`, data);
  return {
    address,
    format: address.split('.').at(-1) as PublishedFile['format'],
    bytes: Buffer.byteLength(data),
    pages,
  };
}

/** Whether the folder was made from these inputs, and no file in it was changed, added or removed since. */
export function isCurrent(out: string, fingerprint: string): boolean {
  const seal = join(out, SEAL);
  return existsSync(seal) && readFileSync(seal, 'utf8') === hashFiles(out, PARTS, fingerprint);
}

function isRunning(pid: number): boolean {
  try {
    return process.kill(pid, 0);
  } catch (error) {
    return (error as NodeJS.ErrnoException).code === 'EPERM';
  }
}

/** A folder to write into, beside the files that it will replace. Drafts of interrupted runs are cleared. */
export function openDraft(out: string): string {
  mkdirSync(out, { recursive: true });
  const names = readdirSync(out);
  // A fresh clone has no seal, only the committed CSV.
  const isOurs = names.includes(SEAL) || existsSync(join(out, MANIFEST_PATH));
  const isFresh = out === join(PACKAGE_ROOT, 'generated');
  if (!isOurs && !isFresh && names.some((name) => !name.startsWith('.')))
    throw new Error(`${out} holds files that were not generated. Choose an empty folder.`);
  for (const name of names) {
    const pid = Number(DRAFT.exec(name)?.[1]);
    if (pid && (pid === process.pid || !isRunning(pid)))
      rmSync(join(out, name), { recursive: true, force: true });
  }
  const draft = join(out, `.draft-${process.pid}`);
  for (const part of PARTS) mkdirSync(join(draft, part), { recursive: true });
  return draft;
}

/** Swaps a finished draft in. A `partial` one keeps the other tables' CSV, which is under version control. */
export function commitDraft(draft: string, out: string, fingerprint: string, partial: boolean): void {
  if (partial && existsSync(join(out, 'csv')))
    cpSync(join(out, 'csv'), join(draft, 'csv'), { recursive: true, force: false });
  write(out, SEAL, '');
  for (const part of PARTS.toReversed())
    if (existsSync(join(out, part))) renameSync(join(out, part), join(draft, `old-${part}`));
  for (const part of PARTS) renameSync(join(draft, part), join(out, part));
  write(out, SEAL, hashFiles(out, PARTS, fingerprint));
}
