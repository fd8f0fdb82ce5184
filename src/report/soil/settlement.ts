import type { SoilAnalysis, SoilOptions, SoilProblem } from '../../core/soil/analysis.ts';
import { basePressure, LEAST_YEARS, type Schmertmann } from '../../core/soil/schmertmann.ts';
import { BASE_POINTS, elasticSettlement, springSettlement } from '../../core/soil/springs.ts';
import { KPA_PER_MPA, UNITS } from '../../core/units.ts';
import type { Language } from '../../i18n/language.ts';
import { SOIL } from '../../i18n/messages/soil.ts';
import { formatNumber, formatPlain } from '../../i18n/numbers.ts';
import { formatValue, type Locale } from '../../i18n/quantities.ts';
import { paragraph, type Block, type Table, type TableRow } from '../document.ts';
import { stepWriter } from '../steps.ts';
import { numberColumn, textColumn } from '../tables.ts';

export function settlementText(settlement: number | undefined, locale: Locale): string {
  return settlement === undefined ? '–' : formatValue(settlement, 'settlement', locale, { rounding: 'up' });
}

export function variantText({ interpolation, peakStress, years }: SoilOptions, language: Language): string {
  const words = SOIL[language];
  return words.variant(
    words.interpolations[interpolation],
    words.peakStresses[peakStress],
    formatPlain(years, language),
  );
}

function slicesTable({ slices, compliance, coneMultiple }: Schmertmann, locale: Locale): Table {
  const words = SOIL[locale.language];
  const number = (value: number, decimals: number): string =>
    formatNumber(value, locale.language, { decimals });
  const share = (value: number): string => number(value * KPA_PER_MPA, 2);
  return {
    type: 'table',
    caption: words.cone(number(coneMultiple, 2)),
    columns: [
      numberColumn(words.layer),
      numberColumn(words.from, UNITS.length),
      numberColumn(words.to, UNITS.length),
      numberColumn([{ math: 'E' }], UNITS.strength),
      numberColumn([{ math: 'I_z' }]),
      numberColumn([{ math: 'I_z·Δz/E' }], `${UNITS.settlement}/${UNITS.strength}`),
    ],
    rows: [
      ...slices.map((slice) => ({
        cells: [
          String(slice.number),
          number(slice.top, 1),
          number(slice.bottom, 1),
          number(slice.modulus, 1),
          number(slice.influence, 3),
          share(slice.compliance),
        ],
      })),
      { cells: [words.sum, '', '', '', '', share(compliance)], tone: 'strong' },
    ],
  };
}

function schmertmannSteps(
  { footing, axial = 0, subsoil }: SoilProblem,
  result: Schmertmann,
  locale: Locale,
): Block[] {
  const words = SOIL[locale.language];
  const { math, value, amount } = stepWriter(locale);
  const { overburden, netPressure, embedment, creep } = result;
  const net = value(
    words.netPressure,
    ['q', math`\frac{N}{A·B} - σ_{v0}`, math`${basePressure(footing, axial)} - ${overburden}`],
    netPressure,
    'soilStress',
  );
  if (netPressure <= 0) return [net];
  const factor = (label: string, formula: string, numbers: string, figure: number): Block => ({
    type: 'step',
    label,
    formula,
    numbers,
    result: amount(figure, 'ratio', { decimals: 3 }),
  });
  return [
    net,
    factor(
      words.peakInfluence,
      math`I_{zp} = ${0.5} + ${0.1}·\sqrt{q/σ_v}`,
      math`${0.5} + ${0.1}·\sqrt{${netPressure}/${result.peakStress}}`,
      result.peakInfluence,
    ),
    factor(
      words.embedment,
      math`C_1 = \max(${0.5};\ 1 - ${0.5}·σ_{v0}/q)`,
      math`\max(${0.5};\ 1 - ${0.5}·${overburden}/${netPressure})`,
      embedment,
    ),
    factor(
      words.creep,
      math`C_2 = 1 + ${0.2}·\log_{10}(t/${LEAST_YEARS})`,
      math`1 + ${0.2}·\log_{10}(${subsoil.options.years}/${LEAST_YEARS})`,
      creep,
    ),
    slicesTable(result, locale),
    {
      type: 'step',
      label: words.settlement,
      formula: math`s = C_1·C_2·q·Σ\frac{I_z·Δz}{E}`,
      numbers: math`${embedment}·${creep}·${netPressure / KPA_PER_MPA}·${result.compliance * KPA_PER_MPA}`,
      result: amount(result.settlement, 'settlement', { rounding: 'up' }),
    },
  ];
}

/** Schmertmann's, with the elastic estimates beside it. */
export function footingSettlementBlocks(
  problem: SoilProblem,
  { stiffness, schmertmann }: SoilAnalysis,
  locale: Locale,
  withSteps: boolean,
): Block[] {
  const { footing, axial = 0, subsoil } = problem;
  const words = SOIL[locale.language];
  const row = (label: string, settlement: number | undefined): TableRow => ({
    cells: [label, settlement === undefined ? words.notMade : settlementText(settlement, locale)],
  });
  const table: Table = {
    type: 'table',
    columns: [textColumn(words.method), numberColumn(words.settlement, UNITS.settlement)],
    rows: [
      { ...row('Schmertmann', schmertmann?.settlement), tone: 'strong' },
      ...BASE_POINTS.map((point) =>
        row(words.elastic[point], stiffness && elasticSettlement(footing, axial, stiffness, point)),
      ),
      row(words.onSpring, stiffness && springSettlement(axial, stiffness.springs)),
    ],
  };
  if (!schmertmann) return [table];
  return [
    table,
    paragraph(variantText(subsoil.options, locale.language)),
    {
      type: 'figure',
      subject: { kind: 'soil', view: 'influence', ground: subsoil, result: schmertmann, locale },
    },
    ...(withSteps ? schmertmannSteps(problem, schmertmann, locale) : []),
  ];
}
