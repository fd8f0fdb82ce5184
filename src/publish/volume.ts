import { entryPath } from '../catalog/addresses.ts';
import type { Entry } from '../catalog/entry.ts';
import { sheetFooter } from '../catalog/sheet.ts';
import type { Language } from '../i18n/language.ts';
import { SITE } from '../i18n/messages/site.ts';
import { VOLUME } from '../i18n/messages/volume.ts';
import type { Edition } from '../input/edition.ts';
import { bind, headingOutline, type Outline } from '../output/pdf/bind.ts';
import { layOut } from '../output/pdf/layout.ts';
import type { Page } from '../output/pdf/page.ts';
import { heading, type Block, type Document } from '../report/document.ts';
import { chapterDocument, readChapters } from './chapters.ts';
import { coverPage } from './cover.ts';
import { readFonts } from './fonts.ts';

/** An entry with the pages that its own PDF was made from. */
export interface SetEntry {
  readonly entry: Omit<Entry, 'build'>;
  readonly pages: readonly Page[];
}

interface Part {
  /** The heading that it comes under in the contents. */
  readonly group: string;
  readonly title: string;
  readonly href: string;
  readonly pages: readonly Page[];
}

type Placed = Part & { readonly start: number };

function placed(parts: readonly Part[], first: number): Placed[] {
  let next = first;
  return parts.map((part) => {
    next += part.pages.length;
    return { ...part, start: next - part.pages.length };
  });
}

function byGroup(parts: readonly Placed[]): (readonly [string, Placed[]])[] {
  return [...new Set(parts.map(({ group }) => group))].map((group) => [
    group,
    parts.filter((part) => part.group === group),
  ]);
}

function contentsOf(parts: readonly Placed[], edition: Edition, language: Language): Document {
  const blocks = byGroup(parts).flatMap(([group, members]): Block[] => [
    heading(group),
    {
      type: 'table',
      columns: [{ header: '' }, { header: '', align: 'right' }],
      rows: members.map(({ title, href, start }) => ({
        cells: [[{ link: title, href }], String(start + 1)],
      })),
    },
  ]);
  return { language, title: VOLUME[language].contents, footer: sheetFooter('', edition, language), blocks };
}

function outlineOf(parts: readonly Placed[]): Outline[] {
  return byGroup(parts).flatMap(([group, members]) => {
    const children = members.map(({ title, start, pages }) => ({
      title,
      page: start,
      children: headingOutline(pages, start),
    }));
    return children[0]?.title === group && children.length === 1
      ? children
      : [{ title: group, page: children[0]?.page ?? 0, children }];
  });
}

/** The whole handbook in one file: cover, contents, chapters, tables and abacuses. */
export async function volumePdf(
  entries: readonly SetEntry[],
  edition: Edition,
  language: Language,
): Promise<{ bytes: Uint8Array; pages: number }> {
  const fonts = readFonts();
  const { groups, kinds } = SITE[language];
  const sheets = (['table', 'abacus'] as const).flatMap((kind) =>
    entries
      .filter(({ entry }) => entry.kind === kind)
      .map(({ entry, pages }): Part => ({
        group: kinds[kind],
        title: entry.title[language],
        href: `/${entryPath(entry)}/`,
        pages,
      })),
  );
  const chapters = readChapters(language);
  const bound = new Set([...chapters, ...sheets].map(({ href }) => href));
  const texts: Part[] = [];
  for (const chapter of chapters) {
    const { title, href, folder } = chapter;
    const pages = await layOut(chapterDocument(chapter, bound, edition, language), fonts);
    texts.push({ group: folder ? groups[folder] : title, title, href, pages });
  }

  // The contents are set twice, since their own length moves every page that they list.
  const contentsAfter = (front: number): Promise<Page[]> =>
    layOut(contentsOf(placed([...texts, ...sheets], front), edition, language), fonts);
  const front = 1 + (await contentsAfter(0)).length;
  const parts = placed([...texts, ...sheets], front);
  const body = [...(await contentsAfter(front)), ...parts.flatMap(({ pages }) => pages)];
  const bytes = await bind(
    {
      title: VOLUME[language].title,
      language,
      pages: [
        [coverPage(edition, language, fonts)],
        ...body.map((page, index) => [page, String(index + 2)] as const),
      ],
      outline: [{ title: VOLUME[language].contents, page: 1 }, ...outlineOf(parts)],
      targets: new Map(parts.map(({ href, start }) => [href, start])),
    },
    fonts,
  );
  return { bytes, pages: 1 + body.length };
}
