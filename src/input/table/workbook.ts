import { strFromU8, strToU8, unzipSync, zipSync, type Unzipped } from 'fflate';
import readWorkbook from 'read-excel-file/universal';
import type { Language } from '../../i18n/language.ts';
import { TABLE } from '../../i18n/messages/table.ts';
import { InputError, refuse } from '../error.ts';
import { cleanCell, columnIndex, isDecoration, TABLE_LIMITS, type Cell, type Grid } from './grid.ts';

/** The sizes that the archive declares are checked first, and nothing is unpacked past them. */
function unpack(bytes: Uint8Array, language: Language): Unzipped {
  const wanted = (name: string): boolean => /\.(xml|rels)$/.test(name);
  let total = 0;
  unzipSync(bytes, {
    filter({ name, originalSize }) {
      if (wanted(name)) total += originalSize;
      return false;
    },
  });
  if (total > TABLE_LIMITS.unpackedMegabytes * 2 ** 20)
    refuse([], TABLE[language].tooBigUnpacked(TABLE_LIMITS.unpackedMegabytes), language);
  return unzipSync(bytes, { filter: ({ name }) => wanted(name) });
}

/** The reader fills the whole rectangle up to the last row and the last column that hold a value. */
function checkExtent(xml: string, language: Language): void {
  const words = TABLE[language];
  let [rows, columns] = [0, 0];
  for (const [, letters = '', line] of xml.matchAll(
    /<(?:\w+:)?c\s[^<>]*?\br="([A-Z]+)(\d+)"[^<>]*(?<!\/)>/g,
  )) {
    rows = Math.max(rows, Number(line));
    if (letters.length > 1 || columns < 26) columns = Math.max(columns, columnIndex(letters) + 1);
  }
  if (rows > TABLE_LIMITS.rows || /<(?:\w+:)?row\s[^<>]*?\br="\d{8}/.test(xml))
    refuse([], words.tooManyRows(TABLE_LIMITS.rows), language);
  if (columns > TABLE_LIMITS.columns) refuse([], words.tooManyColumns(TABLE_LIMITS.columns), language);
  if (rows * columns > TABLE_LIMITS.cells) refuse([], words.tooManyCells(TABLE_LIMITS.cells), language);
}

/** The reader takes #DIV/0!, and a formula that was never calculated, for blanks. They must stay faults. */
function keepFaults(xml: string): string {
  return xml
    .replace(/(<(?:\w+:)?c\s[^<>]*?\bt=")e"/g, '$1str"')
    .replace(
      /<c (r="\w+")(?![^<>]*t="str")[^<>]*><f[^<>]*>[^<>]*<\/f>(?:<v ?\/>|<v><\/v>)?<\/c>/g,
      '<c $1 t="str"><v>=…</v></c>',
    );
}

function cellOf(value: unknown): Cell {
  // Fifteen digits are what a spreadsheet shows of a number.
  if (typeof value === 'number') return Number.isInteger(value) ? value : Number(value.toPrecision(15));
  if (value instanceof Date)
    return Number.isNaN(value.getTime()) ? '#DATE' : value.toISOString().slice(0, 10);
  return value === null ? '' : cleanCell(String(value));
}

/** Every sheet of an XLSX. */
export async function workbookGrids(bytes: Uint8Array, language: Language): Promise<Grid[]> {
  try {
    const files = unpack(bytes, language);
    for (const [name, file] of Object.entries(files)) {
      if (!/worksheets\/[^/]+\.xml$/.test(name)) continue;
      const xml = strFromU8(file);
      checkExtent(xml, language);
      if (xml.includes('t="e"') || xml.includes('</f>')) files[name] = strToU8(keepFaults(xml));
    }
    const sheets = await readWorkbook(zipSync(files, { level: 0 }).buffer as ArrayBuffer);
    return sheets.map(({ sheet, data }) => ({
      sheet,
      rows: data
        .map((cells, index) => ({ line: index + 1, cells: cells.map(cellOf) }))
        .filter(({ cells }) => !isDecoration(cells)),
    }));
  } catch (error) {
    if (error instanceof InputError) throw error;
    return refuse([], TABLE[language].damagedWorkbook, language);
  }
}
