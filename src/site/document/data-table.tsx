import type { ComponentChildren, JSX } from 'preact';
import type { Language } from '../../i18n/language.ts';
import { PAGE } from '../../i18n/messages/page.ts';
import type { Table, TableColumn } from '../../report/document.ts';
import { plainText, type Rich } from '../../report/rich.ts';
import { RichText } from './rich-text.tsx';

export interface HeadColumn extends Omit<TableColumn, 'unit'> {
  readonly unit?: ComponentChildren;
}

/** Runs of neighbours that share a group. */
function groupsOf(columns: readonly HeadColumn[]): { readonly group: HeadColumn['group']; span: number }[] {
  const runs: ReturnType<typeof groupsOf> = [];
  for (const { group } of columns) {
    const last = runs.at(-1);
    if (last && plainText(last.group ?? '') === plainText(group ?? '')) last.span += 1;
    else runs.push({ group, span: 1 });
  }
  return runs;
}

interface HeadProps {
  readonly columns: readonly HeadColumn[];
  readonly language: Language;
}

export function TableHead({ columns, language }: HeadProps): JSX.Element {
  return (
    <thead>
      {columns.some((column) => column.group) && (
        <tr class="groups">
          {groupsOf(columns).map(({ group, span }) =>
            group ? (
              <th colSpan={span} scope="colgroup">
                <RichText text={group} language={language} />
              </th>
            ) : (
              <td colSpan={span} />
            ),
          )}
        </tr>
      )}
      <tr>
        {columns.map(({ header, unit, align }) => {
          const Cell = plainText(header) || unit ? 'th' : 'td';
          return (
            <Cell scope={Cell === 'th' ? 'col' : undefined} class={align}>
              <RichText text={header} language={language} />
              {unit && <small>{unit}</small>}
            </Cell>
          );
        })}
      </tr>
    </thead>
  );
}

/** A phrase keeps some width on a phone: the table scrolls rather than set a word to a line. */
function cellClass(cell: Rich, align: TableColumn['align']): string | undefined {
  if (align === 'right' || align === 'center') return align;
  return plainText(cell).length > 28 ? 'prose' : undefined;
}

/** A short row's last cell spans the rest. */
export function rowCells(
  cells: readonly Rich[],
  columns: readonly TableColumn[],
  language: Language,
): JSX.Element[] {
  return cells.map((cell, index) => {
    const span = index === cells.length - 1 ? columns.length - index : 1;
    return (
      <td
        colSpan={span > 1 ? span : undefined}
        class={cellClass(cell, span > 1 ? undefined : columns[index]?.align)}
      >
        <RichText text={cell} language={language} />
      </td>
    );
  });
}

export function DataTable({
  table,
  language,
}: {
  readonly table: Table;
  readonly language: Language;
}): JSX.Element {
  const { caption, columns, rows } = table;
  return (
    <div class="scroll" tabIndex={0} role="group" aria-label={plainText(caption ?? PAGE[language].table)}>
      <table class="data">
        {caption && (
          <caption>
            <RichText text={caption} language={language} />
          </caption>
        )}
        {columns.some(({ header }) => plainText(header)) && (
          <TableHead columns={columns} language={language} />
        )}
        <tbody>
          {rows.map(({ cells, tone }) => (
            <tr class={tone}>{rowCells(cells, columns, language)}</tr>
          ))}
        </tbody>
      </table>
    </div>
  );
}
