import type { Prices } from '../../core/quantities/quantities.ts';
import type { Totals } from '../../core/schedule/schedule.ts';
import { CM_PER_M, UNITS } from '../../core/units.ts';
import { RESULT } from '../../i18n/messages/result.ts';
import { SCHEDULE } from '../../i18n/messages/schedule.ts';
import { formatNumber } from '../../i18n/numbers.ts';
import { formatValue, type Locale } from '../../i18n/quantities.ts';
import type { Schedule } from '../../input/schedule/schedule.ts';
import { heading, paragraph, type Block } from '../document.ts';
import { numberColumn, quantitiesBlocks, textColumn } from '../tables.ts';
import { barsText } from '../verdict.ts';
import { bareSize, namesText, noteOn, signedQuantity } from './parts.ts';

export function totalsBlocks(totals: Totals, prices: Prices, locale: Locale): Block[] {
  const { language } = locale;
  const words = SCHEDULE[language];
  return [
    heading(words.totals),
    ...quantitiesBlocks(totals, prices, locale),
    {
      type: 'table',
      caption: words.byDiameter,
      columns: [
        numberColumn('Ø', UNITS.diameter),
        numberColumn(words.length, 'm'),
        numberColumn(RESULT[language].mass, UNITS.mass),
      ],
      rows: totals.steelByDiameter.map(({ diameter, length, mass }) => ({
        cells: [
          formatValue(diameter, 'diameter', locale),
          formatNumber(length / CM_PER_M, language, { decimals: 1, rounding: 'up' }),
          formatValue(mass, 'mass', locale, { rounding: 'up' }),
        ],
      })),
    },
  ];
}

export function groupingBlocks({ grouping, totals, footings }: Schedule, locale: Locale): Block[] {
  if (!grouping?.sizes.length) return [];
  const { language } = locale;
  const words = SCHEDULE[language];
  const { sizes, ungrouped, ownSizes } = grouping;
  const extra = totals.cost - ungrouped.cost;
  return [
    heading(words.grouping),
    paragraph(
      words.groupingCost(
        sizes.length,
        String(ownSizes),
        signedQuantity(extra, 'money', locale),
        signedQuantity((100 * extra) / ungrouped.cost, 'percent', locale),
        signedQuantity(totals.concrete - ungrouped.concrete, 'volume', locale),
        signedQuantity(totals.steel - ungrouped.steel, 'mass', locale),
      ),
    ),
    {
      type: 'table',
      columns: [
        textColumn(words.standard),
        numberColumn(words.footing, UNITS.length),
        textColumn(words.barsA),
        textColumn(words.barsB),
        numberColumn(RESULT[language].count),
        textColumn(words.members),
      ],
      rows: sizes.map(({ size, bars, members }, index) => ({
        cells: [
          words.standardMark(index + 1),
          bareSize(size, language),
          barsText(bars.a, language),
          barsText(bars.b, language),
          String(members.length),
          namesText(members, language),
        ],
      })),
    },
    ...noteOn(
      footings.filter(({ standard, result }) => !standard && result.footing),
      'info',
      words.outsideGroups,
      language,
    ),
  ];
}
