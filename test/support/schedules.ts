import { readFileSync } from 'node:fs';
import { fileURLToPath } from 'node:url';
import { auditOf } from '../../src/input/schedule/audit.ts';
import { readLoadTable, type TableRequest } from '../../src/input/schedule/read.ts';
import { scheduleOf } from '../../src/input/schedule/schedule.ts';

export const samplePath = (name: string) =>
  fileURLToPath(new URL(`../fixtures/schedules/${name}`, import.meta.url));
export const sample = (name: string) => readFileSync(samplePath(name), 'utf8');

export const read = (source: string | Uint8Array, request: TableRequest = {}, sections?: string) =>
  readLoadTable(source, request, 'en', sections);

export const ON_300 = { soil: { allowableStress: 300 } };

export async function schedule(text: string, options = {}, settings = ON_300, request = {}) {
  return scheduleOf(await read(text, request), settings, options, 'en');
}

export async function audit(text: string, options = {}, settings = ON_300) {
  return auditOf(await read(text, { audit: true }), settings, options, 'en');
}

/** Made-up columns on a grid of 6 m, with as many cases each as asked. */
export function longTable(columns: number, cases = 1) {
  const rows = Array.from({ length: columns * cases }, (_, row) => {
    const index = Math.floor(row / cases);
    const axial = 200 + ((index * 37) % 1300) + (row % cases);
    const place = `${6 * (index % 100)};${6 * Math.floor(index / 100)}`;
    return `P${index + 1};20x${30 + 10 * (index % 5)};${place};C${row % cases};${axial};${(row * 7) % 23},5;${(row * 11) % 31};${row % 9};${row % 7}`;
  });
  return ['Nome;Seção (cm);X (m);Y (m);Caso;N (kN);Mx (kN.m);My (kN.m);Fx (kN);Fy (kN)', ...rows].join('\n');
}
