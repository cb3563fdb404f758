import { columnLetters, stringify, type Grid } from '../../../kit/index.js';
import type { SheetArea } from '../workbook.js';

export interface HeaderRows {
  /** From the top. The last has the columns' names. */
  labels: string[][];
  merges: SheetArea[];
}

/** `cols` are the visual columns that are written. A header of nothing but letters is the spreadsheet's own. */
export function headerOf(hot: Grid, cols: number[], isWanted: boolean | undefined): HeaderRows {
  const { kit } = hot;
  const hasHeaders = hot.hasColHeaders();
  const names = cols.map((col) => (hasHeaders ? kit.describeColumn(col) : stringify(hot.colToProp(col))));
  const levels = kit.spans.headerLevels;
  const isLetter = (name: string, index: number): boolean =>
    name === columnLetters(cols[index]) || name === columnLetters(kit.cols.toSource(cols[index]));
  if (!cols.length || !(isWanted ?? (hasHeaders && !names.every(isLetter)))) return { labels: [], merges: [] };

  const header: HeaderRows = { labels: [], merges: [] };
  for (let row = 0; levels && row < levels.count; row++) {
    const groups = cols.map((col) => levels.groupAt(row - levels.count - 1, col));
    const labels = cols.map(() => '');
    for (let col = 0; col < cols.length;) {
      const group = groups[col];
      let colspan = 1;
      while (group && groups[col + colspan]?.col === group.col) colspan++;
      labels[col] = group?.text ?? '';
      if (colspan > 1) header.merges.push({ row, col, rowspan: 1, colspan });
      col += colspan;
    }
    header.labels.push(labels);
  }
  header.labels.push(names);
  return header;
}
