import 'hot-grid/all';
import { settingsFor } from './shared-api.js';

const BLOCK = 100;

export function show(host, table) {
  const { data, ...settings } = settingsFor(table);
  const { total } = table;
  const dataSource = {
    async getRows({ start, end }) {
      const rows = Array.from({ length: Math.min(end, total) - start }, (_, at) => data[(start + at) % data.length]);
      // Rows from a server share no text with others.
      return JSON.parse(JSON.stringify({ rows, total }));
    },
  };
  const element = Object.assign(document.createElement('hot-grid'), { settings, dataSource });
  const { hot } = host.appendChild(element);

  function showRow(row) {
    hot.scrollViewportTo({ row, verticalSnap: 'top' });
    const text = data[row % data.length][table.keys[1]];
    if (hot.getCell(row, 1)?.textContent !== text) throw new Error(`row ${row} was not drawn`);
  }

  let row = 0;
  return {
    /** Goes on by a block at a time, and tells whether there is more. */
    async scrollThrough(count) {
      for (const end = Math.min(row + count, total); row < end; row += BLOCK) {
        // After a jump the grid would wait for the view to rest, and a million rows would take half an hour.
        await hot.kit.records.withRows(row, row + BLOCK - 1, () => showRow(row));
      }
      return row < total;
    },
  };
}
