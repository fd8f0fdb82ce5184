// Imports types alone: every table page makes links, and must not load the schemas for that.
import type { Mode } from '../core/footing.ts';

/** Raised only when a link of an earlier version would be misread; those must still open (docs/links.md). */
export const LINK_VERSION = 1;
export const LONGEST_LINK = 500_000;
const DEEPEST = 8;

export type Link =
  /** `problem` is yet to be validated, as a file's content is. */
  | { readonly mode: Mode; readonly problem: Record<string, unknown>; readonly fault?: undefined }
  | { readonly fault: 'damaged' | 'newer' };

/** FNV-1a. A link cut short would otherwise open as another problem, with 20 kPa for 200. */
function checksum(text: string): string {
  let hash = 0x811c9dc5;
  for (const character of text) hash = Math.imul(hash ^ character.charCodeAt(0), 0x01000193);
  return ((hash >>> 0) % 36 ** 4).toString(36).padStart(4, '0');
}

const WORD = /^(?!(?:true|false|null)$)[a-z][a-z\d-]*$/i;

/** Also escapes what chat programs take for markup, or for the end of an address. */
function escaped(text: string): string {
  return encodeURIComponent(text).replace(/[!'()*~_]/g, (sign) => `%${sign.charCodeAt(0).toString(16)}`);
}

function isBranch(value: unknown): value is object {
  return typeof value === 'object' && Object.values(value ?? {}).some((child) => child !== undefined);
}

/** `column:a=20,b=30` for each object that holds values, in the order of the file. */
function groups(node: object, path: readonly string[]): string[] {
  const entries = Object.entries(node).filter(([, value]) => value !== undefined);
  const pairs = entries
    .filter(([, value]) => !isBranch(value))
    .map(([key, value]) => {
      const bare = typeof value === 'string' && WORD.test(value);
      return `${escaped(key)}=${bare ? value : escaped(JSON.stringify(value))}`;
    });
  return [
    ...(pairs.length > 0 ? [(path.length > 0 ? `${path.join('.')}:` : '') + pairs.join(',')] : []),
    ...entries.flatMap(([key, value]) => (isBranch(value) ? groups(value, [...path, escaped(key)]) : [])),
  ];
}

/** What follows the calculator's address, `#` included, to open a problem file in it. */
export function linkHash(problem: object, mode: Mode): string {
  const text = `v${LINK_VERSION}/${mode}/${groups(problem, []).join(';')}`;
  return `#${text}/${checksum(text)}`;
}

type Branch = Record<string, unknown>;

function put(node: Branch, [key = '', ...rest]: readonly string[], value: unknown): void {
  const outOfRange = Array.isArray(node) && !/^\d{1,4}$/.test(key);
  if (key in Object.prototype || outOfRange || rest.length > DEEPEST) throw new SyntaxError(key);
  if (rest[0] === undefined) node[key] = value;
  else put((node[key] ??= /^\d+$/.test(rest[0]) ? [] : {}) as Branch, rest, value);
}

function problemIn(body: string): Branch {
  const problem: Branch = {};
  for (const group of body.split(';').filter(Boolean)) {
    const [pairs = '', path] = group.split(':').reverse();
    for (const pair of pairs.split(',')) {
      const [key = '', text = ''] = pair.split('=');
      const keys = [...(path?.split('.') ?? []), key].map(decodeURIComponent);
      put(problem, keys, WORD.test(text) ? text : JSON.parse(decodeURIComponent(text)));
    }
  }
  return problem;
}

/** Punctuation may follow, from the sentence that the link stood in. */
const LINK = /^(v\d+\/(design|check)\/([^/]*))\/([a-z\d]{4})\W{0,4}$/;

function intact(text: string): Link | undefined {
  const [, signed = '', mode, body = '', sum] = LINK.exec(text) ?? [];
  return sum === checksum(signed) ? { mode: mode as Mode, problem: problemIn(body) } : undefined;
}

/** Undefined for a hash that is no link, such as a heading's. */
export function readLink(hash: string): Link | undefined {
  const text = hash.replace(/^#/, '');
  const version = /^v(\d+)(?:\/|%2f|$)/i.exec(text)?.[1];
  if (version === undefined) return undefined;
  if (Number(version) > LINK_VERSION) return { fault: 'newer' };
  try {
    // Some mail programs escape an address a second time.
    const link = text.length > LONGEST_LINK ? undefined : (intact(text) ?? intact(decodeURIComponent(text)));
    return link ?? { fault: 'damaged' };
  } catch {
    return { fault: 'damaged' };
  }
}
