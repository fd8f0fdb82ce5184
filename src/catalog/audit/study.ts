import type { ProgramOptions } from '../../core/audit/explanation.ts';
import type { Language } from '../../i18n/language.ts';
import { SCHEDULE } from '../../i18n/messages/schedule.ts';
import { auditOf, type Audit } from '../../input/schedule/audit.ts';
import { layoutOf } from '../../input/schedule/layout.ts';
import type { ScheduleSettings } from '../../input/schedule/problems.ts';
import { loadTableOf } from '../../input/schedule/read.ts';
import { delimitedGrid } from '../../input/table/delimited.ts';
import { sheetText } from '../../report/schedule/template.ts';
import { publishedRows, type PublishedRow } from '../validation/published.ts';

export type Designer = 'hand' | 'eberick' | 'tqs';

/** Cerrutti (2023), the source of three-methods.csv. */
export const STUDY_SETTINGS = {
  soil: { allowableStress: 300, depth: 120, unitWeight: 17 },
  materials: { fck: 25, cover: 4.5 },
} as const satisfies ScheduleSettings;

const LOADS = {
  'ap (cm)': 'column_a_cm',
  'bp (cm)': 'column_b_cm',
  'Ø (mm)': 'bar_mm',
  'N (kN)': 'axial_kN',
  'Ma (kN.m)': 'moment_a_kNm',
  'Mb (kN.m)': 'moment_b_kNm',
  'Ha (kN)': 'shear_a_kN',
  'Hb (kN)': 'shear_b_kN',
};

/** The study prints the calculated steel and the minimum apart, except for Eberick. */
function steelOf(row: PublishedRow, designer: Designer, side: 'a' | 'b'): number {
  const steel = row.number(`${designer}_steel_${side}_cm2`);
  return designer === 'eberick' ? steel : Math.max(steel, row.number(`${designer}_min_${side}_cm2`));
}

/** One designer's footings as a table to audit. The study gives steel for the first sizes alone. */
export function studyText(designer: Designer, stage: 'first' | 'final', language: Language): string {
  const withSteel = stage === 'first';
  const header = [
    SCHEDULE[language].name,
    ...Object.keys(LOADS),
    'A (cm)',
    'B (cm)',
    'h (cm)',
    ...(withSteel ? ['As,A (cm²)', 'As,B (cm²)'] : []),
  ];
  const rows = publishedRows('three-methods.csv').map((row) => [
    row.text('name'),
    ...Object.values(LOADS).map((field) => row.number(field)),
    ...['a', 'b', 'h'].map((side) => row.number(`${designer}_${stage}_${side}_cm`)),
    ...(withSteel ? [steelOf(row, designer, 'a'), steelOf(row, designer, 'b')] : []),
  ]);
  return sheetText({ name: designer, rows: [header, ...rows] }, language);
}

/** By the same road as a reader's table. */
export function auditText(
  text: string,
  settings: ScheduleSettings,
  options: ProgramOptions,
  language: Language,
): Audit {
  const table = loadTableOf(
    layoutOf([delimitedGrid(text, language)], {}, language),
    undefined,
    { audit: true },
    language,
  );
  return auditOf(table, settings, options, language);
}
