import type { Language } from '../../i18n/language.ts';
import { SCHEDULE } from '../../i18n/messages/schedule.ts';
import { formatPlain } from '../../i18n/numbers.ts';
import type { DataSheet } from './table-report.ts';

/** Made-up loads that show each way of filling the table in. */
const LOADS = [
  ['P1', 20, 40, 0, 0, 'G+Q', 420, 12, 5, 2, 6],
  ['P2', 50, 20, 4.5, 0, 'G+Q', 780, 6, 24, 11, 3],
  ['P2', 50, 20, 4.5, 0, 'G+V', 560, 6, 58, 26, 3],
  ['P3', 20, 40, 9.5, 0, 'G+Q', 460, 15, 4, 2, 7],
  ['P4', 25, 25, 4.5, 5, 'G+Q', 310, 0, 0, 0, 0],
  ['P5', 25, 25, 9.5, 5, 'G+Q', 250, 0, 0, 0, 0],
] as const;

/** Sides, height, edge height and steel, for a soil of 250 kPa. */
const GIVEN = [
  [145, 165, 45, 15, 9, 8],
  [220, 190, 60, 20, 13.5, 15],
  [220, 190, 60, 20, 13.5, 15],
  [130, 150, 40, 15, 7, 7],
  [150, 150, 45, 15, 7.5, 7.5],
  [110, 110, 35, 15, 5, 5],
] as const;

/** A load table to fill in, which reads as it is. */
export function templateSheet(tool: 'schedule' | 'audit', language: Language): DataSheet {
  const { template, footings } = SCHEDULE[language];
  const extra = (index: number): readonly (string | number)[] =>
    tool === 'audit' ? (GIVEN[index] ?? []) : index === 0 ? [template.left, 'P2'] : ['', ''];
  return {
    name: footings,
    rows: [[...template.loads, ...template[tool]], ...LOADS.map((row, index) => [...row, ...extra(index)])],
  };
}

/** As cells copied from a spreadsheet. */
export function sheetText({ rows }: DataSheet, language: Language): string {
  const text = (cell: string | number | undefined): string =>
    typeof cell === 'number' ? formatPlain(cell, language) : (cell ?? '');
  return rows.map((row) => row.map(text).join('\t')).join('\n');
}
