import flightsUrl from '../../node_modules/vega-datasets/data/flights-3m.parquet?url';
import { delayColumns, distanceColumn } from '../flights/columns.js';
import { download, formatCount, mount, showStatus } from '../shell/panel.js';
import { readFlights } from './read-flights.js';

const COUNT = 1_000_000;
const progress = document.querySelector('progress') as HTMLProgressElement;
const airport = { width: 80, className: 'strong', validator: /^[A-Z]{3}$/, invalidMessage: 'Type a code such as JFK.' };

const file = await (await download(flightsUrl)).arrayBuffer();
const flights = await readFlights(file, COUNT, (read) => {
  progress.value = read / COUNT;
  showStatus(`Read ${formatCount(read)} of ${formatCount(COUNT)} flights`);
});
progress.remove();

const milliseconds = mount(flights, {
  columns: [
    { data: 'date', title: 'Date', width: 150 },
    { data: 'origin', title: 'From', ...airport },
    { data: 'destination', title: 'To', ...airport },
    ...delayColumns,
    distanceColumn,
  ],
  colHeaders: true,
  stretchH: 'all',
});
showStatus(`${formatCount(flights.length)} flights, mounted in ${Math.round(milliseconds)} ms`);
