import writeWorkbook from 'write-excel-file/universal';
import type { DataSheet } from '../report/schedule/table-report.ts';

const WIDTHS = { least: 8, most: 60 };
const MEASURED_ROWS = 200;

function widthsOf({ rows }: DataSheet): { width: number }[] {
  const sample = rows.slice(0, MEASURED_ROWS);
  return (rows[0] ?? []).map((_, column) => {
    // A short row ends in a remark, which runs on over the empty cells.
    const cells = sample
      .filter((row) => row.length === rows[0]?.length)
      .map((row) => String(row[column] ?? '').length + 2);
    return { width: Math.min(WIDTHS.most, Math.max(WIDTHS.least, ...cells)) };
  });
}

/** A string is always stored as text, so a name such as `=1+1` is never a formula. */
export async function workbookBytes(sheets: readonly DataSheet[]): Promise<Uint8Array> {
  const blob = await writeWorkbook(
    sheets.map((sheet) => ({
      sheet: sheet.name,
      columns: widthsOf(sheet),
      stickyRowsCount: 1,
      data: sheet.rows.map((row, index) =>
        row.map((value) => {
          if (value === undefined || value === '') return null;
          if (typeof value === 'number') return { type: Number, value };
          return {
            type: String,
            value,
            format: '@',
            fontWeight: index === 0 ? ('bold' as const) : undefined,
          };
        }),
      ),
    })),
  ).toBlob();
  return new Uint8Array(await blob.arrayBuffer());
}
