import { createReadStream, existsSync, realpathSync, statSync } from 'node:fs';
import { mkdir, rename, rm, writeFile } from 'node:fs/promises';
import { dirname } from 'node:path';
import type { Language } from '../i18n/language.ts';
import { CLI } from '../i18n/messages/cli.ts';
import { FILE } from '../i18n/messages/file.ts';
import { InputError, refuse } from '../input/error.ts';

/** So that `--out` never replaces a file that the run has read. */
const inputs = new Set<string>();

function causeOf(error: unknown, language: Language): string {
  if (error instanceof InputError) throw error;
  const { code = '', message } = error as NodeJS.ErrnoException;
  return CLI[language].causes[code] ?? message;
}

/** A file's bytes, or standard input's for `-`. Reading stops as soon as the limit is passed. */
export async function readInput(path: string, megabytes: number, language: Language): Promise<Uint8Array> {
  const words = CLI[language];
  try {
    const chunks: Buffer[] = [];
    let size = 0;
    for await (const chunk of path === '-'
      ? process.stdin
      : createReadStream(path, { highWaterMark: 2 ** 20 })) {
      size += (chunk as Buffer).length;
      if (size > megabytes * 2 ** 20)
        refuse([], words.cannotRead(path, FILE[language].tooBig(megabytes)), language);
      chunks.push(chunk as Buffer);
    }
    if (path !== '-' && statSync(path).isFile()) inputs.add(realpathSync(path));
    return Buffer.concat(chunks);
  } catch (error) {
    return refuse([], words.cannotRead(path, causeOf(error, language)), language);
  }
}

/** Text may come in pieces, so that a long result is never one string. */
export type Output = string | Uint8Array | Iterable<string>;

async function replaceFile(path: string, data: Output, language: Language): Promise<void> {
  const exists = existsSync(path);
  // A device or a pipe is written to; a file is swapped in whole, so that a failure leaves the old one.
  if (exists && !statSync(path).isFile()) return writeFile(path, data);
  const target = exists ? realpathSync(path) : path;
  if (inputs.has(target))
    refuse(['--out'], CLI[language].cannotWrite(path, CLI[language].overwritesInput), language);
  await mkdir(dirname(target), { recursive: true });
  const draft = `${target}.${process.pid}.tmp`;
  try {
    await writeFile(draft, data);
    await rename(draft, target);
  } finally {
    await rm(draft, { force: true });
  }
}

/** Words a failure of the file system under `--out`. */
export async function writing(path: string, language: Language, write: () => unknown): Promise<void> {
  try {
    await write();
  } catch (error) {
    refuse(['--out'], CLI[language].cannotWrite(path, causeOf(error, language)), language);
  }
}

/** To `--out`, or else to standard output. */
export async function writeOutput(
  data: Output,
  { out, format }: { readonly out?: string; readonly format: string },
  language: Language,
): Promise<void> {
  const words = CLI[language];
  if (out !== undefined && out !== '-') {
    return writing(out, language, () => replaceFile(out, data, language));
  }
  if (data instanceof Uint8Array && process.stdout.isTTY)
    refuse(['--format'], words.needsOut(format), language);
  for (const piece of typeof data === 'string' || data instanceof Uint8Array ? [data] : data) {
    await new Promise((resolve) => process.stdout.write(piece, resolve));
  }
}

export function jsonText(value: unknown): string {
  return `${JSON.stringify(value, undefined, 2)}\n`;
}
