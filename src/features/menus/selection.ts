import { CellCoords } from '../../kit/index.js';
import { selectedAreas } from '../areas.js';
import type { MenuSelection, MenuSubject } from './types.js';

/** The column menu acts on its whole column, and the context menu on what is selected. */
export function selectionOf({ hot, kind, col }: MenuSubject): MenuSelection {
  if (kind === 'Context' && hot.getSelected()) return selectedAreas(hot);
  return col < 0 ? [] : [{ start: new CellCoords(0, col), end: new CellCoords(hot.countRows() - 1, col) }];
}

/** Selects the cell or header that was pressed, unless it is part of the selection. A long press has not done so. */
export function selectPressed({ hot, row, col }: MenuSubject): void {
  const kind = hot.kit.selectionKind;
  const isWhole = (row >= 0 && col >= 0) || kind === 'all' || kind === (row < 0 ? 'columns' : 'rows');
  const place = { row: Math.max(row, 0), col: Math.max(col, 0) };
  if (isWhole && hot.getSelectedRange()?.some((range) => range.includes(place))) return;
  if (row < 0 && col < 0) hot.selectAll();
  else if (row < 0) hot.selectColumns(col, hot.kit.spans.at(row, col)?.lastCol);
  else if (col < 0) hot.selectRows(row);
  else hot.selectCell(row, col);
}
