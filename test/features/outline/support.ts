import 'hot-grid/all';
import { createGrid } from '../../support/grid.js';
import { click } from '../../support/input.js';

export const sales = () => [
  { id: 1, region: 'West', city: 'Reno', amount: 10 },
  { id: 2, region: 'East', city: 'Troy', amount: 200 },
  { id: 3, region: 'West', city: 'Bend', amount: 30 },
  { id: 4, region: null, city: 'Nome', amount: 4 },
  { id: 5, region: 'East', city: 'Troy', amount: 50 },
  { id: 6, region: 'West', city: 'Reno', amount: null },
];

export const columns = (amount = {}) => [
  { data: 'city', title: 'City' },
  { data: 'region', title: 'Region' },
  { data: 'amount', title: 'Amount', type: 'numeric', aggregate: 'sum', ...amount },
];

/** A `<hot-grid>` of the sales. */
export const report = (settings = {}) =>
  createGrid({ data: sales(), columns: columns(), rowId: 'id', colWidths: 130, height: 420, ...settings });

/** Each row in a word: a record's id, or a group's key and count. A dot for each level, and `+` if it is closed. */
export function outlineOf(hot) {
  return Array.from({ length: hot.countRows() }, (_, row) => {
    const { kind, level, expanded, record, group } = hot.getRowInfo(row);
    const name = { record: record?.id, group: `${group?.key}(${group?.count})` }[kind] ?? kind;
    return `${'.'.repeat(level)}${expanded === false ? '+' : ''}${name}`;
  }).join(' ');
}

/** The middle of the toggle in a row's first cell. */
export function toggleIn(hot, row) {
  const cell = hot.getCell(row, 0);
  const { left, right, top, height } = cell.getBoundingClientRect();
  const inset = parseFloat(getComputedStyle(cell).paddingInlineStart) - 10;
  return { x: hot.isRtl() ? right - inset : left + inset, y: top + height / 2 };
}

export const clickToggle = (hot, row, options = {}) => click(toggleIn(hot, row), options);

export function filter(hot, col, name = undefined, ...args) {
  const filters = hot.getPlugin('filters');
  filters.clearConditions();
  if (name) filters.addCondition(col, name, args);
  filters.filter();
}

export const sort = (hot, column, sortOrder) => hot.getPlugin('columnSorting').sort(sortOrder && { column, sortOrder });

export function frozen(value) {
  if (Object(value) === value) Object.values(Object.freeze(value)).forEach(frozen);
  return value;
}
