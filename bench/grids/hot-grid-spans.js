// The tables of `spans.mjs`.
import 'hot-grid/all';
import { settingsFor } from './shared-api.js';

const MERGES = 100_000;

/** Merges of two rows by two columns, which start at `cols` in each pair of rows from the top. */
const mergesAt = (cols, { rows }) =>
  Array.from({ length: Math.min(MERGES, Math.floor(rows.length / 2) * cols.length) }, (_, index) => ({
    row: 2 * Math.floor(index / cols.length),
    col: cols[index % cols.length],
    rowspan: 2,
    colspan: 2,
  }));

const groupsOf = (colspan, { keys }) =>
  Array.from({ length: Math.floor(keys.length / colspan) }, (_, index) => ({ label: `Group ${index}`, colspan }));

const EXTRAS = {
  merges: (table) => ({ mergeCells: mergesAt([2, 6], table) }),
  // Every cell in view is merged.
  denseMerges: (table) => ({ mergeCells: mergesAt([0, 2, 4, 6, 8, 10], table) }),
  spanRows({ rows }, { columns }) {
    rows.forEach((record, row) => Object.assign(record, { k2: Math.floor(row / 500), k4: Math.floor(row / 5) }));
    return { columns: columns.map((column, col) => ({ ...column, spanRows: col === 2 || col === 4 })) };
  },
  headerGroups: (table) => ({ nestedHeaders: [groupsOf(4, table), []], collapsibleColumns: true }),
};

export function show(host, table, extra) {
  const plain = settingsFor(table);
  const settings = { ...plain, ...EXTRAS[extra]?.(table, plain) };
  return host.appendChild(Object.assign(document.createElement('hot-grid'), { settings })).hot;
}
