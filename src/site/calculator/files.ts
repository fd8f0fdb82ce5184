// Loaded when a file is asked for or opened.
import { footingSheets } from '../../figures/sheets.ts';
import type { Language } from '../../i18n/language.ts';
import { CALCULATOR } from '../../i18n/messages/calculator.ts';
import { FILE } from '../../i18n/messages/file.ts';
import type { Locale } from '../../i18n/quantities.ts';
import { refuse } from '../../input/error.ts';
import { JSON_MEGABYTES, readJson } from '../../input/json.ts';
import { parseEach } from '../../input/problem-list.ts';
import { FORMAT_VERSION } from '../../input/setting.ts';
import { drawingSvg } from '../../output/svg.ts';
import { reportOf } from '../../report/report.ts';
import { saveFile, savePdf } from '../download.ts';
// Unused here, but it keeps the other kinds in one chunk, which packs tighter than two.
import './full-engine.ts';
import type { Outcome } from './session.ts';

export type Format = 'pdf' | 'svg' | 'dxf' | 'json';

const LONGEST_NAME = 60;

export async function save(format: Format, { file, answer }: Outcome, locale: Locale): Promise<void> {
  const title = String(file.name ?? '')
    .trim()
    .slice(0, LONGEST_NAME);
  const name = `${CALCULATOR[locale.language].fileName}${title && `-${title}`}.${format}`;
  if (format === 'json')
    return saveFile(name, `${JSON.stringify({ version: FORMAT_VERSION, ...file }, null, 2)}\n`);
  if (!answer) return;
  if (format === 'pdf')
    return savePdf(name, reportOf(answer.problem, answer.result, locale, 'full', answer.name));
  const sheet = footingSheets([answer], locale);
  if (sheet)
    saveFile(
      name,
      format === 'svg' ? drawingSvg(sheet) : (await import('../../output/dxf.ts')).drawingDxf(sheet),
    );
}

/** The one problem of a file, or its many, yet to be validated. */
export async function problemsIn(file: File, language: Language): Promise<unknown[]> {
  if (file.size > JSON_MEGABYTES * 2 ** 20) refuse([], FILE[language].tooBig(JSON_MEGABYTES), language);
  return parseEach(readJson(new Uint8Array(await file.arrayBuffer()), language), language, (value) => value);
}
