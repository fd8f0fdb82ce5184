import type { Table, TableColumn, TableRow } from '../../report/document.ts';
import { plainText, type Rich } from '../../report/rich.ts';
import { INKS, moved, panel, rule, textBox, type Mark, type Style } from './box.ts';
import { fitColumns, PADDING, spans, type Fit } from './columns.ts';
import type { Column, Slice } from './slice.ts';
import { blank, stack, textArea, textLines, type Area } from './text.ts';

/** In ems, above and below a row's text. */
const ROW_PADDING = 0.2;
const LEADING = 1.18;
/** A table this short never splits; a longer one leaves at least three rows on each side of a break. */
const SHORT = 10;
const WIDOWS = 3;

function toned(style: Style, tone: TableRow['tone']): Style {
  if (tone === 'strong') return { ...style, face: 'bold' };
  return tone ? { ...style, colour: tone === 'fail' ? INKS.fail : INKS.muted } : style;
}

/** The left edge and the width of the text in a run of columns. */
function extent({ edges, insets, size }: Fit, from: number, to: number): readonly [number, number] {
  const left = (edges[from] ?? 0) + (PADDING + (insets[from] ?? 0)) * size;
  return [left, (edges[to] ?? 0) - PADDING * size - left];
}

function groupsOf(columns: readonly TableColumn[]): { group: Rich; from: number; to: number }[] {
  const groups: ReturnType<typeof groupsOf> = [];
  columns.forEach(({ group }, index) => {
    const last = groups.at(-1);
    if (!group) return;
    if (last?.to === index && plainText(last.group) === plainText(group)) last.to++;
    else groups.push({ group, from: index, to: index + 1 });
  });
  return groups;
}

/** Areas side by side, with their feet in line. */
function footed(cells: readonly (readonly [x: number, area: Area])[]): Area {
  const height = Math.max(0, ...cells.map(([, area]) => area.height));
  return { height, marks: cells.flatMap(([x, area]) => moved(area.marks, x, height - area.height)) };
}

function headerArea(columns: readonly TableColumn[], fit: Fit, style: Style): Area {
  const bold: Style = { ...style, face: 'bold' };
  const line = (stroke: number): Area => ({ height: 0, marks: [rule(0, 0, fit.width, stroke, INKS.text)] });
  const each = (text: (column: TableColumn) => Rich, own: Style): Area =>
    footed(
      columns.map((column, index) => {
        const [x, width] = extent(fit, index, index + 1);
        return [x, textArea(text(column), own, width, 1.12, column.align)];
      }),
    );
  const groups = groupsOf(columns).map(({ group, from, to }) => {
    const [x, width] = extent(fit, from, to);
    const underline = { height: 2, marks: [rule(0, 0, width, 0.35, INKS.muted)] };
    return [x, stack([textArea(group, bold, width, 1.12, 'center'), blank(2), underline])] as const;
  });
  const text = stack([
    footed(groups),
    each(({ header }) => header, bold),
    each(({ unit }) => (unit ? `(${unit})` : ''), { ...style, colour: INKS.muted }),
  ]);
  return text.height > 0 ? stack([line(0.9), blank(3), text, blank(3), line(0.5)]) : line(0.5);
}

function rowArea(
  row: TableRow,
  columns: readonly TableColumn[],
  fit: Fit,
  base: Style,
  padding: number,
): Area {
  const style = toned(base, row.tone);
  const marks: Mark[] = [];
  let height = LEADING * style.size;
  row.cells.slice(0, columns.length).forEach((cell, index) => {
    const spanning = spans(row, index, columns.length);
    const [x, width] = extent(fit, index, spanning ? columns.length : index + 1);
    const inset = spanning && index > 0 ? style.size : 0;
    const area = textArea(cell, style, width - inset, LEADING, spanning ? 'left' : columns[index]?.align);
    const fraction = spanning ? undefined : fit.fraction(cell, index);
    const shift = fraction ? textBox(fraction, style).width : 0;
    marks.push(...moved(area.marks, x + inset - shift, padding * style.size));
    height = Math.max(height, area.height);
  });
  return { height: height + 2 * padding * style.size, marks };
}

/** Row by row, so that a long table is never in memory whole. With `keep` it stays with what follows. */
export function* tableSlices(table: Table, column: Column, keep = false): Generator<Slice> {
  const { columns, rows, caption } = table;
  const fit = fitColumns(table, column.style, column.width);
  const style = { ...column.style, size: fit.size };
  const header = headerArea(columns, fit, style);
  const titles = textLines(caption ?? '', { ...style, face: 'bold', size: 9.5 }, column.width, 1.3);
  const title = stack(caption ? [...titles, blank(3)] : []);
  yield { ...stack([title, header]), before: 9, after: rows.length > 0 ? 0 : 10, keep: rows.length > 0 };

  const repeated = stack([title, header]);
  for (const [index, row] of rows.entries()) {
    const { height, marks } = rowArea(row, columns, fit, style, column.spacing * ROW_PADDING);
    const left = rows.length - 1 - index;
    const band = index % 2 === 1 ? [panel(0, 0, fit.width, height, INKS.wash)] : [];
    const foot = left === 0 ? [rule(0, height, fit.width, 0.9, INKS.text)] : [];
    const held =
      table.whole || rows.length <= SHORT || index < WIDOWS - 1 || left < WIDOWS || row.cells.length === 1;
    yield {
      height,
      marks: [...band, ...marks, ...foot],
      header: repeated,
      keep: left > 0 ? held : keep,
      after: left === 0 ? 10 : 0,
    };
  }
}
