import { readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import type { Fonts } from '../output/pdf/fonts.ts';

let fonts: Fonts | undefined;

function read(style: string): Uint8Array {
  return readFileSync(createRequire(import.meta.url).resolve(`source-sans/TTF/SourceSans3-${style}.ttf`));
}

export function readFonts(): Fonts {
  return (fonts ??= { regular: read('Regular'), bold: read('Semibold'), italic: read('It') });
}
