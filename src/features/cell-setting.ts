import { checkLimit, type Action, type CellProperties, type CellValue, type Grid } from '../kit/index.js';
import type { SelectedArea } from './areas.js';

/** A setting of one cell, and the value that it is to have. */
export interface CellSettingChange {
  cell: CellProperties;
  value: CellValue;
}

/** The cell whose settings count at a visual position: in a span, the one that it shows. */
export function cellShownAt(hot: Grid, place: { row: number; col: number }): { row: number; col: number } {
  const span = place.row < 0 || place.col < 0 ? undefined : hot.kit.spans.at(place.row, place.col);
  const { row, col } = span?.anchor ?? span ?? place;
  return { row, col };
}

/** Whether a visual position has a cell of a record that is at hand, and so can have settings of its own. */
export function isCellOfRecord({ kit }: Grid, row: number, col: number): boolean {
  return kit.rows.has(row) && kit.cols.has(col) && kit.records.at(kit.rows.toSource(row)) !== undefined;
}

/** The lasting settings of every cell of a record in `areas`. It throws past the limit of cells. */
export function cellsIn(hot: Grid, areas: SelectedArea[]): CellProperties[] {
  const sizes = areas.map(({ start, end }) => (end.row - start.row + 1) * (end.col - start.col + 1));
  const total = sizes.reduce((sum, size) => sum + size, 0);
  checkLimit('cells', total, 'the selection');
  const cells: CellProperties[] = [];
  for (const { start, end } of areas) {
    for (let row = start.row; row <= end.row; row++) {
      if (hot.kit.rows.isAdded(row)) continue;
      for (let col = start.col; col <= end.col; col++) cells.push(hot.getCellMeta(row, col));
    }
  }
  return cells;
}

/** Gives cells, as `getCellMeta` gave them, new values of one setting, as one step to undo. */
export function changeCellSetting(hot: Grid, key: string, actionType: string, given: CellSettingChange[]): void {
  const { kit } = hot;
  const changes = given.map(({ cell, value }) => ({
    cell,
    sourceRow: cell.row,
    sourceCol: cell.col,
    before: cell[key],
    after: value,
  }));
  const apply = (version: 'before' | 'after'): void => {
    for (const change of changes) {
      if (change.sourceRow < 0) continue;
      const row = kit.rows.toVisual(change.sourceRow);
      // A record that has been filtered out since has no visual index to be set by.
      if (row < 0) change.cell[key] = change[version];
      else hot.setCellMeta(row, kit.cols.toVisual(change.sourceCol), key, change[version]);
    }
    hot.render();
  };
  const followRows: Action['followRows'] = (remap) => {
    for (const change of changes) if (change.sourceRow >= 0) change.sourceRow = remap(change.sourceRow);
    return remap;
  };
  if (!changes.length) return;
  kit.step(() => {
    kit.did({ actionType, undo: () => apply('before'), redo: () => apply('after'), followRows });
    apply('after');
  });
}
