import { assumptionsOf } from '../catalog/shared/edition.ts';
import type { Language } from '../i18n/language.ts';
import { RESULT } from '../i18n/messages/result.ts';
import { SHEET } from '../i18n/messages/sheet.ts';
import { VOLUME } from '../i18n/messages/volume.ts';
import type { Edition } from '../input/edition.ts';
import { INKS, moved, panel, type Mark } from '../output/pdf/box.ts';
import type { Fonts } from '../output/pdf/fonts.ts';
import { A4, bodyStyle } from '../output/pdf/layout.ts';
import { pageOf, type Page } from '../output/pdf/page.ts';
import { blank, stack, textArea } from '../output/pdf/text.ts';
import type { Point } from '../report/chart.ts';

const MARGIN = 64;
/** The level of the footing's base, from the top of the page. */
const BASE = 560;

/** A footing in section, on the pressure of an eccentric load. */
function emblem(): Mark[] {
  const at = { type: 'path', x: A4.width / 2, y: BASE } as const;
  // prettier-ignore
  const half: Point[] = [[30, -190], [30, -100], [40, -100], [190, -42], [190, 0]];
  const outline = [...half, ...half.map(([x, y]): Point => [-x, y]).reverse()];
  const depth = (x: number): number => 66 + 0.16 * x;
  // prettier-ignore
  const arrows = Array.from({ length: 13 }, (_, index) => -190 + (380 * index) / 12).flatMap((x): Mark[] => [
    { ...at, points: [[x, depth(x)], [x, 12]], stroke: 1, colour: INKS.accent },
    { ...at, points: [[x, 7], [x + 3.2, 17], [x - 3.2, 17]], fill: 1, colour: INKS.accent },
  ]);
  // prettier-ignore
  return [
    { ...at, points: outline, closed: true, fill: 0.1, stroke: 1.8, colour: INKS.text },
    { ...at, points: [[-180, -34], [-180, -10], [180, -10], [180, -34]], stroke: 2.2, colour: INKS.fail },
    { ...at, points: [[-190, 7], [190, 7], [190, depth(190)], [-190, depth(-190)]], closed: true, fill: 0.1, stroke: 1, colour: INKS.accent },
    ...arrows,
  ];
}

export function coverPage(edition: Edition, language: Language, fonts: Fonts): Page {
  const words = VOLUME[language];
  const style = bodyStyle(fonts);
  const width = A4.width - 2 * MARGIN;
  const title = stack([
    textArea(SHEET[language].brand, { ...style, face: 'bold', size: 64, colour: INKS.accent }, width),
    textArea(words.subtitle, { ...style, size: 24 }, width),
    blank(8),
    textArea(words.scope, { ...style, size: 13, colour: INKS.muted }, width),
    blank(22),
    textArea(edition.name, { ...style, face: 'bold', size: 16 }, width),
  ]);
  const terms = stack([
    textArea(assumptionsOf(edition, language), { ...style, size: 9, colour: INKS.muted }, width, 1.35),
    blank(6),
    textArea(RESULT[language].disclaimer, { ...style, face: 'bold' }, width),
  ]);
  return pageOf(
    [
      panel(MARGIN, 84, 56, 5, INKS.accent),
      ...moved(title.marks, MARGIN, 100),
      ...emblem(),
      ...moved(terms.marks, MARGIN, A4.height - MARGIN - terms.height),
    ],
    A4,
  );
}
