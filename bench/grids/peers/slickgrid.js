import { SlickDataView, SlickGrid, TextEditor } from 'slickgrid';
import 'slickgrid/dist/styles/css/slick-alpine-theme.css';

const bold = (_row, _col, value) => Object.assign(document.createElement('b'), { textContent: value });

/** SlickGrid has no order of its own. This one is by character codes, which is cheaper than ours by locale. */
const orderBy = (key) => (one, other) => (one[key] === other[key] ? 0 : one[key] > other[key] ? 1 : -1);

export function show(host, { rows, keys }, cells) {
  const formatter = cells === 'bold' ? bold : undefined;
  const columns = keys.map((key) => ({
    id: key,
    field: key,
    name: key,
    sortable: true,
    editor: TextEditor,
    formatter,
  }));
  const options = {
    rowHeight: 28,
    defaultColumnWidth: 100,
    editable: true,
    enableColumnReorder: false,
    // Only frozen panes need its own wheel handler, which would go a row further on each step than the other grids.
    enableMouseWheelScrollHandler: false,
  };
  const grid = new SlickGrid(host, rows, columns, options);
  if (cells === 'sortable' || cells === 'live') return throughDataView(grid, rows, keys);
  return {
    write(changes) {
      changes.forEach(([row, col, value]) => (rows[row][keys[col]] = value));
      grid.invalidateRows([...new Set(changes.map(([row]) => row))]);
      grid.render();
    },
  };
}

/** Its makers advise a data view for sorting and filtering. It indexes every record, so other scenarios go without. */
function throughDataView(grid, rows, keys) {
  const view = new SlickDataView();
  rows.forEach((record, id) => (record.id = id));
  view.setItems(rows);
  grid.setData(view);
  view.onRowsOrCountChanged.subscribe((_event, { rowCountChanged, rowsChanged, rowsDiff }) => {
    if (rowCountChanged) grid.updateRowCount();
    if (rowsChanged) grid.invalidateRows(rowsDiff);
    grid.render();
  });
  grid.invalidate();
  return {
    sort(col) {
      grid.setSortColumn(keys[col], true);
      view.sort(orderBy(keys[col]), true);
    },
    keepBelow: (col, bound) => view.setFilter((record) => record[keys[col]] < bound),
    update(records) {
      view.beginUpdate();
      for (const record of records) view.updateItem(record.id, record);
      view.reSort();
      view.endUpdate();
    },
  };
}
