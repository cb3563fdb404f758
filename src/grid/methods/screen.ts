// What the grid's methods need to scroll, and to tell what is on screen.
import type { View } from '../../view/view.js';
import type { Engine } from '../engine.js';

export interface ScrollTarget {
  row?: number;
  col?: number;
  /** The edge to put the row at. Without it, the view moves as little as it can. */
  verticalSnap?: 'top' | 'bottom';
  horizontalSnap?: 'start' | 'end';
}

export function scrollTo({ sheet, view }: Engine, { row, col, verticalSnap, horizontalSnap }: ScrollTarget): boolean {
  if ((row != null && !sheet.rows.has(row)) || (col != null && !sheet.cols.has(col))) return false;
  const vertical = verticalSnap && (verticalSnap === 'top' ? 'start' : 'end');
  view.reveal({ row: row ?? -1, col: col ?? -1 }, { vertical, horizontal: horizontalSnap });
  return row != null || col != null;
}

export function coordsOf({ table }: View, element: Element | null): { row: number; col: number } | null {
  const cells = table.rows.flatMap((row) => (row.header ? [row.header, ...row.cells] : row.cells));
  const cell = cells.find((one) => one.element === element);
  return cell?.coords ?? null;
}

export function visibleRows({ layout, viewport }: View): [first: number, last: number] {
  return layout.rowRange.visible(viewport.top, viewport.port.height);
}

export function visibleColumns({ layout, viewport }: View): [first: number, last: number] {
  return layout.colRange.visible(viewport.start, viewport.port.width);
}
