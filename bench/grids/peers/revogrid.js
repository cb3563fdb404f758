import { defineCustomElement } from '@revolist/revogrid/standalone/revo-grid.js';

defineCustomElement();

export function show(host, { rows, keys }, cells) {
  const cellTemplate = cells === 'bold' ? (create, cell) => create('b', null, cell.value) : undefined;
  const element = document.createElement('revo-grid');
  element.style.height = '100%';
  element.columns = keys.map((key) => ({ prop: key, name: key, size: 100, sortable: true, cellTemplate }));
  host.append(Object.assign(element, { source: rows, rowSize: 28, range: true }));
  return {
    write(changes) {
      changes.forEach(([row, col, value]) => (rows[row][keys[col]] = value));
      element.refresh('rgRow');
    },
    sort: (col) => element.updateColumnSorting(element.columns[col], 'asc', false),
  };
}
