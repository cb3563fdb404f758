import { CellCoords, sequence } from '../../kit/index.js';
import type { MenuSelection, MenuSubject } from './types.js';

/** The column menu acts on its whole column, and the context menu on what is selected. */
export function selectionOf({ hot, kind, col }: MenuSubject): MenuSelection {
  const ranges = hot.getSelectedRange();
  if (kind === 'Context' && ranges)
    return ranges.map((range) => ({ start: range.getTopStartCorner(), end: range.getBottomEndCorner() }));
  return col < 0 ? [] : [{ start: new CellCoords(0, col), end: new CellCoords(hot.countRows() - 1, col) }];
}

/** The rows or columns that a selection touches, in order and once each. */
export function indexesIn(selection: MenuSelection, key: 'row' | 'col'): number[] {
  const all = selection.flatMap(({ start, end }) => sequence(start[key], end[key] - start[key] + 1));
  return [...new Set(all)].filter((index) => index >= 0).sort((a, b) => a - b);
}

/** Selects the cell or header that was pressed, unless it is part of the selection. A long press has not done so. */
export function selectPressed({ hot, row, col }: MenuSubject): void {
  const kind = hot.kit.selectionKind;
  const isWhole = (row >= 0 && col >= 0) || kind === 'all' || kind === (row < 0 ? 'columns' : 'rows');
  const place = { row: Math.max(row, 0), col: Math.max(col, 0) };
  if (isWhole && hot.getSelectedRange()?.some((range) => range.includes(place))) return;
  if (row < 0 && col < 0) hot.selectAll();
  else if (row < 0) hot.selectColumns(col);
  else if (col < 0) hot.selectRows(row);
  else hot.selectCell(row, col);
}
