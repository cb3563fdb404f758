import flightsUrl from '../../node_modules/vega-datasets/data/flights-3m.parquet?url';
import { airportSettings, delayColumns, distanceColumn } from '../flights/columns.js';
import { download } from '../shell/download.js';
import { countOf, formatCount, grid, mount, showStatus } from '../shell/panel.js';
import { readFlights } from './read-flights.js';

const COUNT = 1_000_000;
const progress = document.querySelector('progress') as HTMLProgressElement;

const file = await (await download(flightsUrl)).arrayBuffer();
const flights = await readFlights(file, COUNT, (read) => {
  progress.value = read / COUNT;
  showStatus(`Read ${formatCount(read)} of ${formatCount(COUNT)} flights`);
});
progress.remove();

let start = 0;
const startClock = (): void => void (start = performance.now());

function showTime(done: string): void {
  // Reading a size makes the browser lay the page out.
  grid.hot.rootElement.getBoundingClientRect();
  showStatus(`${countOf('flights')}, ${done} in ${formatCount(Math.round(performance.now() - start))} ms`);
}

startClock();
mount(flights, {
  columns: [
    { data: 'date', title: 'Date', width: 150 },
    { data: 'origin', title: 'From', ...airportSettings },
    { data: 'destination', title: 'To', ...airportSettings },
    ...delayColumns,
    distanceColumn,
  ],
  stretchH: 'all',
  beforeColumnSort: startClock,
  afterColumnSort: () => showTime('sorted'),
  beforeFilter: startClock,
  afterFilter: () => showTime('filtered'),
});
showTime('mounted');
