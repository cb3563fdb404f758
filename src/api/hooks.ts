import type { CellCoords } from '../model/selection/range.js';
import type { Action, CellChange, CellValue, ChangeSource, Prop, RowData } from './data.js';
import type { RowInfo } from './rows.js';
import type { CellProperties, GridSettings } from './settings.js';
import type { Transaction } from './transaction.js';

/** Returning `false` stops what was about to happen. */
export type Veto = boolean | void;

type RendererHook = (
  td: HTMLTableCellElement,
  row: number,
  col: number,
  prop: Prop,
  value: CellValue,
  cellProperties: CellProperties,
) => void;
type SelectionHook = (row: number, col: number, row2: number, col2: number, layer: number) => void;
type MouseHook = (event: MouseEvent, coords: CellCoords, cell: HTMLTableCellElement) => void;
type MouseVetoHook = (event: MouseEvent, coords: CellCoords, cell: HTMLTableCellElement) => Veto;

/**
 * Every hook. A hook is given as a setting or to `addHook`, and runs with the grid as `this`. Indexes are visual.
 * Features add theirs by augmenting this interface.
 */
export interface Hooks {
  /** The grid is about to take its first settings. */
  beforeInit: () => void;
  /** The grid is ready. */
  afterInit: () => void;
  /** The grid is being destroyed. */
  afterDestroy: () => void;
  /** Settings changed. It gets those that were passed. */
  afterUpdateSettings: (settings: GridSettings) => void;
  /** A renderer, editor, validator or plugin failed, and the grid went on. `false` keeps the error out of the console. */
  afterError: (error: unknown, cell?: { row: number; col: number }) => Veto;

  /** `loadData` is about to run. It may return other data. */
  beforeLoadData: (data: RowData[], initialLoad: boolean, source?: ChangeSource) => RowData[] | void;
  /** New data is in, and the state of the old is gone. */
  afterLoadData: (data: RowData[], initialLoad: boolean, source?: ChangeSource) => void;
  /** `updateData` is about to run. It may return other data. */
  beforeUpdateData: (data: RowData[], initialLoad: boolean, source?: ChangeSource) => RowData[] | void;
  /** New data is in, and the state of the old was kept. */
  afterUpdateData: (data: RowData[], initialLoad: boolean, source?: ChangeSource) => void;
  /** `applyTransaction` has changed the records. No `afterChange` tells of that. */
  afterTransaction: (transaction: Required<Transaction>) => void;
  /** Values are about to be validated and stored. Edit an entry to change it, or set it to `null` to drop it. */
  beforeChange: (changes: (CellChange | null)[], source: ChangeSource) => Veto;
  /** Values were stored and drawn. `changes` is `null` for new data. */
  afterChange: (changes: CellChange[] | null, source: ChangeSource) => void;
  /** A plugin's computed values have changed, in these source rows or in any. */
  afterComputedChange: (sourceRows?: readonly number[]) => void;
  /** Something was done that can be undone. The actions make one step. */
  afterActions: (actions: Action[]) => void;
  /** A value is about to be validated. It may return another one to judge. */
  beforeValidate: (value: CellValue, row: number, prop: Prop, source?: ChangeSource) => CellValue;
  /** A value was validated. It may return another verdict. */
  afterValidate: (valid: boolean, value: CellValue, row: number, prop: Prop, source?: ChangeSource) => boolean | void;
  /** A value was found invalid, and was either stored and marked or refused. */
  afterInvalid: (value: CellValue, row: number, col: number, reason: string, refused: boolean) => void;

  /** Rows are about to be added. */
  beforeCreateRow: (index: number, amount: number, source?: ChangeSource) => Veto;
  /** Rows were added. */
  afterCreateRow: (index: number, amount: number, source?: ChangeSource) => void;
  /** Rows are about to be removed. */
  beforeRemoveRow: (index: number, amount: number, sourceRows: number[], source?: ChangeSource) => Veto;
  /** Rows were removed. */
  afterRemoveRow: (index: number, amount: number, sourceRows: number[], source?: ChangeSource) => void;
  /** Columns are about to be added. */
  beforeCreateCol: (index: number, amount: number, source?: ChangeSource) => Veto;
  /** Columns were added. */
  afterCreateCol: (index: number, amount: number, source?: ChangeSource) => void;
  /** Columns are about to be removed. */
  beforeRemoveCol: (index: number, amount: number, sourceCols: number[], source?: ChangeSource) => Veto;
  /** Columns were removed. */
  afterRemoveCol: (index: number, amount: number, sourceCols: number[], source?: ChangeSource) => void;

  /** `getRowInfo` was asked about a row. It may change the answer. */
  afterGetRowInfo: (row: number, info: RowInfo) => void;
  /** A cell's settings were worked out. It may change them. */
  afterGetCellMeta: (row: number, col: number, cellProperties: CellProperties) => void;
  /** `setCellMeta` is about to run. */
  beforeSetCellMeta: (row: number, col: number, key: string, value: CellValue) => Veto;
  /** `setCellMeta` ran. */
  afterSetCellMeta: (row: number, col: number, key: string, value: CellValue) => void;
  /** `removeCellMeta` is about to run. */
  beforeRemoveCellMeta: (row: number, col: number, key: string, value: CellValue) => Veto;
  /** `removeCellMeta` ran. */
  afterRemoveCellMeta: (row: number, col: number, key: string, value: CellValue) => void;

  /** The selection changed, also in the middle of a drag. Set `preventScrolling.value` to keep the view still. */
  afterSelection: (
    row: number,
    col: number,
    row2: number,
    col2: number,
    preventScrolling: { value: boolean },
    layer: number,
  ) => void;
  /** As `afterSelection`, with props for columns. */
  afterSelectionByProp: (
    row: number,
    prop: Prop,
    row2: number,
    prop2: Prop,
    preventScrolling: { value: boolean },
    layer: number,
  ) => void;
  /** The selection is complete. */
  afterSelectionEnd: SelectionHook;
  /** As `afterSelectionEnd`, with props for columns. */
  afterSelectionEndByProp: (row: number, prop: Prop, row2: number, prop2: Prop, layer: number) => void;
  /** A key is about to move the active cell by `step`, which may be changed. Enter and Tab give their `event`. */
  modifyTransformStart: (step: CellCoords, event?: KeyboardEvent) => void;
  /** The same for the far corner of a range. */
  modifyTransformEnd: (step: CellCoords) => void;
  /** An arrow key takes the active cell to `coords`. Where an edge stopped it, that axis has its direction, else 0. */
  afterModifyTransformStart: (coords: CellCoords, rowDirection: number, colDirection: number) => void;
  /** The same for the far corner of a range. */
  afterModifyTransformEnd: (coords: CellCoords, rowDirection: number, colDirection: number) => void;
  /** Nothing is selected any more. */
  afterDeselect: () => void;

  /** A key went down. Returning `false` or calling `event.stopImmediatePropagation()` keeps it from the grid. */
  beforeKeyDown: (event: KeyboardEvent) => Veto;
  /** The grid has handled a key. */
  afterDocumentKeyDown: (event: KeyboardEvent) => void;
  /** A mouse button went down on a cell or header. It takes the event as `beforeKeyDown` does. */
  beforeOnCellMouseDown: MouseVetoHook;
  /** The grid has handled a press on a cell or header. A header has -1 in its coordinates. */
  afterOnCellMouseDown: MouseHook;
  /** Runs ahead of `afterOnCellMouseUp`, and can stop it as `beforeKeyDown` stops a key. */
  beforeOnCellMouseUp: MouseVetoHook;
  /** A mouse button came up on a cell or header. */
  afterOnCellMouseUp: MouseHook;
  /** Runs ahead of `afterOnCellMouseOver`, and can stop it. A selection that is being dragged then stays out of that cell. */
  beforeOnCellMouseOver: MouseVetoHook;
  /** The mouse entered a cell or header. */
  afterOnCellMouseOver: MouseHook;
  /** Runs ahead of `afterOnCellMouseOut`, and can stop it. */
  beforeOnCellMouseOut: MouseVetoHook;
  /** The mouse left a cell or header. */
  afterOnCellMouseOut: MouseHook;
  /** A menu was asked for on a cell or header. Stopping it keeps the grid's menu closed, and not the browser's. */
  beforeOnCellContextMenu: MouseVetoHook;
  /** A menu was asked for on a cell or header, and no hook stopped that. */
  afterOnCellContextMenu: MouseHook;

  /** A person is opening the editor. `true` also opens it on a double click that extends the selection. */
  beforeBeginEditing: (
    row: number,
    col: number,
    initialValue: CellValue,
    event: Event | undefined,
    fullEditMode: boolean,
  ) => Veto;
  /** The editor opened. */
  afterBeginEditing: (row: number, col: number) => void;
  /** The editor closed. */
  afterFinishEditing: (row: number, col: number, cancelled: boolean) => void;

  /** Cells are about to be drawn for another reason than scrolling. */
  beforeRender: (isForced: boolean) => void;
  /** Cells were drawn for another reason than scrolling. */
  afterRender: (isForced: boolean) => void;
  /** The view is up to date, after any kind of draw, a scroll or a change of selection included. */
  afterViewRender: () => void;
  /** A value is about to go to its `valueFormatter` and renderer. It may return another one to draw. */
  beforeValueRender: (value: CellValue, cellProperties: CellProperties) => CellValue;
  /** A renderer is about to run. */
  beforeRenderer: RendererHook;
  /** A renderer ran. */
  afterRenderer: RendererHook;
  /** A column header was drawn. What it adds to `th` lasts until the next time. The corner is column -1. */
  afterGetColHeader: (col: number, th: HTMLTableCellElement) => void;
  /** The header of a group of columns was drawn, in row -2 or above. `col` is its first column. */
  afterGetColGroupHeader: (row: number, col: number, th: HTMLTableCellElement) => void;
  /** A row header was drawn. */
  afterGetRowHeader: (row: number, th: HTMLTableCellElement) => void;
  /** A column's header is wanted. It may return another column, whose header then shows. */
  modifyColHeader: (col: number) => number | void;
  /** The same for a row's header. */
  modifyRowHeader: (row: number) => number | void;
  /** The browser told of a scroll or a resize, and the grid is about to follow. No method call causes it. */
  beforeViewportChange: () => void;
  /** Cells were drawn and are about to be measured. Content that is drawn in batches must be brought up to date. */
  beforeMeasureCells: (sizes: 'widths' | 'heights') => void;
  /** The view scrolled. */
  afterScroll: () => void;
  /** The view scrolled up or down. */
  afterScrollVertically: () => void;
  /** The view scrolled sideways. */
  afterScrollHorizontally: () => void;
  /** `modifyColWidth` is about to be asked about these columns, which have no width of their own. */
  beforeMeasureColumns: (cols: number[]) => void;
  /** Gives a column another width. */
  modifyColWidth: (width: number | undefined, col: number) => number | undefined | void;
  /** `stretchH` is about to give a column this width. It may return another, and the later columns share what is left. */
  beforeStretchingColumnWidth: (width: number, col: number) => number | void;
  /** Gives the row headers another width, unless `rowHeaderWidth` is set. */
  modifyRowHeaderWidth: (width: number) => number | undefined | void;
  /** Gives a row another height. */
  modifyRowHeight: (height: number | undefined, row: number) => number | undefined | void;
}
