import type { CellValue, Prop } from '../../api/data.js';
import { badValue } from '../../model/basics/errors.js';
import type { SelectionPart } from '../../model/selection/selection-part.js';
import { CellCoords, CellRange } from '../../model/selection/range.js';
import type { SelectOptions } from '../../model/selection/selection.js';
import { CellMethods } from './cells.js';

/** `[row, col]` or `[row, col, row2, col2]`. A column may be given by its prop. */
export type RangeTuple = readonly [row: number, col: Prop, row2?: number, col2?: Prop];
export type SelectedRange = [row: number, col: number, row2: number, col2: number];

/** The selection and focus. A method that selects returns false, and changes nothing, for a place outside the table. */
export class SelectingMethods extends CellMethods {
  /** Selects a cell or a range, scrolls to it and gives the grid focus. An open editor is saved first. */
  selectCell(row: number, col: Prop, row2?: number, col2?: Prop, scroll = true, takeFocus = true): boolean {
    return this.selectCells([[row, col, row2, col2]], scroll, takeFocus);
  }

  /** Selects several ranges at once, as `selectCell` does one. */
  selectCells(ranges: readonly (RangeTuple | CellRange)[], scroll = true, takeFocus = true): boolean {
    const { selection, sheet } = this.engine;
    if (!Array.isArray(ranges) || !ranges.every((range) => Array.isArray(range) || range instanceof CellRange)) {
      throw badValue('the ranges', ranges, 'a list of [row, col, row2, col2] or of CellRange');
    }
    const corners = (ranges as (RangeTuple | CellRange)[]).map((range): CellCoords[] => {
      if (range instanceof CellRange) return [range.from, range.to];
      const [row, col, row2, col2] = range;
      return [new CellCoords(row, this.columnIndex(col)), new CellCoords(row2 ?? row, this.columnIndex(col2 ?? col))];
    });
    const least = sheet.settings.navigableHeaders ? -1 : 0;
    const exists = ({ row, col }: CellCoords): boolean =>
      (sheet.rows.has(row) || row === least) && (sheet.cols.has(col) || col === least);
    if (!corners.length || !corners.flat().every(exists)) return false;
    const layers = corners.map(([from, to]) => selection.layerBetween(from, to, from));
    return this.select(layers, takeFocus, scroll ? {} : { reveal: false });
  }

  /** Selects whole rows, from one to another. */
  selectRows(row: number, row2 = row): boolean {
    if (!this.kit.rows.has(row) || !this.kit.rows.has(row2)) return false;
    const start = new CellCoords(row, -1);
    return this.select([this.engine.selection.layerBetween(start, new CellCoords(row2, -1))], true, { reveal: start });
  }

  /** Selects whole columns, from one to another. */
  selectColumns(col: Prop, col2 = col): boolean {
    const [start, end] = [col, col2].map((one) => new CellCoords(-1, this.columnIndex(one)));
    if (!this.kit.cols.has(start.col) || !this.kit.cols.has(end.col)) return false;
    return this.select([this.engine.selection.layerBetween(start, end)], true, { reveal: start });
  }

  /** Selects every cell, without scrolling. */
  selectAll(): void {
    const corner = new CellCoords(-1, -1);
    this.select([this.engine.selection.layerBetween(corner, corner)], true, { reveal: false });
  }

  /** Clears the selection. An open editor is saved first. */
  deselectCell(): void {
    this.engine.session.leave(() => this.engine.selection.clear());
  }

  /** Each range from where it was begun to where it was extended, or `undefined` while nothing is selected. */
  getSelected(): SelectedRange[] | undefined {
    return this.getSelectedRange()?.map(({ from, to }) => [from.row, from.col, to.row, to.col]);
  }

  /** The last range of `getSelected()`. */
  getSelectedLast(): SelectedRange | undefined {
    return this.getSelected()?.at(-1);
  }

  /** Copies of the selected ranges, or `undefined` while nothing is selected. */
  getSelectedRange(): CellRange[] | undefined {
    const { layers } = this.engine.selection;
    return layers.length ? layers.map(({ range }) => range.clone()) : undefined;
  }

  /** A copy of the last selected range. Its `highlight` is the active cell. */
  getSelectedRangeLast(): CellRange | undefined {
    return this.engine.selection.last?.range.clone();
  }

  /** The value of the active cell. */
  getValue(): CellValue {
    const { active } = this.engine.selection;
    return active && this.getDataAtCell(active.row, active.col);
  }

  /** Empties the selected cells that are not read-only. */
  emptySelectedCells(source = 'edit'): void {
    this.kit.write(this.engine.selection.writesToClear(), source, { skipReadOnly: true });
  }

  /** Gives the grid focus. */
  listen(): void {
    this.engine.takeFocus();
  }

  /** Takes focus from the grid. */
  unlisten(): void {
    this.engine.focus.release();
  }

  /** Whether the grid has focus, and so takes keys. */
  isListening(): boolean {
    return this.engine.focus.isWithin || this.engine.session.hasFocus;
  }

  private columnIndex(col: Prop): number {
    if (typeof col === 'number') return col;
    const index = this.propToCol(col);
    return index < 0 ? NaN : index;
  }

  private select(layers: SelectionPart[], takeFocus: boolean, options: SelectOptions): boolean {
    const { session, selection, focus } = this.engine;
    const isDone = session.leave(() => {
      if (takeFocus && !session.isOpen) focus.take();
      selection.set(layers, options);
    });
    return isDone || session.isWaiting;
  }
}
