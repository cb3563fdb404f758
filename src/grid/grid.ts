import type { EditorClass, RendererFunction, ValidatorFunction } from '../api/cells.js';
import type { CellValue, ChangeSource, Prop, RowData } from '../api/data.js';
import type { Hooks } from '../api/hooks.js';
import type { Plugins } from '../api/plugins.js';
import type { RowInfo } from '../api/rows.js';
import type { CellProperties, CellSettings, GridSettings } from '../api/settings.js';
import type { Transaction } from '../api/transaction.js';
import type { GridState } from '../api/state.js';
import type { BaseEditor } from '../cells/editors/base-editor.js';
import { editorOf, rendererOf, validatorOf } from '../cells/registries.js';
import { isElement } from '../dom/elements.js';
import type { ShortcutManager } from '../input/shortcuts.js';
import { badValue, checkIndex } from '../model/basics/errors.js';
import { CellCoords, type CellRange } from '../model/selection/range.js';
import type { SelectionPart } from '../model/selection/selection-part.js';
import type { SelectOptions } from '../model/selection/selection.js';
import { hasRowHeaders } from '../model/settings/defaults.js';
import { writesForArea, type PopulateMethod } from '../model/writing/populate.js';
import type { RowSplice } from '../model/writing/structure.js';
import { Mount } from '../view/mounting/mount.js';
import { checkSettings } from './check-settings.js';
import { Engine } from './engine.js';
import { hostOf } from './host.js';
import { Kit } from './kit.js';
import { alter, removeRecords, type Alteration } from './methods/alter.js';
import * as cells from './methods/cells.js';
import type { Done } from './methods/cells.js';
import { historyOf } from './methods/history.js';
import * as reading from './methods/reading.js';
import { between } from './methods/reading.js';
import * as screen from './methods/screen.js';
import type { ScrollTarget } from './methods/screen.js';
import * as selecting from './methods/selecting.js';
import type { RangeTuple, SelectedRange } from './methods/selecting.js';
import { stateKeeperOf } from './methods/state.js';
import * as writing from './methods/writing.js';
import type { Entry } from './methods/writing.js';
import type { BasePlugin } from './plugin.js';

export type { ScrollTarget };

declare module '../api/provided.js' {
  interface Provided<Row> {
    grid: Grid<Row>;
  }
}

/** @internal */
export interface GridOptions {
  /** Runs before the first settings are applied, to add hooks that must hear of them. */
  setUp?(grid: Grid): void;
}

/**
 * A grid in any container. `<hot-grid>` has one as its `hot`. Indexes are visual, except in `getSource…`, where they are
 * those of the caller's array.
 *
 * This class only lists the public methods. Each hands over to a part of the engine, or to a function in `methods/`.
 */
export class Grid<Row = RowData> {
  /**
   * The element that the grid was mounted in.
   * @section Life, settings and hooks
   */
  readonly rootElement: HTMLElement;
  /** What plugins and cell types build on. */
  readonly kit: Kit;
  /** Whether `destroy()` has been called. */
  isDestroyed = false;
  /** @internal */
  protected readonly engine: Engine;

  constructor(container: HTMLElement, settings?: GridSettings<NoInfer<Row>>);
  /** @internal */
  constructor(container: HTMLElement, settings: GridSettings, options: GridOptions);
  constructor(container: HTMLElement, settings: GridSettings = {}, { setUp }: GridOptions = {}) {
    if (!isElement(container)) throw badValue('the container', container, 'an element');
    checkSettings(settings);
    const host = hostOf(container);
    const shadowRoot = host?.shadowRoot;
    this.rootElement = container;
    if (!container.shadowRoot && !shadowRoot) container.classList.add('ht-container');
    this.engine = new Engine(this, new Mount(container, shadowRoot));
    this.kit = new Kit(this.engine);
    try {
      setUp?.(this);
      host?.setUp(this);
      this.engine.configuration.apply(settings);
    } catch (error) {
      this.destroy();
      throw error;
    }
    this.engine.sheet.hooks.run('afterInit');
  }

  /** It keeps Vue and the like from wrapping a grid in a reactive proxy. */
  get [Symbol.toStringTag](): string {
    return 'Grid';
  }

  /** The grid's document. Its queries and listeners see through the shadow roots that the grid is in. */
  get rootDocument(): Document {
    return this.engine.rootDocument.proxy;
  }

  /** The window that the grid is in, which may be an iframe's. */
  get rootWindow(): Window & typeof globalThis {
    return this.engine.view.mount.window;
  }

  /** Changes these settings and leaves the others. `undefined` resets one. If any is bad it throws and changes none. */
  updateSettings(settings: GridSettings<Row>): void {
    if (this.engine.configuration.apply(settings)) this.engine.sheet.hooks.run('afterUpdateSettings', settings);
  }

  /** The present settings, with the defaults behind them. */
  getSettings(): GridSettings<Row> {
    const { settings, records } = this.engine.sheet;
    return Object.defineProperty(settings, 'data', { value: records.given, configurable: true, writable: true });
  }

  /** How people have arranged the grid, as plain JSON: columns, sort, filters, groups and page. */
  getState(): GridState {
    return stateKeeperOf(this.engine).get();
  }

  /** Arranges the grid as a state says, skipping columns that are gone. If it is unreadable, this throws and changes nothing. */
  setState(state: GridState): void {
    stateKeeperOf(this.engine).set(state);
  }

  /** Runs every renderer again. Call it after changing the data or cell settings directly. */
  render(): void {
    const { sheet, view, loader } = this.engine;
    view.batch(() => {
      loader.sync();
      sheet.reader.notify();
      view.invalidate('sizes', 'cells');
    });
  }

  /** Runs `work`, and draws once at its end. */
  batch<Result>(work: () => Result): Result {
    return this.engine.view.batch(work);
  }

  /** Draws nothing until a matching `resumeRender`. */
  suspendRender(): void {
    this.engine.view.hold();
  }

  /** Ends a `suspendRender`. The last one to end draws what changed. */
  resumeRender(): void {
    this.engine.view.resume();
  }

  /** Whether drawing is held back, by `suspendRender` or `batch`. */
  isRenderSuspended(): boolean {
    return this.engine.view.isHeld;
  }

  /** Adds a listener, or several, to a hook. */
  addHook<Name extends keyof Hooks>(name: Name, listener: Hooks[Name] | Hooks[Name][]): void {
    for (const one of [listener].flat()) this.engine.sheet.hooks.add(name, one);
    this.engine.features.fetchForHook(name);
  }

  /** Adds a listener that runs once. */
  addHookOnce<Name extends keyof Hooks>(name: Name, listener: Hooks[Name] | Hooks[Name][]): void {
    for (const one of [listener].flat()) this.engine.sheet.hooks.add(name, one, true);
    this.engine.features.fetchForHook(name);
  }

  /** Removes a listener from a hook. */
  removeHook<Name extends keyof Hooks>(name: Name, listener: Hooks[Name]): void {
    this.engine.sheet.hooks.remove(name, listener);
  }

  /** Whether a hook has a listener. */
  hasHook(name: keyof Hooks): boolean {
    return this.engine.sheet.hooks.has(name);
  }

  /** Runs a hook's listeners. Each may return a new first argument for the next, and the last one is the result. */
  runHooks<Name extends keyof Hooks>(name: Name, ...values: Parameters<Hooks[Name]>): Parameters<Hooks[Name]>[0] {
    return this.engine.sheet.hooks.modify(name, ...values);
  }

  /** Runs the listeners of a `before` hook, and returns false if any of them did. */
  hooksAllow<Name extends keyof Hooks>(name: Name, ...values: Parameters<Hooks[Name]>): boolean {
    return this.engine.sheet.hooks.run(name, ...values) !== false;
  }

  /** A registered plugin, whether it is turned on or not. */
  getPlugin<Name extends keyof Plugins>(name: Name): Plugins[Name];
  getPlugin<Plugin extends BasePlugin = BasePlugin>(name: string): Plugin | undefined;
  getPlugin(name: string): unknown {
    return this.engine.plugins.get(name);
  }

  /** The keyboard shortcuts, in two contexts: `'grid'` and `'editor'`. */
  getShortcutManager(): ShortcutManager {
    return this.engine.shortcuts;
  }

  /** @internal The hooks of added and removed rows have no records, and visual indexes cannot name them all. */
  onRowSplice(listener: (splice: RowSplice) => void): () => void {
    const { listeners } = this.engine.writer.rows;
    listeners.add(listener);
    return () => listeners.delete(listener);
  }

  /** @internal */
  attach(shadowRoot: ShadowRoot | undefined): void {
    this.engine.attach(shadowRoot);
  }

  /** @internal */
  detach(): void {
    this.engine.detach();
  }

  /** Empties the container and releases everything. `<hot-grid>` does not need it. */
  destroy(): void {
    if (this.isDestroyed) return;
    this.isDestroyed = true;
    this.engine.destroy();
    this.rootElement.classList.remove('ht-container');
    this.engine.sheet.hooks.run('afterDestroy');
    this.engine.sheet.hooks.clear();
  }

  /**
   * The array of records. When they are immutable, it is a new one after each change.
   * @section Reading
   */
  get data(): Row[] {
    return this.engine.sheet.records.given;
  }

  /** The values of the whole table as it is shown, or of a range. */
  getData(row?: number, col?: number, row2?: number, col2?: number): CellValue[][] {
    const cols = between(this.countCols(), col, col2);
    return between(this.countRows(), row, row2).map((one) => cols.map((other) => this.getDataAtCell(one, other)));
  }

  /** A cell's value. It is `null` for an empty cell or one outside the table. */
  getDataAtCell(row: number, col: number): CellValue {
    const { sheet } = this.engine;
    if (!sheet.rows.has(row) || !sheet.cols.has(col)) return null;
    return sheet.value(sheet.rows.toSource(row), sheet.cols.toSource(col)) ?? null;
  }

  /** A value of the record in a row, whether a column shows it or not. */
  getDataAtRowProp(row: number, prop: Prop): CellValue {
    const { sheet } = this.engine;
    return sheet.rows.has(row) ? reading.valueReaderOf(sheet, prop)(sheet.rows.toSource(row)) : null;
  }

  /** The values of a row, one for each column. */
  getDataAtRow(row: number): CellValue[] {
    return this.getData(row, 0, row)[0] ?? [];
  }

  /** The values of a column, one for each row. */
  getDataAtCol(col: number): CellValue[] {
    return between(this.engine.sheet.cols.has(col) ? this.countRows() : 0).map((row) => this.getDataAtCell(row, col));
  }

  /** One value of the record in each row, whether a column shows it or not. */
  getDataAtProp(prop: Prop): CellValue[] {
    const { sheet } = this.engine;
    const read = reading.valueReaderOf(sheet, prop);
    return between(this.countRows()).map((row) => read(sheet.rows.toSource(row)));
  }

  /** The caller's array itself, or copies of a range of its records with only those columns. */
  getSourceData(row?: number, col?: number, row2?: number, col2?: number): Row[] {
    return row === undefined ? this.data : reading.copyRecords(this.engine.sheet, row, col, row2, col2);
  }

  /** The records, or a range of them, as arrays with one value for each column. */
  getSourceDataArray(row?: number, col?: number, row2?: number, col2?: number): CellValue[][] {
    return reading.recordsAsArrays(this.engine.sheet, row, col, row2, col2);
  }

  /** The record itself. */
  getSourceDataAtRow(sourceRow: number): Row {
    return this.engine.sheet.record(sourceRow);
  }

  /** The values of a column in every record, those that are filtered out too. */
  getSourceDataAtCol(sourceCol: number): CellValue[] {
    const read = this.kit.reader(sourceCol);
    return between(this.countSourceRows()).map((sourceRow) => read(this.engine.sheet.record(sourceRow)));
  }

  /** One value of a record. `column` is a source column, or a prop. */
  getSourceDataAtCell(sourceRow: number, column: Prop): CellValue {
    const read = typeof column === 'number' ? this.kit.reader(column) : reading.readerOf(this.engine.sheet, column);
    return read(this.engine.sheet.record(sourceRow));
  }

  /** The rows that are not filtered out. */
  countRows(): number {
    return this.engine.sheet.rows.count;
  }

  /** The columns, hidden ones too. */
  countCols(): number {
    return this.engine.sheet.cols.count;
  }

  /** All records, those that are filtered out too. */
  countSourceRows(): number {
    return this.engine.sheet.source.count;
  }

  /** All columns, also those past `maxCols`. */
  countSourceCols(): number {
    return this.engine.sheet.cols.sourceCount;
  }

  /** With `atEnd`, only those after the last row that has a value. */
  countEmptyRows(atEnd = false): number {
    if (atEnd) return this.engine.writer.rows.countEmptyAtEnd();
    return between(this.countRows()).filter((row) => !this.kit.rows.isAdded(row) && this.isEmptyRow(row)).length;
  }

  /** With `atEnd`, only those after the last column that has a value. */
  countEmptyCols(atEnd = false): number {
    if (atEnd) return this.engine.writer.cols.countEmptyAtEnd();
    return between(this.countCols()).filter((col) => this.isEmptyCol(col)).length;
  }

  /** Whether no cell of a row has a value. */
  isEmptyRow(row: number): boolean {
    return this.engine.sheet.isEmptyRow(this.engine.sheet.rows.toSource(row));
  }

  /** Whether no cell of a column has a value. */
  isEmptyCol(col: number): boolean {
    return this.engine.sheet.isEmptyColumn(this.engine.sheet.cols.toSource(col));
  }

  /** What kind of row this is, its level, and whether it is open. It is `null` outside the table. */
  getRowInfo(row: number): RowInfo<Row> | null {
    return reading.rowInfo(this.engine.sheet, row);
  }

  /** The index of a row's record in the caller's array, or `null` where there is none. */
  toPhysicalRow(row: number): number | null {
    const { rows } = this.kit;
    return rows.has(row) && !rows.isAdded(row) ? rows.toSource(row) : null;
  }

  /** A column's source index, or `null` outside the table. */
  toPhysicalColumn(col: number): number | null {
    return this.kit.cols.has(col) ? this.kit.cols.toSource(col) : null;
  }

  /** The row of a record, or `null` if it is not shown. */
  toVisualRow(sourceRow: number): number | null {
    return reading.visualOrNull(this.kit.rows, sourceRow);
  }

  /** Where a source column is now, or `null` if it is not in the table. */
  toVisualColumn(sourceCol: number): number | null {
    return reading.visualOrNull(this.kit.cols, sourceCol);
  }

  /** The key, path, index or accessor that a column reads. A prop is given back as it is. */
  colToProp(col: Prop): Prop {
    if (typeof col !== 'number') return col;
    const { sheet } = this.engine;
    return sheet.columns[sheet.cols.toSource(col)]?.field.prop ?? col;
  }

  /** The column that shows a prop, or -1. */
  propToCol(prop: Prop): number {
    return this.kit.cols.toVisual(this.engine.sheet.columnOf(prop));
  }

  /** The text of one column header, or of all. `null` while there are none. */
  getColHeader(): (string | null)[];
  getColHeader(col: number): string | null;
  getColHeader(col?: number): unknown {
    const { sheet } = this.engine;
    if (col === undefined) return between(this.countCols()).map((one) => this.getColHeader(one));
    return sheet.hasColumnHeaders ? sheet.columnHeader(col) : null;
  }

  /** The text of one row header, or of all. `null` while there are none. */
  getRowHeader(): (string | number | null)[];
  getRowHeader(row: number): string | number | null;
  getRowHeader(row?: number): unknown {
    if (row === undefined) return between(this.countRows()).map((one) => this.getRowHeader(one));
    return this.hasRowHeaders() ? this.engine.sheet.rowHeader(row) : null;
  }

  /** Whether column headers are shown. */
  hasColHeaders(): boolean {
    return this.engine.sheet.hasColumnHeaders;
  }

  /** Whether row headers are shown. */
  hasRowHeaders(): boolean {
    return hasRowHeaders(this.engine.sheet.settings);
  }

  /**
   * Writes one cell, or a list of cells as one change. It writes to read-only cells too.
   * @section Writing
   */
  setDataAtCell(row: number, col: number, value: CellValue, source?: ChangeSource): void;
  setDataAtCell(changes: readonly Entry<number>[], source?: ChangeSource): void;
  setDataAtCell(...values: unknown[]): void {
    this.kit.write(...writing.byCell(this.engine.sheet, values));
  }

  /** As `setDataAtCell`, by prop. The prop need not have a column. */
  setDataAtRowProp(row: number, prop: Prop, value: CellValue, source?: ChangeSource): void;
  setDataAtRowProp(changes: readonly Entry<Prop>[], source?: ChangeSource): void;
  setDataAtRowProp(...values: unknown[]): void {
    this.kit.write(...writing.byProp(this.engine.sheet, values));
  }

  /** As `setDataAtRowProp`, by source row, and with the value stored as it is. In an object, a number is a source column. */
  setSourceDataAtCell(sourceRow: number, prop: Prop, value: CellValue, source?: ChangeSource): void;
  setSourceDataAtCell(changes: readonly Entry<Prop>[], source?: ChangeSource): void;
  setSourceDataAtCell(...values: unknown[]): void {
    this.kit.write(...writing.bySourceRow(this.engine.sheet, values), { exact: true });
  }

  /** Lays a table of values on the grid, skipping read-only cells. With an end, they repeat to fill the range. */
  populateFromArray(
    row: number,
    col: number,
    values: CellValue[][],
    endRow?: number | null,
    endCol?: number | null,
    source?: ChangeSource | null,
    method?: PopulateMethod | null,
  ): void {
    const area = { row: checkIndex('the row', row), col: checkIndex('the column', col), endRow, endCol };
    const writes = writesForArea(this.engine.sheet, area, values, method ?? 'overwrite');
    this.kit.write(writes, source ?? 'populateFromArray', { skipReadOnly: true });
  }

  /** Replaces the data, and forgets cell settings, row order and history. With `rowId` it keeps what it can. */
  loadData(data: readonly Row[] | null, source?: ChangeSource): void {
    this.engine.loader.load(data, 'Load', source);
  }

  /** Replaces the data, and keeps selection, cell settings and an open edit with their records. */
  updateData(data: readonly Row[] | null, source?: ChangeSource): void {
    const { loader, lateEcho } = this.engine;
    if (!Array.isArray(data) || !lateEcho.setAside(data, source)) loader.load(data, 'Update', source);
  }

  /**
   * Takes in changes that were made elsewhere, by `rowId`. It is no step to undo, and keeps the history, the view, the
   * selection and an open edit. Sort, filters, groups and totals follow.
   */
  applyTransaction(transaction: Transaction<Row>): void {
    this.kit.transactions.apply(transaction);
  }

  /**
   * Adds or removes rows or columns. Without `index` it works at the end, or for `insert_row_above` and
   * `insert_col_start` at the start. To remove several runs, give a list of `[index, amount]`.
   */
  alter(
    action: Alteration,
    index?: number | readonly (readonly [index: number, amount: number])[] | null,
    amount?: number | null,
    source?: ChangeSource,
    keepEmptyRows = false,
  ): void {
    alter(this.engine, { action, index, amount, source, keepEmptyRows });
  }

  /** Removes records as one step to undo, also those that are not in view. They are found by `rowId`, or as the same objects. */
  removeRecords(records: readonly Row[], source?: ChangeSource): void {
    removeRecords(this.engine, records, source);
  }

  /**
   * All settings of a cell. What is assigned to them is kept, and shows after `render()`.
   * @section Cells
   */
  getCellMeta(row: number, col: number): CellProperties {
    return cells.lastingProperties(this.engine.sheet, row, col);
  }

  /** The settings of every cell of a record. */
  getCellMetaAtRow(sourceRow: number): CellProperties[] {
    return this.engine.sheet.columns.map((_, sourceCol) => this.kit.cellProperties(sourceRow, sourceCol));
  }

  /** The settings that the cells of a column share. */
  getColumnMeta(col: number): CellProperties {
    return this.kit.columnProperties(this.kit.cols.toSource(col));
  }

  /** Gives one cell a setting, which then follows its record. It shows after `render()`. */
  setCellMeta(row: number, col: number, key: string, value: CellValue): void {
    cells.setSetting(this.engine, row, col, key, value);
  }

  /** Calls `setCellMeta` for each of several settings. */
  setCellMetaObject(row: number, col: number, settings: CellSettings): void {
    for (const [key, value] of Object.entries(settings)) this.setCellMeta(row, col, key, value);
  }

  /** Takes back a setting that one cell was given. It shows after `render()`. */
  removeCellMeta(row: number, col: number, key: string): void {
    cells.removeSetting(this.engine, row, col, key);
  }

  /** A cell's renderer as a function, by its row and column or by its `cellProperties`. */
  getCellRenderer(cell: number | CellProperties, col?: number): RendererFunction {
    return rendererOf(cells.propertiesOf(this.engine.sheet, cell, col));
  }

  /** The class of a cell's editor, or `false` if it has none. */
  getCellEditor(cell: number | CellProperties, col?: number): EditorClass | false {
    return editorOf(cells.propertiesOf(this.engine.sheet, cell, col));
  }

  /** A cell's validator, with an alias resolved. */
  getCellValidator(cell: number | CellProperties, col?: number): ValidatorFunction | RegExp | undefined {
    return validatorOf(cells.propertiesOf(this.engine.sheet, cell, col));
  }

  /** The type of the cells in a range, or `'mixed'`. */
  getDataType(row = 0, col = 0, row2 = row, col2 = col): string {
    return cells.typeOfRange(this.engine.sheet, row, col, row2, col2);
  }

  /** The editor of the active cell, open or not. */
  getActiveEditor<Editor extends BaseEditor = BaseEditor>(): Editor | undefined {
    return this.engine.session.editor as Editor | undefined;
  }

  /** Closes an open editor, and saves its value unless `discard` is true. */
  destroyEditor(discard = false): void {
    if (discard) this.engine.session.cancel();
    else this.engine.session.leave();
  }

  /** Validates and marks every cell, also of rows that are filtered out. */
  validateCells(done?: Done): void {
    cells.validateAll(this.engine, done);
  }

  /** Validates and marks the cells of these rows. */
  validateRows(rows: number[], done?: Done): void {
    cells.validateRows(this.engine, rows, done);
  }

  /** Validates and marks the cells of these columns, also in rows that are filtered out. */
  validateColumns(cols: number[], done?: Done): void {
    cells.validateColumns(this.engine, cols, done);
  }

  /**
   * Selects a cell or a range, scrolls to it and gives the grid focus. An open editor is saved first.
   * @section Selecting
   */
  selectCell(row: number, col: Prop, row2?: number, col2?: Prop, scroll = true, takeFocus = true): boolean {
    return this.selectCells([[row, col, row2, col2]], scroll, takeFocus);
  }

  /** Selects several ranges at once, as `selectCell` does one. */
  selectCells(ranges: readonly (RangeTuple | CellRange)[], scroll = true, takeFocus = true): boolean {
    return selecting.selectRanges(this.engine, ranges, scroll, takeFocus);
  }

  /** Selects whole rows, from one to another. */
  selectRows(row: number, row2 = row): boolean {
    return selecting.selectRows(this.engine, row, row2);
  }

  /** Selects whole columns, from one to another. */
  selectColumns(col: Prop, col2 = col): boolean {
    return selecting.selectColumns(this.engine, col, col2);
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

  /**
   * Takes back the last edit, paste, fill, insertion, removal or move.
   * @section History
   */
  undo(): void {
    historyOf(this.engine)?.undo();
  }

  /** Does again what was last undone. */
  redo(): void {
    historyOf(this.engine)?.redo();
  }

  /** Whether there is a step to undo. */
  isUndoAvailable(): boolean {
    return historyOf(this.engine)?.isUndoAvailable() ?? false;
  }

  /** Whether there is a step to do again. */
  isRedoAvailable(): boolean {
    return historyOf(this.engine)?.isRedoAvailable() ?? false;
  }

  /** Forgets the history. */
  clearUndo(): void {
    historyOf(this.engine)?.clear();
  }

  /**
   * The element of a cell, or `null` while it is not drawn. -1 gives a header.
   * @section The screen
   */
  getCell(row: number, col: number, _topmost?: boolean): HTMLTableCellElement | null {
    return this.engine.view.table.cellAt(row, col)?.element ?? null;
  }

  /** The position of a cell's element. */
  getCoords(element: Element | null): { row: number; col: number } | null {
    return screen.coordsOf(this.engine.view, element);
  }

  /** Scrolls to a row, a column or both. Returns false if one is outside the table. */
  scrollViewportTo(target: ScrollTarget): boolean;
  scrollViewportTo(row?: number, col?: number, snapToBottom?: boolean, snapToEnd?: boolean): boolean;
  scrollViewportTo(first?: ScrollTarget | number, col?: number, toBottom?: boolean, toEnd?: boolean): boolean {
    if (typeof first === 'object' && first) return screen.scrollTo(this.engine, first);
    const verticalSnap = toBottom ? 'bottom' : 'top';
    return screen.scrollTo(this.engine, { row: first, col, verticalSnap, horizontalSnap: toEnd ? 'end' : 'start' });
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
    return screen.visibleColumns(this.engine.view)[0];
  }

  /** The last column that shows, at least in part, of those that scroll. */
  getLastPartiallyVisibleColumn(): number {
    return screen.visibleColumns(this.engine.view)[1];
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

  // JavaScript has been able to call these two since the first release, so they keep their names.

  private select(layers: SelectionPart[], takeFocus: boolean, options: SelectOptions): boolean {
    return selecting.select(this.engine, layers, takeFocus, options);
  }

  private visibleRows(): [first: number, last: number] {
    return screen.visibleRows(this.engine.view);
  }
}
