import type { Subset } from '@pdf-lib/fontkit';
import { zlibSync } from 'fflate';
import { PDFString, type PDFContext, type PDFRef } from 'pdf-lib';
import type { Typeface } from './fonts.ts';
import { hex } from './page.ts';

const SYMBOLIC = 4;
/** The most that one section of a CMap may hold. */
const CMAP_SECTION = 100;

function subsetBytes(subset: Subset): Promise<Uint8Array> {
  return new Promise((resolve) => {
    const parts: Uint8Array<ArrayBuffer>[] = [];
    subset
      .encodeStream()
      .on('data', (part) => parts.push(new Uint8Array(part)))
      .on('end', () => resolve(new Blob(parts).arrayBuffer().then((buffer) => new Uint8Array(buffer))));
  });
}

function unicodeMap(codes: readonly number[]): string {
  const sections = [];
  for (let start = 0; start < codes.length; start += CMAP_SECTION) {
    const pairs = codes.slice(start, start + CMAP_SECTION).map((code) => `<${hex(code)}><${hex(code)}>`);
    sections.push(`${pairs.length} beginbfchar`, ...pairs, 'endbfchar');
  }
  return [
    '/CIDInit /ProcSet findresource begin 12 dict begin begincmap',
    '/CIDSystemInfo << /Registry (Adobe) /Ordering (UCS) /Supplement 0 >> def',
    '/CMapName /Adobe-Identity-UCS def /CMapType 2 def',
    '1 begincodespacerange <0000><ffff> endcodespacerange',
    ...sections,
    'endcmap CMapName currentdict /CMap defineresource pop end end',
  ].join('\n');
}

/** The six capitals that tell one subset of a font from another (ISO 32000-1, 9.6.4). */
function subsetTag(codes: readonly number[]): string {
  const hash = codes.reduce((sum, code) => (31 * sum + code) % 26 ** 6, 0);
  return String.fromCharCode(
    ...[0, 1, 2, 3, 4, 5].map((place) => 65 + (Math.floor(hash / 26 ** place) % 26)),
  );
}

/** The font program and its map from code points to glyphs, both deflated. */
interface Embedded {
  readonly codes: readonly number[];
  readonly program: Uint8Array;
  readonly length: number;
  readonly glyphs: Uint8Array;
}

/** Always embedded, so that most files need the same subset and it is cut only once. */
const USUAL = [
  ...Array.from({ length: 95 }, (_, index) => 32 + index),
  ...Array.from('\u00a0áàâãçéêíóôõúÁ°²³·×Ø–’“”−≤≥σγρ', (character) => character.charCodeAt(0)),
];
const SUBSETS_KEPT = 50;
const subsets = new WeakMap<Typeface, Map<string, Embedded>>();

async function subsetOf(typeface: Typeface, used: ReadonlySet<number>): Promise<Embedded> {
  const codes = [...new Set([...USUAL, ...used])].sort((one, other) => one - other);
  const kept = subsets.get(typeface) ?? new Map<string, Embedded>();
  const known = kept.get(codes.join());
  if (known) return known;

  const { font } = typeface;
  const subset = font.createSubset();
  const map = new DataView(new ArrayBuffer(2 * ((codes.at(-1) ?? 0) + 1)));
  for (const code of codes) map.setUint16(2 * code, subset.includeGlyph(font.glyphForCodePoint(code)));
  const bytes = await subsetBytes(subset);
  const embedded = {
    codes,
    program: zlibSync(bytes),
    length: bytes.length,
    glyphs: zlibSync(new Uint8Array(map.buffer)),
  };
  if (kept.size < SUBSETS_KEPT) subsets.set(typeface, kept.set(codes.join(), embedded));
  return embedded;
}

/**
 * Embeds the glyphs for these code points. pdf-lib's own embedder numbers glyphs in order of use, which ties
 * a page to one file, and shapes every string anew.
 */
export async function embedFont(
  context: PDFContext,
  typeface: Typeface,
  used: ReadonlySet<number>,
): Promise<PDFRef> {
  const { font } = typeface;
  const { codes, program, length, glyphs } = await subsetOf(typeface, used);
  const stream = (deflated: Uint8Array, entries = {}): PDFRef =>
    context.register(context.stream(deflated, { Filter: 'FlateDecode', ...entries }));

  const name = `${subsetTag(codes)}+${font.postscriptName}`;
  const thousandths = (units: number): number => Math.round((1000 * units) / font.unitsPerEm);
  const { minX, minY, maxX, maxY } = font.bbox;
  const descriptor = context.obj({
    Type: 'FontDescriptor',
    FontName: name,
    Flags: SYMBOLIC,
    FontBBox: [minX, minY, maxX, maxY].map(thousandths),
    ItalicAngle: font.italicAngle,
    Ascent: thousandths(font.ascent),
    Descent: thousandths(font.descent),
    CapHeight: thousandths(font.capHeight),
    StemV: 0,
    FontFile2: stream(program, { Length1: length }),
  });
  const descendant = context.obj({
    Type: 'Font',
    Subtype: 'CIDFontType2',
    BaseFont: name,
    CIDSystemInfo: { Registry: PDFString.of('Adobe'), Ordering: PDFString.of('Identity'), Supplement: 0 },
    CIDToGIDMap: stream(glyphs),
    FontDescriptor: context.register(descriptor),
    W: codes.flatMap((code) => [code, [Math.round(1000 * typeface.advance(code))]]),
  });
  return context.register(
    context.obj({
      Type: 'Font',
      Subtype: 'Type0',
      BaseFont: name,
      Encoding: 'Identity-H',
      DescendantFonts: [context.register(descendant)],
      ToUnicode: stream(zlibSync(new TextEncoder().encode(unicodeMap(codes)))),
    }),
  );
}
