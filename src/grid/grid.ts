import { HistoryMethods } from './methods/history.js';

export interface ScrollTarget {
  row?: number;
  col?: number;
  /** The edge to put the row at. Without it, the view moves as little as it can. */
  verticalSnap?: 'top' | 'bottom';
  horizontalSnap?: 'start' | 'end';
}

/**
 * The engine: a grid in any container. `<hot-grid>` has one as its `hot`. Its methods are in `methods/`, by subject;
 * those about the screen are here.
 */
export class Grid extends HistoryMethods {
  /** The element of a cell, or `null` while it is not drawn. -1 gives a header. */
  getCell(row: number, col: number, _topmost?: boolean): HTMLTableCellElement | null {
    return this.engine.view.table.cellAt(row, col)?.element ?? null;
  }

  /** The position of a cell's element. */
  getCoords(element: Element | null): { row: number; col: number } | null {
    const cells = this.engine.view.table.rows.flatMap((row) => (row.header ? [row.header, ...row.cells] : row.cells));
    const cell = cells.find((one) => one.element === element);
    return cell ? { row: cell.row.row, col: cell.slot.col } : null;
  }

  /** Scrolls to a row, a column or both. Returns false if one is outside the table. */
  scrollViewportTo(target: ScrollTarget): boolean;
  scrollViewportTo(row?: number, col?: number, snapToBottom?: boolean, snapToEnd?: boolean): boolean;
  scrollViewportTo(first?: ScrollTarget | number, column?: number, toBottom?: boolean, toEnd?: boolean): boolean {
    const { row, col, verticalSnap, horizontalSnap }: ScrollTarget =
      typeof first === 'object' && first
        ? first
        : {
            row: first,
            col: column,
            verticalSnap: toBottom ? 'bottom' : 'top',
            horizontalSnap: toEnd ? 'end' : 'start',
          };
    if ((row != null && !this.kit.rows.has(row)) || (col != null && !this.kit.cols.has(col))) return false;
    const vertical = verticalSnap && (verticalSnap === 'top' ? 'start' : 'end');
    this.engine.view.reveal({ row: row ?? -1, col: col ?? -1 }, { vertical, horizontal: horizontalSnap });
    return row != null || col != null;
  }

  /** The first row that shows, at least in part, below the frozen ones. */
  getFirstPartiallyVisibleRow(): number {
    return this.visibleRows()[0];
  }

  /** The last row that shows, at least in part, of those that scroll. */
  getLastPartiallyVisibleRow(): number {
    return this.visibleRows()[1];
  }

  /** The first column that shows, at least in part, after the frozen ones. */
  getFirstPartiallyVisibleColumn(): number {
    return this.visibleColumns()[0];
  }

  /** The last column that shows, at least in part, of those that scroll. */
  getLastPartiallyVisibleColumn(): number {
    return this.visibleColumns()[1];
  }

  /** How many rows that scroll are in view, at least in part. */
  countVisibleRows(): number {
    return this.getLastPartiallyVisibleRow() - this.getFirstPartiallyVisibleRow() + 1;
  }

  /** How many columns that scroll are in view, at least in part. */
  countVisibleCols(): number {
    return this.getLastPartiallyVisibleColumn() - this.getFirstPartiallyVisibleColumn() + 1;
  }

  /** How many rows are in the DOM. */
  countRenderedRows(): number {
    return this.engine.view.table.rows.filter(({ row }) => row >= 0).length;
  }

  /** How many columns are in the DOM. */
  countRenderedCols(): number {
    return this.engine.view.table.rows[0]?.cells.length ?? 0;
  }

  /** In pixels; 0 for a hidden column. */
  getColWidth(col: number): number {
    return this.engine.view.dimensions.cols.sizeOf(col);
  }

  /** In pixels. Under `autoRowSize` it is an estimate until the row has been drawn. */
  getRowHeight(row: number): number {
    const { dimensions, table } = this.engine.view;
    return table.rowsGrow || row < 0 ? dimensions.rows.sizeOf(row) : dimensions.heightOf(row);
  }

  /** Measures the container now. The grid does so by itself before the next frame. */
  refreshDimensions(): void {
    this.kit.resize();
  }

  /** Whether the columns run from right to left. */
  isRtl(): boolean {
    return this.engine.view.viewport.port.isRtl;
  }

  /** Whether the columns run from left to right. */
  isLtr(): boolean {
    return !this.isRtl();
  }

  private visibleRows(): [number, number] {
    const { layout, viewport } = this.engine.view;
    return layout.rowRange.visible(viewport.top, viewport.port.height);
  }

  private visibleColumns(): [number, number] {
    const { layout, viewport } = this.engine.view;
    return layout.colRange.visible(viewport.start, viewport.port.width);
  }
}
