import {
  PDFDocument,
  PDFHexString,
  PDFName,
  PDFPageLeaf,
  type PDFArray,
  type PDFContext,
  type PDFDict,
  type PDFRef,
} from 'pdf-lib';
import { LANGUAGE_TAGS, type Language } from '../../i18n/language.ts';
import { embedFont } from './embed.ts';
import { FACES, familyOf, type Fonts } from './fonts.ts';
import { folio } from './layout.ts';
import type { Link, Page } from './page.ts';

export interface Outline {
  readonly title: string;
  /** Counted from 0. */
  readonly page: number;
  readonly y?: number;
  readonly children?: readonly Outline[];
}

export interface Binding {
  readonly title: string;
  readonly language: Language;
  /** Each with the number to print on it, if any. */
  readonly pages: readonly (readonly [Page, string?])[];
  readonly outline: readonly Outline[];
  /** The page that a link's `href` leads to. Other links work only if they are web addresses. */
  readonly targets?: ReadonlyMap<string, number>;
}

type Destination = (page: number, y?: number) => PDFArray;

/** Bookmarks for the headings of a document that starts at page `first`: those of the highest level. */
export function headingOutline(pages: readonly Page[], first: number): Outline[] {
  const headings = pages.flatMap((page, index) =>
    page.bookmarks.map((mark) => ({ ...mark, page: first + index })),
  );
  const highest = headings.reduce((least, { level }) => Math.min(least, level), Infinity);
  return headings.filter(({ level }) => level === highest);
}

function outlineEntries(
  context: PDFContext,
  items: readonly Outline[],
  parent: PDFRef,
  destination: Destination,
): { First?: PDFRef; Last?: PDFRef } {
  const refs = items.map(() => context.nextRef());
  items.forEach(({ title, page, y, children = [] }, index) => {
    const ref = refs[index] as PDFRef;
    const item = context.obj({
      Title: PDFHexString.fromText(title),
      Parent: parent,
      Prev: refs[index - 1],
      Next: refs[index + 1],
      Dest: destination(page, y),
      // A negative count shows the item closed.
      Count: -children.length || undefined,
      ...outlineEntries(context, children, ref, destination),
    });
    context.assign(ref, item);
  });
  return { First: refs[0], Last: refs.at(-1) };
}

async function resourcesOf(context: PDFContext, layers: readonly Page[], fonts: Fonts): Promise<PDFDict> {
  const Font: Record<string, PDFRef> = {};
  for (const face of FACES) {
    const used = new Set(layers.flatMap((layer) => [...layer.characters[face]]));
    if (used.size > 0) Font[face] = await embedFont(context, familyOf(fonts)[face], used);
  }
  const opacities = [...new Set(layers.flatMap((layer) => [...layer.opacities]))];
  const ExtGState = Object.fromEntries(opacities.map((value) => [`opacity${value}`, { ca: value / 100 }]));
  return context.obj({ Font, ExtGState });
}

/** Pages into a file. It holds no date and no random name, so the same pages give the same bytes. */
export async function bind(
  { title, language, pages, outline, targets }: Binding,
  fonts: Fonts,
): Promise<Uint8Array> {
  const pdf = await PDFDocument.create({ updateMetadata: false });
  const { context, catalog } = pdf;
  pdf.setTitle(title, { showInWindowTitleBar: true });
  pdf.setLanguage(LANGUAGE_TAGS[language]);
  pdf.setCreator('Sapatas');

  const sheets = pages.map(([page, number]) => ({
    page,
    layers: number ? [page, folio(number, page.paper, fonts)] : [page],
    ref: context.nextRef(),
  }));
  const resources = context.register(
    await resourcesOf(
      context,
      sheets.flatMap(({ layers }) => layers),
      fonts,
    ),
  );
  const destination: Destination = (index, y = 0) => {
    const sheet = sheets[index];
    if (!sheet) throw new RangeError(`There is no page ${index + 1} to link to.`);
    return context.obj([
      sheet.ref,
      'XYZ',
      null,
      Math.round(sheet.page.paper.height - Math.max(0, y - 8)),
      null,
    ]);
  };
  const annotations = ({ href, rectangle }: Link): PDFDict[] => {
    const target = targets?.get(href);
    const link = { Type: 'Annot', Subtype: 'Link', Rect: [...rectangle], Border: [0, 0, 0] };
    if (target !== undefined) return [context.obj({ ...link, Dest: destination(target) })];
    if (!/^https?:\/\//.test(href)) return [];
    const bytes = [...new TextEncoder().encode(href)].map((byte) => byte.toString(16).padStart(2, '0'));
    return [context.obj({ ...link, A: { S: 'URI', URI: PDFHexString.of(bytes.join('')) } })];
  };

  // `addPage` walks every page before the new one, which a long schedule cannot afford.
  const tree = catalog.Pages();
  for (const { page, layers, ref } of sheets) {
    const leaf = PDFPageLeaf.withContextAndParent(context, catalog.get(PDFName.of('Pages')) as PDFRef);
    const contents = layers.map(({ content }) =>
      context.register(context.stream(content, { Filter: 'FlateDecode' })),
    );
    leaf.set(PDFName.MediaBox, context.obj([0, 0, page.paper.width, page.paper.height]));
    leaf.set(PDFName.Resources, resources);
    leaf.set(PDFName.Contents, context.obj(contents));
    if (page.links.length > 0)
      leaf.set(
        PDFName.Annots,
        context.obj(page.links.flatMap(annotations).map((link) => context.register(link))),
      );
    context.assign(ref, leaf);
    tree.pushLeafNode(ref);
  }

  if (outline.length > 0) {
    const root = context.nextRef();
    const entries = outlineEntries(context, outline, root, destination);
    context.assign(root, context.obj({ Type: 'Outlines', Count: outline.length, ...entries }));
    catalog.set(PDFName.of('Outlines'), root);
  }
  return pdf.save({ addDefaultPage: false, objectsPerTick: Infinity });
}
