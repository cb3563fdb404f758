import 'hot-grid/all';
import { settingsFor } from './shared-api.js';

const ROWS_IN_VIEW = 20;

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
  const { port1, port2 } = new MessageChannel();
  const nextTask = () => new Promise((done) => ((port1.onmessage = done), port2.postMessage(0)));
  let row = 0;
  return {
    /** Goes on by a screen at a time, and tells whether there is more. */
    async scrollThrough(count) {
      for (const end = Math.min(row + count, total); row < end; row += ROWS_IN_VIEW) {
        hot.scrollViewportTo({ row, verticalSnap: 'top' });
        await nextTask();
        if (hot.getDataAtCell(row, 0) === null) throw new Error(`row ${row} never came`);
      }
      return row < total;
    },
  };
}
