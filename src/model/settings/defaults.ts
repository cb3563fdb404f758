import type { GridSettings } from '../../api/settings.js';

export const DEFAULT_SETTINGS = {
  type: 'text',
  readOnly: false,
  allowInvalid: true,
  allowEmpty: true,
  wordWrap: true,
  trimWhitespace: true,
  copyable: true,
  locale: 'en-US',
  readOnlyCellClassName: 'htDimmed',
  invalidCellClassName: 'htInvalid',
  placeholderCellClassName: 'htPlaceholder',
  dataDotNotation: true,
  immutable: false,
  startRows: 0,
  startCols: 0,
  minRows: 0,
  minCols: 0,
  maxRows: Infinity,
  maxCols: Infinity,
  minSpareRows: 0,
  minSpareCols: 0,
  allowInsertRow: true,
  allowInsertColumn: true,
  allowRemoveRow: true,
  allowRemoveColumn: true,
  rowHeaders: false,
  htmlHeaders: false,
  stretchH: 'none',
  fixedRowsTop: 0,
  fixedRowsBottom: 0,
  fixedColumnsStart: 0,
  fixedColumnsLeft: 0,
  fixedColumnsEnd: 0,
  layoutDirection: 'inherit',
  selectionMode: 'multiple',
  outsideClickDeselects: true,
  navigableHeaders: false,
  autoWrapRow: false,
  autoWrapCol: false,
  enterBeginsEditing: true,
  enterMoves: { row: 1, col: 0 },
  tabMoves: { row: 0, col: 1 },
  tabNavigation: true,
} satisfies GridSettings;

/** The grid's settings with the defaults filled in. */
export type Settings = GridSettings & Required<Pick<GridSettings, keyof typeof DEFAULT_SETTINGS>>;

/** The checkboxes of `rowSelection` are in the row headers, so it has them shown. */
export const hasRowHeaders = ({ rowHeaders, rowSelection }: GridSettings): boolean =>
  Boolean(rowHeaders || rowSelection);
