// The ranges of a selection, and what becomes of one when cells are taken out of it or the table is rearranged.
import type { Axis } from '../axes/axis.js';
import type { AxisChange } from '../axes/remap.js';
import { CellCoords, CellRange } from './range.js';

/** What a range was made from. Whole rows and columns stay whole when the table changes. */
export type RangeKind = 'cells' | 'rows' | 'columns' | 'all';

export interface SelectionPart {
  readonly range: CellRange;
  readonly kind: RangeKind;
  /** The range before spans changed it. Keys go on from there, so that they leave a span in the line that they came by. */
  readonly asked?: CellRange;
  /** The row of the header that whole columns were selected by. They are widened to its groups. */
  readonly headerRow?: number;
}

/** What is left of a layer above a hole, on its two sides, and below it. */
export function layerWithout(layer: SelectionPart, hole: CellRange): SelectionPart[] {
  const [start, end] = [layer.range.getTopStartCorner(), layer.range.getBottomEndCorner()];
  const [first, last] = [hole.getTopStartCorner(), hole.getBottomEndCorner()];
  const [top, bottom] = [Math.max(start.row, first.row), Math.min(end.row, last.row)];
  if (top > bottom || first.col > end.col || last.col < start.col) return [layer];
  return [
    [start.row, start.col, top - 1, end.col],
    [top, start.col, bottom, first.col - 1],
    [top, last.col + 1, bottom, end.col],
    [bottom + 1, start.col, end.row, end.col],
  ].flatMap(([row, col, toRow, toCol]) => {
    if (row > toRow || col > toCol) return [];
    const isRows = isWhole(layer.kind, 'col') && col === start.col && toCol === end.col;
    const isColumns = isWhole(layer.kind, 'row') && row === start.row && toRow === end.row;
    const from = new CellCoords(row, col);
    const range = new CellRange(from, from, new CellCoords(toRow, toCol));
    return { range, kind: isRows ? 'rows' : isColumns ? 'columns' : 'cells' };
  });
}

/** Whether a kind of range always covers every row, or every column. */
export function isWhole(kind: RangeKind, key: 'row' | 'col'): boolean {
  return kind === 'all' || kind === (key === 'row' ? 'columns' : 'rows');
}

/** A layer after its rows or columns changed. It stays in its place unless it `follows` its records. */
export function layerAfter(
  { range: old, kind }: SelectionPart,
  key: 'row' | 'col',
  axis: Axis,
  change: AxisChange,
  follows: boolean,
): SelectionPart {
  const move = (visual: number): number => {
    const moved = follows ? axis.toVisual(change.remap(change.sourceBefore(visual))) : -1;
    return Math.min(moved < 0 ? visual : moved, axis.count - 1);
  };

  const range = old.clone();
  range.from[key] = isWhole(kind, key) ? 0 : move(old.from[key]);
  range.to[key] = isWhole(kind, key) ? axis.count - 1 : move(old.to[key]);
  if (old.highlight[key] < 0) return { range, kind };
  const visual = move(old.highlight[key]);
  range.highlight[key] =
    [axis.nearestShown(visual, 1), axis.nearestShown(visual, -1), visual].find((one) => one >= 0) ?? 0;
  // Records that were side by side may now be far apart, and all those between them were never chosen.
  const isTorn =
    change.kind !== 'splice' && !isWhole(kind, key) && follows && range.getCellsCount() > old.getCellsCount();
  if (isTorn || (range.highlight.isCell() && !range.includes(range.highlight))) {
    range.from[key] = range.to[key] = range.highlight[key];
  }
  return { range, kind };
}
