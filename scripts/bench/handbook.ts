import { rmSync } from 'node:fs';
import { timed, type Figure } from './figure.ts';

export function* handbookFigures(): Generator<Figure> {
  for (const folder of ['generated', 'dist', '.astro']) rmSync(folder, { recursive: true, force: true });
  yield {
    work: 'The whole handbook from nothing',
    value: timed('npm', ['run', '-s', 'build']).seconds,
    unit: 's',
    most: 90,
  };
  yield {
    work: 'Generating again when nothing changed',
    value: timed('npm', ['run', '-s', 'generate']).seconds,
    unit: 's',
    most: 3,
  };
}
