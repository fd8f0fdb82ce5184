import type { Language } from '../../i18n/language.ts';
import type { Locale } from '../../i18n/quantities.ts';
import type { Schedule } from '../../input/schedule/schedule.ts';
import type { DataSheet } from '../../report/schedule/table-report.ts';
import { csvText } from '../csv.ts';

/** A CSV holds the first sheet alone. The workbook's writer is loaded only when asked for. */
export async function sheetsFile(
  sheets: readonly [DataSheet, ...DataSheet[]],
  format: 'csv' | 'xlsx',
  language: Language,
): Promise<string | Uint8Array> {
  return format === 'csv'
    ? csvText(sheets[0].rows, language)
    : (await import('../xlsx.ts')).workbookBytes(sheets);
}

export async function scheduleDxf(schedule: Schedule, locale: Locale): Promise<string | undefined> {
  const drawing = (await import('../../figures/schedule/drawings.ts')).scheduleDrawing(schedule, locale);
  return drawing && (await import('../dxf.ts')).drawingDxf(drawing);
}
