import { getDocument } from 'pdfjs-dist/legacy/build/pdf.mjs';

/** Text on one baseline, left to right. A subscript or superscript joins the line that it hangs from. */
function linesOf(items) {
  const lines = [];
  for (const item of items.toSorted((one, other) => other.size - one.size)) {
    const line = lines.find(({ y, size }) => Math.abs(y - item.y) < 0.5 * size);
    if (line) line.items.push(item);
    else lines.push({ y: item.y, size: item.size, items: [item] });
  }
  return lines
    .sort((one, other) => other.y - one.y)
    .map((line) =>
      line.items
        .sort((one, other) => one.x - other.x)
        .map((item, index, all) => {
          const before = all[index - 1];
          return before && item.x - before.x - before.width > 0.15 * line.size ? ` ${item.text}` : item.text;
        })
        .join('')
        .replace(/\s+/g, ' '),
    );
}

/**
 * A PDF as an independent reader sees it. Each page has its `items` (x and y in points from the bottom left),
 * `lines` and `text`. A no-break space reads as a plain one.
 */
export async function readPdf(bytes) {
  const pdf = await getDocument({ data: new Uint8Array(bytes), verbosity: 0 }).promise;
  const pages = [];
  for (let number = 1; number <= pdf.numPages; number++) {
    const page = await pdf.getPage(number);
    const items = (await page.getTextContent({ disableNormalization: true })).items
      .filter((item) => item.str.trim())
      .map(({ str, transform, width }) => ({
        text: str,
        x: transform[4],
        y: transform[5],
        width,
        size: Math.hypot(transform[0], transform[1]),
        turned: transform[1] !== 0,
      }));
    const lines = linesOf(items);
    const links = await page.getAnnotations();
    pages.push({ width: page.view[2], height: page.view[3], items, lines, text: lines.join('\n'), links });
  }
  const bookmarksOf = (items) =>
    Promise.all(
      (items ?? []).map(async (item) => ({
        title: item.title,
        page: 1 + (await pdf.getPageIndex(item.dest[0])),
        children: await bookmarksOf(item.items),
      })),
    );
  const outline = await bookmarksOf(await pdf.getOutline());
  const { info } = await pdf.getMetadata();
  await pdf.destroy();
  return {
    title: info.Title,
    language: info.Language,
    pages,
    outline,
    text: pages.map((page) => page.text).join('\n'),
  };
}

/** Text outside a page's margins. */
export function strayItems({ items, width, height }) {
  const strays = items.filter(
    (item) =>
      item.x < 47 ||
      item.x + (item.turned ? 0 : item.width) > width - 47 ||
      item.y < 25 ||
      item.y > height - 25,
  );
  return strays.map((item) => item.text);
}
