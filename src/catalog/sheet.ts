import { SHEET } from '../i18n/messages/sheet.ts';
import { RESULT } from '../i18n/messages/result.ts';
import type { Language } from '../i18n/language.ts';
import { displayUnit, formatQuantity, formatValue, type Locale } from '../i18n/quantities.ts';
import type { Edition } from '../input/edition.ts';
import { type Block, type Document, type Table, type TableRow } from '../report/document.ts';
import { inlines, plainText, type Inline, type Rich } from '../report/rich.ts';
import type { AbacusSheet, Entry, SheetColumn, SheetRow, SheetSection, TableSheet } from './entry.ts';

export function columnUnit({ quantity, unit, stress }: SheetColumn, locale: Locale): string | undefined {
  if (stress && locale.units === 'tf')
    return formatQuantity(stress, 'soilStress', locale, { rounding: 'up', trim: true });
  return unit ?? ((quantity && displayUnit(quantity, locale.units).symbol) || undefined);
}

export function cellText(value: number | string | undefined, column: SheetColumn, locale: Locale): string {
  if (typeof value !== 'number') return value ?? '';
  const { quantity = 'count', unit, decimals, rounding } = column;
  return formatValue(value, quantity, unit === undefined ? locale : { language: locale.language }, {
    decimals,
    rounding,
  });
}

function tableRow({ cells, forbidden }: SheetRow, columns: readonly SheetColumn[], locale: Locale): TableRow {
  const texts = columns.map((column) => cellText(cells[column.key], column, locale));
  if (!forbidden) return { cells: texts };
  const filled = texts.findLastIndex(Boolean) + 1;
  if (filled < texts.length) return { cells: [...texts.slice(0, filled), forbidden], tone: 'muted' };
  return { cells: [...texts.slice(0, -1), `${texts.at(-1)} (${forbidden})`], tone: 'muted' };
}

/** One row for each of the section's, in the reader's units. */
export function sectionTable(
  { columns }: Pick<TableSheet, 'columns'>,
  section: SheetSection,
  locale: Locale,
): Table {
  return {
    type: 'table',
    caption: section.title || undefined,
    columns: columns.map((column) => ({
      header: column.header,
      group: column.group,
      unit: columnUnit(column, locale),
      align: column.quantity || column.unit ? 'right' : 'left',
    })),
    rows: section.rows.map((row) => tableRow(row, columns, locale)),
  };
}

/** A section that fits a page is not split: it is printed to be pinned to a wall. */
function tableBlocks(sheet: TableSheet, locale: Locale): Block[] {
  return sheet.sections.map((section) => ({ ...sectionTable(sheet, section, locale), whole: true }));
}

/** What every sheet says at its foot: whose it is, what it assumes and what it is for. */
export function sheetFooter(assumptions: Rich, edition: Edition, language: Language): Inline[] {
  const owner = edition.name ? `${edition.name} · ${SHEET[language].brand}` : SHEET[language].brand;
  return [
    ...(assumptions ? [...inlines(assumptions), '\n'] : []),
    { strong: owner },
    ` · ${RESULT[language].disclaimer}`,
  ];
}

export function sheetDocument(
  entry: Pick<Entry, 'title' | 'summary'>,
  sheet: TableSheet | AbacusSheet,
  edition: Edition,
  locale: Locale,
): Document {
  const { language, units } = locale;
  const text = sheet.notes.flatMap((note, index) => [...(index > 0 ? ['\n'] : []), ...inlines(note)]);
  const notes: Block[] = text.length > 0 ? [{ type: 'note', tone: 'info', text }] : [];
  const blocks =
    'charts' in sheet
      ? [
          ...notes,
          ...sheet.charts.flatMap((chart): Block[] => [{ type: 'chart', chart }, { type: 'page-break' }]),
        ]
      : [...tableBlocks(sheet, locale), ...notes];
  return {
    language,
    units,
    title: entry.title[language],
    subtitle: entry.summary[language],
    footer: sheetFooter(sheet.assumptions, edition, language),
    blocks,
  };
}

/** For `csvText`: a header, then every row with its section's parameters before it, in core units. */
export function sheetRows(
  { columns, sections }: TableSheet,
  language: Language,
): (string | number | undefined)[][] {
  const parameters = [
    ...new Map(
      sections.flatMap((section) => section.parameters.map(({ column }) => [column.key, column] as const)),
    ).values(),
  ];
  const headers = [...parameters, ...columns].map((column) => {
    const unit = columnUnit(column, { language });
    const name = [column.group, column.header].flatMap((part) => (part ? plainText(part) : [])).join(': ');
    return unit ? `${name} (${unit})` : name;
  });
  const forbids = sections.some(({ rows }) => rows.some((row) => row.forbidden));
  const rows = sections.flatMap((section) =>
    section.rows.map(({ cells, forbidden }) => [
      ...parameters.map(({ key }) => section.parameters.find(({ column }) => column.key === key)?.value),
      ...columns.map(({ key }) => cells[key]),
      ...(forbids ? [forbidden] : []),
    ]),
  );
  return [[...headers, ...(forbids ? [SHEET[language].forbidden] : [])], ...rows];
}
