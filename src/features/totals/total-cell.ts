import { classesIn, isEmpty, numberLocaleOf, plainNumber, shownText } from '../../kit/index.js';
import type { CellProperties, CellSettings, CellValue, Grid } from '../../kit/index.js';
import { roundedAverage } from './tally.js';
import type { Total } from './totals.js';

function hasFormat({
  CELL_TYPE = 'text',
  numericFormat,
  valueFormatter,
  valueToShownText,
  valueToText,
}: CellProperties): boolean {
  if (numericFormat || valueFormatter) return true;
  return CELL_TYPE !== 'numeric' && Boolean(CELL_TYPE !== 'text' || valueToShownText || valueToText);
}

/** A total in its column's format. A count is no amount, and takes no currency sign or unit. */
export function totalText(value: CellValue, column: CellProperties): string {
  if (isEmpty(value)) return '';
  const { aggregate, CELL_TYPE = 'text' } = column;
  // The sum of a column of ticks or of choices is no value that such a cell could show.
  const isOfOtherKind = (aggregate === 'sum' || aggregate === 'avg') && CELL_TYPE !== 'numeric' && CELL_TYPE !== 'text';
  if (aggregate === 'count' || isOfOtherKind) return value.toLocaleString(numberLocaleOf(column));
  if (typeof value !== 'number' || hasFormat(column)) return shownText(value, column);
  return plainNumber(aggregate === 'avg' ? roundedAverage(value) : value, column);
}

/** Gives `text` back, having asked that a fitted column be wide enough for it and for `more` characters. */
export function withRoom(text: string, cell: CellProperties, more = 0): string {
  cell.instance.getPlugin('autoColumnSize')?.makeRoom(cell, text.length + more);
  return text;
}

/** The settings of a cell that shows a total, in a group's row or under the table. */
export function totalCell({ kit }: Grid, sourceCol: number, total: Total): CellSettings {
  const column = kit.columnProperties(sourceCol);
  const valueFormatter = (_value: CellValue, cell: CellProperties): string => {
    // The view marks a cell whose drawing throws, and reports it.
    if (total.failure) throw total.failure.error;
    return withRoom(totalText(total.value, column), cell);
  };
  const isNumber = typeof total.value === 'number' || column.CELL_TYPE === 'numeric';
  return {
    renderer: kit.slots.renderer('summary', column) ?? 'text',
    rendererProps: { ...column.rendererProps, rawValue: total.value },
    valueFormatter,
    className: [...classesIn(column.className), 'htTotal', ...(isNumber ? ['htNumeric'] : [])],
    ownPart: 'summary',
  };
}
