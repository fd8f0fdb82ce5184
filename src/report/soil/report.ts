import type { Quantity } from '../../core/units.ts';
import type { SoilAnalysis, SoilProblem } from '../../core/soil/analysis.ts';
import { bulbBottom } from '../../core/soil/boring.ts';
import { basePressure } from '../../core/soil/schmertmann.ts';
import { MEMO } from '../../i18n/messages/memo.ts';
import { RESULT } from '../../i18n/messages/result.ts';
import { SOIL } from '../../i18n/messages/soil.ts';
import { formatPlain } from '../../i18n/numbers.ts';
import { formatQuantity, type Locale } from '../../i18n/quantities.ts';
import { dataTable, type Datum } from '../data.ts';
import { heading, paragraph, type Block, type Document, type Table } from '../document.ts';
import { allowableBlocks } from './allowable.ts';
import { boringBlocks, groundData } from './boring.ts';
import { soilNoteBlocks } from './notes.ts';
import { footingSettlementBlocks } from './settlement.ts';
import { springsTable, springSteps } from './springs.ts';

export function soilDataTable({ footing, axial, subsoil }: SoilProblem, locale: Locale): Table {
  const { language } = locale;
  const words = SOIL[language];
  const amount = (value: number, quantity: Quantity): string =>
    formatQuantity(value, quantity, locale, { trim: true });
  const loading: Datum[] =
    axial === undefined
      ? []
      : [
          [words.axial, amount(axial, 'force')],
          [words.pressure, amount(basePressure(footing, axial), 'soilStress')],
        ];
  return dataTable(
    [
      [words.footing, `${formatPlain(footing.a, language)} × ${amount(footing.b, 'length')}`],
      ...loading,
      ...groundData(subsoil, locale),
    ],
    language,
  );
}

export function profileFigure({ footing, subsoil }: SoilProblem, locale: Locale): Block {
  const bulb = [subsoil.depth, bulbBottom(subsoil, Math.min(footing.a, footing.b))] as const;
  return { type: 'figure', subject: { kind: 'soil', view: 'profile', boring: subsoil, bulb, locale } };
}

/** The results, under their warnings. */
export function soilResultBlocks(
  problem: SoilProblem,
  analysis: SoilAnalysis,
  locale: Locale,
  withSteps: boolean,
): Block[] {
  const words = SOIL[locale.language];
  const { stiffness } = analysis;
  return [
    ...soilNoteBlocks(analysis.notes, locale),
    heading(words.allowable),
    ...allowableBlocks(analysis, locale),
    heading(words.springs),
    stiffness ? springsTable(problem, stiffness, locale) : paragraph(words.notMade),
    ...(stiffness && withSteps ? springSteps(problem, stiffness, locale) : []),
    ...(problem.axial === undefined
      ? []
      : [heading(words.settlement), ...footingSettlementBlocks(problem, analysis, locale, withSteps)]),
  ];
}

export function soilReport(
  problem: SoilProblem & { readonly name?: string },
  analysis: SoilAnalysis,
  locale: Locale,
  withSteps: boolean,
): Document {
  const { language } = locale;
  return {
    language,
    units: locale.units,
    title: SOIL[language].title,
    subtitle: problem.name,
    footer: RESULT[language].disclaimer,
    blocks: [
      heading(MEMO[language].data),
      soilDataTable(problem, locale),
      ...boringBlocks(problem.subsoil, locale),
      profileFigure(problem, locale),
      ...soilResultBlocks(problem, analysis, locale, withSteps),
    ],
  };
}
