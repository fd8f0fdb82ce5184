import { bySeverity, type Check } from '../core/checks/checklist.ts';
import type { Note } from '../core/checks/notes.ts';
import { DEFAULT_PRICES, type Prices, type Quantities } from '../core/quantities/quantities.ts';
import type { ScheduledBars } from '../core/reinforcement/schedule.ts';
import { UNITS, type Quantity } from '../core/units.ts';
import { RESULT } from '../i18n/messages/result.ts';
import { formatNumber } from '../i18n/numbers.ts';
import { formatQuantity, formatValue, type Locale } from '../i18n/quantities.ts';
import type { Block, Table, TableColumn, TableRow } from './document.ts';
import type { Rich } from './rich.ts';
import { utilisationText } from './verdict.ts';
import { checkName, noteText, roleName } from './vocabulary.ts';

export const TAKEOFF_QUANTITIES: Readonly<Record<keyof Prices, Quantity>> = {
  concrete: 'volume',
  steel: 'mass',
  formwork: 'area',
  blinding: 'volume',
  excavation: 'volume',
};

export function textColumn(header: Rich): TableColumn {
  return { header, align: 'left' };
}

export function numberColumn(header: Rich, unit?: string): TableColumn {
  return { header, unit, align: 'right' };
}

/** A bar's mark on drawings and in the schedule. */
export function barMark(index: number): string {
  return `N${index + 1}`;
}

export function checksTable(checks: readonly Check[], locale: Locale): Table {
  const { language } = locale;
  const words = RESULT[language];
  const rows = bySeverity(checks).map((check): TableRow => {
    const figure = (value: number): string => formatQuantity(value, check.quantity, locale);
    const figures =
      check.status === 'not-checked'
        ? ['–', '–', '–']
        : [figure(check.demand), figure(check.limit), utilisationText(check.utilisation, language)];
    return {
      cells: [
        checkName(check.id, language),
        ...figures,
        words.verdicts[check.status],
        check.load,
        check.clause,
      ],
      tone: check.status === 'pass' ? undefined : 'fail',
    };
  });
  const columns = [
    textColumn(words.check),
    ...[words.demand, words.limit, words.utilisation].map((header) => numberColumn(header)),
    ...[words.verdict, words.load, words.clause].map(textColumn),
  ];
  return { type: 'table', columns, rows };
}

export function scheduleTable(schedule: readonly ScheduledBars[], locale: Locale): Table {
  const { language } = locale;
  const words = RESULT[language];
  const length = (value: number): string => formatValue(value, 'length', locale);
  return {
    type: 'table',
    columns: [
      textColumn(words.mark),
      textColumn(words.role),
      numberColumn(words.count),
      numberColumn('Ø', UNITS.diameter),
      ...[words.spacing, words.straight, words.leg, words.cut].map((header) =>
        numberColumn(header, UNITS.length),
      ),
      numberColumn(words.mass, UNITS.mass),
    ],
    rows: schedule.map((bars, index) => ({
      cells: [
        barMark(index),
        roleName(bars.role, language),
        formatNumber(bars.count, language, { decimals: 2, trim: true }),
        formatValue(bars.diameter, 'diameter', locale),
        bars.spacing > 0
          ? formatValue(bars.spacing, 'length', locale, { decimals: 1, rounding: 'down' })
          : '–',
        length(bars.straight),
        bars.leg > 0 ? length(bars.leg) : '–',
        length(bars.length),
        formatValue(bars.mass, 'mass', locale, { rounding: 'up' }),
      ],
    })),
  };
}

/** The table, and the reminder that goes with any default price in it. */
export function quantitiesBlocks(quantities: Quantities, prices: Prices, locale: Locale): Block[] {
  const words = RESULT[locale.language];
  const money = (value: number): string => formatValue(value, 'money', locale);
  const items = (Object.keys(TAKEOFF_QUANTITIES) as (keyof Prices)[]).filter((item) => quantities[item] > 0);
  const isDefault = (item: keyof Prices): boolean => prices[item] === DEFAULT_PRICES[item];
  const rows = items.map((item): TableRow => ({
    cells: [
      words.items[item] + (isDefault(item) ? ' *' : ''),
      formatQuantity(quantities[item], TAKEOFF_QUANTITIES[item], locale, { decimals: 2, rounding: 'up' }),
      money(prices[item]),
      money(quantities[item] * prices[item]),
    ],
  }));
  const table: Table = {
    type: 'table',
    columns: [
      textColumn(words.item),
      numberColumn(words.amount),
      numberColumn(words.price, UNITS.money),
      numberColumn(words.cost, UNITS.money),
    ],
    rows: [...rows, { cells: [words.total, '', '', money(quantities.cost)], tone: 'strong' }],
  };
  return items.some(isDefault) ? [table, { type: 'paragraph', text: words.illustrative }] : [table];
}

export function noteBlocks(notes: readonly Note[], locale: Locale): Block[] {
  return notes.map((note) => ({ type: 'note', tone: 'warning', text: noteText(note, locale) }));
}
