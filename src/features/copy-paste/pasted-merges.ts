import { contains, isEmpty, type Area, type CellValue, type Grid } from '../../kit/index.js';
import { merger, type MergePattern } from '../merge-patterns.js';
import type { ClipboardRange } from './clipboard.js';
import { spansInHtmlTable } from './html-table.js';

/** The HTML may not be the table that is pasted, so a span counts only if it would hide none of that one's values. */
function hidesNothing(area: Area, data: CellValue[][]): boolean {
  const values = data.slice(area.row, area.lastRow + 1).map((line) => line.slice(area.col, area.lastCol + 1));
  return values[0]?.length > 0 && values.flat().slice(1).every(isEmpty);
}

/**
 * The size of what is pasted, and the merges that it brings. One value is `undefined`: it goes into the cells as they are.
 * So does one merged cell that is pasted into another.
 */
export function pastedPattern(
  hot: Grid,
  data: CellValue[][],
  html: string,
  { startRow, startCol, endRow, endCol }: ClipboardRange,
): MergePattern | undefined {
  const spans = merger(hot) && /(row|col)span/i.test(html) ? spansInHtmlTable(html) : [];
  const areas = spans.filter((area) => hidesNothing(area, data));
  const height = areas.reduce((most, { lastRow }) => Math.max(most, lastRow + 1), data.length);
  const widest = data.reduce((most, line) => Math.max(most, line.length), 1);
  const width = areas.reduce((most, { lastCol }) => Math.max(most, lastCol + 1), widest);
  if (height * width === 1) return undefined;

  const target = hot.kit.spans.at(startRow, startCol);
  const isIntoOne = target && contains(target, { row: startRow, col: startCol, lastRow: endRow, lastCol: endCol });
  const isOne = areas.length === 1 && contains(areas[0], { row: 0, col: 0, lastRow: height - 1, lastCol: width - 1 });
  return isOne && isIntoOne ? undefined : { height, width, areas };
}
