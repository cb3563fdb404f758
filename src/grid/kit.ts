import type { Action, CellChange, CellValue, CellWrite, ChangeSource, RowData, WriteOptions } from '../api/data.js';
import type { Phrase } from '../api/phrase.js';
import type { CellProperties, CellSettings } from '../api/settings.js';
import type { DragOptions } from '../input/drag.js';
import type { Axis } from '../model/axes/axis.js';
import type { RangeKind } from '../model/selection/selection-part.js';
import { textIn } from '../model/basics/markup.js';
import type { Projection } from '../view/mounting/mount.js';
import type { Overlay } from '../view/popups/overlay.js';
import type { Portal } from '../view/popups/portal.js';
import type { Probe } from '../view/table/probe.js';
import { Bars } from './bars.js';
import type { Engine } from './engine.js';
import type { Features } from './features.js';
import type { RecordAccess } from './record-access.js';
import { Slots } from './slots.js';
import { Spans } from './spans.js';
import { Transactions } from './transactions.js';
import { Values } from './values.js';

/** A drawn cell or header, by visual indexes. */
export interface CellOnScreen {
  row: number;
  col: number;
  element: HTMLTableCellElement;
  /** The settings that it was drawn with. A header has none. */
  properties: CellProperties | undefined;
}

/** What plugins, cell types and adapters build on, beside the grid's own methods. It is `hot.kit`. */
export class Kit {
  /** The stored and computed values of cells, and their shown text. */
  readonly values: Values;
  /** The changes that `applyTransaction` brings. */
  readonly transactions: Transactions;
  readonly #engine: Engine;
  #slots: Slots | undefined;
  #spans: Spans | undefined;
  #bars: Bars | undefined;

  /** @internal */
  constructor(engine: Engine) {
    this.#engine = engine;
    this.values = new Values(engine.sheet);
    this.transactions = new Transactions(engine);
  }

  /** The records, and the source that they come from. */
  get records(): RecordAccess {
    return this.#engine.records;
  }

  /** The parts, other than cells, that an app can draw with any form of renderer. */
  get slots(): Slots {
    return (this.#slots ??= new Slots(this.#engine.sheet, () => this.#engine.view.contents));
  }

  /** Cells over several rows and columns, header levels, and rows that stay in view. */
  get spans(): Spans {
    return (this.#spans ??= new Spans(this.#engine));
  }

  /** The bars above and below the table. */
  get bars(): Bars {
    return (this.#bars ??= new Bars(this.#engine.sheet, this.#engine.view));
  }

  /** The features that are being fetched. */
  get features(): Features {
    return this.#engine.features;
  }

  /** Order, stages, hiding and chosen sizes of the rows. Change them inside `hot.batch`, which draws the result. */
  get rows(): Axis {
    return this.#engine.sheet.rows;
  }

  /** The same for the columns. */
  get cols(): Axis {
    return this.#engine.sheet.cols;
  }

  /** Whether columns can be inserted and removed: the records are arrays, and there is no `columns` setting. */
  get canAlterColumns(): boolean {
    return this.#engine.sheet.canAlterColumns;
  }

  /** A fast function that reads one column's stored value from a record. */
  reader(sourceCol: number): (record: RowData) => CellValue {
    return this.#engine.sheet.column(sourceCol).field.read;
  }

  /** Whether no column has a value in a record, other than the one that `dataSchema` gives a new record. */
  isEmptyRecord(sourceRow: number): boolean {
    return this.#engine.sheet.isEmptyRow(sourceRow);
  }

  /** The settings of a cell. Unlike `getCellMeta` it keeps nothing, and so suits loops. */
  cellProperties(sourceRow: number, sourceCol: number): CellProperties {
    return this.#engine.sheet.properties(sourceRow, sourceCol);
  }

  /** @internal As `getCellMeta`, also for a record that is filtered out: what is assigned to these settings is kept. */
  keptCellProperties(sourceRow: number, sourceCol: number): CellProperties {
    const { sheet } = this.#engine;
    return sheet.cascade.ofCellToKeep(sheet.column(sourceCol), sheet.place(sourceRow, sourceCol));
  }

  /** The settings that all cells of a column share. They must not be changed. */
  columnProperties(sourceCol: number): CellProperties {
    return this.#engine.sheet.columnProperties(sourceCol);
  }

  /** The cells that have settings or a verdict of their own. */
  cellsWithSettings(): Iterable<[sourceRow: number, sourceCol: number, settings: Readonly<CellSettings>]> {
    return this.#engine.sheet.cascade.cells;
  }

  /** Sends values down the write path as one change set. */
  write(writes: Iterable<CellWrite>, source: ChangeSource, options?: WriteOptions): void {
    this.#engine.writer.write(writes, source, options);
  }

  /** @internal Does as `write`, and gives the cells whose values were stored, or still wait for a validator. */
  tryWrite(
    writes: Iterable<CellWrite>,
    source: ChangeSource,
    options?: WriteOptions,
  ): Pick<CellWrite, 'sourceRow' | 'sourceCol'>[] {
    const sets = this.#engine.writer.watch(() => this.write(writes, source, options));
    return sets.flatMap((set) => set.kept());
  }

  /**
   * @internal Does as `write`, and then hands `follow` the cells that were stored, in the same step to undo. After a slow
   * validator that is later, and only if the rows and columns are still where they were.
   */
  writeThen(
    writes: Iterable<CellWrite>,
    source: ChangeSource,
    options: WriteOptions,
    follow: (stored: readonly Pick<CellWrite, 'sourceRow' | 'sourceCol'>[]) => void,
  ): void {
    for (const set of this.#engine.writer.watch(() => this.write(writes, source, options))) {
      if (set.isSettled) follow(set.kept());
      else set.onStored = (stored) => set.isDisplaced || follow(stored);
    }
  }

  /** The record of a change that a hook is being told about, also when a filter hides it. */
  recordOf(change: CellChange): RowData {
    return this.#engine.sheet.record(this.#engine.writer.sourceRowOf(change));
  }

  /** Runs `work` with one draw at its end, and makes all that it does one step to undo. */
  step<Result>(work: () => Result): Result {
    return this.#engine.sheet.step(work);
  }

  /** Records something that was done, so that it can be undone. */
  did(action: Action): void {
    this.#engine.sheet.did(action);
  }

  /** @internal Whether a value was changed a moment ago, so that a person may be typing down a column. */
  get wasJustEdited(): boolean {
    return this.#engine.sheet.echoes.edits.isOngoing;
  }

  /** @internal Names the source columns that a feature sorts or filters by, until the result is called. */
  arrangeBy(sourceCols: () => number[], redo?: () => void): () => void {
    const { criteria } = this.#engine.sheet.echoes.values;
    criteria.set(sourceCols, redo);
    return () => criteria.delete(sourceCols);
  }

  /** The settings of every selected cell that is shown, once each. It throws past the limit of cells. */
  selectedCells(): CellProperties[] {
    return this.#engine.selection.mapCells((sourceRow, sourceCol) => this.cellProperties(sourceRow, sourceCol));
  }

  /** What the last selected range was made from. */
  get selectionKind(): RangeKind | undefined {
    return this.#engine.selection.last?.kind;
  }

  /** Whether an editor is open. */
  get isEditing(): boolean {
    return this.#engine.session.isOpen;
  }

  /** Saves an open editor. Returns false if it is still open. */
  finishEditing(): boolean {
    return this.#engine.session.leave();
  }

  /** Opens the active cell's editor, as a person would by `event`. */
  beginEditing(event?: Event): void {
    this.#engine.session.open({ event });
  }

  /** The element around the table. Events from cells, overlays and portals bubble through it. */
  get frame(): HTMLElement {
    return this.#engine.view.frame.element;
  }

  /** The unseen field that has focus while a cell is selected. The clipboard's events fire on it. */
  get focusField(): HTMLTextAreaElement {
    return this.#engine.focus.field;
  }

  /** The size of the window onto the table, and how much an ancestor's transform magnifies it. */
  get viewport(): { readonly width: number; readonly height: number; readonly scale: number } {
    return this.#engine.view.viewport.port;
  }

  /** The cell or header that an event happened in, by visual indexes. A header has -1, and a header group less. */
  cellOf(event: Event): { row: number; col: number; element: HTMLTableCellElement } | undefined {
    const cell = this.#engine.view.table.cellOf(event);
    return cell && { ...cell.coords, element: cell.element };
  }

  /** @internal The cells and headers that are in the DOM now. A span is one of them. */
  drawnCells(): CellOnScreen[] {
    const cells = this.#engine.view.table.rows.flatMap(({ header, cells }) => (header ? [header, ...cells] : cells));
    const shown = cells.filter(({ slot }) => !slot.isCovered);
    return shown.map(({ coords, element, properties }) => ({ row: coords.row, col: coords.col, element, properties }));
  }

  /** Follows the pointer from a `mousedown` or `pointerdown` until it is released. */
  drag(press: MouseEvent, options: DragOptions): void {
    this.#engine.drag.start(press, options);
  }

  /** Whether the pointer is dragging a selection or anything else. */
  get isDragging(): boolean {
    return this.#engine.drag.isActive;
  }

  /** @internal Calls `listener` when the columns may have other widths, before they are drawn. The result ends that. */
  onWidths(listener: () => void): () => void {
    const { fitListeners } = this.#engine.view.layout;
    fitListeners.add(listener);
    return () => fitListeners.delete(listener);
  }

  /** Asks for all sizes again and lays the table out. It runs no renderer for a cell that is already drawn. */
  resize(): void {
    const { view } = this.#engine;
    view.batch(() => view.invalidate('sizes'));
  }

  /** Draws the cells of these source rows again. -1 is the row of column headers. */
  redrawRows(sourceRows: Iterable<number>): void {
    const { view } = this.#engine;
    view.batch(() => {
      for (const sourceRow of sourceRows) view.touchRow(sourceRow);
    });
  }

  /** Lets text wrap and rows take the height of their content, or ends that. */
  setRowsGrow(rowsGrow: boolean): void {
    const { view } = this.#engine;
    view.table.rowsGrow = rowsGrow;
    view.batch(() => view.invalidate('sizes', 'cells'));
  }

  /** Draws cells out of sight, to be measured. Indexes are visual: row -1 is the header, and pinned rows come last. */
  probe(cells: { row: number; col: number }[]): Probe {
    return this.#engine.view.probe(cells);
  }

  /**
   * The lasting content of a cell or header label, for a renderer to update. It is made by `create` unless the place
   * already has content with this `key`, and its `release()` runs when a draw of the place no longer asks for it.
   */
  content<Kind extends object>(place: HTMLElement, key: unknown, create: (host: HTMLElement) => Kind): Kind {
    return this.#engine.view.contents.claim(place, key, create);
  }

  /** Shows `content` at `place` in the grid, while keeping it in the page's DOM. */
  project(content: HTMLElement, place: HTMLElement): Projection {
    return this.#engine.view.mount.project(content, place);
  }

  /** A `raised` overlay is above headers and frozen cells. */
  createOverlay(raised = false): Overlay {
    return this.#engine.view.overlays.create(raised);
  }

  /** Makes `content` a popup, in the page's DOM. With a `part` it stays beside the table instead, as that CSS part. */
  createPortal(content: HTMLElement, part?: string): Portal {
    return this.#engine.view.portals.create(content, part);
  }

  /** Makes `css` apply to the table, and to content in the page's DOM. So its selectors must be specific. */
  addStyles(css: string): void {
    this.#engine.view.mount.addStyles(css);
  }

  /** Built-in text in the user's language. `{name}` in it stands for `values.name`. */
  phrase(english: Phrase, values?: Record<string, unknown>): string {
    return this.#engine.sheet.phrase(english, values);
  }

  /** @internal Replaces built-in text, but for what the `phrases` setting has, and draws the grid again. */
  translate(translation: Readonly<Record<string, string>>): void {
    const { sheet, view } = this.#engine;
    sheet.translation = translation;
    view.batch(() => view.invalidate('sizes', 'cells'));
  }

  /** A column's header as plain text, or its letter. */
  describeColumn(col: number): string {
    const { sheet } = this.#engine;
    const header = sheet.columnHeader(col);
    return sheet.settings.htmlHeaders ? textIn(header) : header;
  }

  /** A name for a cell's control, such as "Price, row 3". */
  describeCell(row: number, col: number): string {
    return this.phrase('{column}, row {row}', { column: this.describeColumn(col), row: row + 1 });
  }

  /** Has a screen reader say `message`. */
  announce(message: string): void {
    this.#engine.view.frame.announce(message);
  }

  /** Tells of a failure that the grid survives, through `afterError` and the console. */
  report(error: unknown, cell?: { row: number; col: number }): void {
    this.#engine.sheet.report(error, cell);
  }

  /** Runs an open editor's code. If it throws, the edit is dropped and the error reported. */
  guardEditor(work: () => void): void {
    this.#engine.session.guard(work);
  }
}
