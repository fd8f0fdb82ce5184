import italic from 'source-sans/TTF/SourceSans3-It.ttf?url';
import regular from 'source-sans/TTF/SourceSans3-Regular.ttf?url';
import bold from 'source-sans/TTF/SourceSans3-Semibold.ttf?url';
import { documentPdf, type Fonts } from '../output/pdf/document.ts';
import type { Document } from '../report/document.ts';

async function fontAt(address: string): Promise<Uint8Array> {
  const response = await fetch(address);
  if (!response.ok) throw new Error(`${address}: ${response.status}`);
  return new Uint8Array(await response.arrayBuffer());
}

async function fetchFonts(): Promise<Fonts> {
  const faces = await Promise.all([fontAt(regular), fontAt(bold), fontAt(italic)]);
  return { regular: faces[0], bold: faces[1], italic: faces[2] };
}

let fonts: Fonts | undefined;

/** Brings pdf-lib and the fonts with it: reach it only through a dynamic import. */
export async function browserPdf(
  documents: Document | Iterable<Document>,
  title?: string,
): Promise<Uint8Array> {
  fonts ??= await fetchFonts();
  return documentPdf(documents, fonts, title);
}
