import { parseArgs } from 'node:util';
import { DEFAULT_EDITION } from '../src/input/edition.ts';
import { generate } from '../src/publish/generate.ts';
import { progressPrinter } from '../src/publish/progress.ts';

const { only, out, alone } = parseArgs({
  options: { only: { type: 'string' }, out: { type: 'string' }, alone: { type: 'boolean' } },
}).values;
const { manifest, changed } = await generate({
  edition: DEFAULT_EDITION,
  out,
  alone,
  only: only === undefined ? undefined : new RegExp(only),
  onProgress: progressPrinter(),
});
const made = `${manifest.entries.length} tables and abacuses, ${manifest.handouts.length} handouts`;
console.error(`${changed ? 'Generated' : 'Up to date'}: ${made}, in ${process.uptime().toFixed(1)} s.`);
