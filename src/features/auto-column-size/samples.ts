import { stringify, type Grid } from '../../kit/index.js';

/** The rows at the top are seen first, so all of them are read. The rest of the table is read at even steps. */
const FIRST_ROWS = 60;
const SPREAD_ROWS = 140;

export function rowsToRead(count: number): number[] {
  const step = Math.max(1, (count - FIRST_ROWS) / SPREAD_ROWS);
  const rows: number[] = [];
  for (let row = 0; row < count; row += row < FIRST_ROWS ? 1 : step) rows.push(Math.floor(row));
  return rows;
}

/** Of `rows`, the `amount` whose values in a column are longest, and differ. */
export function longestRows(hot: Grid, col: number, rows: number[], amount: number): number[] {
  const { kit } = hot;
  const { valueFormatter } = hot.getColumnMeta(col);
  const rowsByText = new Map<string, number>();
  for (const row of rows) {
    // What reaches over several columns says nothing of one.
    const span = kit.spans.at(row, col);
    if (span && span.lastCol > span.col) continue;
    const value = hot.getDataAtCell(row, col);
    let text: string;
    try {
      text = stringify(
        valueFormatter
          ? valueFormatter(value, kit.cellProperties(kit.rows.toSource(row), kit.cols.toSource(col)))
          : value,
      );
    } catch {
      // Drawing the cell will report it.
      continue;
    }
    if (!rowsByText.has(text)) rowsByText.set(text, row);
  }
  return [...rowsByText]
    .sort(([a], [b]) => b.length - a.length)
    .slice(0, amount)
    .map(([, row]) => row);
}
