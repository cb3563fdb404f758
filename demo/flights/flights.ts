import flightsUrl from '../../node_modules/vega-datasets/data/flights-200k.json?url';
import { download, formatCount, mount, showStatus } from '../shell/panel.js';
import { delayColumns, distanceColumn, timeColumn } from './columns.js';

const flights: object[] = await (await download(flightsUrl)).json();

mount(flights, { columns: [timeColumn, ...delayColumns, distanceColumn], colHeaders: true, stretchH: 'all' });
showStatus(`${formatCount(flights.length)} flights`);
