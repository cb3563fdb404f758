import { holdsPlainNumbers, isBlank, isEmpty, numberOf } from '../../kit/index.js';
import type { Area, CellProperties, CellValue, Grid } from '../../kit/index.js';
import { selectedAreas } from '../areas.js';
import { cellLookup, isCovered } from '../cell-lookup.js';
import { CELLS_PER_STEP, type Steps } from '../slices.js';
import { Tally } from '../totals/tally.js';

export interface SelectionTotals {
  tally: Tally;
  /** The source columns that the numbers came from. */
  numberColumns: Set<number>;
}

/** The selected ranges, without their headers. */
export function selectedCells(hot: Grid): Area[] {
  return selectedAreas(hot).map(({ start, end }) => ({
    row: Math.max(start.row, 0),
    col: Math.max(start.col, 0),
    lastRow: end.row,
    lastCol: end.col,
  }));
}

/** Dates, ticks and the keys of labels are counted, but are no amounts. Nor is text such as a postcode. */
function amountIn(value: CellValue, cell: CellProperties): number | undefined {
  if (!holdsPlainNumbers(cell) || cell.CELL_TYPE === 'checkbox' || cell.CELL_TYPE === 'password') return undefined;
  if (typeof value === 'number') return Number.isFinite(value) ? value : undefined;
  return cell.CELL_TYPE === 'numeric' ? numberOf(value, cell) : undefined;
}

/** Adds up the cells of `areas` that are shown, once each. */
export function* addUp(hot: Grid, areas: Area[]): Steps<SelectionTotals> {
  const { rows, cols, values } = hot.kit;
  const totals: SelectionTotals = { tally: new Tally(), numberColumns: new Set() };
  const cellAt = cellLookup(hot);
  const add = (sourceRow: number, sourceCol: number): void => {
    const value = values.computed(sourceRow, sourceCol);
    if (isEmpty(value) || isBlank(value)) return;
    totals.tally.filled++;
    const amount = amountIn(value, cellAt(sourceRow, sourceCol));
    if (amount === undefined) return;
    totals.tally.add(amount, sourceRow);
    totals.numberColumns.add(sourceCol);
  };

  let cells = 0;
  for (const [index, area] of areas.entries()) {
    const shownCols = cols.shownBetween(area.col, area.lastCol);
    const earlier = areas.slice(0, index);
    for (
      let row = rows.nearestShown(area.row, 1);
      row >= 0 && row <= area.lastRow;
      row = rows.nearestShown(row + 1, 1)
    ) {
      if (rows.isAdded(row)) continue;
      const overlapping = earlier.filter((other) => row >= other.row && row <= other.lastRow);
      for (const col of shownCols) {
        const isCounted = overlapping.some((other) => col >= other.col && col <= other.lastCol);
        if (!isCounted && !isCovered(hot, row, col)) add(rows.toSource(row), cols.toSource(col));
      }
      cells += shownCols.length;
      if (cells < CELLS_PER_STEP) continue;
      cells = 0;
      yield;
    }
  }
  return totals;
}
