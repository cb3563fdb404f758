import flightsUrl from '../../node_modules/vega-datasets/data/flights-20k.json?url';
import { delayColumn, statusColumn } from '../flights/columns.js';
import type { Flight } from '../million/read-flights.js';
import { downloadRecords } from '../shell/download.js';
import { grid, mount } from '../shell/panel.js';
import { Replay } from './replay.js';

const TICKS_PER_SECOND = 5;
/** So that the table does not start empty. */
const HEAD_START = 300;

const clock = document.querySelector('#clock') as HTMLElement;
const rate = document.querySelector('#rate') as HTMLSelectElement;
const running = document.querySelector('#running') as HTMLInputElement;
const replay = new Replay(await downloadRecords<Flight>(flightsUrl));

function advance(count: number): void {
  grid.hot.applyTransaction(replay.advance(count));
  clock.textContent = replay.time;
}

mount([], {
  columns: [
    { data: 'code', title: 'Airport', width: 110, className: 'strong' },
    { data: 'flights', title: 'Flights', type: 'numeric', width: 120, numericFormat: { useGrouping: true } },
    { ...delayColumn, data: 'meanDelay', title: 'Mean delay', width: 140 },
    { data: 'destination', title: 'Last to', width: 110 },
    delayColumn,
    statusColumn,
    { data: 'note', title: 'Note', width: 220, readOnly: false, placeholder: 'Add a note' },
  ],
  readOnly: true,
  readOnlyCellClassName: '',
  columnSorting: { initialConfig: { column: 1, sortOrder: 'desc' } },
  stretchH: 'all',
});
await grid.updateComplete;
advance(HEAD_START);

running.checked = !matchMedia('(prefers-reduced-motion: reduce)').matches;
setInterval(() => running.checked && advance(Number(rate.value) / TICKS_PER_SECOND), 1000 / TICKS_PER_SECOND);
