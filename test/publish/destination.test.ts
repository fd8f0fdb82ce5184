import {
  existsSync,
  mkdirSync,
  mkdtempSync,
  readdirSync,
  readFileSync,
  renameSync,
  rmSync,
  writeFileSync,
} from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join } from 'node:path';
import { afterEach, beforeEach, expect, it } from 'vitest';
import { claimDestination, replaceDestination } from '../../src/publish/edition/destination.ts';

let root;
beforeEach(() => void (root = mkdtempSync(join(tmpdir(), 'sapatas-test-'))));
afterEach(() => rmSync(root, { recursive: true }));

function folder(name, files) {
  for (const [path, text] of Object.entries(files)) {
    mkdirSync(dirname(join(root, name, path)), { recursive: true });
    writeFileSync(join(root, name, path), text);
  }
  return join(root, name);
}

const publish = (name, files) => replaceDestination(join(root, 'out'), folder(name, files), 'en');
const read = (path) => readFileSync(join(root, 'out', path), 'utf8');

it('never touches a folder that it did not make', () => {
  const out = folder('out', { 'index.html': 'mine' });
  expect(() => publish('site', { 'index.html': 'new' })).toThrow(/--out: .*not made by Sapatas/);
  expect(() => claimDestination(join(out, 'index.html'), 'en')).toThrow(/not a folder/);
  expect(read('index.html')).toBe('mine');
});

it('replaces its own files, drops the stale ones and keeps what the user added', () => {
  publish('first', { 'index.html': '1', 'old/index.html': '1' });
  folder('out', { CNAME: 'example.org', '.git/HEAD': 'ref' });
  publish('second', { 'index.html': '2' });
  expect([read('index.html'), read('CNAME'), read('.git/HEAD')]).toEqual(['2', 'example.org', 'ref']);
  expect(existsSync(join(root, 'out/old'))).toBe(false);
  expect(readdirSync(root).sort()).toEqual(['first', 'out', 'second']);
});

it('leaves the previous handbook whole when the new one cannot be put in place', () => {
  publish('first', { 'index.html': '1' });
  expect(() => replaceDestination(join(root, 'out'), join(root, 'missing'), 'en')).toThrow();
  expect(read('index.html')).toBe('1');
});

it('recovers the handbook that a killed build left aside', () => {
  publish('first', { 'index.html': '1' });
  renameSync(join(root, 'out'), join(root, '.out.sapatas-previous'));
  claimDestination(join(root, 'out'), 'en');
  expect(read('index.html')).toBe('1');
});
