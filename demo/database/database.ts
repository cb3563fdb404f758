import cellStyles from '../cells/cells.css?inline';
import { airportSettings, delayColumn, distanceColumn } from '../flights/columns.js';
import { formatCount, grid, showStatus } from '../shell/panel.js';

// The demo's server reads these cookies, so the grid meets a real slow answer or a real broken connection.
for (const input of document.querySelectorAll<HTMLInputElement>('.panel-bar .switch input')) {
  const setCookie = (): void => void (document.cookie = `${input.name}=${input.checked}; path=/api; samesite=strict`);
  input.addEventListener('change', setCookie);
  setCookie();
}

let statusShown = '';

function showCount(): void {
  const { hot } = grid;
  if (!hot.kit.records.hasRows(0, 0)) return;
  // The rows of groups would count, and the flights in closed ones would not.
  const isGrouped = Boolean(hot.getPlugin('outline')?.getGroupBy().length);
  const status = isGrouped ? 'Grouped in SQL' : `${formatCount(hot.countRows())} rows`;
  if (status !== statusShown) showStatus(status);
  statusShown = status;
}

grid.hot.kit.addStyles(cellStyles);
grid.settings = {
  columns: [
    { data: 'day', title: 'Day', type: 'date', width: 150 },
    { data: 'time', title: 'Time', readOnly: true, width: 100 },
    { data: 'origin', title: 'From', ...airportSettings },
    { data: 'destination', title: 'To', ...airportSettings },
    { ...delayColumn, aggregate: 'avg' },
    distanceColumn,
  ],
  phrases: { Total: 'Average' },
  stretchH: 'all',
  afterRender: showCount,
  afterPendingChange(pending) {
    showStatus(pending ? `${formatCount(pending)} not saved` : 'All changes are saved');
  },
};
