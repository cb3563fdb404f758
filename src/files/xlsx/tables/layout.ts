// A sheet's merges, panes and header groups as settings of the grid.
import type { GridSettings } from '../../../kit/index.js';
import { countBelow } from '../address.js';
import type { SheetArea, Worksheet } from '../workbook.js';
import { isFilled, type Header } from './extent.js';
import type { Groups } from './groups.js';

/** The rows of a sheet that are a table's records, and the columns that are its columns. Both are in order. */
export interface Placement {
  header: Header;
  rows: number[];
  cols: number[];
  /** What the rows that are left out of a grouped sheet said. */
  groups?: Groups;
}

/** What an area of the sheet covers of the table. It may be nothing. */
export function inTable(area: SheetArea, { rows, cols }: Placement): SheetArea {
  const [row, col] = [countBelow(rows, area.row), countBelow(cols, area.col)];
  const [rowEnd, colEnd] = [countBelow(rows, area.row + area.rowspan), countBelow(cols, area.col + area.colspan)];
  return { row, col, rowspan: rowEnd - row, colspan: colEnd - col };
}

function positionsOf(indexes: number[], sorted: number[]): number[] {
  return indexes.flatMap((index) => (sorted[countBelow(sorted, index)] === index ? countBelow(sorted, index) : []));
}

function groupsIn(row: number, sheet: Worksheet, placement: Placement): { label: string; colspan: number }[] {
  const merges = sheet.merges.filter((merge) => merge.row <= row && row < merge.row + merge.rowspan);
  const groups = [];
  for (let index = 0; index < placement.cols.length;) {
    const col = placement.cols[index];
    const merge = merges.find((one) => one.col === col);
    const value = sheet.rows[row]?.[col];
    // One that reaches down to the column names is a name itself.
    const isName = merge && merge.row + merge.rowspan > placement.header.row;
    const colspan = merge ? inTable(merge, placement).colspan : 1;
    groups.push({ label: isFilled(value) && !isName ? String(value) : '', colspan });
    index += colspan;
  }
  return groups;
}

/** Only what the sheet has is in it, so that no feature is fetched for nothing. */
export function layoutSettings(sheet: Worksheet, placement: Placement, titles: string[]): GridSettings {
  const { header, rows, cols } = placement;
  const merges = sheet.merges
    .filter(({ row }) => row >= header.bodyStart)
    .map((merge) => inTable(merge, placement))
    .filter(({ rowspan, colspan }) => rowspan * colspan > 1);
  const groups = header.groupRows.map((row) => groupsIn(row, sheet, placement));
  const [hiddenRows, hiddenColumns] = [positionsOf(sheet.hiddenRows, rows), positionsOf(sheet.hiddenColumns, cols)];
  const [frozenRows, frozenColumns] = [countBelow(rows, sheet.frozenRows), countBelow(cols, sheet.frozenColumns)];
  return {
    ...(merges.length > 0 && { mergeCells: merges }),
    ...(groups.length > 0 && { nestedHeaders: [...groups, titles] }),
    ...(hiddenRows.length > 0 && { hiddenRows: { rows: hiddenRows, indicators: true } }),
    ...(hiddenColumns.length > 0 && { hiddenColumns: { columns: hiddenColumns, indicators: true } }),
    ...(frozenRows > 0 && { fixedRowsTop: frozenRows }),
    ...(frozenColumns > 0 && { fixedColumnsStart: frozenColumns }),
  };
}
