import type { Problem, Result } from '../core/footing.ts';
import { RESULT } from '../i18n/messages/result.ts';
import type { Locale } from '../i18n/quantities.ts';
import { kindReport } from '../report/kinds.ts';
import { sizeText } from '../report/verdict.ts';
import { drawFooting } from './footing.ts';
import type { Drawing } from './drawing.ts';
import { Pen, sideBySide, usualTextSize } from './pen.ts';

export interface Sheet {
  readonly name: string | undefined;
  readonly problem: Problem;
  readonly result: Result;
}

/** A drawing travels without its report, so it carries its own name, materials and verdict. */
function titledSheet({ name, problem, result }: Sheet, locale: Locale): Drawing[] {
  if (!result.footing) return [];
  const { language } = locale;
  const words = RESULT[language];
  const drawing = drawFooting(kindReport(problem, result, locale).sheet);
  const { left, top, bottom } = drawing.bounds;
  const pen = new Pen(usualTextSize(drawing));
  pen.place(drawing.shapes, [0, 0]);
  const parts = [
    name,
    sizeText(result.footing, problem.kind, language),
    `C${problem.materials.fck}, CA-50`,
    words.status[result.status],
  ];
  const title = parts.filter(Boolean).join(' · ');
  pen.text([left, top + pen.size], title, {
    anchor: 'start',
    bold: true,
    size: 1.2 * pen.size,
    layer: result.status === 'pass' ? 'text' : 'alert',
  });
  pen.text([left, bottom - pen.size], words.disclaimer, {
    anchor: 'start',
    size: 0.7 * pen.size,
    layer: 'dimension',
  });
  return [pen.drawing(title)];
}

/** The drawings to build from, one under the other. Undefined when no problem has a footing. */
export function footingSheets(sheets: readonly Sheet[], locale: Locale): Drawing | undefined {
  const drawings = sheets.flatMap((sheet) => titledSheet(sheet, locale));
  return drawings[0] && sideBySide(drawings[0].title, drawings, 1);
}
