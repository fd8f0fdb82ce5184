/** Prints the table of docs/performance.md. `npm run bench -- core` runs one group: core, commands or handbook. */
import { cpus } from 'node:os';
import { commandFigures } from './bench/commands.ts';
import { coreFigures } from './bench/core.ts';
import type { Figure } from './bench/figure.ts';
import { handbookFigures } from './bench/handbook.ts';

const GROUPS: Record<string, () => Iterable<Figure>> = {
  core: coreFigures,
  commands: commandFigures,
  handbook: handbookFigures,
};

const asked = process.argv.slice(2);
const unknown = asked.find((name) => !(name in GROUPS));
if (unknown) throw new Error(`No group "${unknown}". The groups are ${Object.keys(GROUPS).join(', ')}.`);

console.log(`Node ${process.versions.node}, ${cpus().length} × ${cpus()[0]?.model}\n`);
console.log('| Work | Measured | Goal | Met |\n| --- | --- | --- | --- |');
for (const [name, figures] of Object.entries(GROUPS)) {
  if (asked.length > 0 && !asked.includes(name)) continue;
  for (const { work, value, unit, most, least } of figures()) {
    const goal = most !== undefined ? `≤ ${most} ${unit}` : least !== undefined ? `≥ ${least} ${unit}` : '';
    const met = value <= (most ?? Infinity) && value >= (least ?? 0);
    console.log(
      `| ${work} | ${Number(value.toPrecision(3))} ${unit} | ${goal} | ${goal && (met ? 'yes' : 'NO')} |`,
    );
  }
}
