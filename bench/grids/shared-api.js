// What hot-grid and Handsontable have in common, since they have one API.

function boldRenderer(_hot, td, _row, _col, _prop, value) {
  (td.firstElementChild ?? td.appendChild(document.createElement('b'))).textContent = value;
}

export const settingsFor = ({ rows, keys }, cells) => ({
  data: rows,
  columns: keys.map((key, col) => ({
    data: key,
    title: key,
    type: col % 2 ? 'text' : 'numeric',
    ...(cells === 'bold' && { renderer: boldRenderer }),
  })),
  width: 1200,
  height: 600,
  colHeaders: true,
  colWidths: 100,
  rowHeights: 28,
  columnSorting: true,
});

export const controlsFor = (hot) => ({
  write: (changes) => hot.setDataAtCell(changes),
  sort: (column) => hot.getPlugin('columnSorting').sort({ column, sortOrder: 'asc' }),
});
