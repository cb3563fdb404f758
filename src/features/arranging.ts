// Which rows and columns take part in sorting and filtering.
import { allSources, badValue, countSpares, type Grid, type Plugins } from '../kit/index.js';

/** The range of a list of source rows that may be rearranged. Frozen rows lie outside it, and so do the spare rows at the end. */
export function freeRange(hot: Grid, order: Int32Array): { start: number; end: number } {
  const { fixedRowsTop = 0, fixedRowsBottom = 0 } = hot.getSettings();
  const count = order.length;
  const end = count - countSpares(count, hot.getSettings(), (place) => hot.kit.isEmptyRecord(order[place]));
  const start = Math.min(fixedRowsTop, count);
  return { start, end: Math.max(start, Math.min(end, count - fixedRowsBottom)) };
}

/** Every source row in its unsorted order, and the range of that list that may be sorted or filtered. */
export function freeRows(hot: Grid): { order: Int32Array; start: number; end: number } {
  const { rows } = hot.kit;
  const order = rows.getOrder('moved')?.slice() ?? allSources(rows.sourceCount);
  return { order, ...freeRange(hot, order) };
}

/** The source column at a visual index. Throws if there is none. */
export function sourceColumn(hot: Grid, col: number, name: string): number {
  if (!hot.kit.cols.has(col)) throw badValue(name, col, `a column index below ${hot.countCols()}`);
  return hot.kit.cols.toSource(col);
}

/** The one of the two sorting plugins that is on, if any. */
export function sorterOf(hot: Grid): Plugins['columnSorting'] | undefined {
  return [hot.getPlugin('multiColumnSorting'), hot.getPlugin('columnSorting')].find((one) => one?.enabled);
}

/** Tells a screen reader how many records pass the filters. A data source has yet to answer. */
export function announcePassing({ kit }: Grid): void {
  if (!kit.records.isArray) return;
  const total = kit.rows.sourceCount;
  kit.announce(kit.phrase('Showing {count} of {total} rows', { count: kit.rows.passing?.length ?? total, total }));
}
