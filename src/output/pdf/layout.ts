import type { Document } from '../../report/document.ts';
import { blockSlices } from './blocks.ts';
import { INKS, moved, rule, textBox, type Mark, type Style } from './box.ts';
import { familyOf, type Fonts } from './fonts.ts';
import { pageOf, type Bookmark, type Page, type Paper } from './page.ts';
import type { Column, Slice } from './slice.ts';
import { blank, stack, textArea, textLines, type Area } from './text.ts';

export const A4: Paper = { width: 595.28, height: 841.89 };
export const MARGINS = { side: 48, top: 50, bottom: 28 } as const;
/** Kept clear of the footer's text, for the page number. */
const FOLIO_WIDTH = 48;
/** In pages. */
const SHORT_DOCUMENT = 25;
/** As shares of a page. */
const NEAR_EMPTY = 0.3;
const HALF_EMPTY = 0.55;
const TIGHT_SPACING = 0.55;

export function bodyStyle(fonts: Fonts): Style {
  return { family: familyOf(fonts), face: 'regular', size: 10.2, colour: INKS.text };
}

function marginStyle(fonts: Fonts): Style {
  return { ...bodyStyle(fonts), size: 7.6, colour: INKS.muted };
}

/** A page's number, to print over it: it depends on the file that the page goes into. */
export function folio(text: string, paper: Paper, fonts: Fonts): Page {
  const box = textBox(text, { ...bodyStyle(fonts), size: 8.5 });
  return pageOf(
    moved(box.marks, paper.width - MARGINS.side - box.width, paper.height - MARGINS.bottom - 2.5),
    paper,
  );
}

function titleSlice({ title, subtitle }: Document, { style, width }: Column): Slice {
  const area = stack([
    textArea(title, { ...style, face: 'bold', size: 18 }, width, 1.15),
    ...(subtitle ? [blank(2), textArea(subtitle, { ...style, colour: INKS.muted }, width, 1.3)] : []),
    { height: 6, marks: [rule(0, 6, width, 1.2, INKS.accent)] },
  ]);
  return { ...area, after: 10 };
}

/** Runs of slices that stay together, and `undefined` for each page break. */
function* runsOf(slices: Iterable<Slice | undefined>): Generator<Slice[] | undefined> {
  let run: Slice[] = [];
  for (const slice of slices) {
    if (slice) run.push(slice);
    if (slice?.keep) continue;
    if (run.length > 0) yield run;
    if (!slice) yield undefined;
    run = [];
  }
  if (run.length > 0) yield run;
}

const spaceBetween = (upper: Slice | undefined, lower: Slice): number =>
  upper ? Math.max(upper.after ?? 0, upper.bookmark ? 0.6 * (lower.before ?? 0) : (lower.before ?? 0)) : 0;

/** `filled` is how much of each page is used. */
async function paginate(
  document: Document,
  fonts: Fonts,
  spacing: number,
): Promise<{ pages: Page[]; filled: number[] }> {
  const paper = document.orientation === 'landscape' ? { width: A4.height, height: A4.width } : A4;
  const width = paper.width - 2 * MARGINS.side;
  const footer = textArea(document.footer ?? '', marginStyle(fonts), width - FOLIO_WIDTH, 1.25);
  const footerTop = paper.height - MARGINS.bottom - Math.max(footer.height, 10);
  const foot = [
    rule(MARGINS.side, footerTop - 4, width, 0.4, INKS.rule),
    ...moved(footer.marks, MARGINS.side, footerTop),
  ];
  const [runningTitle = blank(0)] = textLines(document.title, marginStyle(fonts), width, 1.2);
  const column: Column = {
    width,
    height: footerTop - 12 - MARGINS.top,
    spacing,
    style: bodyStyle(fonts),
    fonts,
    locale: { language: document.language, units: document.units },
  };

  const pages: Page[] = [];
  const filled: number[] = [];
  let marks: Mark[] = [];
  let bookmarks: Bookmark[] = [];
  let y = 0;
  let previous: Slice | undefined;
  const put = (area: Area): void => {
    for (const mark of moved(area.marks, MARGINS.side, MARGINS.top + y)) marks.push(mark);
    y += area.height;
  };
  const turnPage = (): void => {
    if (!previous) return;
    const head = pages.length > 0 ? moved(runningTitle.marks, MARGINS.side, MARGINS.top - 22) : [];
    pages.push(pageOf([...head, ...marks, ...foot], paper, bookmarks));
    filled.push(y / column.height);
    [marks, bookmarks, y, previous] = [[], [], 0, undefined];
  };
  const heightOf = (run: readonly Slice[]): number =>
    run.reduce(
      (sum, slice, index) => sum + spacing * spaceBetween(run[index - 1] ?? previous, slice) + slice.height,
      0,
    );

  previous = titleSlice(document, column);
  put(previous);
  const title = previous;
  for (const run of runsOf(blockSlices(document.blocks, column))) {
    // The title is never left alone. A run too tall for its page breaks where it must, or its figure shrinks.
    if (!run || (y + heightOf(run) > column.height && previous !== title)) turnPage();
    for (const slice of run ?? []) {
      const shrinks = slice.grow && y < column.height / 2;
      if (y + heightOf([slice]) > column.height && !shrinks) turnPage();
      if (!previous && slice.header) put(slice.header);
      y += spacing * spaceBetween(previous, slice);
      if (slice.bookmark) bookmarks.push({ ...slice.bookmark, y: MARGINS.top + y });
      put(slice.grow ? await slice.grow(column.height - y) : slice);
      previous = slice;
    }
  }
  turnPage();
  return { pages, filled };
}

/** Sets a document on A4 pages, all but their numbers. A short one with empty room is set tighter, if that saves a page. */
export async function layOut(document: Document, fonts: Fonts): Promise<Page[]> {
  const { pages, filled } = await paginate(document, fonts, 1);
  const roomy = filled.some((share, page) => share < (page === pages.length - 1 ? NEAR_EMPTY : HALF_EMPTY));
  if (pages.length === 1 || pages.length > SHORT_DOCUMENT || !roomy) return pages;
  const tight = await paginate(document, fonts, TIGHT_SPACING);
  return tight.pages.length < pages.length ? tight.pages : pages;
}
