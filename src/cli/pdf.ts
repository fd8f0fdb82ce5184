import type { Document } from '../report/document.ts';

/** Loads the PDF code and its fonts only for a command that asks for a PDF. */
export async function pdfOf(documents: Document | Iterable<Document>, title?: string): Promise<Uint8Array> {
  const [{ documentPdf }, { readFonts }] = await Promise.all([
    import('../output/pdf/document.ts'),
    import('../publish/fonts.ts'),
  ]);
  return documentPdf(documents, readFonts(), title);
}
