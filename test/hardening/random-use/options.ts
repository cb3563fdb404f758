// Every feature as something that is on or off, and the pairs that cannot be on together.
import { slowValidator } from './table.js';

export const STATE_KEY = 'random-use';

const details = (hot, box, row, col, prop, record) => (box.textContent = `About ${record.name}`);

/**
 * By the name of its setting. `on` is the value, which is `true` if left out, and `off` is `false` if left out. With
 * `column` it is a setting of that column, and `onFor` makes the value from the props of fields. Turning one that
 * `endsHistory` on or off brings other records, or forgets the steps. One that `isShape` is no setting, and stays as it is.
 */
export const OPTIONS = {
  // These are on in any grid, and so at the start of every run.
  autoColumnSize: { isStandard: true },
  autofill: { isStandard: true },
  copyPaste: { isStandard: true },
  printing: { isStandard: true },
  undoRedo: { isStandard: true, endsHistory: true },

  aggregate: { column: 'size', on: 'sum', off: undefined },
  arrayRecords: { isShape: true },
  autoRowSize: {},
  bindRowsWithHeaders: {},
  collapsibleColumns: {},
  columnSorting: {},
  columnSummary: { on: [{ type: 'sum', sourceColumn: 2, destinationRow: 1, destinationColumn: 6 }] },
  comments: {},
  contextMenu: { on: true, off: undefined },
  currentRowClassName: { on: 'in-row', off: undefined },
  customBorders: {},
  // Its value is made from the records, when it is turned on.
  dataSource: { off: undefined, endsHistory: true },
  detailRenderer: { on: details, off: undefined },
  dropdownMenu: {},
  emptyRenderer: {},
  filterRow: {},
  filters: {},
  findReplace: {},
  fixedColumnsEnd: { on: 1, off: 0 },
  fixedColumnsStart: { on: 1, off: 0 },
  fixedRowsBottom: { on: 1, off: 0 },
  fixedRowsTop: { on: 1, off: 0 },
  flashChanges: {},
  formula: { column: 'twice', on: '[size] * 2', off: undefined },
  formulaBar: {},
  formulas: {},
  // Arrays without `columns`.
  freeColumns: { isShape: true },
  groupBy: { onFor: (propOf) => [propOf('kind')], off: undefined },
  headerTooltips: {},
  hiddenColumns: {},
  hiddenRows: {},
  immutable: {},
  language: { on: 'de', off: undefined },
  layoutDirection: { on: 'rtl', off: 'ltr' },
  manualColumnFreeze: {},
  manualColumnMove: {},
  manualColumnResize: {},
  manualRowMove: {},
  manualRowResize: {},
  mergeCells: {},
  minSpareRows: { on: 1, off: 0 },
  multiColumnSorting: {},
  navigableHeaders: {},
  nestedHeaders: { on: [['', { label: 'About', colspan: 3 }, { label: 'More', colspan: 2 }], []] },
  nestedRows: { endsHistory: true },
  pagination: { on: { pageSize: 12 } },
  quickFilter: { on: '1', off: '' },
  rowHeaders: {},
  rowSelection: { on: 'multiple' },
  search: {},
  spanRows: { column: 'kind' },
  startCollapsed: {},
  stateKey: { on: STATE_KEY, off: undefined },
  statusBar: {},
  stretchH: { on: 'all', off: 'none' },
  summaryRow: {},
  toolbar: {},
  tooltip: { column: 'note' },
  treeData: { onFor: (propOf) => ({ parent: String(propOf('parent')) }) },
  trimRows: { on: [4] },
  validator: { column: 'name', on: slowValidator, off: undefined },
};

export const NAMES = Object.keys(OPTIONS);

const NEED_ALL_ROWS = [
  ...['columnSummary', 'detailRenderer', 'formulas', 'manualRowMove', 'mergeCells'],
  ...['minSpareRows', 'nestedRows', 'treeData', 'trimRows'],
];

/** Each of these pairs must be an error that names both. */
export const CONFLICTS = [
  ['groupBy', 'treeData'],
  ['groupBy', 'nestedRows'],
  ['nestedRows', 'treeData'],
  ...NEED_ALL_ROWS.map((name) => ['dataSource', name]),
];

/** These are no error, but cannot be set up: an array has no key for its children or a server, and a formula needs a column. */
const APART = [
  ['arrayRecords', 'freeColumns'],
  ...['arrayRecords', 'freeColumns'].flatMap((shape) => ['dataSource', 'nestedRows'].map((name) => [shape, name])),
  ['freeColumns', 'formula'],
];

export const areInConflict = (one, other) =>
  [...CONFLICTS, ...APART].some((pair) => one !== other && pair.includes(one) && pair.includes(other));

export function valueOf(name, isOn, propOf) {
  const { on, onFor, off } = { on: true, off: false, ...OPTIONS[name] };
  return isOn ? (onFor?.(propOf) ?? on) : off;
}
