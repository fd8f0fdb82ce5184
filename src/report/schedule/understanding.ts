import type { Language } from '../../i18n/language.ts';
import { INPUT } from '../../i18n/messages/input.ts';
import { UNDERSTANDING } from '../../i18n/messages/understanding.ts';
import type { RowProblem } from '../../input/schedule/cells.ts';
import type { TableField } from '../../input/schedule/layout.ts';
import type { Remark, Understanding } from '../../input/schedule/load-table.ts';
import { columnLetters } from '../../input/table/grid.ts';
import { dataTable, type Datum } from '../data.ts';
import { heading, type Block } from '../document.ts';
import { textColumn } from '../tables.ts';

/** A report lists this many; JSON and the workbook have them all. */
const PROBLEMS_SHOWN = 50;

export function conventionData(understanding: Understanding, language: Language): Datum[] {
  const words = UNDERSTANDING[language];
  const { labels } = words;
  const { sheet, shape, decimal, factored, axes, signs, compression, orientation, fields } = understanding;
  const data: (readonly [string, string | undefined])[] = [
    [labels.sheet, sheet],
    [labels.shape, words.shapes[shape]],
    [labels.decimal, decimal && words.decimals[decimal]],
    [labels.factored, factored ? words.factored : words.characteristic],
    [labels.axes, fields.some(({ role }) => role === 'mx' || role === 'my') ? words.axes[axes] : undefined],
    [labels.signs, words.signs[shape === 'envelope' ? 'unconfirmed' : signs]],
    [labels.compression, words.compressions[compression]],
    [labels.orientation, orientation === 'given' ? words.given : words.orientations[orientation]],
  ];
  return data.filter((datum): datum is Datum => datum[1] !== undefined);
}

export function fieldCells({ index, header, role, unit, deduced }: TableField, language: Language): string[] {
  const words = UNDERSTANDING[language];
  const symbol = (unit?.symbol ?? '') + (deduced ? ` (${words.deduced})` : '');
  return [columnLetters(index), header, words.roles[role], symbol];
}

export function remarkBlocks(remarks: readonly Remark[], tone: Remark['tone']): Block[] {
  return remarks.filter((remark) => remark.tone === tone).map(({ text }) => ({ type: 'note', tone, text }));
}

export function understandingBlocks(understanding: Understanding, language: Language): Block[] {
  const words = UNDERSTANDING[language];
  return [
    heading(words.title),
    {
      type: 'table',
      columns: [words.column, words.header, words.role, words.unit].map(textColumn),
      rows: understanding.fields.map((field) => ({
        cells: fieldCells(field, language),
        tone: field.role === 'ignored' ? 'muted' : undefined,
      })),
    },
    dataTable(conventionData(understanding, language), language),
    ...remarkBlocks(understanding.remarks, 'info'),
  ];
}

export function problemBlocks(problems: readonly RowProblem[], language: Language): Block[] {
  if (problems.length === 0) return [];
  const items = problems.slice(0, PROBLEMS_SHOWN).map(({ message }) => message);
  if (problems.length > PROBLEMS_SHOWN) items.push(INPUT[language].more(problems.length - PROBLEMS_SHOWN));
  return [
    {
      type: 'note',
      tone: 'fail',
      text: [{ strong: `${UNDERSTANDING[language].problems(problems.length)}.` }],
    },
    { type: 'list', items },
  ];
}
