import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import fontkit from '@pdf-lib/fontkit';
import Papa from 'papaparse';
import { decodePDFRawStream, PDFDict, PDFDocument, PDFName } from 'pdf-lib';
import { describe, expect, it } from 'vitest';
import { shownReading } from '../../src/figures/chart/plot.ts';
import { LANGUAGES } from '../../src/i18n/language.ts';
import { MISSING } from '../../src/output/pdf/fonts.ts';
import { readChapters } from '../../src/publish/chapters.ts';
import { readFonts } from '../../src/publish/fonts.ts';
import { generatedFolder, readEntryData, readManifest } from '../../src/publish/manifest.ts';
import { svgTexts, textFaults } from '../support/charts.ts';
import { readPdf, strayItems } from '../support/pdf.ts';

const { entries, handouts, volume } = readManifest();
const bytesOf = ({ address }) => readFileSync(join(generatedFolder(), 'public', address));
const ofKind = (kind) => entries.filter((entry) => entry.kind === kind);

/** The figures of a line, in which "12 345,50" and "12345,5" read the same. */
const digitsOf = (text) =>
  (text.replaceAll('−', '-').match(/-?\d+(?:[.,]\d+)?/g) ?? [])
    .map((number) => number.replace(/([.,]\d*?)0+$/, '$1').replace(/[.,]$/, ''))
    .join('');

function expectSound(pdf, file) {
  expect(pdf.pages).toHaveLength(file.pages);
  expect(
    pdf.text
      .split('\n')
      .filter((line) => line.includes(MISSING) || /\b(NaN|undefined|Infinity)\b/.test(line)),
  ).toEqual([]);
  expect(pdf.pages.flatMap(strayItems)).toEqual([]);
}

describe.each(LANGUAGES)('in %s', (language) => {
  it.each(ofKind('table'))('the PDF of the table $id has the numbers of its CSV', async (entry) => {
    const [file, csv] = entry.files[language];
    const pdf = await readPdf(bytesOf(file));
    expectSound(pdf, file);
    const { sheet } = readEntryData(entry, language);
    const [, ...rows] = Papa.parse(bytesOf(csv).toString().trim()).data;
    expect(rows).toHaveLength(sheet.sections.flatMap((section) => section.rows).length);

    // A line of the PDF starts with each row's numbers, in order. Those of a section are in its title instead.
    const shared = new Set(
      sheet.sections.flatMap(({ parameters }) => parameters.map(({ column }) => column.key)),
    ).size;
    const lines = pdf.text.split('\n').map(digitsOf);
    let next = 0;
    for (const row of rows) {
      const wanted = digitsOf(row.slice(shared, shared + sheet.columns.length).join(' '));
      next = 1 + lines.findIndex((line, index) => index >= next && line.startsWith(wanted));
      expect(next, row.join(' | ')).toBeGreaterThan(0);
    }
  });

  it.each(ofKind('abacus'))('the abacus $id has every label, and none overlaps', async (entry) => {
    const [file, ...svgs] = entry.files[language];
    const { sheet, plots } = readEntryData(entry, language);
    const pdf = await readPdf(bytesOf(file));
    expectSound(pdf, file);
    expect(pdf.pages).toHaveLength(sheet.charts.length);
    sheet.charts.forEach((chart, index) => {
      const within = (value, { domain }) => value >= Math.min(...domain) && value <= Math.max(...domain);
      expect(shownReading(chart)).toEqual(chart.reading);
      const shown = [
        ...chart.curves,
        ...(chart.regions ?? []).filter(({ outline }) => outline.length > 2),
      ].filter(
        ({ label, points, outline }) =>
          label && (points ?? outline).some(([x, y]) => within(x, chart.x) && within(y, chart.y)),
      );
      for (const svg of [
        ...Object.values(plots[index]).map((plot) => plot.svg),
        bytesOf(svgs[index]).toString(),
      ]) {
        expect(textFaults(svg)).toEqual([]);
        const words = ` ${svgTexts(svg)
          .map(({ text }) => text)
          .join(' ')} `;
        expect(shown.map(({ label }) => label).filter((label) => !words.includes(` ${label} `))).toEqual([]);
      }
    });
  });

  it.each(handouts)('the handout $id has two to four sound pages', async ({ file }) => {
    expectSound(await readPdf(bytesOf(file[language])), file[language]);
    expect([2, 3, 4]).toContain(file[language].pages);
  });

  it('the volume lists every chapter and sheet at the page where it starts', async () => {
    const pdf = await readPdf(bytesOf(volume[language]));
    expectSound(pdf, volume[language]);
    const titles = [
      ...readChapters(language),
      ...[...ofKind('table'), ...ofKind('abacus')].map(({ title }) => ({ title: title[language] })),
    ];
    const squeezed = (text) => text.replace(/\s/g, '');
    const marks = pdf.outline
      .slice(1)
      .flatMap((mark) =>
        titles.some(({ title }) => title === mark.title) &&
        squeezed(pdf.pages[mark.page - 1].text).startsWith(squeezed(mark.title)) &&
        mark.children[0]?.title !== mark.title
          ? [mark]
          : mark.children,
      );
    expect(marks.map(({ title }) => title)).toEqual(titles.map(({ title }) => title));
    const contents = squeezed(
      pdf.pages
        .slice(1, marks[0].page - 1)
        .map((page) => page.text)
        .join(''),
    );
    for (const { title, page } of marks) {
      expect(contents).toContain(squeezed(title) + page);
      expect(squeezed(pdf.pages[page - 1].text).slice(0, squeezed(title).length)).toBe(squeezed(title));
      expect(pdf.pages[page - 1].lines.at(-1)).toMatch(new RegExp(` ${page}$`));
    }
  });

  it('the volume embeds the outline of every character that it uses', async () => {
    const { context } = await PDFDocument.load(bytesOf(volume[language]));
    const get = (dictionary, key) => dictionary.lookup(PDFName.of(key));
    const fonts = context
      .enumerateIndirectObjects()
      .map(([, object]) => object)
      .filter((object) => object instanceof PDFDict && get(object, 'FontDescriptor'));
    expect(fonts).toHaveLength(3);
    const sources = Object.values(readFonts()).map((bytes) => fontkit.create(bytes));
    for (const font of fonts) {
      const source = sources.find(({ postscriptName }) =>
        get(font, 'BaseFont').asString().endsWith(`+${postscriptName}`),
      );
      const subset = fontkit.create(
        decodePDFRawStream(get(get(font, 'FontDescriptor'), 'FontFile2')).decode(),
      );
      const glyphs = Buffer.from(decodePDFRawStream(get(font, 'CIDToGIDMap')).decode());
      const codes = get(font, 'W')
        .asArray()
        .filter((_, index) => index % 2 === 0)
        .map((code) => code.asNumber());
      const outline = (code) => subset.getGlyph(glyphs.readUInt16BE(2 * code)).path.toSVG();
      expect(codes.filter((code) => outline(code) !== source.glyphForCodePoint(code).path.toSVG())).toEqual(
        [],
      );
    }
  });
});
