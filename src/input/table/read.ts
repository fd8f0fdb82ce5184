import type { Language } from '../../i18n/language.ts';
import { FILE } from '../../i18n/messages/file.ts';
import { TABLE } from '../../i18n/messages/table.ts';
import { decodeText } from '../decode.ts';
import { refuse } from '../error.ts';
import { delimitedGrid } from './delimited.ts';
import { TABLE_LIMITS, type Grid } from './grid.ts';

/** By their first bytes. */
const ZIP = 'PK\u0003\u0004';
const OLD_WORKBOOK = '\u00d0\u00cf\u0011\u00e0';
const OTHER_FILES = /^(%PDF|\u0089PNG|\u00ff\u00d8\u00ff|AC10)/;

async function gridsOf(source: Uint8Array | string, language: Language): Promise<Grid[]> {
  const words = TABLE[language];
  if (typeof source === 'string') return [delimitedGrid(source, language)];
  const start = String.fromCharCode(...source.subarray(0, 4));
  if (start === ZIP) return (await import('./workbook.ts')).workbookGrids(source, language);
  if (start === OLD_WORKBOOK) refuse([], words.oldWorkbook, language);
  if (OTHER_FILES.test(start)) refuse([], words.notATable, language);
  return [delimitedGrid(decodeText(source).text, language)];
}

/** A file's bytes or pasted text, as one grid for each sheet that holds anything. The name of the file plays no part. */
export async function readGrids(source: Uint8Array | string, language: Language): Promise<[Grid, ...Grid[]]> {
  const words = FILE[language];
  if (source.length > TABLE_LIMITS.megabytes * 2 ** 20)
    refuse([], `${words.file}: ${words.tooBig(TABLE_LIMITS.megabytes)}`, language);
  const [first, ...rest] = (await gridsOf(source, language)).filter((grid) => grid.rows.length > 0);
  return first ? [first, ...rest] : refuse([], words.empty, language);
}
