import type { ComponentChildren, JSX } from 'preact';
import type { SheetSection, TableSheet } from '../../catalog/entry.ts';
import { sectionTable } from '../../catalog/sheet.ts';
import type { Language } from '../../i18n/language.ts';
import { PAGE } from '../../i18n/messages/page.ts';
import { linkHash } from '../../input/link.ts';
import { plainText } from '../../report/rich.ts';
import { TableHead } from '../document/data-table.tsx';
import { href } from '../links.ts';
import { sectionTitle } from './sections.ts';
import './sheet.css';

/** Both texts are in the page, and the style sheet shows the one in the reader's units. */
function inBothUnits(kN: string, tf: string): ComponentChildren {
  return kN === tf ? kN : [<span class="kN">{kN}</span>, <span class="tf">{tf}</span>];
}

interface Props {
  readonly sheet: TableSheet;
  readonly section: SheetSection;
  readonly language: Language;
}

export function SectionTable({ sheet, section, language }: Props): JSX.Element {
  const kN = sectionTable(sheet, section, { language });
  const tf = sectionTable(sheet, section, { language, units: 'tf' });
  const columns = kN.columns.map((column, index) => ({
    ...column,
    unit: inBothUnits(column.unit ?? '', tf.columns[index]?.unit ?? ''),
  }));
  const calculator = href('/calculadora/', language);

  const rows = section.rows.map(({ cells, forbidden, problem }, row) => {
    const texts = kN.rows[row]?.cells ?? [];
    const [first, ...others] = texts.map((text, index) =>
      inBothUnits(plainText(text), plainText(tf.rows[row]?.cells[index] ?? '')),
    );
    const value = forbidden || !sheet.lookup ? undefined : cells[sheet.lookup];
    const span = columns.length - others.length;
    return (
      <tr class={forbidden && 'forbidden'} data-value={typeof value === 'number' ? value : undefined}>
        <th scope="row" class={columns[0]?.align === 'left' ? 'left' : undefined}>
          {problem ? <a href={calculator + linkHash(problem, 'check')}>{first}</a> : first}
        </th>
        {others.map((cell, index) =>
          forbidden && index === others.length - 1 ? (
            <td class="reason" colSpan={span}>
              {cell}
            </td>
          ) : (
            <td class={columns[index + 1]?.align === 'left' ? 'left' : undefined}>{cell}</td>
          ),
        )}
      </tr>
    );
  });

  return (
    <div class="sheet" tabIndex={0} role="group" aria-label={section.title || PAGE[language].table}>
      <table class="data" style={{ '--columns': columns.length }}>
        <TableHead columns={columns} language={language} />
        <tbody>{rows}</tbody>
      </table>
    </div>
  );
}

export function SectionHeading({ section, language }: Omit<Props, 'sheet'>): JSX.Element | null {
  const { kN, tf } = sectionTitle(section, language);
  return kN ? <h2>{inBothUnits(kN, tf)}</h2> : null;
}
