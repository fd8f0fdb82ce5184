import type { Document } from '../report/document.ts';

const MEDIA_TYPES: Readonly<Record<string, string>> = {
  pdf: 'application/pdf',
  svg: 'image/svg+xml',
  csv: 'text/csv',
  json: 'application/json',
};
/** Some browsers read the address only once the reader has chosen a folder. */
const KEEP_MS = 60_000;

/** Hands the reader a file made in the browser. `name` has its extension, and may hold a user's text. */
export function saveFile(name: string, content: string | Uint8Array | Blob): void {
  const type = MEDIA_TYPES[name.split('.').at(-1) ?? ''] ?? 'application/octet-stream';
  const link = document.createElement('a');
  link.href = URL.createObjectURL(new Blob([content as BlobPart], { type }));
  link.download = name.replace(/[\p{Cc}\\/:*?"<>|]+/gu, '-');
  link.click();
  setTimeout(() => URL.revokeObjectURL(link.href), KEEP_MS);
}

/** The PDF code and its fonts load on the first call. `title` is for a file of several documents. */
export async function savePdf(
  name: string,
  documents: Document | Iterable<Document>,
  title?: string,
): Promise<void> {
  const { browserPdf } = await import('./pdf.ts');
  saveFile(name, await browserPdf(documents, title));
}
