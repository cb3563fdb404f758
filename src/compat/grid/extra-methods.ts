import { validatorOf } from '../../cells/registries.js';
import { isCovered } from './merges.js';
import { toTabText } from '../../features/copy-paste/tab-text.js';
import { Grid } from '../../grid/grid.js';
import { sequence, stringify, type CellProperties, type CellValue, type RowData } from '../../kit/index.js';
import { recordMaker } from '../../model/records/shape.js';
import { Validation } from '../../model/writing/validation.js';
import { isPlainObject } from '../../model/basics/values.js';
import { isOpeningByMouse } from '../editors/opening.js';

interface OldView {
  isMouseDown(): boolean;
  render(): void;
  /** The room from a place in the grid to its far edge. */
  maximumVisibleElementWidth(start: number): number;
  maximumVisibleElementHeight(top: number): number;
  wt: {
    /** The way to the element that scrolls. */
    wtTable: { holder: HTMLElement };
    /** Editors take its scroll off `dom.offset`, which has allowed for that already. A window has no `scrollTop`. */
    wtOverlays: { scrollableElement: Window };
  };
  _wt: OldView['wt'];
}

/** Methods that Handsontable has and the engine does without. */
export class ExtraMethods extends Grid {
  getInstance(): this {
    return this;
  }

  /** Of Handsontable's private view, only what pages commonly ask of it. */
  get view(): OldView {
    const { kit } = this;
    const wt = {
      wtTable: { holder: this.engine.view.frame.scroller },
      wtOverlays: { scrollableElement: this.rootWindow },
    };
    return {
      isMouseDown: () => kit.isDragging || isOpeningByMouse(this.engine),
      render: () => this.render(),
      maximumVisibleElementWidth: (start) => Math.max(kit.frame.clientWidth - start, 0),
      maximumVisibleElementHeight: (top) => Math.max(kit.frame.clientHeight - top, 0),
      wt,
      _wt: wt,
    };
  }

  /** Runs `work` after `delay`, unless the grid is destroyed first. Given a timer instead, it clears that then. */
  _registerTimeout(work: (() => void) | ReturnType<typeof setTimeout>, delay = 0): void {
    if (typeof work === 'function') setTimeout(() => this.isDestroyed || work(), delay);
    else this.addHook('afterDestroy', () => clearTimeout(work));
  }

  /** `_registerTimeout` with no delay. */
  _registerImmediate(work: () => void): void {
    this._registerTimeout(work);
  }

  /** The `table` element. */
  get table(): HTMLTableElement {
    return this.engine.view.frame.table as HTMLTableElement;
  }

  /** Another name for `rootElement`. */
  get container(): HTMLElement {
    return this.rootElement;
  }

  /** The `dataSchema` setting, or else an empty record of the data's shape. */
  getSchema(): RowData {
    const { records, columns, settings } = this.engine.sheet;
    const [first] = records.data;
    return (!settings.dataSchema && blankOf(first)) || recordMaker(records.data, columns, settings)(0);
  }

  /** The settings of every cell that is drawn or has some of its own. */
  getCellsMeta(): CellProperties[] {
    const { sheet, view } = this.engine;
    const width = sheet.cols.sourceCount;
    const places = new Set<number>();
    for (const [sourceRow, sourceCol] of this.kit.cellsWithSettings()) places.add(sourceRow * width + sourceCol);
    for (const { row, cells } of view.table.rows) {
      if (row >= 0)
        for (const { slot } of cells) places.add(sheet.rows.toSource(row) * width + sheet.cols.toSource(slot.col));
    }
    return [...places].sort((a, b) => a - b).map((place) => sheet.properties(Math.floor(place / width), place % width));
  }

  /** Moves the cells' own settings as `Array.prototype.splice` moves rows, and leaves the data where it is. */
  spliceCellsMeta(sourceRow: number, amount = 0, ...rows: object[][]): void {
    const { cells } = this.engine.sheet.cascade;
    cells.remapRows((row) => (row < sourceRow ? row : row < sourceRow + amount ? -1 : row - amount + rows.length));
    rows.forEach((row, down) => row.forEach((own, sourceCol) => cells.set(sourceRow + down, sourceCol, { ...own })));
  }

  /** Removes and inserts values in one column, as `Array.prototype.splice` does. Returns those removed. */
  spliceCol(col: number, index: number, amount = 0, ...values: CellValue[]): CellValue[] {
    const { removed, rest } = splice(this.getDataAtCol(col), index, amount, values);
    const table = rest.map((value) => [value]);
    this.kit.step(() => {
      if (this.getSettings().allowInsertRow) this.growTo('rows', index + rest.length, 'spliceCol');
      this.populateFromArray(index, col, table, null, null, 'spliceCol');
    });
    return removed;
  }

  /** The same for one row. */
  spliceRow(row: number, index: number, amount = 0, ...values: CellValue[]): CellValue[] {
    const { removed, rest } = splice(this.getDataAtRow(row), index, amount, values);
    this.kit.step(() => {
      if (this.getSettings().allowInsertColumn && this.isColumnModificationAllowed())
        this.growTo('cols', index + rest.length, 'spliceRow');
      this.populateFromArray(row, index, [rest], null, null, 'spliceRow');
    });
    return removed;
  }

  /** Empties every cell that is not read-only. */
  clear(): void {
    const [rows, cols] = [this.countRows(), this.countCols()];
    if (rows && cols) this.populateFromArray(0, 0, [[null]], rows - 1, cols - 1, 'edit');
  }

  /** A cell's value, or the empty string if it may not be copied. */
  getCopyableData(row: number, col: number): CellValue {
    const { kit } = this;
    return !isCovered(this, row, col) && kit.cellProperties(kit.rows.toSource(row), kit.cols.toSource(col)).copyable
      ? this.getDataAtCell(row, col)
      : '';
  }

  /** A cell or a range as tab-separated text. */
  getCopyableText(row: number, col: number, row2 = row, col2 = col): string {
    const span = (from: number, to: number): number[] => sequence(Math.min(from, to), Math.abs(to - from) + 1);
    const cols = span(col, col2);
    return toTabText(span(row, row2).map((one) => cols.map((other) => stringify(this.getCopyableData(one, other)))));
  }

  /** Judges `value` as the cell's validator would, and marks the cell. */
  validateCell(
    value: CellValue,
    cell: CellProperties,
    done?: (isValid: boolean) => void,
    source = 'validateCell',
  ): void {
    const { sheet } = this.engine;
    const validation = new Validation(sheet, validatorOf);
    validation.ask(value, cell, source, (answer) => {
      const verdict = validation.conclude(answer, value, cell, source);
      if (!verdict.crashed) validation.mark(cell.row, cell.col, verdict, false);
      this.kit.redrawRows([cell.row]);
      done?.(verdict.valid);
    });
  }

  /** The first row in the DOM. */
  rowOffset(): number {
    return this.engine.view.table.rows.find(({ row }) => row >= 0)?.row ?? -1;
  }

  /** The first column in the DOM. */
  colOffset(): number {
    return this.engine.view.table.rows[0]?.cells[0]?.slot.col ?? -1;
  }

  /** Whether `alter` can add and remove columns. */
  isColumnModificationAllowed(): boolean {
    return this.kit.canAlterColumns;
  }

  /** Another name for `batch`. */
  batchRender<Result>(work: () => Result): Result {
    return this.batch(work);
  }

  /** Another name for `batch`. */
  batchExecution<Result>(work: () => Result): Result {
    return this.batch(work);
  }

  /** Another name for `suspendRender`. */
  suspendExecution(): void {
    this.suspendRender();
  }

  /** Another name for `resumeRender`. */
  resumeExecution(): void {
    this.resumeRender();
  }

  /** One at a time, so that a hook can stop the table at any size. */
  private growTo(side: 'rows' | 'cols', count: number, source: string): void {
    const structure = this.engine.writer[side];
    structure.checkRoom(count - this.kit[side].count, source);
    while (this.kit[side].count < count && structure.insert(-1, 1, 'after', source));
  }
}

/** A value's shape, with nothing in it. */
function blankOf(value: CellValue, depth = 8): CellValue {
  if (depth && Array.isArray(value)) return value.map((item) => blankOf(item, depth - 1));
  if (!depth || !isPlainObject(value)) return null;
  return Object.fromEntries(Object.entries(value).map(([key, item]) => [key, blankOf(item, depth - 1)]));
}

/** Gives what leaves `line`, and what stands from `index` on afterwards. Each removed value leaves a blank at the end. */
function splice(
  line: CellValue[],
  index: number,
  amount: number,
  values: CellValue[],
): Record<'removed' | 'rest', CellValue[]> {
  const rest = values.concat(line.slice(index + amount), new Array(amount).fill(null));
  return { removed: line.slice(index, index + amount), rest };
}
