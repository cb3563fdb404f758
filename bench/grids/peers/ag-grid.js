import { AllCommunityModule, createGrid } from 'ag-grid-community';

const bold = ({ value }) => Object.assign(document.createElement('b'), { textContent: value });

export function show(host, { rows, keys }, cells) {
  const defaultColDef = { width: 100, editable: true, cellRenderer: cells === 'bold' ? bold : undefined };
  const options = { rowData: rows, columnDefs: keys.map((key) => ({ field: key })), defaultColDef };
  if (cells === 'live') {
    // A transaction then sorts only the changed rows, which is this grid's fastest way.
    Object.assign(options, { getRowId: ({ data }) => String(data.id), deltaSort: true });
    defaultColDef.filter = 'agNumberColumnFilter';
  }
  const grid = createGrid(
    host,
    { ...options, rowHeight: 28, headerHeight: 28, animateRows: false },
    { modules: [AllCommunityModule] },
  );
  return {
    write(changes) {
      changes.forEach(([row, col, value]) => (rows[row][keys[col]] = value));
      grid.refreshCells();
    },
    sort: (col) => grid.applyColumnState({ state: [{ colId: keys[col], sort: 'asc' }] }),
    keepBelow: (col, filter) =>
      grid.setFilterModel({ [keys[col]]: { filterType: 'number', type: 'lessThan', filter } }),
    update: (update) => void grid.applyTransaction({ update }),
  };
}
