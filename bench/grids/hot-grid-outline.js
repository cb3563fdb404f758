// The tables of `outline.mjs`: ten regions of ten cities each with two columns of totals, or a tree ten wide.
import 'hot-grid/all';
import { settingsFor } from './shared-api.js';

const GROUPS = { groupBy: ['k3', 'k5'], summaryRow: true };
const TREE = { treeData: { parent: 'k8' }, rowId: 'k6' };
// In groups of fifty, a scroll always has group rows coming and going.
const STARTS = { flat: {}, grouped: GROUPS, smallGroups: { ...GROUPS, groupBy: ['k3', 'k10'] }, tree: TREE };

export function show(host, table, start) {
  table.rows.forEach((record, row) => {
    record.k3 = ['North', 'South', 'East', 'West', 'Centre', 'Coast', 'Hills', 'Lakes', 'Plains', 'Isles'][
      record.k0 % 10
    ];
    record.k5 = record.k2 % 10;
    record.k10 = Math.floor(row / 500);
    record.k6 = row;
    record.k8 = row < 10 ? null : Math.floor(row / 10) - 1;
  });
  const plain = settingsFor(table);
  const columns = plain.columns.map((column, col) =>
    col === 2 || col === 4 ? { ...column, aggregate: 'sum' } : column,
  );
  const settings = { ...plain, columns, ...STARTS[start] };
  const { hot } = host.appendChild(Object.assign(document.createElement('hot-grid'), { settings }));
  return {
    group: () => hot.updateSettings(GROUPS),
    makeTree: () => hot.updateSettings(TREE),
    toggle: (count) => hot.getPlugin('outline')[count % 2 ? 'collapse' : 'expand'](0),
    edit(count) {
      hot.setDataAtCell(4, 2, count);
      // They are worked out when they are asked for, which nothing else would do while drawing is stopped.
      return [hot.getDataAtCell(0, 2), hot.getDataAtCell(1, 2), hot.getPlugin('summaryRow').getValue(2)];
    },
    stopDrawing: () => hot.suspendRender(),
  };
}
