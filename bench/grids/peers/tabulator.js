import { TabulatorFull } from 'tabulator-tables';
import 'tabulator-tables/dist/css/tabulator.css';

const bold = (cell) => Object.assign(document.createElement('b'), { textContent: cell.getValue() });

export function show(host, { rows, keys }, cells) {
  const columns = keys.map((key, col) => ({ field: key, title: key, sorter: col % 2 ? 'string' : 'number' }));
  const columnDefaults = { width: 100, editor: 'input', ...(cells === 'bold' && { formatter: bold }) };
  const grid = new TabulatorFull(host, { data: rows, columns, columnDefaults, height: 600, rowHeight: 28 });
  let topRows;
  return {
    write(changes) {
      topRows ??= grid.getRows().slice(0, 30);
      const patches = [];
      for (const [row, col, value] of changes) (patches[row] ??= {})[keys[col]] = value;
      patches.forEach((patch, row) => topRows[row].update(patch));
    },
    sort: (col) => grid.setSort(keys[col], 'asc'),
  };
}
