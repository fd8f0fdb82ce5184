import type { Document } from '../../report/document.ts';
import { bind, headingOutline, type Outline } from './bind.ts';
import type { Fonts } from './fonts.ts';
import { layOut } from './layout.ts';
import type { Page } from './page.ts';

export type { Fonts } from './fonts.ts';

/** A document on its pages, ready to go into any number of files. */
export interface Typeset {
  readonly document: Pick<Document, 'title' | 'language'>;
  readonly pages: readonly Page[];
}

export async function typeset(document: Document, fonts: Fonts): Promise<Typeset> {
  const { title, language } = document;
  return { document: { title, language }, pages: await layOut(document, fonts) };
}

/** Each part numbers its own pages, since each may be handed to a different reader. */
export function typesetPdf(parts: readonly Typeset[], fonts: Fonts, title?: string): Promise<Uint8Array> {
  const [first] = parts;
  if (!first) throw new RangeError('A PDF needs at least one document.');
  let start = 0;
  const outline = parts.map(({ document, pages }): Outline => {
    const page = start;
    start += pages.length;
    return { title: document.title, page, children: headingOutline(pages, page) };
  });
  return bind(
    {
      title: title ?? first.document.title,
      language: first.document.language,
      pages: parts.flatMap(({ pages }) =>
        pages.map((page, index) => [page, `${index + 1} / ${pages.length}`] as const),
      ),
      outline: parts.length > 1 ? outline : headingOutline(first.pages, 0),
    },
    fonts,
  );
}

/** One document, or several that each start a page. The file takes the first one's title unless given its own. */
export async function documentPdf(
  documents: Document | Iterable<Document>,
  fonts: Fonts,
  title?: string,
): Promise<Uint8Array> {
  const parts: Typeset[] = [];
  for (const document of 'blocks' in documents ? [documents] : documents) {
    parts.push(await typeset(document, fonts));
    // In a browser, so that a class's answer key does not freeze the page.
    await (globalThis as { scheduler?: { yield?(): Promise<void> } }).scheduler?.yield?.();
  }
  return typesetPdf(parts, fonts, title);
}
