// What sorting and filtering agree on: which rows take part, and what a value counts as.
import { badValue, textOf, type CellProperties, type CellValue, type Grid } from '../kit/index.js';

const PLAIN_NUMBER = /^[-+]?(\d+\.?\d*|\.\d+)(e[-+]?\d+)?$/i;

/**
 * Every source row in its unsorted order, and the range of that list that may be sorted or filtered.
 * Frozen rows lie outside it, and so do the spare rows at the end.
 */
export function freeRows(hot: Grid): { order: Int32Array; start: number; end: number } {
  const { rows } = hot.kit;
  const { fixedRowsTop = 0, fixedRowsBottom = 0, minSpareRows = 0, minRows = 0 } = hot.getSettings();
  const count = rows.sourceCount;
  const moved = rows.getOrder('moved');
  const order = new Int32Array(count);
  for (let place = 0; place < count; place++) order[place] = moved ? moved[place] : place;

  let end = count;
  while (end > 0 && (count - end < minSpareRows || end <= minRows) && hot.kit.isEmptyRecord(order[end - 1])) end--;
  const start = Math.min(fixedRowsTop, count);
  return { order, start, end: Math.max(start, Math.min(end, count - fixedRowsBottom)) };
}

/** Whether a column's numbers stand for themselves, and are not keys of labels or timestamps. */
export const holdsPlainNumbers = (column: CellProperties): boolean =>
  !(column.valueScale || column.source || column.selectOptions);

/** Where a value lies on its column's number line, or `undefined` if it counts as text. */
export function numberOf(value: CellValue, column: CellProperties): number | undefined {
  if (column.valueScale) return column.valueScale.toNumber(value, column);
  if (!holdsPlainNumbers(column)) value = textOf(value, column);
  else if (typeof value === 'string' && column.valueParser) value = column.valueParser(value, column);

  if (typeof value === 'string') {
    // Digits that a double would round are compared as text.
    return PLAIN_NUMBER.test(value) && Math.abs(+value) < 2 ** 53 ? +value : undefined;
  }
  const number = typeof value === 'object' ? value?.getTime?.() : Number(value);
  return Number.isNaN(number) ? undefined : number;
}

/** The source column at a visual index. Throws if there is none. */
export function sourceColumn(hot: Grid, col: number, name: string): number {
  if (!hot.kit.cols.has(col)) throw badValue(name, col, `a column index below ${hot.countCols()}`);
  return hot.kit.cols.toSource(col);
}
